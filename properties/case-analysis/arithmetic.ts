/**
 * This file checks the last step of the paper's proof: Eq. (7) and Theorem 2, which gives the ratio
 * 13/9, follow by adding up Eqs. (4) to (6). The files in `claims/ratio` state them.
 *
 * Q is the partition of a graph into paths of at most three vertices that the paper's algorithm
 * returns, and Q* is an optimal one. Each inequality has the form left ≤ right. The left side is a
 * weighted sum of the numbers of paths with 1, 2 and 3 vertices in Q, and the right side is one for
 * Q*. So an inequality has six coefficients, and a sum of inequalities can be checked one
 * coefficient at a time.
 */
import { total } from '../../src/analysis/tokens';
import { defect } from '../../src/certificates/defect';
import { Fraction } from '../../src/graph/fraction';
import type { Sizes } from '../../src/graph/partition';
import { EQ_4 } from '../claims/ratio/eq-4';
import { EQ_5 } from '../claims/ratio/eq-5';
import { EQ_6 } from '../claims/ratio/eq-6';
import { EQ_7 } from '../claims/ratio/eq-7';
import { checkInequality, inequality, type Inequality } from '../claims/inequalities';
import { RATIO } from '../claims/ratio/theorem-2';
import { range } from '../generators/families';
import type { Analysis, Proof } from './proof';

/** An inequality, and the non-negative number by which it is multiplied. */
export type Term = readonly [multiplier: Fraction, premise: Inequality];

/** Checks, coefficient by coefficient, that the sum of the terms implies the goal. */
export function analyseSum(terms: readonly Term[], goal: Inequality): Analysis {
  // A negative multiplier would reverse its inequality.
  const negative = terms.find(([times]) => times.numerator < 0);
  if (negative) {
    const reason = `the multiplier ${negative[0]} would turn ${negative[1].name} round`;
    return { cases: 0, counterexample: { defect: defect(reason) } };
  }
  let cases = 0;
  for (const side of ['left', 'right'] as const) {
    for (const i of range(3)) {
      cases++;
      const sum = total(terms.map(([times, premise]) => times.times(premise[side][i])));
      // Counts are never negative, so it is enough that goal ≤ sum on the left, and that
      // sum ≤ goal on the right.
      const isEnough = side === 'left' ? !goal.left[i].exceeds(sum) : !sum.exceeds(goal.right[i]);
      if (isEnough) continue;
      const size = `|Q${i + 1}${side === 'left' ? '' : '*'}|`;
      const reason = `the coefficient of ${size} comes to ${sum}, but ${goal.name} has ${goal[side][i]}`;
      return { cases, counterexample: { defect: defect(reason) } };
    }
  }
  return { cases };
}

/**
 * Looks for small numbers of paths that satisfy the premises but not the goal. These show that no
 * sum of the premises can give the goal.
 */
function findSizes(premises: readonly Inequality[], goal: Inequality): Analysis {
  // Every combination of 0 to 4 paths of each length. The first has no path, and is skipped as an
  // optimum.
  const all = range(5 ** 3).map((i): Sizes => ({
    singletons: i % 5,
    twoPaths: Math.floor(i / 5) % 5,
    threePaths: Math.floor(i / 25),
  }));
  let cases = 0;
  for (const optimum of all.slice(1)) {
    for (const output of all) {
      // `checkInequality` returns a defect if the inequality is false. Skip sizes with one.
      if (premises.some((premise) => checkInequality(premise, output, optimum))) continue;
      cases++;
      const broken = checkInequality(goal, output, optimum);
      if (broken === undefined) continue;
      const [inQ, inOptimum] = [output, optimum].map((sizes) => Object.values(sizes).join(', '));
      const reason = `with sizes (${inQ}) for Q and (${inOptimum}) for Q*, ${broken.reason}`;
      return { cases, counterexample: { defect: defect(reason) } };
    }
  }
  return { cases };
}

/**
 * The proof that `goal` follows from a sum of inequalities. `claim` is the id of the statement that
 * it proves. If a premise is dropped, it looks for a counterexample instead, to show that the
 * premise is needed.
 */
export function bySum(claim: string, terms: readonly Term[], goal: Inequality): Proof {
  const premises = terms.map(([, premise]) => premise);
  const sum = terms.map(([times, premise]) => `${times} × ${premise.name}`).join(' + ');
  return {
    claim,
    label: 'proved from Eqs. 4–6',
    method: `The six coefficients of ${sum}, in exact arithmetic.`,
    leftToReader:
      'Inequalities may be added with non-negative multipliers. The result is as sure as Eqs. (4), ' +
      '(5) and (6): Eq. (4) rests on Theorem 1, and Eq. (6) on summing Claims 1 to 3 over Q*.',
    hypotheses: premises.map(({ name }) => name),
    // There is a coefficient for each of two sides and three lengths of path.
    expectedCases: () => 2 * 3,
    analyse(dropped) {
      const kept = premises.filter(({ name }) => name !== dropped);
      return dropped === undefined ? analyseSum(terms, goal) : findSizes(kept, goal);
    },
  };
}

/**
 * The sum that gives Eq. (7): 3|Q| ≤ 4|Q1*| + 4|Q2*| + 13/3 |Q3*|, where Qi and Qi* are the sets of
 * paths of Q and Q* with i vertices. Its left side is 3|Q1| + 3|Q2| + 3|Q3|.
 */
export const TERMS: readonly Term[] = [
  // |Q1| ≤ |Q1*|, since by Theorem 1 the algorithm leaves the fewest paths of one vertex.
  [new Fraction(2), EQ_4],
  // |Q1| + 2|Q2| + 3|Q3| ≤ |Q1*| + 2|Q2*| + 3|Q3*|, since both sides count the vertices.
  [new Fraction(1), EQ_5],
  // |Q2| ≤ |Q1*| + 2|Q2*| + 4/3 |Q3*|. The paper shares the paths of Q2 among those of Q*, and its
  // Claims 1 to 3 bound the share of a path with 1, 2 and 3 vertices.
  [new Fraction(1), EQ_6],
];

/** The inequality 3|Q| ≤ 3 · ratio · |Q*|. The factor 3 gives it the same left side as Eq. (7). */
export function ratioGoal(ratio: Fraction): Inequality {
  const each = ratio.times(new Fraction(3));
  // Each side is given as its coefficients for paths of 1, 2 and 3 vertices.
  return inequality('Theorem 2', '3 3 3', `${each} ${each} ${each}`);
}

/** The last step of the paper, which is arithmetic. */
export const ARITHMETIC_PROOFS: readonly Proof[] = [
  bySum('eq-7', TERMS, EQ_7),
  bySum('theorem-2', TERMS, ratioGoal(RATIO)),
];
