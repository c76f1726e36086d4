/**
 * Step 1 of the solver finds a maximum matching, called M*, in a graph G with n vertices and m
 * edges. A vertex is *exposed* if no matching edge covers it. The step also returns a *barrier*, a
 * set of vertices that proves the matching maximum. odd(H) counts the components of H that have an
 * odd number of vertices.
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
    forest.grow(roots);
    exposed = roots.filter(isExposed);
  } while (exposed.length < roots.length);
  return { matching: forest.matching(), barrier: forest.innerVertices() };
}
