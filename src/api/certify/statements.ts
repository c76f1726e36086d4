/**
 * Decides every statement about a submitted *answer*, which claims to partition a graph into paths
 * of at most three vertices: first the properties of its paths, and then each field that it
 * asserts.
 *
 * A *singleton* is a path of one vertex. A *merge* or a *short trade* rearranges a few paths into
 * one fewer. The answer's *certificate* may hold *barriers* (sets of vertices) and vertex *weights*
 * as proofs; `src/certificates` defines them. A *ratio* bounds the number of paths as a multiple of
 * the optimum. The exact search for the optimum may use HiGHS, an integer programming solver.
 */
import type { Deadline } from '../../exact/deadline';
import type { Bounds } from '../../exact/optimum';
import type { Graph } from '../../graph/graph';
import { countOf } from '../../printable';
import { boundNeededFor, implies, type Ratio } from '../ratio';
import { AnswerChecker, type BoundSource, type SourcedBounds } from './answer-checker';
import type { Certification, CheckId, Expectation } from './certification';
import type { NumberedSubmission } from './numbered-submission';
import { holds, NO_PARTITION, refuted, undecided, type Outcome } from './outcome';

/** The outcome of each statement that was made, in the order of the report. */
export type Outcomes = Partial<Record<CheckId, Outcome>>;

type Ratios = Certification['ratios'];

/** Decides every statement, or says why it cannot, and lists the ratios that follow. */
export async function examine(
  graph: Graph,
  submission: NumberedSubmission,
  expect: Expectation,
  deadline: Deadline,
): Promise<{ outcomes: Outcomes; ratios: Ratios }> {
  const checker = new AnswerChecker(graph, submission.paths);
  const certificate = examineCertificate(checker, submission);
  const { singletonBarrier } = certificate;
  const fewest = isProof(singletonBarrier) ? singletonBarrier : checker.fewestSingletons();
  const [noMerge, noTrade] = [checker.noMerge(), checker.noShortTrade()];
  const ratios = isProof(fewest) ? ratiosByTheorem(noMerge, noTrade) : [];
  const asserted = expect === 'optimal' ? { ...submission, optimal: true } : submission;
  const outcomes = {
    valid: checker.validity,
    'fewest-singletons': fewest,
    'no-merge': noMerge,
    'no-trade': expect === 'four-thirds' ? noTrade : undefined,
    vertices: ifGiven(submission.vertices, (count) => compareCount(count, graph.order)),
    edges: ifGiven(submission.edges, (count) => compareCount(count, graph.size)),
    ...certificate,
    ...(await examineBounds(checker, asserted, ratios, deadline)),
  };
  return { outcomes, ratios };
}

/**
 * The ratios of a partition that has the fewest singletons, whoever made it. They follow from
 * `theorem_2_for_any_partition` and `four_thirds` in the project's Coq proofs.
 */
function ratiosByTheorem(noMerge: Outcome, noTrade: Outcome): Ratios {
  const because = (ratio: Ratio, move: string): Ratios[number] => ({
    ratio,
    reason: `a partition with the fewest singletons and no ${move} left is within ${ratio} of the optimum`,
  });
  return [
    ...(isProof(noMerge) ? [because('13/9', 'merge')] : []),
    ...(isProof(noTrade) ? [because('4/3', 'short trade')] : []),
  ];
}

function examineCertificate(checker: AnswerChecker, { certificate }: NumberedSubmission): Outcomes {
  const { matching } = certificate;
  const matchingBarrier = ifGiven(certificate.matchingBarrier, (barrier) =>
    checker.matchingBarrier(barrier, matching),
  );
  return {
    matching: matching && (isProof(matchingBarrier) ? matchingBarrier : checker.matching(matching)),
    matchingBarrier,
    singletonBarrier: ifGiven(certificate.singletonBarrier, (set) => checker.singletonBarrier(set)),
    weights: ifGiven(certificate.weights, (weights) => checker.weights(weights)),
  };
}

/**
 * `lowerBound`, `optimal` and `ratio` each say that the optimum is at least some count, so one
 * search decides all three. A ratio that follows from a theorem needs no count.
 */
async function examineBounds(
  checker: AnswerChecker,
  { lowerBound, optimal, ratio, certificate }: NumberedSubmission,
  ratios: Ratios,
  deadline: Deadline,
): Promise<Outcomes> {
  const size = checker.partition?.size;
  const theorem = ratios.find((proved) => ratio && implies(proved.ratio, ratio));
  const needed = ratio && size !== undefined && !theorem ? boundNeededFor(ratio, size) : undefined;
  const counts = [lowerBound, optimal && size, needed].filter((count) => typeof count === 'number');
  const isEnough = (bounds: Bounds): boolean =>
    counts.every((count) => count <= bounds.lowerBound || count > bounds.upperBound);
  const known = await checker.boundOptimum(isEnough, certificate, deadline);

  const atLeast = (count: number): Outcome => compareWithOptimum(count, known);
  const withinRatio = (count: number): Outcome =>
    compareWithOptimum(count, known, `the ratio ${ratio} needs an optimum of at least ${count}`);
  const ratioOutcome = theorem ? holds(theorem.reason) : ifGiven(needed, withinRatio);
  return {
    ratio: ratio ? (ratioOutcome ?? NO_PARTITION) : undefined,
    lowerBound: ifGiven(lowerBound, atLeast),
    optimal: optimal ? (ifGiven(size, atLeast) ?? NO_PARTITION) : undefined,
  };
}

/** For each source of a bound, the words before and after what it proves. */
const WORDS: Record<BoundSource, readonly [string, string]> = {
  barrier: ['a barrier proves', ''],
  weights: ["the answer's weights prove", ''],
  'our weights': ['weights that we computed and checked prove', ''],
  'exact search': ['the exact search proves', '; this bound has no certificate'],
  HiGHS: ['the exact search proves', '; this bound rests on HiGHS and has no certificate'],
};

/** Whether the optimum is at least `count`. The reason opens with `need`, if that is given. */
function compareWithOptimum(count: number, known: readonly SourcedBounds[], need = ''): Outcome {
  const paths = countOf(count, 'path');
  const proof = known.find(({ lowerBound }) => count <= lowerBound);
  if (proof !== undefined) {
    const [proves, caveat] = WORDS[proof.source];
    return holds(
      `${need && `${need}, and `}${proves} that no partition has under ${paths}${caveat}`,
    );
  }
  const { lowerBound, upperBound } = known[known.length - 1];
  const claim = need || paths;
  if (count > upperBound) return refuted(`${claim}, but a partition with ${upperBound} exists`);
  return undecided(
    `${claim}, but the exact search stopped with the optimum between ${lowerBound} and ${upperBound}`,
  );
}

function compareCount(asserted: number, actual: number): Outcome {
  if (asserted === actual) return holds(`the graph has ${actual}`);
  return refuted(`the answer says ${asserted}, but the graph has ${actual}`);
}

/** Whether the statement was checked and holds. */
function isProof(outcome: Outcome | undefined): boolean {
  return outcome?.status === 'holds';
}

function ifGiven<T>(
  value: T | null | undefined,
  decide: (value: T) => Outcome,
): Outcome | undefined {
  return value === undefined || value === null ? undefined : decide(value);
}
