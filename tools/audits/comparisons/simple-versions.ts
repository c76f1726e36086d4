/**
 * Slow and obviously correct versions of functions that tripath computes quickly elsewhere. The
 * audits (the tests of our own code in `tripath verify`) compare the fast versions with these. A
 * partition here divides the vertices into paths of one, two or three vertices, which are called
 * singletons, 2-paths and 3-paths.
 */
import type { Graph, Vertex } from '../../../src/graph/graph';
import type { Path } from '../../../src/graph/partition';
import type { EdgeList } from '../../../properties/generators/large-families';

/** Whether the graph has each listed edge, from both ends, and no other. */
export function isStoredCorrectly({ order, edges }: EdgeList, graph: Graph): boolean {
  if (graph.order !== order) return false;
  // Each edge becomes one number, so that sorting brings the repeats together. A loop stays 0.
  const keys = new Float64Array(edges.length);
  for (let i = 0; i < edges.length; i++) {
    const [u, v] = edges[i];
    // A listed edge must be present in both directions, but a listed loop must be absent.
    if (graph.hasEdge(u, v) !== (u !== v) || graph.hasEdge(v, u) !== (u !== v)) return false;
    if (u !== v) keys[i] = Math.min(u, v) * order + Math.max(u, v);
  }
  keys.sort();
  // This counts the distinct keys other than 0, and so skips both repeated edges and loops.
  let distinct = 0;
  for (let i = 0; i < keys.length; i++) if (keys[i] > (i > 0 ? keys[i - 1] : 0)) distinct++;
  // Each neighbour list must be ascending. It must also agree with `hasEdge` on u and the next
  // vertex, which tests `hasEdge` on pairs that need not be edges.
  let ends = 0;
  for (let u = 0; u < order; u++) {
    const [list, next] = [graph.neighbours(u), (u + 1) % order];
    if (graph.hasEdge(u, next) !== list.includes(next)) return false;
    if (list.some((v, i) => i > 0 && list[i - 1] >= v)) return false;
    ends += list.length;
  }
  return graph.size === distinct && ends === 2 * distinct;
}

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

/** Lists every partition of the vertices `remaining`, once each. */
export function everyPartition(graph: Graph, remaining = graph.vertices()): Path[][] {
  if (remaining.length === 0) return [[]];
  const [v, ...others] = remaining;
  const nextTo = (u: Vertex): Vertex[] => others.filter((w) => graph.neighbours(u).includes(w));
  // These are the 2-paths at v, the 3-paths that end at v, and the 3-paths with v in the middle.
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
 * A lower bound on the number of singletons among the vertices `among`, which must be a union of
 * components. A vertex that is isolated once the set `barrier` is removed is a singleton unless it
 * is next to a barrier vertex on its path, and a barrier vertex has at most two neighbours on its
 * path. So the bound is the number of isolated vertices, minus twice the number of barrier
 * vertices, or 0 if that is negative.
 */
export function simpleForcedSingletons(graph: Graph, barrier: Vertex[], among: Vertex[]): number {
  const alone = simpleComponents(graph, barrier).filter((component) => component.length === 1);
  const count = (vertices: Vertex[]): number => vertices.filter((v) => among.includes(v)).length;
  return Math.max(0, count(alone.flat()) - 2 * count(barrier));
}

/**
 * The fewest paths that partition a forest, by dynamic programming from the leaves up. A partition
 * of n vertices that uses e edges has n − e paths, so this maximises e. For each vertex it keeps
 * the most edges that can be used in its subtree, in three cases: the vertex is alone, on a 2-path,
 * or on a 3-path.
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
    // `apart` is the best for the child's subtree if the edge to its parent is not used.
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
