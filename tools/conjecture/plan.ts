/** On which graphs a conjecture is tried, as jobs in a fixed order. */
import type { Family } from '../../exhaustive/graph-enum';
import { SAMPLED_FAMILIES, type FamilyName } from '../../properties/generators/sampled-families';
import type { Path } from '../../src/graph/partition';
import { DEFAULT_ORDER, type SweepRange } from '../runner/defaults';
import { familiesIn, sweepJobs } from '../runner/sweep-jobs';

/** One graph, with what a replay plants in it. */
export interface NamedGraph {
  readonly graph6: string;
  readonly start?: readonly Path[];
  readonly optimum?: readonly Path[];
}

/** All that decides what is found. The number of workers does not. */
export interface ConjectureSettings {
  readonly seed: number;
  /** The one sweep that replaces the default ones. */
  readonly sweep?: SweepRange;
  /** The one graph that replaces all others. */
  readonly given?: NamedGraph;
}

export type ConjectureWork =
  | { readonly kind: 'sweep'; readonly family: Family; readonly allowance?: number }
  | { readonly kind: 'sample'; readonly family: FamilyName }
  | { readonly kind: 'worst cases' | 'regular graphs' | 'search' }
  | { readonly kind: 'given'; readonly given: NamedGraph };

export interface ConjectureJob {
  /** What the report calls its graphs. */
  readonly source: string;
  readonly work: ConjectureWork;
  /** A rough cost on one core. */
  readonly seconds: number;
}

/** The trees of up to 8 vertices are among the graphs. */
const SWEEPS: readonly SweepRange[] = [
  { class: 'all', minOrder: 1, maxOrder: DEFAULT_ORDER.all },
  { class: 'trees', minOrder: DEFAULT_ORDER.all + 1, maxOrder: DEFAULT_ORDER.trees },
];

/**
 * For a `holds` that reads everything: the pairs after which one of the 25 jobs on 8 vertices turns
 * to sampling. Each has about 11 million. Only the default sweep is limited.
 */
const ALLOWANCE = 500_000;

/** The sweep comes first, by ascending order, so that the first witness is a small one. */
export function planConjecture({ sweep, given }: ConjectureSettings): ConjectureJob[] {
  if (given) return [{ source: 'the given graph', work: { kind: 'given', given }, seconds: 1 }];
  const sweeps = (sweep ? [sweep] : SWEEPS).flatMap((range) =>
    familiesIn(range)
      .flatMap((family) => sweepJobs(family, 'all'))
      .map(({ work, seconds }) => {
        const isLimited = sweep === undefined && work.family.order === DEFAULT_ORDER.all;
        const allowance = isLimited ? ALLOWANCE : undefined;
        return { source: nameOf(range), work: { ...work, allowance }, seconds };
      }),
  );
  const samples = (Object.keys(SAMPLED_FAMILIES) as FamilyName[]).map((family): ConjectureJob => ({
    source: 'sampled families',
    work: { kind: 'sample', family },
    seconds: 0.5,
  }));
  return [
    ...sweeps,
    { source: 'worst cases', work: { kind: 'worst cases' }, seconds: 1 },
    { source: 'regular graphs', work: { kind: 'regular graphs' }, seconds: 1 },
    { source: 'guided search', work: { kind: 'search' }, seconds: 3 },
    ...samples,
  ];
}

function nameOf({ class: graphClass, minOrder, maxOrder, maxDegree }: SweepRange): string {
  const noun = { all: 'graphs', connected: 'connected graphs', trees: 'trees' }[graphClass];
  const orders = minOrder === maxOrder ? minOrder : `${minOrder} to ${maxOrder}`;
  const degree = maxDegree === undefined ? '' : ` and degree at most ${maxDegree}`;
  return `${noun} of ${orders} ${maxOrder === 1 ? 'vertex' : 'vertices'}${degree}`;
}
