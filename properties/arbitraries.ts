/**
 * This module exports the random families of graphs that `tripath verify` samples, as arbitraries
 * (generators of test inputs) for your own fast-check tests. APPROX is the paper's algorithm for
 * partitioning a graph into few paths of at most three vertices. A *singleton* is a path of one
 * vertex, and a *3-path* has three.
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

/**
 * Keeps only the graph and its optimum. A generator may also supply a partition that stands for an
 * intermediate result of APPROX. It is dropped, because APPROX cannot always produce it.
 */
function samples(testGraphs: Arbitrary<TestGraph>): Arbitrary<Sample> {
  return testGraphs.map(({ graph, optimum }) => (optimum ? { graph, optimum } : { graph }));
}

/** Random graphs of average degree at most 4. */
export const sparse: Arbitrary<Sample> = samples(SAMPLED_FAMILIES.sparse);

/** Complete graphs with some edges removed. */
export const dense: Arbitrary<Sample> = samples(SAMPLED_FAMILIES.dense);

/**
 * Bipartite graphs with one side about twice as large as the other. The first two steps of APPROX
 * often leave singletons on them, which its third step tries to remove.
 */
export const lopsided: Arbitrary<Sample> = samples(SAMPLED_FAMILIES.lopsided);

/** Forests, whose trees range from long paths to trees with many branches. */
export const forests: Arbitrary<Sample> = samples(SAMPLED_FAMILIES.forests);

/** Graphs in which the search for a maximum matching can run into nested odd cycles (blossoms). */
export const blossoms: Arbitrary<Sample> = samples(SAMPLED_FAMILIES.blossoms);

/**
 * Graphs in which APPROX may have to change up to eight 3-paths to remove one singleton. It does so
 * along a *saving path*, in which every second edge is an edge of one of the partition's paths.
 */
export const longSavingPaths: Arbitrary<Sample> = samples(SAMPLED_FAMILIES.longSavingPaths);

/** Disjoint 3-paths with random edges added. Each has its `optimum`. */
export const planted: Arbitrary<Sample> = samples(SAMPLED_FAMILIES.planted);

/** Graphs on which some run of APPROX may end far from optimal. Each has its `optimum`. */
export const badOutputs: Arbitrary<Sample> = samples(SAMPLED_FAMILIES.badOutputs);

/** Disjoint unions of two graphs from the families above, other than `sparse` and `dense`. */
export const unions: Arbitrary<Sample> = samples(SAMPLED_FAMILIES.unions);

/** Graphs from the families that `unions` draws on, with their vertices renumbered at random. */
export const relabellings: Arbitrary<Sample> = samples(SAMPLED_FAMILIES.relabellings);
