/** Slow and obvious versions of what the enumerator does, for its tests. */
import type { Graph } from '../../src/graph/graph';
import type { AdjacencyRows } from './rows';

// Globals are slow to reach inside Jest.
const { max, min } = Math;

export function range(length: number): number[] {
  return Array.from({ length }, (_, i) => i);
}

export function permutationsOf(items: number[]): number[][] {
  if (items.length === 0) return [[]];
  return items.flatMap((head) =>
    permutationsOf(items.filter((item) => item !== head)).map((tail) => [head, ...tail]),
  );
}

/** The image of a set of vertices, given as bits. */
export function imageOf(set: number, permutation: number[]): number {
  return permutation.reduce((image, to, from) => image + ((set >> from) & 1) * 2 ** to, 0);
}

export function rowsOf(graph: Graph): AdjacencyRows {
  return graph.vertices().map((v) => graph.neighbours(v).reduce((row, u) => row + 2 ** u, 0));
}

/** The least edge set, as a number, over all the given relabellings. For up to 7 vertices. */
export function bruteForceForm(graph: Graph, permutations: number[][]): number {
  const edges = graph.edges();
  let least = Infinity;
  for (const to of permutations) {
    let form = 0;
    for (const [u, v] of edges) {
      const high = max(to[u], to[v]);
      form |= 1 << ((high * (high - 1)) / 2 + min(to[u], to[v]));
    }
    least = min(least, form);
  }
  return least;
}

/** The least nested-bracket string of a tree over all its roots. */
export function treeForm(tree: Graph): string {
  const brackets = (vertex: number, parent: number): string => {
    const children = tree.neighbours(vertex).filter((child) => child !== parent);
    return `(${children
      .map((child) => brackets(child, vertex))
      .sort()
      .join('')})`;
  };
  return tree
    .vertices()
    .map((root) => brackets(root, -1))
    .sort()[0];
}

export function isConnected(graph: Graph): boolean {
  const reached = new Set([0]);
  for (const v of reached) for (const u of graph.neighbours(v)) reached.add(u);
  return reached.size === graph.order;
}

export function greatestDegree(graph: Graph): number {
  return Math.max(...graph.vertices().map((v) => graph.neighbours(v).length));
}
