/**
 * This file tests whether APPROX, the paper's algorithm for partitioning a graph into paths of at
 * most three vertices, can end in a given partition by merges. Its Steps 1 to 3 build a partition
 * from a maximum matching and remove singletons. Its Step 4 makes *merges*, each of which turns
 * three 2-paths along a 6-path into two 3-paths.
 *
 * Many worst cases have a bad partition that APPROX reaches only by a few particular merges. A
 * random run seldom makes exactly those merges, so this file finds them by working backwards from
 * the partition.
 */
import { findMerge } from '../../src/certificates/no-merge';
import { checkPartition } from '../../src/certificates/partition';
import { Graph, type Edge } from '../../src/graph/graph';
import type { Partition, Path } from '../../src/graph/partition';
import { maximumMatching } from '../../src/solver/step-1-matching';

/**
 * As many disjoint 6-paths as possible, each made of two of the given 3-paths and an edge between
 * their ends. They are found as a maximum matching in a graph whose vertices are the 3-paths.
 */
export function sixPathsOf(graph: Graph, threePaths: readonly Path[]): Path[] {
  const bothWays = (i: number): Path[] => [threePaths[i], threePaths[i].toReversed()];
  const sixPathsOfPair = ([i, j]: Edge): Path[] =>
    bothWays(i).flatMap((a) =>
      bothWays(j).flatMap((b) => (graph.hasEdge(a[2], b[0]) ? [[...a, ...b]] : [])),
    );
  const pairs = threePaths.flatMap((_, i) => threePaths.slice(0, i).map((_, j): Edge => [i, j]));
  const joinable = pairs.filter((pair) => sixPathsOfPair(pair).length > 0);
  const { matching } = maximumMatching(Graph.fromEdges(threePaths.length, joinable));
  return matching.map((pair) => sixPathsOfPair(pair)[0]);
}

/**
 * Whether APPROX can end in this partition after one merge or more.
 *
 * Take the pairs of its 3-paths that `sixPathsOf` joins into 6-paths, and cut each 6-path into
 * three 2-paths, which adds one path each. If the result has no singleton, and as many paths as a
 * maximum matching has edges, then Steps 1 and 2 can produce it, Step 3 has nothing to do, and Step
 * 4 can merge it again. The partition must also allow no further merge, because APPROX stops only
 * when none is left.
 */
export function isMergedOutput(graph: Graph, partition: Partition): boolean {
  const { paths, singletons, twoPaths, threePaths } = partition;
  if (checkPartition(graph, paths) !== undefined || singletons.length > 0) return false;
  const merges = sixPathsOf(graph, threePaths).length;
  const isReachableByMerges =
    merges > 0 && paths.length + merges === maximumMatching(graph).matching.length;
  return isReachableByMerges && findMerge(graph, twoPaths) === undefined;
}
