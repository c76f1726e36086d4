/**
 * The public versions of the checkers in `src/certificates`, which confirm facts about a partition
 * of a graph G with n vertices into paths of at most three vertices. The internal checkers assume
 * well-formed arguments, and some assume a valid partition. The versions here test those
 * assumptions first, so that none can accept by mistake. A checker returns undefined if it accepts.
 *
 * A *barrier* is a set of vertices that serves as a proof. |Q1| counts the *singletons* of the
 * partition, its paths of one vertex. odd(H) counts the components of H that have an odd number of
 * vertices, and iso(H) counts its isolated vertices.
 */
import { checkBarrierIsSet, type Defect } from '../certificates/defect';
import * as matchings from '../certificates/matching';
import * as merges from '../certificates/no-merge';
import * as partitions from '../certificates/partition';
import * as singletons from '../certificates/singletons';
import type { Graph, Vertex } from '../graph/graph';
import type { Matching } from '../graph/matching';
import type { Partition } from '../graph/partition';
import { InputError } from '../input-error';
import { requireBarrier, requireGraph, requirePairs, requirePartition } from './argument-types';

/**
 * Checks that the paths are disjoint paths of 1 to 3 vertices that cover the graph. Returns what is
 * wrong, or undefined.
 */
export function checkPartition(graph: Graph, partition: Partition): Defect | undefined {
  requireGraph(graph);
  requirePartition(partition);
  return partitions.checkPartition(graph, partition.paths);
}

/**
 * Returns undefined if `matching` is a matching M of the graph and `barrier` is a set U with 2|M| =
 * n + |U| − odd(G − U), which proves M maximum. Otherwise it returns what is wrong.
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
 * Returns undefined if `partition` is valid and `barrier` is a set S with |Q1| = iso(G − S) − 2|S|,
 * which proves that no partition has fewer singletons. Otherwise it returns what is wrong.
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

/**
 * Returns undefined if `partition` is valid and allows no *merge*, which turns three paths of two
 * vertices into two paths of three. Otherwise it returns what is wrong.
 */
export function checkNoMergeLeft(graph: Graph, partition: Partition): Defect | undefined {
  return checkPartition(graph, partition) ?? merges.checkNoMergeLeft(graph, partition.twoPaths);
}

/**
 * A number of paths that no partition goes below: the sum over components of ⌈(n + 2s)/3⌉. For a
 * component H with n vertices, of which the set S are in `barrier`, s is iso(H − S) − 2|S|, or 0 if
 * that is negative. Every partition has at least s singletons in H.
 *
 * Any set gives a true bound. The highest comes from the barrier of `saveSingletons`, the step of
 * the solver that minimises the number of singletons.
 *
 * @throws InputError unless `barrier` is a set of vertices of the graph.
 */
export function provenLowerBound(graph: Graph, barrier: readonly Vertex[]): number {
  requireGraph(graph);
  requireBarrier(barrier);
  throwIfDefect('barrier', checkBarrierIsSet(graph, barrier));
  return singletons.provenLowerBound(graph, barrier);
}

/** Throws an `InputError` if a checker found a defect in the argument called `name`. */
export function throwIfDefect(name: string, found: Defect | undefined): void {
  if (found === undefined) return;
  throw new InputError(`${name}: ${found.reason}: ${JSON.stringify(found.offending[0])}`);
}
