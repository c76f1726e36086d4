/**
 * Step 4, the solver's last, makes *merges* in a partition of a graph into paths of at most three
 * vertices. A k-path has k vertices. A merge takes three 2-paths that two edges of the graph join
 * into a 6-path, and cuts that path into two 3-paths. Fig. 3 of Chen et al. (2019) shows one.
 *
 * A `Draft` is the partition while it is being changed. Its method `recut` puts new paths in place
 * of those that share a vertex with them.
 */
import type { Edge, Graph, Vertex } from '../graph/graph';
import type { Partition, Path } from '../graph/partition';
import { Draft } from './draft';
import type { OnMove } from './moves';

/**
 * Picks one of the 2-path ends next to u, and one of those next to v, to extend the 2-path u–v on
 * both sides. The type `Edge` here means only a pair of vertices, which need not be adjacent.
 */
export type PickSides = (nextToU: Vertex[], nextToV: Vertex[], draft: Draft) => Edge | undefined;

/**
 * Step 4: turns three 2-paths into two 3-paths for as long as it can, in O(n + m).
 *
 * The three must lie along a 6-path (Fig. 3), so it is enough to try each 2-path as the middle
 * one. A merge only removes 2-paths, so one that fails as a middle never succeeds later.
 */
export function mergeTwoPaths(graph: Graph, partition: Partition, onMove?: OnMove): Partition {
  return mergeWith(onDifferentPaths, graph, partition, onMove);
}

/** Step 4 with the outer 2-paths that `pickSides` chooses. */
export function mergeWith(
  pickSides: PickSides,
  graph: Graph,
  partition: Partition,
  onMove?: OnMove,
): Partition {
  const draft = new Draft(graph.order, partition.paths);
  const endsNextTo = (end: Vertex, partner: Vertex): Vertex[] =>
    graph.neighbours(end).filter((x) => x !== partner && draft.isOnTwoPath(x));

  for (const [u, v] of partition.twoPaths) {
    if (!draft.isOnTwoPath(u)) continue;
    const sides = pickSides(endsNextTo(u, v), endsNextTo(v, u), draft);
    if (sides === undefined) continue;
    const [x, y] = sides;
    const sixPath: Path = [draft.otherEnd(x), x, u, v, y, draft.otherEnd(y)];
    const paths = [sixPath.slice(0, 3), sixPath.slice(3)];
    draft.recut(paths);
    onMove?.({ kind: 'merge', sixPath, paths });
  }
  return draft.finish();
}

/** The first pair on two different 2-paths. A 2-path has two ends, so few pairs are passed over. */
export const onDifferentPaths: PickSides = (nextToU, nextToV, draft) => {
  for (const x of nextToU) {
    const y = nextToV.find((end) => draft.pathOf(end) !== draft.pathOf(x));
    if (y !== undefined) return [x, y];
  }
  return undefined;
};
