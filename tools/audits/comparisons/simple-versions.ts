/**
 * Slow and obviously correct versions of what the product computes quickly. The audits (the gate's
 * tests of our own code) compare the product with these.
 */
import type { Graph, Vertex } from '../../../src/graph/graph';
import type { Path } from '../../../src/graph/partition';

/** The components that are left when some vertices are removed, each in ascending order. */
export function simpleComponents(graph: Graph, removed: readonly Vertex[] = []): Vertex[][] {
  const isSeen = new Array<boolean>(graph.order).fill(false);
  for (const vertex of removed) isSeen[vertex] = true;
  const found: Vertex[][] = [];
  for (const first of graph.vertices()) {
    if (isSeen[first]) continue;
    isSeen[first] = true;
    const component = [first];
    for (const u of component) {
      for (const v of graph.neighbours(u)) {
        if (!isSeen[v]) component.push(v);
        isSeen[v] = true;
      }
    }
    found.push(component.sort((a, b) => a - b));
  }
  return found;
}

/** A text that two lists of paths share exactly when they differ only in order and direction. */
export function keyOf(paths: readonly Path[]): string {
  return paths
    .map((path) => [path.join(), path.toReversed().join()].sort()[0])
    .sort()
    .join(' ');
}

/** Every 3-path partition of the vertices `left`, once each. */
export function everyPartition(graph: Graph, left = graph.vertices()): Path[][] {
  if (left.length === 0) return [[]];
  const [v, ...others] = left;
  const nextTo = (u: Vertex): Vertex[] => others.filter((w) => graph.neighbours(u).includes(w));
  const through = nextTo(v).flatMap((w) => [
    [v, w],
    ...nextTo(w).map((far) => [v, w, far]),
    ...nextTo(v).flatMap((other) => (other > w ? [[w, v, other]] : [])),
  ]);
  return [[v], ...through].flatMap((path) => {
    const rest = others.filter((vertex) => !path.includes(vertex));
    return everyPartition(graph, rest).map((paths) => [path, ...paths]);
  });
}

/**
 * The number of singletons that a set of vertices S (the barrier) forces among the given vertices.
 * It is the number that are isolated once S is removed, minus twice the number in S, or 0 if that
 * is negative.
 */
export function simpleForcedSingletons(
  graph: Graph,
  barrier: readonly Vertex[],
  among: Path,
): number {
  const alone = simpleComponents(graph, barrier).filter((component) => component.length === 1);
  const count = (vertices: Path): number => vertices.filter((v) => among.includes(v)).length;
  return Math.max(0, count(alone.flat()) - 2 * count(barrier));
}

/**
 * The fewest paths that partition a forest, by dynamic programming from the leaves up. A partition
 * has n minus its number of edges paths, so this maximises the edges. For each vertex it keeps the
 * most edges that can be used in its subtree, in three cases: the vertex is alone, on a 2-path, or
 * on a 3-path.
 */
export function simpleForestOptimum(forest: Graph): number {
  const parents = new Array<Vertex | undefined>(forest.order);
  const downwards = simpleComponents(forest).map(([root]) => root);
  for (const u of downwards) {
    for (const v of forest.neighbours(u)) {
      if (v === parents[u]) continue;
      parents[v] = u;
      downwards.push(v);
    }
  }
  const most = forest.vertices().map(() => ({ alone: 0, onTwo: -Infinity, onThree: -Infinity }));
  let edges = 0;
  for (const vertex of downwards.reverse()) {
    const [child, parent] = [most[vertex], parents[vertex]];
    const apart = Math.max(child.alone, child.onTwo, child.onThree);
    if (parent === undefined) edges += apart;
    else {
      const { alone, onTwo, onThree } = most[parent];
      most[parent] = {
        alone: alone + apart,
        onTwo: Math.max(onTwo + apart, alone + child.alone + 1),
        onThree: Math.max(onThree + apart, onTwo + child.alone + 1, alone + child.onTwo + 1),
      };
    }
  }
  return forest.order - edges;
}
