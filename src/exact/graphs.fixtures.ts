import { Graph, type Edge } from '../graph/graph';
import { graph as drawn } from '../graph/notation.fixtures';

/** A source of whole numbers below a bound, by the Park–Miller generator. */
export function seeded(seed: number) {
  let state = 7919 * seed + 13;
  return (bound: number) => (state = (state * 48271) % 2147483647) % bound;
}

/** A graph with exactly this many edges. */
export function randomGraph(order: number, size: number, seed: number) {
  const below = seeded(seed);
  const edges = new Map<number, Edge>();
  while (edges.size < size) {
    const [u, v] = [below(order), below(order)];
    if (u < v) edges.set(u * order + v, [u, v]);
  }
  return Graph.fromEdges(order, edges.values());
}

/** Graphs of 1 to `maxOrder` vertices, from empty to an average degree of 4. */
export function smallGraphs(count: number, maxOrder: number) {
  const below = seeded(count);
  return Array.from({ length: count }, (_, seed) => {
    const order = 1 + (seed % maxOrder);
    return randomGraph(order, below(Math.min(2 * order, (order * (order - 1)) / 2) + 1), seed);
  });
}

export function randomTree(order: number, seed: number) {
  const below = seeded(seed);
  const edges = Array.from({ length: order - 1 }, (_, i): Edge => [i + 1, below(i + 1)]);
  return Graph.fromEdges(order, edges);
}

/**
 * A cycle with a leaf on each of its k vertices. No two leaves share a path, so the optimum is k,
 * while the barrier proves only ⌈2k/3⌉.
 */
export function sun(k: number) {
  const rim = Array.from({ length: k }, (_, v): Edge => [v, (v + 1) % k]);
  return Graph.fromEdges(2 * k, [...rim, ...rim.map(([v]): Edge => [v, v + k])]);
}

/**
 * k copies of a graph on 12 vertices, joined in a row. The optimum is 5k, but no weights prove more
 * than 4k. From k = 3 on, the graph is too large for the search over subsets, and needs HiGHS.
 */
export function gapChain(k: number) {
  const copy = drawn('012 0390 0b79 045a6 148a').edges();
  const edges = Array.from({ length: k }, (_, i) => 12 * i).flatMap((first): Edge[] => [
    ...copy.map(([u, v]): Edge => [first + u, first + v]),
    [first, Math.max(first - 12, 0)],
  ]);
  return Graph.fromEdges(12 * k, edges);
}

/** Every partition, as its set of edges, by trying every set. */
export function everyPartition(graph: Graph) {
  let sets: Edge[][] = [[]];
  for (const edge of graph.edges()) {
    sets = [...sets, ...sets.map((set) => [...set, edge]).filter(makesShortPaths)];
  }
  return sets;
}

/** Edges form paths of at most three vertices exactly when each touches at most one other. */
function makesShortPaths(edges: Edge[]) {
  const touching = ([u, v]: Edge) => edges.filter((e) => e.includes(u) || e.includes(v)).length - 1;
  return edges.every((edge) => touching(edge) <= 1);
}

export function bruteForceOptimum(graph: Graph) {
  return graph.order - Math.max(...everyPartition(graph).map((edges) => edges.length));
}
