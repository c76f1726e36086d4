/**
 * The checks of some claims (the statements that this project tests) run our own algorithms. They
 * call these through `Implementation` instead of importing them. A test of the checks can then substitute a
 * faulty function, and confirm that the check fails.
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

/** The functions that a check may call. */
export interface Implementation {
  /** Steps 1 to 3 of the paper's algorithm, which leave the fewest singletons. */
  readonly algorithmA: typeof algorithmA;
  /** The paper's whole algorithm. */
  readonly approx: typeof approx;
  /** Checks a lower bound that is proved by a weight for each vertex. */
  readonly checkWeightedBound: typeof checkWeightedBound;
  /** Finds three 2-paths that can be recut into two 3-paths. */
  readonly findMerge: typeof findMerge;
  /** Computes weights for `checkWeightedBound`. */
  readonly findWeights: typeof findWeights;
  /** Our local search with the ratio 13/10. */
  readonly makeAllTrades: typeof makeAllTrades;
  /** Our local search with the ratio 4/3. */
  readonly makeShortTrades: typeof makeShortTrades;
  /** Step 4, which recuts triples of 2-paths into pairs of 3-paths. */
  readonly mergeTwoPaths: typeof mergeTwoPaths;
  readonly searchIn: (graph: Graph, partition: Partition) => PathSearch;
  /** The paper's graph on which its algorithm can reach the ratio 13/9. */
  readonly tightInstance: () => TestGraph;
}

/** The real functions, which the checks use by default. */
export const REAL_IMPLEMENTATION: Implementation = {
  algorithmA,
  approx,
  checkWeightedBound,
  findMerge,
  findWeights,
  makeAllTrades,
  makeShortTrades,
  mergeTwoPaths,
  searchIn: (graph, { paths }) => new SavingSearch(graph, new Draft(graph.order, paths)),
  tightInstance,
};
