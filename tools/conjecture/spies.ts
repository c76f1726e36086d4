/** Stand-ins for a graph and a partition, which tell how much of them a function reads. */
import type { Graph } from '../../src/graph/graph';
import type { Partition } from '../../src/graph/partition';

/** How much of a partition is read. Each depth includes those before it. */
export const DEPTH = {
  /** How many paths it has of each length. */
  sizes: 0,
  /** Its singletons and 2-paths. */
  shortPaths: 1,
  everything: 2,
} as const;

export type Depth = (typeof DEPTH)[keyof typeof DEPTH];

/** What is read by looking into each list. Its length is only a size. */
const DEPTH_OF_LIST = new Map<unknown, Depth>([
  ['singletons', DEPTH.shortPaths],
  ['twoPaths', DEPTH.shortPaths],
  ['threePaths', DEPTH.everything],
  ['paths', DEPTH.everything],
]);

/** `onEdges` hears of every read but those of `order` and `vertices`, which n alone decides. */
export function spyOnGraph(graph: Graph, onEdges: () => void): Graph {
  return spyOn(graph, onEdges, (key) => {
    if (key === 'order') return graph.order;
    return key === 'vertices' ? () => graph.vertices() : undefined;
  });
}

/** `onDeeper` hears of every read beyond `depth`. */
export function spyOnPartition(
  partition: Partition,
  depth: Depth,
  onDeeper: (depth: Depth) => void,
): Partition {
  if (depth === DEPTH.everything) return partition;
  const lists: Record<string, readonly unknown[]> = {};
  const standIn = (key: string | symbol): unknown => {
    if (key === 'size' || key === 'sizes') return partition[key];
    const needed = DEPTH_OF_LIST.get(key);
    if (needed === undefined) return undefined;
    const list = partition[key as 'paths'];
    if (needed <= depth) return list;
    return (lists[key as string] ??= spyOnList(list, () => onDeeper(needed)));
  };
  return spyOn(partition, () => onDeeper(DEPTH.everything), standIn);
}

function spyOnList(list: readonly unknown[], onItems: () => void): readonly unknown[] {
  return spyOn(list, onItems, (key) => (key === 'length' ? list.length : undefined));
}

/** Behaves as `real` does. `onRead` hears of all but the properties for which `standIn` has a value. */
function spyOn<Real extends object>(
  real: Real,
  onRead: () => void,
  standIn: (key: string | symbol) => unknown,
): Real {
  const heard = <Value>(value: Value): Value => {
    onRead();
    return value;
  };
  // A proxy may not stand in for a property of a frozen object, so it gets a copy.
  const copy = Array.isArray(real)
    ? [...real]
    : Object.assign(Object.create(Object.getPrototypeOf(real)), real);
  return new Proxy<Real>(copy, {
    get: (_, key) => standIn(key) ?? heard(Reflect.get(real, key)),
    has: (_, key) => heard(Reflect.has(real, key)),
    ownKeys: () => heard(Reflect.ownKeys(real)),
    getOwnPropertyDescriptor: (_, key) => heard(Reflect.getOwnPropertyDescriptor(copy, key)),
    defineProperty: () => heard(false),
    deleteProperty: () => heard(false),
  });
}
