/**
 * Decides whether one answer of somebody else's solver meets the user's requirements. An answer is
 * a partition of a graph's vertices into paths of at most three vertices. It is checked against
 * facts about the graph: the fewest singletons (paths of one vertex) in any partition, a lower
 * bound on the number of paths, and an optimum, which is a partition with the fewest paths. A
 * *ratio* is an upper limit on the number of paths in the answer divided by the number in an
 * optimum.
 *
 * The level `approx` requires what is true of every output of APPROX, the approximation algorithm
 * that this project implements. APPROX may break ties in any way, so an answer is never compared
 * with the answer of our own solver. Only the answer is seen, so the running time is not tested,
 * and nor is a faulty step that a later step repairs.
 */
import { Facts } from '../../properties/claims/facts';
import { withinRatio } from '../../properties/claims/shared-checks';
import { RATIO } from '../../properties/claims/ratio/theorem-2';
import type { Verdict } from '../../properties/claims/claim';
import type { TestGraph } from '../../properties/generators/test-graph';
import { defect, type Defect } from '../../src/certificates/defect';
import { checkNoMergeLeft } from '../../src/certificates/no-merge';
import { checkNoShortTradeLeft } from '../../src/certificates/no-trade';
import { checkPartition } from '../../src/certificates/partition';
import type { Expectation } from '../../src/api/certify/certification';
import { Fraction } from '../../src/graph/fraction';
import type { Graph } from '../../src/graph/graph';
import { Partition, type Path } from '../../src/graph/partition';
import { countOf } from '../../src/printable';
import { exactOptimum } from '../../src/api/solve';

/** `undecided` means that no check failed, but one needed an optimum that was not found in time. */
export type Outcome = 'holds' | 'undecided' | Defect;

/** What is required of each answer. */
export interface Requirements {
  /** The level of `--expect`, which selects the checks that each answer must pass. */
  readonly expect: Expectation;
  /** The largest ratio allowed, such as "4/3". Under `approx` it replaces the default of 13/9. */
  readonly ratio?: string;
}

/**
 * The largest ratio allowed, if the user gave one or chose the level `four-thirds`. Each answer is
 * checked against it, and the test also tries to refute it with graphs that are chosen to give a
 * high ratio.
 *
 * The ratio 13/9 of the level `approx` is not returned. That level also checks that an answer has
 * the fewest singletons, and that no three of its paths of two vertices can become two paths of
 * three. These two checks imply 13/9, so that ratio needs no special graphs.
 */
export function ratioToRefute({ expect, ratio }: Requirements): Fraction | undefined {
  if (ratio !== undefined) return Fraction.parse(ratio);
  return expect === 'four-thirds' ? new Fraction(4, 3) : undefined;
}

/** A `Verdict` is "holds", a defect, or the reason why the check could not be decided. */
type Check = (partition: Partition, facts: Facts) => Verdict;

/** The time limit of the exact solver, in seconds, where bounds alone do not decide an answer. */
export const SEARCH_TIME = 10;

const fewestSingletons: Check = ({ singletons }, { fewestSingletons: fewest }) => {
  if (fewest === undefined) return { undecided: 'the fewest singletons are not known' };
  if (singletons.length === fewest) return 'holds';
  const reason = `${countOf(singletons.length, 'singleton')}, but a partition with ${fewest} exists`;
  return { reason, offending: singletons.map((vertex) => [vertex]) };
};

/** A merge turns three paths of two vertices into two paths of three vertices. */
const noMergeLeft: Check = ({ twoPaths }, { graph }) =>
  checkNoMergeLeft(graph, twoPaths) ?? 'holds';

/**
 * A short trade regroups the vertices of a few paths so that there is one path fewer. `no-trade.ts`
 * lists the four kinds. A partition with the fewest singletons and no short trade left is within
 * the ratio 4/3.
 */
const noShortTradeLeft: Check = (partition, { graph }) =>
  checkNoShortTradeLeft(graph, partition) ?? 'holds';

const fewestPaths: Check = ({ size }, { optimum }) => {
  if (optimum === undefined) return { undecided: 'no optimum is known' };
  if (size === optimum.size) return 'holds';
  return defect(`${size} paths, but a partition with ${optimum.size} exists`);
};

/** What each level of `--expect` requires of a valid partition, apart from a ratio. */
const CHECKS: Record<Expectation, readonly Check[]> = {
  valid: [],
  'least-singletons': [fewestSingletons],
  approx: [fewestSingletons, noMergeLeft],
  optimal: [fewestPaths],
  'four-thirds': [fewestSingletons, noShortTradeLeft],
};

function checksFor({ expect, ratio }: Requirements): readonly Check[] {
  // `RATIO` is 13/9. It is checked under `approx`, although the other two checks imply it.
  const maxRatio = ratioToRefute({ expect, ratio }) ?? (expect === 'approx' ? RATIO : undefined);
  if (maxRatio === undefined) return CHECKS[expect];
  return [...CHECKS[expect], (partition, facts) => withinRatio(partition, maxRatio, facts)];
}

/** Checks one answer. If it fails several checks, the defect gives every reason. */
export async function checkAnswer(
  { graph, optimum: givenOptimum }: TestGraph,
  paths: readonly Path[],
  requirements: Requirements,
  searchTime = SEARCH_TIME,
): Promise<Outcome> {
  const invalid = checkPartition(graph, paths);
  if (invalid !== undefined) return invalid;
  const partition = new Partition(paths);
  const checks = checksFor(requirements);
  const checkWith = (facts: Facts): Outcome => combine(checks.map((run) => run(partition, facts)));

  // Lower bounds decide nearly every answer, so the first round turns off the exhaustive search for
  // an optimum. `Facts` calls the optimum that came with the graph `planted`, and uses it only if
  // its size equals the lower bound.
  const outcome = checkWith(new Facts(graph, { planted: givenOptimum, searchable: false }));
  if (outcome !== 'undecided') return outcome;
  const proved = await provedOptimum(graph, searchTime);
  return proved ? checkWith(new Facts(graph, { knownOptimum: proved })) : 'undecided';
}

/** An optimum, or undefined if the exact solver does not prove one within the time limit. */
export async function provedOptimum(graph: Graph, seconds: number): Promise<Partition | undefined> {
  const { partition, optimal } = await exactOptimum(graph, seconds);
  return optimal ? partition : undefined;
}

function combine(verdicts: readonly Verdict[]): Outcome {
  if (verdicts.every((verdict) => verdict === 'holds')) return 'holds';
  const defects = verdicts.filter((verdict) => typeof verdict === 'object' && 'reason' in verdict);
  if (defects.length === 0) return 'undecided';
  return {
    reason: defects.map(({ reason }) => reason).join('; '),
    offending: defects.flatMap(({ offending }) => offending),
  };
}
