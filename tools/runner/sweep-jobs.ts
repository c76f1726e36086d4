/**
 * Cuts a sweep into jobs. A sweep checks an algorithm that partitions a graph into few paths of at
 * most three vertices. It covers one family for each number of vertices in a range, where a family
 * is all the graphs of a class with that number of vertices. The enumerator can list any one of N
 * disjoint parts of a family, and each job takes one part. `tieBreaks` says whether every way of
 * breaking the algorithm's ties is followed (`all`), or only our solver's way (`reference`).
 *
 * Checkpoints, the files from which a run resumes, store the keys of these jobs, and a key contains
 * N. So a change to the number of parts would make stored checkpoints unusable. The estimates of
 * time can be changed freely.
 */
import { estimateEnumeration } from '../../exhaustive/enumerate';
import type { Family, Shard } from '../../exhaustive/graph-enum';
import type { TieBreaks } from '../../exhaustive/sweep';
import { range } from '../../properties/generators/families';
import { InputError } from '../../src/input-error';
import type { SweepRange } from './defaults';
import type { JobOf } from './work';

/** This keeps the plan of a very long sweep, and its checkpoint, to a few megabytes. */
const MAX_JOBS_PER_ORDER = 2 ** 16;

/** The families of a sweep, one for each number of vertices in its range. */
export function familiesIn({ minOrder, maxOrder, ...rest }: SweepRange): Family[] {
  return range(maxOrder - minOrder + 1).map((i) => ({ ...rest, order: minOrder + i }));
}

/**
 * The jobs of one shard, which is the share of one process in a run that is divided among M
 * processes. The number of parts N is a multiple of M, and shard R takes parts R, R + M, R + 2M, ….
 */
export function sweepJobs(
  family: Family,
  tieBreaks: TieBreaks,
  shard: Shard = { index: 0, count: 1 },
): JobOf<{ kind: 'sweep'; family: Family }>[] {
  const graphs = graphsIn(family) / shard.count;
  // N, the number of parts over all the shards, is kept to at most 10⁹, the most that the
  // enumerator accepts.
  const limit = Math.min(MAX_JOBS_PER_ORDER, Math.floor(1e9 / shard.count));
  const parts = Math.max(1, Math.min(Math.ceil(graphs / graphsPerJob(family, tieBreaks)), limit));
  const seconds = (graphs / parts) * secondsPerGraph(family, tieBreaks);
  return range(parts).map((part) => {
    const [index, count] = [shard.index + part * shard.count, parts * shard.count];
    return {
      key: `sweep ${family.class} ${family.order} ${index}/${count}`,
      tier: 'exhaustive',
      work: { kind: 'sweep', family: { ...family, shard: { index, count } } },
      seconds,
    };
  });
}

/** The number of graphs in a family, or an estimate of it. */
function graphsIn(family: Family): number {
  try {
    return estimateEnumeration({ family, countOnly: true, workers: 1 }).graphs;
  } catch (error) {
    throw error instanceof RangeError ? new InputError(`--max-n: ${error.message}`) : error;
  }
}

/**
 * A job must be large enough to outweigh its overhead, and small enough to be cheap to redo. One
 * execution of the algorithm takes under a millisecond, but following every way of breaking its
 * ties on a graph of 10 vertices can take seconds.
 */
function graphsPerJob({ order, class: graphClass }: Family, tieBreaks: TieBreaks): number {
  if (tieBreaks === 'reference') return 10_000;
  return order >= 10 && graphClass !== 'trees' ? 20 : 500;
}

/**
 * The measured seconds to follow every way of breaking ties on one graph of 8, 9, 10 or 11
 * vertices. Each output is compared with each optimal partition, and graphs of 10 vertices have the
 * most of those: their four paths can have 3 + 3 + 3 + 1 or 3 + 3 + 2 + 2 vertices.
 */
const SECONDS_FROM_8 = [0.001, 0.003, 2, 0.6];

/**
 * A rough cost for one graph. It grows linearly with the order for one way of breaking ties, and
 * exponentially for all the ways. Beyond the orders that were measured, it is a guess.
 */
function secondsPerGraph(family: Family, tieBreaks: TieBreaks): number {
  const { order, class: graphClass, maxDegree = order } = family;
  if (tieBreaks === 'reference') return 1.3e-5 * order;
  if (graphClass === 'trees' || maxDegree <= 2) return 0.002 * 1.3 ** (order - 15);
  if (maxDegree <= 4) return 0.001 * (maxDegree - 1) ** (order - 9);
  return SECONDS_FROM_8[Math.max(order - 8, 0)] ?? 10 ** (order - 11);
}
