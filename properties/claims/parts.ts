/**
 * Some checks run our own code, such as the search for saving paths or the trades. They call it
 * through `Parts` instead of importing it. A test of the checks can then put a faulty function in
 * its place, and confirm that the check fails.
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

/** The search for saving paths in one partition. */
export interface PathSearch {
  from(singletons: readonly Vertex[]): Iterable<Path>;
}

/** The functions that a check may call. */
export interface Parts {
  readonly algorithmA: typeof algorithmA;
  readonly approx: typeof approx;
  readonly checkWeightedBound: typeof checkWeightedBound;
  readonly findMerge: typeof findMerge;
  readonly findWeights: typeof findWeights;
  readonly makeAllTrades: typeof makeAllTrades;
  readonly makeShortTrades: typeof makeShortTrades;
  readonly mergeTwoPaths: typeof mergeTwoPaths;
  readonly searchIn: (graph: Graph, partition: Partition) => PathSearch;
  readonly tightInstance: () => TestGraph;
}

/** The real functions, which the checks use by default. */
export const PARTS: Parts = {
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
