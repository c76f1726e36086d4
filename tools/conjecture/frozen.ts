/** Copies for a user's function, which it cannot change and which show nothing of our history. */
import { Graph } from '../../src/graph/graph';
import { Partition, type Path } from '../../src/graph/partition';

const { freeze } = Object;

export function frozenGraph(graph: Graph): Graph {
  const copy = new Graph(freeze(graph.vertices().map((v) => freeze([...graph.neighbours(v)]))));
  freeze(copy);
  return copy;
}

/** Each path starts at its smaller end, and the paths are in the order of those ends. */
export function frozenPartition({ paths }: Partition): Partition {
  const turned = (path: Path): Path =>
    freeze(path[0] > path[path.length - 1] ? path.toReversed() : [...path]);
  const copy = new Partition(paths.map(turned).sort((a, b) => a[0] - b[0]));
  // This builds the index, for which it will be too late.
  copy.pathOf(0);
  for (const part of [...Object.values(copy), copy]) freeze(part);
  return copy;
}
