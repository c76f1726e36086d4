/**
 * Finds out how much a user's function reads of a graph, or of a partition of its vertices into
 * paths. The paths are singletons, 2-paths and 3-paths, by their number of vertices.
 *
 * The function is given a `Proxy` in place of the real object. The proxy returns the real values,
 * but it calls back whenever the function reads something beyond an allowed part. If no callback
 * came, then the result depended on the allowed part only, and the function would return the same
 * for any other object that agrees in that part. `PairSearch` uses this to skip most calls.
 *
 * For a graph, the allowed part is its order, the number of vertices. For a partition it is one of
 * three levels, `DETAIL`.
 *
 * A missed read would hide a counterexample, while a needless callback only costs time. So the
 * proxies list the few reads that are allowed, and report everything else: any other property, any
 * method, the `in` operator, listing the keys, and attempts to change the object.
 */
import type { Graph } from '../../src/graph/graph';
import type { Partition } from '../../src/graph/partition';

/** How much of a partition is read. Each level includes those before it. */
export const DETAIL = {
  /** How many paths it has of each length. */
  sizes: 0,
  /** Its singletons and 2-paths. */
  shortPaths: 1,
  everything: 2,
} as const;

export type Detail = (typeof DETAIL)[keyof typeof DETAIL];

/**
 * The level that is needed to read the items of each list. Reading its length needs only `sizes`.
 */
const DETAIL_OF_LIST = new Map<unknown, Detail>([
  ['singletons', DETAIL.shortPaths],
  ['twoPaths', DETAIL.shortPaths],
  ['threePaths', DETAIL.everything],
  ['paths', DETAIL.everything],
]);

/** A proxy that calls `onEdgesRead` for every read except `order` and `vertices()`. */
export function trackedGraph(graph: Graph, onEdgesRead: () => void): Graph {
  return tracked(graph, onEdgesRead, (key) => {
    if (key === 'order') return graph.order;
    return key === 'vertices' ? () => graph.vertices() : undefined;
  });
}

/** A proxy that calls `onRead`, with the level that is needed, for every read beyond `allowed`. */
export function trackedPartition(
  partition: Partition,
  allowed: Detail,
  onRead: (needed: Detail) => void,
): Partition {
  if (allowed === DETAIL.everything) return partition;
  // Each list gets one proxy, so that reading the same property twice gives the same object.
  const lists: Record<string, readonly unknown[]> = {};
  const allowedValue = (key: string | symbol): unknown => {
    if (key === 'size' || key === 'sizes') return partition[key];
    const needed = DETAIL_OF_LIST.get(key);
    if (needed === undefined) return undefined;
    const list = partition[key as 'paths'];
    if (needed <= allowed) return list;
    return (lists[key as string] ??= trackedList(list, () => onRead(needed)));
  };
  return tracked(partition, () => onRead(DETAIL.everything), allowedValue);
}

function trackedList(list: readonly unknown[], onItemsRead: () => void): readonly unknown[] {
  return tracked(list, onItemsRead, (key) => (key === 'length' ? list.length : undefined));
}

/**
 * A proxy that behaves as `real` does. Reading a property for which `allowedValue` has a value
 * returns that value. Every other operation calls `onRead`.
 */
function tracked<Real extends object>(
  real: Real,
  onRead: () => void,
  allowedValue: (key: string | symbol) => unknown,
): Real {
  const reported = <Value>(value: Value): Value => {
    onRead();
    return value;
  };
  // JavaScript forbids a proxy to replace a property of a frozen target, so the target is a copy.
  const copy = Array.isArray(real)
    ? [...real]
    : Object.assign(Object.create(Object.getPrototypeOf(real)), real);
  return new Proxy<Real>(copy, {
    get: (_, key) => allowedValue(key) ?? reported(Reflect.get(real, key)),
    has: (_, key) => reported(Reflect.has(real, key)),
    ownKeys: () => reported(Reflect.ownKeys(real)),
    getOwnPropertyDescriptor: (_, key) => reported(Reflect.getOwnPropertyDescriptor(copy, key)),
    defineProperty: () => reported(false),
    deleteProperty: () => reported(false),
  });
}
