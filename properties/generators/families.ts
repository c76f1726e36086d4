/**
 * This file builds fixed families of graphs of any size. Most of them are hard for one step of
 * APPROX, the paper's algorithm for partitioning a graph into paths of at most three vertices. A
 * *k-path* has k vertices. The vertices are numbered so that the hard case really arises for a
 * solver that always takes the first free neighbour, as ours does.
 *
 * Step 1 finds a maximum matching, and a *blossom* is an odd cycle that it has to contract. Step 2
 * attaches unmatched vertices to matching edges. Step 3 removes, or *saves*, a singleton along a
 * *saving path*, which leads from the singleton through 3-paths, each from its midpoint to an end,
 * to a 2-path. Where a graph comes with a `start`, that is the partition from which Step 3 is to
 * begin.
 */
import { Graph, type Edge } from '../../src/graph/graph';
import { disjointUnion } from '../../src/graph/operations';
import type { Path } from '../../src/graph/partition';
import { graphOfPaths, graphWithStart, type TestGraph } from './test-graph';

/** 0, 1, …, count − 1. */
export function range(count: number): number[] {
  return new Array<number>(count).fill(0).map((_, i) => i);
}

export function pathGraph(order: number): TestGraph {
  return { graph: graphOfPaths(order, [range(order)]) };
}

export function clique(order: number): TestGraph {
  const edges = range(order).flatMap((u) => range(u).map((v): Edge => [u, v]));
  return { graph: Graph.fromEdges(order, edges) };
}

export function completeBipartite(left: number, right: number): TestGraph {
  const edges = range(left).flatMap((u) => range(right).map((v): Edge => [u, left + v]));
  return { graph: Graph.fromEdges(left + right, edges) };
}

/**
 * Two nests of blossoms, joined by one edge between the outermost. Each nest is a triangle inside
 * `depth` − 1 ever larger blossoms, and the only augmenting path leads through all of them.
 *
 * For depth 2, one nest is the triangle 8–0–1 with the path 0–2–3–1, and the other is 9–4–5 with
 * 4–6–7–5. The edge 2–6 joins them. A greedy matching takes 0–1, 2–3, 4–5 and 6–7, which leaves the
 * augmenting path 8, 0, 1, 3, 2, 6, 7, 5, 4, 9.
 */
export function nestedBlossoms(depth: number): TestGraph {
  const paths: Path[] = [];
  // Each level joins the two vertices of the level before by a path through two new vertices.
  const outermost = [0, 1].map((side) => {
    const base = 4 * depth + side;
    let [left, right] = [base, base];
    for (let level = 0; level < depth; level++) {
      const [a, b] = [0, 1].map((offset) => 2 * (side * depth + level) + offset);
      paths.push([left, a, b, right]);
      [left, right] = [a, b];
    }
    return left;
  });
  return { graph: graphOfPaths(4 * depth + 2, [...paths, outermost]) };
}

/**
 * Copies of a 5-cycle with two leaves on one vertex. On most graphs, Steps 2 and 3 make up for a
 * matching that missed a blossom. Here they cannot: if that vertex is matched along the cycle, one
 * leaf stays a singleton.
 */
export function blossomsWithLeaves(copies: number): TestGraph {
  const cycle = [0, 1, 3, 2, 4, 0];
  const copy = graphOfPaths(7, [cycle, [5, 0, 6]]);
  return { graph: disjointUnion(range(copies).map(() => copy)) };
}

/**
 * Paths of 4, 6, 8, … vertices, with about `order` vertices in all. The two ends of each path are
 * numbered last, so a greedy matching leaves them unmatched. Each path is then an augmenting path,
 * and all have different lengths.
 *
 * To make the graph connected, the second vertex of each path is joined to vertex 0. For the first
 * path that edge is a loop, which `graphOfPaths` drops.
 */
export function pathsOfGrowingLength(order: number): TestGraph {
  const paths: Path[] = [];
  let used = 0;
  for (let length = 4; used + length <= order; length += 2) {
    const inside = range(length - 2).map((i) => used + i);
    paths.push([used + length - 2, ...inside, used + length - 1], [0, used]);
    used += length;
  }
  return { graph: graphOfPaths(used, paths) };
}

/**
 * The j-th 3-path of a *chain*, a row of 3-paths in which an end of each is adjacent to the
 * midpoint of the next. It is given as end, midpoint, end, and its midpoint is vertex 3j.
 */
export function chainPath(j: number): Path {
  return [3 * j + 1, 3 * j, 3 * j + 2];
}

/** The edges from the first end of each of `count` 3-paths to the midpoint of the next. */
function chainEdges(count: number): Path[] {
  return range(count - 1).map((j) => [chainPath(j)[0], chainPath(j + 1)[1]]);
}

/** A singleton whose only saving path passes `depth` 3-paths. Every vertex can be on a 3-path. */
export function savingChain(depth: number): TestGraph {
  const [x, y, singleton] = [3 * depth, 3 * depth + 1, 3 * depth + 2];
  const start = [...range(depth).map(chainPath), [x, y], [singleton]];
  const lastEnd = chainPath(depth - 1)[0];
  return graphWithStart(start, [[singleton, 0], ...chainEdges(depth), [lastEnd, x]]);
}

/** A singleton that cannot be saved. The search from it passes `depth` 3-paths before it fails. */
export function deadEndChain(depth: number): TestGraph {
  const singleton = 3 * depth;
  const start = [...range(depth).map(chainPath), [singleton]];
  return graphWithStart(start, [[singleton, 0], ...chainEdges(depth)]);
}

/**
 * `count` singletons, all adjacent to the midpoints of the same `count` 3-paths, which each lead to
 * a 2-path. In a search from all the singletons at once, the first singleton reaches every 3-path
 * and blocks the others. So each search saves only one singleton.
 */
export function bottleneck(count: number): TestGraph {
  const start: Path[] = range(count).map(chainPath);
  const outside: Path[] = [];
  for (let i = 0; i < count; i++) {
    const [x, y, singleton] = [3 * count + 2 * i, 3 * count + 2 * i + 1, 5 * count + i];
    start.push([x, y], [singleton]);
    outside.push([chainPath(i)[0], x], ...range(count).map((j) => [singleton, chainPath(j)[1]]));
  }
  return graphWithStart(start, outside);
}
