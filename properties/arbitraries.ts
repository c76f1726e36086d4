/**
 * The random families of graphs that `tripath verify` samples, as arbitraries for your own
 * fast-check tests.
 *
 * @module arbitraries
 */
import type { Arbitrary } from 'fast-check';
import type { Graph } from '../src/graph/graph';
import type { Partition } from '../src/graph/partition';
import { SAMPLED_FAMILIES } from './generators/sampled-families';
import type { TestGraph } from './generators/test-graph';

/** A generated graph. */
export interface Sample {
  readonly graph: Graph;
  /** An optimal partition, where the graph was built around one. */
  readonly optimum?: Partition;
}

/** Leaves out the generator's starting partition, which APPROX need not be able to reach. */
function samples(testGraphs: Arbitrary<TestGraph>): Arbitrary<Sample> {
  return testGraphs.map(({ graph, optimum }) => (optimum ? { graph, optimum } : { graph }));
}

/** Random graphs of average degree at most 4. */
export const sparse: Arbitrary<Sample> = samples(SAMPLED_FAMILIES.sparse);

/** Complete graphs less some edges. */
export const dense: Arbitrary<Sample> = samples(SAMPLED_FAMILIES.dense);

/** Bipartite graphs with one side about twice the other. Step 3 often has singletons to save. */
export const lopsided: Arbitrary<Sample> = samples(SAMPLED_FAMILIES.lopsided);

/** Forests, whose trees range from long paths to trees with many branches. */
export const forests: Arbitrary<Sample> = samples(SAMPLED_FAMILIES.forests);

/** Graphs with an augmenting path through nested blossoms. */
export const blossoms: Arbitrary<Sample> = samples(SAMPLED_FAMILIES.blossoms);

/** Graphs with a singleton that is saved only through several 3-paths. */
export const longSavingPaths: Arbitrary<Sample> = samples(SAMPLED_FAMILIES.longSavingPaths);

/** Disjoint 3-paths with random edges added. Each has its `optimum`. */
export const planted: Arbitrary<Sample> = samples(SAMPLED_FAMILIES.planted);

/** Graphs on which some run of APPROX may end far from optimal. Each has its `optimum`. */
export const badOutputs: Arbitrary<Sample> = samples(SAMPLED_FAMILIES.badOutputs);

/** Two structured graphs side by side. */
export const unions: Arbitrary<Sample> = samples(SAMPLED_FAMILIES.unions);

/** Structured graphs with their vertices renumbered at random. */
export const relabellings: Arbitrary<Sample> = samples(SAMPLED_FAMILIES.relabellings);
