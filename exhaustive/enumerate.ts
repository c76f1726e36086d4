/**
 * This file lists a *family* of graphs, such as all trees on 12 vertices, on several threads, for
 * `tripath enumerate`. The family is cut into consecutive parts, each thread lists one part at a
 * time, and the results are put back in order. If the family names a *shard*, only that share of
 * its graphs is listed.
 */
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import type { Batch, EnumerationTask } from './enumerate-worker';
import type { Family } from './graph-enum';
import { knownCount } from './graph-enum/known-counts';
import { openListing } from './graph-enum/open-listing';
import { createPool } from './pool';

/** A family to count or to write out, and the threads to do it with. */
export interface Enumeration {
  family: Family;
  countOnly: boolean;
  workers: number;
}

/** A batch is the graphs of one part. It is large, so that the threads exchange few messages. */
const GRAPHS_PER_BATCH = 20_000;
/**
 * This many batches for each thread are requested at once, so that every thread stays busy while
 * the oldest batch is still being made.
 */
const BATCHES_AHEAD_PER_WORKER = 4;

/**
 * The rough time on one core to find a graph, and to write it out. `degreeBounded` applies if the
 * maximum degree is less than half the number of vertices. These times are only used to warn of a
 * very long run.
 */
const MICROSECONDS = { plain: 0.6, degreeBounded: 5, writing: 2 };

/**
 * Estimates the number of graphs and the time. With a degree bound the number comes from a sample,
 * and above 20 vertices it can be wrong by orders of magnitude. Throws a RangeError if the family
 * is malformed.
 */
export function estimateEnumeration(enumeration: Enumeration): { graphs: number; seconds: number } {
  const { family, countOnly, workers } = enumeration;
  const estimate = openListing(family).estimate();
  const total = knownCount({ ...family, shard: undefined });
  const graphs = total === undefined ? estimate : total / (family.shard?.count ?? 1);
  const bounded = family.class !== 'trees' && (family.maxDegree ?? Infinity) < family.order / 2;
  const finding = bounded ? MICROSECONDS.degreeBounded : MICROSECONDS.plain;
  const each = finding + (countOnly ? 0 : MICROSECONDS.writing);
  return { graphs, seconds: (graphs * each) / 1e6 / Math.min(workers, availableParallelism()) };
}

/**
 * Yields the family in the same order as `enumerateGraphs`, whatever the number of workers. Only a
 * few batches are made before the caller takes them. If a worker fails or dies, this throws.
 */
export async function* enumerateInBatches(enumeration: Enumeration): AsyncGenerator<Batch> {
  const { family, countOnly } = enumeration;
  const listing = openListing(family);
  const batches = Math.floor(listing.estimate() / GRAPHS_PER_BATCH) + 1;
  const workers = Math.min(enumeration.workers, batches);
  const pool = createPool<EnumerationTask, Batch>(join(__dirname, 'enumerate-worker'), workers);
  // A thread that dies while idle loses no work, and the pool replaces it.
  pool.on('error', () => undefined);
  const run = (part: unknown): Promise<Batch> => pool.run({ family, part, countOnly });
  try {
    // `map` runs several tasks at a time, and yields their results in the order of the parts.
    const parts = Readable.from(listing.parts(GRAPHS_PER_BATCH));
    yield* parts.map(run, { concurrency: workers * BATCHES_AHEAD_PER_WORKER });
  } catch (cause) {
    const reason = cause instanceof Error ? cause.message : String(cause);
    throw new Error(`the enumeration is incomplete: ${reason}`, { cause });
  } finally {
    await pool.destroy();
  }
}
