/**
 * The public versions of the four steps and three algorithms in Chen et al. (2019, "the paper"),
 * which partition a graph into paths of at most three vertices. Each validates its arguments and
 * then calls `src/solver`, which assumes valid input.
 *
 * Q is the partition returned, Q* is an optimal one, and M* is a maximum matching. A k-path has k
 * vertices, and a *singleton* has one. A *barrier* is a set of vertices from which a checker can
 * confirm that a matching is maximum, or that a partition has the fewest singletons.
 */
import { checkDisjointPaths } from '../certificates/partition';
import type { Graph } from '../graph/graph';
import type { Matching } from '../graph/matching';
import type { Partition } from '../graph/partition';
import { InputError } from '../input-error';
import type { Solution } from '../solver/approx';
import { maximumMatching as step1, type MaximumMatching } from '../solver/step-1-matching';
import { attach as step2 } from '../solver/step-2-attach';
import { saveSingletons as step3, type FewestSingletons } from '../solver/step-3-save';
import { mergeTwoPaths as step4 } from '../solver/step-4-merge';
import { requireGraph, requirePairs } from './argument-types';
import { checkedSolution, type PaperAlgorithm } from './checked';
import { checkPartition, throwIfDefect } from './checkers';

/** Step 1: a maximum matching M*, with the barrier that `checkMaximumMatching` asks for. */
export function maximumMatching(graph: Graph): MaximumMatching {
  requireGraph(graph);
  return step1(graph);
}

/**
 * Step 2: the starting partition, in which as many edges of M* as possible are extended to a 3-path
 * by an unmatched vertex.
 *
 * @throws InputError unless `matching` is a maximum matching of the graph.
 */
export function attach(graph: Graph, matching: Matching): Partition {
  requireGraph(graph);
  requirePairs(matching);
  throwIfDefect('matching', checkDisjointPaths(graph, matching));
  requireMatchingNumber(graph, matching.length, 'matching: its edges');
  return step2(graph, matching);
}

/**
 * Step 3: a partition with the fewest singletons, and the barrier that `checkFewestSingletons` asks
 * for.
 *
 * @throws InputError unless `partition` is valid and, as after Step 2, has as many paths of 2 or 3
 * vertices as M* has edges.
 */
export function saveSingletons(graph: Graph, partition: Partition): FewestSingletons {
  throwIfDefect('partition', checkPartition(graph, partition));
  const longPaths = partition.size - partition.singletons.length;
  requireMatchingNumber(graph, longPaths, 'partition: its paths of 2 or 3 vertices');
  return step3(graph, partition);
}

/**
 * Step 4: turns three 2-paths into two 3-paths for as long as it can.
 *
 * @throws InputError unless `partition` is valid.
 */
export function mergeTwoPaths(graph: Graph, partition: Partition): Partition {
  throwIfDefect('partition', checkPartition(graph, partition));
  return step4(graph, partition);
}

/**
 * |Q| ≤ 3/2 |Q*|: Steps 1 and 2, the algorithm of Monnot and Toulouse. It throws if the checkers
 * reject the result, which would mean a bug.
 */
export function monnotToulouse(graph: Graph): Solution {
  return run(graph, 'monnot-toulouse');
}

/**
 * No partition has fewer singletons: Steps 1 to 3, the paper's Algorithm A. It throws if the
 * checkers reject the result, which would mean a bug.
 */
export function algorithmA(graph: Graph): Solution {
  return run(graph, 'least-singletons');
}

/**
 * |Q| ≤ 13/9 |Q*|: Steps 1 to 4, the paper's main algorithm, APPROX. It throws if the checkers
 * reject the result, which would mean a bug.
 */
export function approx(graph: Graph): Solution {
  return run(graph, 'approx');
}

function run(graph: Graph, algorithm: PaperAlgorithm): Solution {
  requireGraph(graph);
  return checkedSolution(graph, algorithm);
}

/**
 * Throws unless `count` is the size of a maximum matching. `what` names the things counted, as in
 * the message "matching: its edges number 2, but a maximum matching has 3".
 */
function requireMatchingNumber(graph: Graph, count: number, what: string): void {
  const most = step1(graph).matching.length;
  if (count === most) return;
  throw new InputError(`${what} number ${count}, but a maximum matching has ${most}`);
}
