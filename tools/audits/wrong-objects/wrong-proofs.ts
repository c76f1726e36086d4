/**
 * Tests the code that checks the finite proofs in `properties/case-analysis`. Each proof below is a
 * correct one with a single flaw put in, such as a skipped case or a false coefficient, and must
 * fail for that reason.
 *
 * The proofs are of statements in the paper that tripath implements (Chen et al., 2019). Q is its
 * algorithm's partition into paths, Q* is an optimal partition, and Qi is the set of paths of Q
 * with i vertices.
 * - Eq. (7) says that 3|Q| ≤ 4|Q1*| + 4|Q2*| + 13/3 |Q3*|, and Theorem 2 that |Q| ≤ 13/9 |Q*|. Both
 *   are proved by adding up `TERMS`, which are multiples of earlier inequalities. Each side of an
 *   inequality is three coefficients, for the paths of one, two and three vertices. The left side
 *   counts paths of Q, and the right side paths of Q*.
 * - Claim 2 says that a 2-path of Q* receives at most 2 tokens, where each 2-path of Q divides one
 *   token among the paths of Q*. It is proved by listing the possible *neighbourhoods* of that
 *   2-path, which consist of it, the paths of Q* to which 2-paths of Q lead from it, and the
 *   2-paths of Q that meet any of these.
 * - Fig. 3 shows the only way in which three 2-paths can be merged into two 3-paths.
 */
import { Fraction } from '../../../src/graph/fraction';
import type { Claim, StageCheck, Verdict } from '../../../properties/claims/claim';
import { inequality } from '../../../properties/claims/inequalities';
import { REAL_IMPLEMENTATION } from '../../../properties/claims/implementation';
import { EQ_7 } from '../../../properties/claims/ratio/eq-7';
import { claim2 } from '../../../properties/claims/tokens/claim-2';
import { range } from '../../../properties/generators/families';
import { bySum, ratioGoal, TERMS } from '../../../properties/case-analysis/arithmetic';
import type { Proof } from '../../../properties/case-analysis/proof';
import { PROOFS, runProof } from '../../../properties/case-analysis/registry';
import { analyseTriples, fig3Proof } from '../../../properties/case-analysis/three-two-paths';
import * as tokenProofs from '../../../properties/case-analysis/token-proofs';
import type { AuditLog } from '../log';

/**
 * The proof of a claim about a 2-path of Q*, by listing its neighbourhoods under some hypotheses.
 */
function byCases(claim: Claim, ...hypotheses: string[]): Proof {
  return tokenProofs.byNeighbourhoods(claim, [2], hypotheses);
}

/** The correct proof of Claim 2, which needs no hypothesis. */
const CORRECT = byCases(claim2);

/**
 * The proof of Claim 2, but its check returns `verdict` on the cases with the most 2-paths, six.
 */
function withVerdict(verdict: Verdict): Proof {
  const tokens: StageCheck<'tokens'> = (distribution, ...rest) => {
    if (distribution.twoPaths.length === 6) return verdict;
    return claim2.checks?.tokens?.(distribution, ...rest) ?? verdict;
  };
  return byCases({ ...claim2, checks: { tokens } });
}

/**
 * The proof of Fig. 3, with a faulty search for merges that always returns `found`. Any list, even
 * an empty one, means that a merge was found, and undefined means that none was.
 */
function withMerge(found: [] | undefined): Proof {
  const faulty = { ...REAL_IMPLEMENTATION, findMerge: () => found };
  return { ...fig3Proof, analyse: () => analyseTriples(faulty) };
}

/** The proof of Eq. (7), with one coefficient of the goal changed by 1/1000 to make it false. */
function withFalseCoefficient(side: 'left' | 'right', i: number): Proof {
  const changed = EQ_7[side][i].plus(new Fraction(side === 'left' ? 1 : -1, 1000));
  return bySum('eq-7', TERMS, { ...EQ_7, [side]: EQ_7[side].with(i, changed) });
}

/**
 * A false proof of |Q| ≤ |Q*|. From Eq. (7) it subtracts 0 ≤ |Q1*| + |Q2*| + 4/3 |Q3*|. The
 * coefficients come out right, but an inequality may not be subtracted.
 */
const SUBTRACTING = bySum(
  'theorem-2',
  [...TERMS, [new Fraction(-1), inequality('a triviality', '0 0 0', '1 1 4/3')]],
  ratioGoal(new Fraction(1)),
);

/** Pairs of a part of the expected message and a flawed proof. */
const WRONG_PROOFS: readonly (readonly [reason: string, proof: Proof])[] = [
  ['the multiplier -1', SUBTRACTING],
  // 1.444 is just below 13/9. The goal is multiplied by 3, so the message is "the coefficient of
  // |Q3*| comes to 13/3, but Theorem 2 has 1083/250". The next six rows give similar messages.
  ['comes to 13/3', bySum('theorem-2', TERMS, ratioGoal(new Fraction(1444, 1000)))],
  ...range(3).flatMap((i) => [
    [`of |Q${i + 1}| comes to`, withFalseCoefficient('left', i)] as const,
    [`of |Q${i + 1}*| comes to`, withFalseCoefficient('right', i)] as const,
  ]),
  // A case fails, or is left undecided.
  ['a planted defect', withVerdict({ reason: 'a planted defect', offending: [] })],
  ['a case is undecided', withVerdict({ undecided: 'a planted doubt' })],
  // "it went through" is in the message for a proof that checked the wrong number of cases. Here
  // some cases are skipped as not applicable, and in the next row the expected number is wrong.
  ['it went through', withVerdict('vacuous')],
  ['it went through', { ...CORRECT, expectedCases: () => CORRECT.expectedCases() - 1 }],
  // This proof assumes that no merge is left, and so skips cases that Claim 2 must cover.
  ['it went through', byCases(claim2, tokenProofs.NO_MERGE)],
  // The search never finds a merge, even where one exists. The message is "they can be recut
  // without Fig. 3", where to recut three 2-paths is to divide their vertices into two 3-paths.
  ['without Fig. 3', withMerge(undefined)],
  // The search always reports a merge, even where none exists. The message is "they match Fig. 3
  // but cannot be recut".
  ['cannot be recut', withMerge([])],
];

/** The claims that the documentation calls proved. */
const PROVED = 'fig-3-only six-vertices tokens-conserved claim-1 claim-2 claim-3 eq-7 theorem-2';

/**
 * Checks that each flawed proof fails, that a needless hypothesis is noticed, and that the real
 * proofs have the expected goal and ids.
 */
export function auditProofs(log: AuditLog): void {
  for (const [reason, proof] of WRONG_PROOFS) {
    // `runProof` repeats a proof with each listed hypothesis dropped, to see whether it is needed.
    // The empty list skips those repeats. The proof itself still assumes the hypotheses with which
    // it was built.
    const { holds, witness } = runProof({ ...proof, hypotheses: [] });
    log.check(
      !holds && witness?.reason.includes(reason) === true,
      `a wrong proof of ${proof.claim} should fail with "${reason}", but ${witness?.reason ?? 'holds'}`,
    );
  }
  // Claim 2 does not need this hypothesis, which follows from Q* being optimal.
  const [unused] = runProof(byCases(claim2, tokenProofs.OPTIMAL)).hypotheses;
  log.same('whether a hypothesis that does nothing is needed', unused.needed, false);
  const { left, right } = ratioGoal(new Fraction(13, 9));
  log.same('the goal of Theorem 2', `${left} ≤ ${right}`, '3,3,3 ≤ 13/3,13/3,13/3');
  log.same('the list of proofs', PROOFS.map(({ claim }) => claim).join(' '), PROVED);
}
