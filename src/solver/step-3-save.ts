/**
 * Step 3 of the solver minimises the number |Q1| of *singletons*, the one-vertex paths, in a
 * partition of a graph G into paths of at most three vertices. A k-path has k vertices, and M* is
 * the maximum matching from Step 1.
 *
 * A *saving path* leads from a singleton to a 2-path, along edges that are alternately outside and
 * inside the partition. Swapping the two kinds of edge *saves* the singleton: it becomes part of a
 * 3-path. When no saving path is left, a set of vertices, the *barrier*, proves that no partition
 * has fewer singletons. iso(H) counts the isolated vertices of H.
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

/** Searches until a search saves nothing. The midpoints that it reaches are the barrier. */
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
 * The 3-paths that the swap leaves. Each midpoint takes the vertex before it on the saving path
 * and lets go of the end after it; the 2-path takes the last end that was let go.
 */
function swapAlong(savingPath: Path, draft: Draft): Path[] {
  const paths: Path[] = [];
  for (let i = 0; i < savingPath.length; i += 2) {
    // The last pair has no leaver: there an end of the 2-path becomes the midpoint, and its
    // partner stays.
    const [newcomer, midpoint, leaver = midpoint] = savingPath.slice(i, i + 3);
    paths.push([newcomer, midpoint, draft.otherEnd(leaver)]);
  }
  return paths;
}
