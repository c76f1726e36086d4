/**
 * Decides whether one answer of a program meets the requirements. An answer is judged by facts
 * about the graph: its fewest singletons, a lower bound, and its optimum. It is never compared with
 * the answer of our own solver, because the paper allows many different outputs.
 *
 * Only the answer is seen. So the running time is not tested, and nor is a faulty step that a later
 * step repairs, such as a Step 2 that misses attachments which Step 3 then makes.
 */
import { Facts } from '../../properties/claims/facts';
import { withinRatio } from '../../properties/claims/shared';
import { RATIO } from '../../properties/claims/ratio/theorem-2';
import type { Verdict } from '../../properties/claims/claim';
import type { TestGraph } from '../../properties/generators/test-graph';
import { defect, type Defect } from '../../src/certificates/defect';
import { checkNoMergeLeft } from '../../src/certificates/no-merge';
import { checkNoShortTradeLeft } from '../../src/certificates/no-trade';
import { checkPartition } from '../../src/certificates/partition';
import type { Expectation } from '../../src/api/certify/certification';
import { Fraction } from '../../src/graph/fraction';
import { Partition, type Path } from '../../src/graph/partition';
import { countOf } from '../../src/printable';
import { exactOptimum } from '../../src/api/solve';

/** `undecided` means that no check failed, but one needed an optimum that was not found in time. */
export type Judgement = 'holds' | 'undecided' | Defect;

/** What is required of each answer. Under `approx`, a `ratio` replaces the default of 13/9. */
export interface Requirements {
  readonly expect: Expectation;
  readonly ratio?: Fraction;
}

/**
 * The ratio for which it is worth trying the worst cases and searching, if there is one. The 13/9
 * of `approx` needs no search, since it follows from the two other checks of that level.
 */
export function ratioToRefute({ expect, ratio }: Requirements): Fraction | undefined {
  return ratio ?? (expect === 'four-thirds' ? new Fraction(4, 3) : undefined);
}

type Check = (partition: Partition, facts: Facts) => Verdict;

/** The time limit of the exact solver, in seconds, where bounds alone do not decide an answer. */
export const SEARCH_TIME = 10;

const fewestSingletons: Check = ({ singletons }, { fewestSingletons: fewest }) => {
  if (fewest === undefined) return { undecided: 'the fewest singletons are not known' };
  if (singletons.length === fewest) return 'holds';
  const reason = `${countOf(singletons.length, 'singleton')}, but a partition with ${fewest} exists`;
  return { reason, offending: singletons.map((vertex) => [vertex]) };
};

const noMergeLeft: Check = ({ twoPaths }, { graph }) =>
  checkNoMergeLeft(graph, twoPaths) ?? 'holds';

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
  const most = ratioToRefute({ expect, ratio }) ?? (expect === 'approx' ? RATIO : undefined);
  if (most === undefined) return CHECKS[expect];
  return [...CHECKS[expect], (partition, facts) => withinRatio(partition, most, facts)];
}

/** Checks one answer. If it fails several checks, the defect gives every reason. */
export async function judge(
  { graph, optimum: planted }: TestGraph,
  paths: readonly Path[],
  requirements: Requirements,
  searchTime = SEARCH_TIME,
): Promise<Judgement> {
  const invalid = checkPartition(graph, paths);
  if (invalid !== undefined) return invalid;
  const partition = new Partition(paths);
  const given = (facts: Facts): Judgement =>
    combine(checksFor(requirements).map((check) => check(partition, facts)));

  // Certified bounds decide nearly every answer, and cost far less than finding an optimum.
  const judgement = given(new Facts(graph, { planted, searchable: false }));
  if (judgement !== 'undecided') return judgement;
  const { partition: proved, optimal } = await exactOptimum(graph, searchTime);
  return optimal ? given(new Facts(graph, { proved })) : 'undecided';
}

function combine(verdicts: readonly Verdict[]): Judgement {
  if (verdicts.every((verdict) => verdict === 'holds')) return 'holds';
  const defects = verdicts.filter((verdict) => typeof verdict === 'object' && 'reason' in verdict);
  if (defects.length === 0) return 'undecided';
  return {
    reason: defects.map(({ reason }) => reason).join('; '),
    offending: defects.flatMap(({ offending }) => offending),
  };
}
