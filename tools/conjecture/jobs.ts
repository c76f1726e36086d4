/**
 * Chooses the graphs on which a user's conjecture is tested, and divides them into jobs in a fixed
 * order. A conjecture is a statement about the outputs of APPROX, the approximation algorithm that
 * this project implements. Its function `holds` is tested on pairs of an output and an optimal
 * partition.
 *
 * The first jobs are *sweeps*, which try every graph of some class within a range of orders
 * (numbers of vertices). After the sweeps come fixed lists of hard graphs, a search by simulated
 * annealing for graphs with bad outputs, and random samples.
 */
import {
  SAMPLED_FAMILIES,
  type SampledFamilyName,
} from '../../properties/generators/sampled-families';
import type { Path } from '../../src/graph/partition';
import { DEFAULT_ORDER, type SweepRange } from '../runner/defaults';
import { familiesIn, sweepJobs } from '../runner/sweep-jobs';
import type { GraphWork } from '../runner/work';

/**
 * One graph to test, in the text format graph6. The command that repeats a counterexample may also
 * give a partition that APPROX should pass through, `start`, and an optimal partition.
 */
export interface SuppliedGraph {
  readonly graph6: string;
  readonly start?: readonly Path[];
  readonly optimum?: readonly Path[];
}

/** The settings that decide the report. The number of threads is not among them. */
export interface ConjectureSettings {
  readonly seed: number;
  /** The one sweep that replaces the default ones. */
  readonly sweep?: SweepRange;
  /** The one graph that replaces all others. */
  readonly given?: SuppliedGraph;
}

/** The fixed lists of hard graphs, by their names in the report. `run-job.ts` builds them. */
const LISTS = ['worst cases', 'worst cases of local search', 'regular graphs'] as const;

export type ListName = (typeof LISTS)[number];

/** The graphs of one job. `callBudget` limits the calls of `holds`: see `CALL_BUDGET`. */
export type ConjectureWork =
  | (GraphWork & { readonly callBudget?: number })
  | { readonly kind: 'list'; readonly name: ListName }
  | { readonly kind: 'given'; readonly given: SuppliedGraph };

export interface ConjectureJob {
  /** What the report calls its graphs. */
  readonly source: string;
  readonly work: ConjectureWork;
  /** A rough cost on one core. */
  readonly seconds: number;
}

/**
 * The default sweeps. The second starts at 9 vertices, since the first includes the smaller trees.
 */
const SWEEPS: readonly SweepRange[] = [
  { class: 'all', minOrder: 1, maxOrder: DEFAULT_ORDER.all },
  { class: 'trees', minOrder: DEFAULT_ORDER.all + 1, maxOrder: DEFAULT_ORDER.trees },
];

/**
 * The result of a call of `holds` is reused for every pair that agrees in the values that the call
 * read, so usually one call decides many pairs. But a `holds` that reads the whole graph and both
 * partitions needs a call for each pair.
 *
 * Each of the 25 default jobs on 8 vertices has about 11 million pairs, so the job tests only a
 * sample of the pairs once it has made this many calls. A sweep that the user asked for is never
 * limited.
 */
const CALL_BUDGET = 500_000;

/** Lists the jobs. The smallest graphs come first, so that the first counterexample is small. */
export function jobsFor({ sweep, given }: ConjectureSettings): ConjectureJob[] {
  if (given) return [{ source: 'the given graph', work: { kind: 'given', given }, seconds: 1 }];
  const jobs: ConjectureJob[] = [];
  for (const range of sweep ? [sweep] : SWEEPS) {
    // `familiesIn` divides the range by order. With 'all', APPROX breaks its ties in every way.
    for (const { work, seconds } of familiesIn(range).flatMap((each) => sweepJobs(each, 'all'))) {
      const isLimited = sweep === undefined && work.family.order === DEFAULT_ORDER.all;
      const limits = { untilFailure: true, callBudget: isLimited ? CALL_BUDGET : undefined };
      jobs.push({ source: nameOf(range), work: { ...work, ...limits }, seconds });
    }
  }
  for (const name of LISTS) jobs.push({ source: name, work: { kind: 'list', name }, seconds: 1 });
  jobs.push({ source: 'guided search', work: { kind: 'search' }, seconds: 3 });
  // Each sampled family is one kind of random graph.
  for (const family of Object.keys(SAMPLED_FAMILIES) as SampledFamilyName[]) {
    jobs.push({ source: 'sampled families', work: { kind: 'sample', family }, seconds: 0.5 });
  }
  return jobs;
}

/** What the report calls a sweep, such as "trees of 9 to 15 vertices". */
function nameOf({ class: graphClass, minOrder, maxOrder, maxDegree }: SweepRange): string {
  const noun = { all: 'graphs', connected: 'connected graphs', trees: 'trees' }[graphClass];
  const orders = minOrder === maxOrder ? minOrder : `${minOrder} to ${maxOrder}`;
  const degree = maxDegree === undefined ? '' : ` and degree at most ${maxDegree}`;
  return `${noun} of ${orders} ${maxOrder === 1 ? 'vertex' : 'vertices'}${degree}`;
}
