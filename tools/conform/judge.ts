/** Judges paths by what is true of the graph, never by what our solver would have answered. */
import { Facts } from '../../properties/claims/facts';
import { withinRatio } from '../../properties/claims/shared';
import { RATIO } from '../../properties/claims/ratio/theorem-2';
import type { Verdict } from '../../properties/claims/claim';
import type { Specimen } from '../../properties/generators/specimen';
import { defect, type Defect } from '../../src/certificates/defect';
import { checkNoMergeLeft } from '../../src/certificates/no-merge';
import { checkPartition } from '../../src/certificates/partition';
import type { Expectation } from '../../src/api/certify/certification';
import type { Fraction } from '../../src/graph/fraction';
import { Partition, type Path } from '../../src/graph/partition';
import { countOf } from '../../src/printable';
import { exactOptimum } from '../../src/api/solve';

/** `undecided` means that nothing is refuted, but a requirement could not be confirmed. */
export type Judgement = 'holds' | 'undecided' | Defect;

/** What each answer is held to. A `ratio` is required as well, in place of the 13/9 of `approx`. */
export interface Standard {
  readonly expect: Expectation;
  readonly ratio?: Fraction;
}

type Requirement = (partition: Partition, facts: Facts) => Verdict;

/** Seconds for the exact search, on the rare graph that `Facts` alone leaves undecided. */
export const SEARCH_TIME = 10;

const fewestSingletons: Requirement = ({ singletons }, { fewestSingletons: fewest }) => {
  if (fewest === undefined) return { undecided: 'the fewest singletons are not known' };
  if (singletons.length === fewest) return 'holds';
  const reason = `${countOf(singletons.length, 'singleton')}, but a partition with ${fewest} exists`;
  return { reason, offending: singletons.map((vertex) => [vertex]) };
};

const noMergeLeft: Requirement = ({ twoPaths }, { graph }) =>
  checkNoMergeLeft(graph, twoPaths) ?? 'holds';

const fewestPaths: Requirement = ({ size }, { optimum }) => {
  if (optimum === undefined) return { undecided: 'no optimum is known' };
  if (size === optimum.size) return 'holds';
  return defect(`${size} paths, but a partition with ${optimum.size} exists`);
};

/** What each expectation asks of a valid partition, apart from a ratio. */
const REQUIREMENTS: Record<Expectation, readonly Requirement[]> = {
  valid: [],
  'least-singletons': [fewestSingletons],
  approx: [fewestSingletons, noMergeLeft],
  optimal: [fewestPaths],
  'four-thirds': [fewestSingletons],
};

function requirementsOf({ expect, ratio }: Standard): readonly Requirement[] {
  const most = ratio ?? (expect === 'approx' ? RATIO : undefined);
  if (most === undefined) return REQUIREMENTS[expect];
  return [...REQUIREMENTS[expect], (partition, facts) => withinRatio(partition, most, facts)];
}

/** Whether these paths meet the standard. A defect gives every reason that applies. */
export async function judge(
  { graph, optimum: planted }: Specimen,
  paths: readonly Path[],
  standard: Standard,
  searchTime = SEARCH_TIME,
): Promise<Judgement> {
  const invalid = checkPartition(graph, paths);
  if (invalid !== undefined) return invalid;
  const partition = new Partition(paths);
  const given = (facts: Facts): Judgement =>
    combine(requirementsOf(standard).map((requirement) => requirement(partition, facts)));

  // Checked certificates settle nearly every graph, at a fraction of the cost of a search.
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
