/**
 * Step 3 of the solver minimises the number |Q1| of *singletons*, the one-vertex paths, in a
 * partition of a graph G into paths of at most three vertices. A k-path has k vertices, and M* is
 * the maximum matching from Step 1.
 *
 * A *saving path* leads from a singleton to a 2-path, along edges that are alternately outside and
 * inside the partition. On the way it enters each 3-path at its *midpoint*, the middle vertex, and
 * leaves it at an end. Swapping the two kinds of edge *saves* the singleton: it becomes part of a
 * 3-path. When no saving path is left, a set of vertices, the *barrier*, proves that no partition
 * has fewer singletons. iso(H) counts the isolated vertices of H.
 *
 * A `Draft` is the partition while it is being changed. Its method `recut` puts new paths in place
 * of those that share a vertex with them. `onMove` is called after each swap.
 */
import type { Graph, Vertex } from '../graph/graph';
import type { Partition, Path } from '../graph/partition';
import { Draft } from './draft';
import type { OnMove } from './moves';
import { SavingSearch } from './step-3-search';

/** A partition with the proof that none has fewer singletons. */
export interface FewestSingletons {
  readonly partition: Partition;
  /** A set S with |Q1| = iso(G − S) − 2|S|. */
  readonly barrier: readonly Vertex[];
}

/**
 * Step 3: saves every singleton that an alternating path can save, in O(nm).
 *
 * `start` must have |M*| paths of 2 or 3 vertices, as Step 2 leaves it. Each search costs O(n + m),
 * and all but the last save a singleton; in practice one saves many.
 */
export function saveSingletons(graph: Graph, start: Partition, onMove?: OnMove): FewestSingletons {
  const search = new SavingSearch(graph, new Draft(graph.order, start.paths));
  return saveWith(search, start.singletons, onMove);
}

/**
 * Searches until a search saves nothing. The midpoints that this last search reaches are the
 * barrier.
 */
export function saveWith(
  search: SavingSearch,
  singletons: readonly Vertex[],
  onMove?: OnMove,
): FewestSingletons {
  const { draft } = search;
  let left = singletons;
  let tried: readonly Vertex[];
  do {
    tried = left;
    for (const savingPath of search.from(tried)) {
      const paths = swapAlong(savingPath, draft);
      draft.recut(paths);
      onMove?.({ kind: 'save', savingPath, paths });
    }
    left = tried.filter((vertex) => draft.isSingleton(vertex));
  } while (left.length < tried.length);
  return { partition: draft.finish(), barrier: search.reached };
}

/**
 * The 3-paths that result from the swap. In each 3-path on the saving path, the vertex before the
 * midpoint (`newcomer`) replaces the end after it (`leaver`). The last vertex to be replaced joins
 * the 2-path.
 *
 * For example, with the singleton s and the paths u–w–t and x–y, the saving path s, w, u, x gives
 * s–w–t and u–x–y.
 */
function swapAlong(savingPath: Path, draft: Draft): Path[] {
  const paths: Path[] = [];
  for (let i = 0; i < savingPath.length; i += 2) {
    // The third vertex of the new path is the end that stays. In a 3-path that is the end opposite
    // `leaver`. Nothing leaves the 2-path, where it is the end opposite the new midpoint.
    const [newcomer, midpoint, leaver = midpoint] = savingPath.slice(i, i + 3);
    paths.push([newcomer, midpoint, draft.otherEnd(leaver)]);
  }
  return paths;
}
