/**
 * A *family* says which graphs to list: their number of vertices, their class, a bound on their
 * degrees, and which *shard*, or share of the work. This file has the type of a family, the checks
 * of its fields, and the interface of the objects that list one.
 */
import type { AdjacencyRows } from './rows';

/** Which graphs to list: every graph, the connected ones, or the trees. */
export type GraphClass = 'all' | 'connected' | 'trees';

/**
 * One of `count` shares, which together hold each graph of a family once. `index` says which. It
 * needs 0 ≤ index < count ≤ 1,000,000,000.
 */
export interface Shard {
  index: number;
  count: number;
}

/** A set of graphs, taken up to isomorphism. */
export interface Family {
  /** The number of vertices: 1 to 16, or 1 to 30 for trees or a `maxDegree` of at most 4. */
  order: number;
  /** By default `'all'`. */
  class?: GraphClass;
  /** The most neighbours that a vertex may have; by default there is no bound. */
  maxDegree?: number;
  /** By default the whole family. */
  shard?: Shard;
}

/** A family that has been checked, with its defaults filled in. */
export type CheckedFamily = Readonly<Required<Family>>;

/**
 * The graphs of one shard of a family. They can be listed whole, or in consecutive parts. A part is
 * plain data, so that it can be sent to another thread.
 */
export interface Listing<Part = unknown> {
  /** Roughly how many graphs the shard holds. */
  estimate(): number;
  /** The whole shard as one part. */
  whole(): Part;
  /** The shard as parts of about `size` graphs each. */
  parts(size: number): Iterable<Part>;
  /** The graphs of a part, in order. */
  list(part: Part): Iterable<AdjacencyRows>;
  /** The number of graphs in a part. This is faster than listing them. */
  count(part: Part): number;
}

export const GRAPH_CLASSES: readonly GraphClass[] = ['all', 'connected', 'trees'];

/**
 * Graphs are built by adding one vertex at a time. Above this order, the possible neighbourhoods of
 * the new vertex are too many to keep in memory.
 */
const MAX_DENSE_ORDER = 16;
/** A set of vertices has to fit in a positive 32-bit integer. */
export const MAX_ORDER = 30;
/** With a degree bound of at most this, the order may go up to `MAX_ORDER`. */
const MAX_SPARSE_DEGREE = 4;
const MAX_SHARDS = 1_000_000_000;

/** Fills in the defaults, or throws a RangeError that names the field at fault. */
export function checkFamily(family: Family): CheckedFamily {
  if (typeof family !== 'object' || family === null) {
    throw new RangeError(
      `a family must be an object such as { order: 5 }, not ${formatValue(family)}`,
    );
  }
  const { order, class: graphClass = 'all', maxDegree = MAX_ORDER } = family;
  if (!GRAPH_CLASSES.includes(graphClass)) {
    throw new RangeError(`class must be all, connected or trees, not ${formatValue(graphClass)}`);
  }
  checkWholeNumber('order', order, 1);
  checkWholeNumber('maxDegree', maxDegree, 0);
  checkOrderLimit(order, graphClass === 'trees' || maxDegree <= MAX_SPARSE_DEGREE);
  const shard = checkShard(family.shard ?? { index: 0, count: 1 });
  return { order, class: graphClass, maxDegree: Math.min(maxDegree, order - 1), shard };
}

function checkOrderLimit(order: number, sparse: boolean): void {
  if (order <= (sparse ? MAX_ORDER : MAX_DENSE_ORDER)) return;
  throw new RangeError(
    `order ${order} is beyond the limit: ${MAX_DENSE_ORDER} vertices, ` +
      `or ${MAX_ORDER} for trees or a degree bound of at most ${MAX_SPARSE_DEGREE}`,
  );
}

function checkShard({ index, count }: Shard): Shard {
  checkWholeNumber('shard.count', count, 1, MAX_SHARDS);
  checkWholeNumber('shard.index', index, 0, count - 1);
  return { index, count };
}

function checkWholeNumber(name: string, value: number, least: number, most = Infinity): void {
  if (Number.isInteger(value) && value >= least && value <= most) return;
  const range = most === Infinity ? `of at least ${least}` : `from ${least} to ${most}`;
  throw new RangeError(`${name} must be a whole number ${range}, not ${formatValue(value)}`);
}

function formatValue(value: unknown): string {
  return typeof value === 'string' ? JSON.stringify(value) : String(value);
}
