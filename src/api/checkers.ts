/**
 * The public versions of the checkers in `src/certificates`. Those assume well-formed arguments, and
 * some assume a valid partition. These check that first, so that none can accept by mistake. A checker
 * returns undefined if it accepts. Below, odd(H) counts the components of H that have an odd number of
 * vertices, iso(H) its isolated vertices, and |Q1| the singletons of the partition.
 */
import { checkBarrierIsSet, type Defect } from '../certificates/defect';
import * as matchings from '../certificates/matching';
import * as merges from '../certificates/no-merge';
import * as partitions from '../certificates/partition';
import * as singletons from '../certificates/singletons';
import type { Graph, Vertex } from '../graph/graph';
import type { Matching } from '../graph/matching';
import type { Partition } from '../graph/partition';
import {
  throwIfDefect,
  requireBarrier,
  requireGraph,
  requirePairs,
  requirePartition,
} from './argument-types';

/** Why the paths are not disjoint paths of 1 to 3 vertices that cover the graph; undefined if they are. */
export function checkPartition(graph: Graph, partition: Partition): Defect | undefined {
  requireGraph(graph);
  requirePartition(partition);
  return partitions.checkPartition(graph, partition.paths);
}

/**
 * Undefined if `matching` is a matching M of the graph and `barrier` is a set U with
 * 2|M| = n + |U| − odd(G − U), which proves it maximum. Otherwise, what is wrong.
 */
export function checkMaximumMatching(
  graph: Graph,
  matching: Matching,
  barrier: readonly Vertex[],
): Defect | undefined {
  requireGraph(graph);
  requirePairs(matching);
  requireBarrier(barrier);
  return matchings.checkMaximumMatching(graph, matching, barrier);
}

/**
 * Undefined if `partition` is valid and `barrier` is a set S with |Q1| = iso(G − S) − 2|S|, which
 * proves that no partition has fewer singletons. Otherwise, what is wrong.
 */
export function checkFewestSingletons(
  graph: Graph,
  partition: Partition,
  barrier: readonly Vertex[],
): Defect | undefined {
  requireBarrier(barrier);
  return (
    checkPartition(graph, partition) ?? singletons.checkFewestSingletons(graph, partition, barrier)
  );
}

/** Undefined if `partition` is valid and Step 4 has nothing to do on it. Otherwise, what is wrong. */
export function checkNoMergeLeft(graph: Graph, partition: Partition): Defect | undefined {
  return checkPartition(graph, partition) ?? merges.checkNoMergeLeft(graph, partition.twoPaths);
}

/**
 * A number of paths that no partition goes below: the sum over components of ⌈(n + 2s)/3⌉, where
 * `barrier` forces s singletons. Any set will do, and the one from Step 3 is best.
 *
 * @throws InputError unless `barrier` is a set of vertices of the graph.
 */
export function provenLowerBound(graph: Graph, barrier: readonly Vertex[]): number {
  requireGraph(graph);
  requireBarrier(barrier);
  throwIfDefect('barrier', checkBarrierIsSet(graph, barrier));
  return singletons.provenLowerBound(graph, barrier);
}
