/**
 * The form in which answers are exchanged: what `solve --json` prints and `certify` reads. The
 * algorithms return a `Result` in vertex numbers, and this file turns it into an `Answer`.
 *
 * An answer partitions a graph G with n vertices into paths of at most three vertices, and its
 * *certificate* is data with which it can be checked quickly. A *singleton* is a path of one
 * vertex, and |Q1| is the number of them. odd(H) counts the components of H that have an odd number
 * of vertices, and iso(H) counts its isolated vertices.
 */
import type { Weights } from '../certificates/weights';
import type { Graph, Vertex } from '../graph/graph';
import type { LabelledGraph } from '../graph/labelled-graph';
import type { Partition, Path } from '../graph/partition';
import type { Solution } from '../solver/approx';
import { strongestRatio, type Ratio } from './ratio';

/** The names that `--algorithm` takes. */
export const ALGORITHMS = [
  'approx',
  'least-singletons',
  'monnot-toulouse',
  'exact',
  'local-search',
  'four-thirds',
  'thirteen-tenths',
] as const;

/**
 * `approx` is the four-step algorithm of Chen et al. (2019), `least-singletons` is its first three
 * steps, and `monnot-toulouse` is its first two. The others start from the answer of `approx` and
 * improve it.
 */
export type Algorithm = (typeof ALGORITHMS)[number];

/** A checked 3-path partition, with vertices under the user's labels. */
export interface Answer {
  readonly vertices: number;
  /** The number of edges, after loops and repeated edges are dropped. */
  readonly edges: number;
  readonly algorithm: Algorithm;
  /** Each path's vertices, in order along it. */
  readonly paths: string[][];
  /** No partition has fewer paths. */
  readonly lowerBound: number;
  /**
   * True when the number of paths equals `lowerBound`. False says only that the partition is not
   * proved optimal.
   */
  readonly optimal: boolean;
  /**
   * The best guaranteed ratio of the number of paths to the optimum. Only the algorithms that
   * improve on `approx` state one.
   */
  readonly ratio?: Ratio;
  /**
   * Present if `certificate` does not prove `lowerBound`. It names the source of the bound: the
   * integer programming solver HiGHS, or our own exact search.
   */
  readonly uncertifiedBound?: 'HiGHS' | 'exact search';
  /** The parts that apply to the algorithm. */
  readonly certificate: {
    /** A maximum matching, M*. */
    readonly matching?: string[][];
    /** A set U with 2|M*| = n + |U| − odd(G − U), which proves the matching maximum. */
    readonly matchingBarrier?: string[];
    /**
     * A set S with |Q1| = iso(G − S) − 2|S|, which proves that `paths` has the fewest singletons.
     */
    readonly singletonBarrier?: string[];
    /**
     * Vertex weights that prove a lower bound. If no path of the graph weighs more than 1, then a
     * partition has at least as many paths as the total weight. If some paths weigh more, the
     * amounts by which they exceed 1 lower the bound, as `certificates/weights.ts` defines. A
     * vertex listed in `numerators` weighs its numerator over the common `denominator`, and any
     * other weighs 1/3.
     */
    readonly weights?: Weights<string>;
  };
}

/** What an algorithm found, in vertex numbers. */
export interface Result extends Pick<Answer, 'lowerBound' | 'uncertifiedBound'> {
  readonly partition: Partition;
  readonly certificate: Partial<Solution['certificate']> & { readonly weights?: Weights };
  /** The ratio that a theorem gives for this partition. The lower bound may show a stronger one. */
  readonly ratio?: Ratio;
  /** Whether a limit on time, size or memory, or a signal, ended the algorithm early. */
  readonly isCutShort?: boolean;
}

/** An answer whose vertices are still numbers. It shares its lists with the result. */
export interface NumberedAnswer extends Omit<Answer, 'paths' | 'certificate'> {
  readonly paths: readonly Path[];
  readonly certificate: Result['certificate'];
}

/** The fields of an answer, in the order in which they are printed. */
export function toNumberedAnswer(
  graph: Graph,
  algorithm: Algorithm,
  result: Result,
): NumberedAnswer {
  const { partition, lowerBound, ratio, uncertifiedBound, certificate } = result;
  return {
    vertices: graph.order,
    edges: graph.size,
    algorithm,
    paths: partition.paths,
    lowerBound,
    optimal: partition.size === lowerBound,
    ...(ratio && { ratio: strongestRatio(ratio, partition.size, lowerBound) }),
    ...(uncertifiedBound && { uncertifiedBound }),
    certificate,
  };
}

/** The answer for a result, with each vertex number replaced by its label. */
export function toAnswer(input: LabelledGraph, algorithm: Algorithm, result: Result): Answer {
  const { matching, matchingBarrier, singletonBarrier, weights } = result.certificate;
  const labelled = (vertices: readonly Vertex[]): string[] => vertices.map((v) => input.labels[v]);
  const numerators = weights?.numerators.map(([v, k]) => [input.labels[v], k] as const) ?? [];
  return {
    ...toNumberedAnswer(input.graph, algorithm, result),
    paths: result.partition.paths.map(labelled),
    certificate: {
      ...(matching && { matching: matching.map(labelled) }),
      ...(matchingBarrier && { matchingBarrier: labelled(matchingBarrier) }),
      ...(singletonBarrier && { singletonBarrier: labelled(singletonBarrier) }),
      ...(weights && { weights: { ...weights, numerators } }),
    },
  };
}
