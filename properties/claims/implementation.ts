/**
 * The checks of some claims (the statements that this project tests) run our own algorithms. They
 * call these through `Implementation` instead of importing them. A test of the checks can then
 * substitute a faulty function, and confirm that the check fails.
 *
 * The algorithms partition the vertices of a graph into few paths of at most three vertices. A
 * k-path has k vertices, and a *singleton* has one. The *ratio* of an algorithm bounds its number
 * of paths divided by the fewest possible. A *trade* is one step of our local searches, and
 * replaces a few paths by one path fewer.
 */
import { findMerge } from '../../src/certificates/no-merge';
import { checkWeightedBound } from '../../src/certificates/weights';
import { findWeights } from '../../src/exact/subgradient';
import type { Graph, Vertex } from '../../src/graph/graph';
import type { Partition, Path } from '../../src/graph/partition';
import { algorithmA, approx } from '../../src/solver/approx';
import { Draft } from '../../src/solver/draft';
import { SavingSearch } from '../../src/solver/step-3-search';
import { mergeTwoPaths } from '../../src/solver/step-4-merge';
import { makeAllTrades, makeShortTrades } from '../../src/trades/trades';
import type { TestGraph } from '../generators/test-graph';
import { tightInstance } from '../generators/tight-instance';

/**
 * The search in one partition for *saving paths*: alternating paths from a singleton to a 2-path,
 * whose edges can be swapped to remove the singleton.
 */
export interface PathSearch {
  from(singletons: readonly Vertex[]): Iterable<Path>;
}

/** The real functions, which the checks use by default. */
export const REAL_IMPLEMENTATION = {
  /** Steps 1 to 3 of the paper's algorithm, which leave the fewest singletons. */
  algorithmA,
  /** The paper's whole algorithm. */
  approx,
  /** Checks a lower bound that is proved by a weight for each vertex. */
  checkWeightedBound,
  /** Finds three 2-paths whose vertices can be divided into two 3-paths. */
  findMerge,
  /** Computes weights for `checkWeightedBound`. */
  findWeights,
  /** Our local search with the ratio 13/10, which makes every kind of trade. */
  makeAllTrades,
  /** Our local search with the ratio 4/3, which makes only the four simplest kinds of trade. */
  makeShortTrades,
  /** Step 4, which turns triples of 2-paths into pairs of 3-paths. */
  mergeTwoPaths,
  /** Prepares the search of Step 3 in a partition. */
  searchIn: (graph: Graph, { paths }: Partition): PathSearch =>
    new SavingSearch(graph, new Draft(graph.order, paths)),
  /**
   * The paper's graph on which its algorithm can reach the ratio 13/9. The return type is widened,
   * so that any graph can replace it.
   */
  tightInstance: (): TestGraph => tightInstance(),
} as const;

/** The functions that a check may call: the real ones, or replacements of the same types. */
export type Implementation = typeof REAL_IMPLEMENTATION;
