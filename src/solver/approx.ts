/**
 * APPROX, the algorithm of Chen et al. (2019, "the paper"), finds a *3-path partition* of a graph:
 * a partition of its vertices into paths of at most three vertices. Q is the partition returned,
 * and Q* is one with the fewest paths. A k-path has k vertices, and a *singleton* has one.
 *
 * APPROX has four steps, and stopping earlier gives two simpler algorithms.
 * 1. `maximumMatching` finds a maximum matching, whose edges are the first 2-paths.
 * 2. `attach` extends as many of those edges as it can to 3-paths, each by an unmatched vertex.
 * 3. `saveSingletons` rearranges the paths until the number of singletons is as small as possible.
 * 4. `mergeTwoPaths` turns three 2-paths into two 3-paths for as long as it can.
 *
 * Steps 1 and 3 each return a *barrier*: a set of vertices whose deletion leaves so many odd
 * components, or so many isolated vertices, that the step's result cannot be improved. `onMove` is
 * called with each change that a step makes.
 */
import type { Graph, Vertex } from '../graph/graph';
import type { Matching } from '../graph/matching';
import type { Partition } from '../graph/partition';
import { attach } from './step-2-attach';
import { lowerBound } from './lower-bound';
import { maximumMatching } from './step-1-matching';
import { mergeTwoPaths } from './step-4-merge';
import type { OnMove } from './moves';
import { saveSingletons } from './step-3-save';

/** A 3-path partition, with what is needed to check it without trusting the solver. */
export interface Solution {
  readonly partition: Partition;
  /** No partition has fewer paths. */
  readonly lowerBound: number;
  readonly certificate: {
    readonly matching: Matching;
    /** Proves `matching` maximum. */
    readonly matchingBarrier: readonly Vertex[];
    /** Proves that no partition has fewer singletons. Steps 1 and 2 alone give none. */
    readonly singletonBarrier?: readonly Vertex[];
  };
}

/** |Q| ≤ 3/2 |Q*|: Steps 1 and 2, the algorithm of Monnot and Toulouse. */
export function monnotToulouse(graph: Graph, onMove?: OnMove): Solution {
  const { matching, barrier: matchingBarrier } = maximumMatching(graph, onMove);
  const partition = attach(graph, matching, onMove);
  return {
    partition,
    // The second argument takes the singletons of a partition that has the fewest, which raise the
    // bound. No such partition is known before Step 3.
    lowerBound: lowerBound(graph, []),
    certificate: { matching, matchingBarrier },
  };
}

/** No partition has fewer singletons: Steps 1 to 3, the paper's Algorithm A (Fig. 2). */
export function algorithmA(graph: Graph, onMove?: OnMove): Solution {
  const { matching, barrier: matchingBarrier } = maximumMatching(graph, onMove);
  const start = attach(graph, matching, onMove);
  const { partition, barrier: singletonBarrier } = saveSingletons(graph, start, onMove);
  return {
    partition,
    lowerBound: lowerBound(graph, partition.singletons),
    certificate: { matching, matchingBarrier, singletonBarrier },
  };
}

/** |Q| ≤ 13/9 |Q*|: Steps 1 to 4, the paper's APPROX (Fig. 4). */
export function approx(graph: Graph, onMove?: OnMove): Solution {
  const solution = algorithmA(graph, onMove);
  return { ...solution, partition: mergeTwoPaths(graph, solution.partition, onMove) };
}
