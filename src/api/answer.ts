/** The form in which answers are exchanged: what `solve --json` prints and `certify` reads. */
import type { LabelledGraph } from '../graph/labelled-graph';
import type { Graph, Vertex } from '../graph/graph';
import type { Path } from '../graph/partition';
import type { Solution } from '../solver/approx';

/** The names that `--algorithm` takes. */
export const ALGORITHMS = [
  'approx',
  'least-singletons',
  'monnot-toulouse',
  'exact',
  'local-search',
] as const;

/** APPROX, its first three steps, its first two, the search for the optimum, or APPROX improved. */
export type Algorithm = (typeof ALGORITHMS)[number];

/** A checked 3-path partition, with vertices under the user's labels. */
export interface Answer {
  readonly vertices: number;
  /** Without loops and repeats. */
  readonly edges: number;
  readonly algorithm: Algorithm;
  /** Each path's vertices, in order along it. */
  readonly paths: string[][];
  /** No partition has fewer paths. */
  readonly lowerBound: number;
  /** True when `paths` meets `lowerBound`. False says only that this is not proved. */
  readonly optimal: boolean;
  /** The parts that apply to the algorithm. */
  readonly certificate: {
    /** A maximum matching M*. */
    readonly matching?: string[][];
    /** A set U with 2|M*| = n + |U| − odd(G − U), which proves the matching maximum. */
    readonly matchingBarrier?: string[];
    /** A set S with |Q1| = iso(G − S) − 2|S|, which proves that `paths` has the fewest singletons. */
    readonly singletonBarrier?: string[];
  };
}

/** A solution, with any part of its certificate left out. */
export interface Result extends Omit<Solution, 'certificate'> {
  readonly certificate: Partial<Solution['certificate']>;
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
  const { partition, lowerBound, certificate } = result;
  return {
    vertices: graph.order,
    edges: graph.size,
    algorithm,
    paths: partition.paths,
    lowerBound,
    optimal: partition.size === lowerBound,
    certificate,
  };
}

/** Puts a result under the graph's labels. */
export function toAnswer(input: LabelledGraph, algorithm: Algorithm, result: Result): Answer {
  const { matching, matchingBarrier, singletonBarrier } = result.certificate;
  const labelled = (vertices: readonly Vertex[]): string[] => vertices.map((v) => input.labels[v]);
  return {
    ...toNumberedAnswer(input.graph, algorithm, result),
    paths: result.partition.paths.map(labelled),
    certificate: {
      ...(matching && { matching: matching.map(labelled) }),
      ...(matchingBarrier && { matchingBarrier: labelled(matchingBarrier) }),
      ...(singletonBarrier && { singletonBarrier: labelled(singletonBarrier) }),
    },
  };
}
