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

/**
 * The most parts of one family that one process takes. This keeps the plan of a very long sweep,
 * and its checkpoint, to a few megabytes.
 */
const MAX_PARTS_PER_SHARD = 2 ** 16;

/** The families of a sweep, one for each number of vertices in its range. */
export function familiesIn({ minOrder, maxOrder, ...rest }: SweepRange): Family[] {
  return range(maxOrder - minOrder + 1).map((i) => ({ ...rest, order: minOrder + i }));
}

/**
 * The jobs for one family in one shard. A run may be divided among `shard.count` processes, and a
 * shard is the share of one. The shards take the parts in turn. For example, with 3 shards and N =
 * 6 parts, the shard with index 1 takes parts 1 and 4.
 */
export function sweepJobs(
  family: Family,
  tieBreaks: TieBreaks,
  shard: Shard = { index: 0, count: 1 },
): JobOf<{ kind: 'sweep'; family: Family }>[] {
  const graphsPerShard = graphsIn(family) / shard.count;
  const wanted = Math.ceil(graphsPerShard / graphsPerJob(family, tieBreaks));
  // The enumerator accepts at most 10⁹ parts over all the shards.
  const limit = Math.min(MAX_PARTS_PER_SHARD, Math.floor(1e9 / shard.count));
  const partsPerShard = Math.max(1, Math.min(wanted, limit));
  const totalParts = partsPerShard * shard.count;
  const seconds = (graphsPerShard / partsPerShard) * secondsPerGraph(family, tieBreaks);
  return range(partsPerShard).map((i) => {
    const part = { index: shard.index + i * shard.count, count: totalParts };
    return {
      key: `sweep ${family.class} ${family.order} ${part.index}/${part.count}`,
      // A tier is a group of checks that the user can select. Every sweep belongs to this one.
      tier: 'exhaustive',
      // The enumerator uses the word "shard" for the part of the family that it is to list.
      work: { kind: 'sweep', family: { ...family, shard: part } },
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
 * The measured seconds to follow every way of breaking ties on one graph, by its number of
 * vertices. Each output is compared with each optimal partition, and graphs of 10 vertices have the
 * most of those: their four paths can have 3 + 3 + 3 + 1 or 3 + 3 + 2 + 2 vertices.
 */
const SECONDS_BY_ORDER: Partial<Record<number, number>> = { 8: 0.001, 9: 0.003, 10: 2, 11: 0.6 };

/**
 * A rough estimate of the seconds for one graph. It grows linearly with the order for one way of
 * breaking ties, and exponentially for all the ways. No result of a check depends on it.
 */
function secondsPerGraph(family: Family, tieBreaks: TieBreaks): number {
  const { order, class: graphClass, maxDegree = order } = family;
  if (tieBreaks === 'reference') return 1.3e-5 * order;
  // The estimate is 2 ms at 15 vertices, times 1.3 for each further vertex.
  if (graphClass === 'trees' || maxDegree <= 2) return 0.002 * 1.3 ** (order - 15);
  // The estimate is 1 ms at 9 vertices, times 2 (degree 3) or 3 (degree 4) for each further vertex.
  if (maxDegree <= 4) return 0.001 * (maxDegree - 1) ** (order - 9);
  // Beyond the table, the guess is 10 s at 12 vertices, times 10 for each further vertex.
  return SECONDS_BY_ORDER[Math.max(order, 8)] ?? 10 ** (order - 11);
}
