/** Seeded graphs for the property tests of the public API. */
import { gapChain, randomGraph, randomTree, seeded, sun } from '../exact/graphs.fixtures';
import { Graph } from '../graph/graph';
import { graph } from '../graph/notation.fixtures';
import { disjointUnion, inducedSubgraph } from '../graph/operations';

/** The same graph with its vertices in a seeded random order. */
export function relabelled(given: Graph, seed: number) {
  const below = seeded(seed);
  const order = given.vertices();
  for (let i = order.length - 1; i > 0; i--) {
    const j = below(i + 1);
    [order[i], order[j]] = [order[j], order[i]];
  }
  return inducedSubgraph(given, order);
}

/** Every partition of this star has two singletons. */
export const STAR = graph('01 02 03 04');
/** The paper's tight instance, on which APPROX is seldom optimal. */
export const TIGHT = graph('012 03456 0789a 1bcde 1fghi 2jklm 2nopq');

/** The components of a graph that has forced singletons, and work for each kind of search. */
export function mixedParts(seed: number) {
  const sparse = randomGraph(22, 25, seed);
  return [STAR, gapChain(1), graph('0'), TIGHT, sun(5), randomTree(20, seed), sparse, STAR];
}

export const mixedGraph = (seed: number) => relabelled(disjointUnion(mixedParts(seed)), seed);

/** Graphs of 5 to 600 vertices, sparse and dense, with and without high degrees. */
export function corpus(): [string, Graph][] {
  const hubs = randomGraph(60, 40, 4).edges();
  for (let v = 3; v < 60; v++) if (v % 7 > 0) hubs.push([v % 2, v]);
  return [
    ['a star', STAR],
    ['the tight instance', TIGHT],
    ['several components', mixedGraph(1)],
    ['a tree', randomTree(200, 2)],
    ['a dense graph', randomGraph(41, 600, 3)],
    ['two vertices of high degree', Graph.fromEdges(60, hubs)],
    ['a sparse graph', randomGraph(600, 750, 5)],
    ['a graph of average degree 3', randomGraph(300, 450, 6)],
  ];
}
