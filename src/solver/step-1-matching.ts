/**
 * Step 1 of the solver finds a maximum matching, called M*, in a graph G with n vertices and m
 * edges. It also returns a *barrier*, a set of vertices that proves the matching maximum. odd(H)
 * counts the components of H that have an odd number of vertices.
 *
 * A vertex is *exposed* if no matching edge covers it. An *alternating* path has edges outside and
 * inside the matching in turn. If it joins two exposed vertices it is *augmenting*: exchanging the
 * two kinds of edge along it enlarges the matching.
 *
 * A search grows an `AlternatingForest`, which has a tree of alternating paths from each exposed
 * vertex. Its *inner* vertices are those that it reaches only by paths of odd length. `onMove` is
 * called at each augmentation, and for each *blossom*, an odd cycle that the search contracts.
 */
import type { Graph, Vertex } from '../graph/graph';
import type { Matching } from '../graph/matching';
import { AlternatingForest } from './step-1-search';
import type { OnMove } from './moves';

/** A matching with the proof that none is larger. */
export interface MaximumMatching {
  /** M*. */
  readonly matching: Matching;
  /** A set U with 2|M*| = n + |U| − odd(G − U), the Tutte–Berge bound. */
  readonly barrier: readonly Vertex[];
}

/**
 * Step 1: a maximum matching M*, by Edmonds' blossom algorithm.
 *
 * A matching is maximum when it has no augmenting path. Each search costs little more than
 * O(n + m), and all but the last augment at least once; in practice a few dozen suffice.
 */
export function maximumMatching(graph: Graph, onMove?: OnMove): MaximumMatching {
  return augmentToMaximum(new AlternatingForest(graph, onMove));
}

/** Searches until a search augments nothing. That search's inner vertices are the barrier. */
export function augmentToMaximum(forest: AlternatingForest): MaximumMatching {
  const isExposed = (vertex: Vertex): boolean => forest.isExposed(vertex);
  forest.matchGreedily();
  let exposed = forest.graph.vertices().filter(isExposed);
  let roots: Vertex[];
  do {
    roots = exposed;
    // Growing the forest also augments the matching along the paths that it finds.
    forest.grow(roots);
    exposed = roots.filter(isExposed);
  } while (exposed.length < roots.length);
  return { matching: forest.matching(), barrier: forest.innerVertices() };
}
