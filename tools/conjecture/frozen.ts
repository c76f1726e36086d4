/**
 * Makes the copies of graphs and partitions that are passed to the functions of a user's
 * conjecture. A copy is frozen, so that the function cannot corrupt our data. A partition's copy is
 * also in a standard order, so that the function's result cannot depend on how the partition was
 * found.
 */
import { Graph } from '../../src/graph/graph';
import { Partition, type Path } from '../../src/graph/partition';

const { freeze } = Object;

export function frozenGraph(graph: Graph): Graph {
  const copy = new Graph(freeze(graph.vertices().map((v) => freeze([...graph.neighbours(v)]))));
  freeze(copy);
  return copy;
}

/**
 * A copy in which each path starts at its smaller end, and the paths are in the order of those
 * ends. A partition that is already such a copy is returned as it is.
 */
export function frozenPartition(partition: Partition): Partition {
  if (Object.isFrozen(partition)) return partition;
  const fromSmallerEnd = (path: Path): Path =>
    freeze(path[0] > path[path.length - 1] ? path.toReversed() : [...path]);
  const copy = new Partition(partition.paths.map(fromSmallerEnd).sort((a, b) => a[0] - b[0]));
  // `pathOf` builds its index on first use. Call it now, because a frozen object cannot store it.
  copy.pathOf(0);
  for (const part of [...Object.values(copy), copy]) freeze(part);
  return copy;
}
