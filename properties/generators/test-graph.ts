/**
 * This file defines `TestGraph`, the type that the graph generators return, and the operations on
 * it. A *partition* here divides the vertices into paths of at most three vertices, and is optimal
 * if it has the fewest paths.
 *
 * This folder holds all of the families of test graphs: fixed families of any size, random ones,
 * the worst known cases, and the smaller versions of a graph on which a check has failed. A
 * generator may *plant* a partition, which means that it builds the graph around that partition and
 * returns the two together.
 *
 * Two things must stay true. A generator's result depends only on its arguments and its seed, so
 * that every failure can be replayed. And a planted partition is only a hint, which the code that
 * uses it must check first.
 */
import { Graph, type Vertex } from '../../src/graph/graph';
import { disjointUnion, inducedSubgraph } from '../../src/graph/operations';
import { edgesOf, Partition, type Path } from '../../src/graph/partition';
import type { Random } from './random';

/** A graph to test, with the partitions that its generator planted in it. */
export interface TestGraph {
  readonly graph: Graph;
  /** An optimal partition. It is used only if its size equals a proven lower bound. */
  readonly optimum?: Partition;
  /**
   * A partition from which to start an algorithm, usually a bad one. It is used only if the
   * algorithm could have reached it. For the paper's algorithm it stands for the result of the
   * first two steps, which build a partition from two matchings.
   */
  readonly start?: Partition;
}

/** A test graph that has both an optimum and a start. */
export type PlantedGraph = Required<TestGraph>;

/** A test graph that may come from a user's file. */
export interface LabelledTestGraph extends TestGraph {
  /** The file's name for each vertex. The checks ignore these names, and reports print them. */
  readonly labels?: readonly string[];
}

/** The graph that has the edges of these paths and no others. */
export function graphOfPaths(order: number, paths: readonly Path[]): Graph {
  return Graph.fromEdges(order, edgesOf(paths));
}

/**
 * The graph that has the edges of `start` and of `otherPaths`, with `start` as its starting
 * partition.
 */
export function graphWithStart(start: readonly Path[], otherPaths: readonly Path[]): TestGraph {
  const order = start.reduce((sum, path) => sum + path.length, 0);
  return { graph: graphOfPaths(order, [...start, ...otherPaths]), start: new Partition(start) };
}

/** Reads paths such as `0-1 2-3-4`. White space separates the paths, and dashes their vertices. */
export function parsePaths(text: string): Path[] {
  const words = text.trim().split(/\s+/);
  return words.map((word) => word.split('-').map(Number));
}

/**
 * The part of a test graph on the `kept` vertices, in which `kept[i]` becomes vertex i. If `kept`
 * lists every vertex, this only renumbers the graph.
 */
export function restrictedTo(
  { graph, optimum, start, labels }: LabelledTestGraph,
  kept: readonly Vertex[],
): LabelledTestGraph {
  const renamed = new Map(kept.map((vertex, i) => [vertex, i]));
  const restrict = (partition?: Partition): Partition | undefined => {
    const paths = partition?.paths.map((path) => path.flatMap((v) => renamed.get(v) ?? []));
    return paths && new Partition(paths.filter((path) => path.length > 0));
  };
  return {
    graph: inducedSubgraph(graph, kept),
    optimum: restrict(optimum),
    start: restrict(start),
    labels: labels && kept.map((vertex) => labels[vertex]),
  };
}

/** The test graph with its vertices renumbered at random. */
export function shuffled(testGraph: TestGraph, random: Random): TestGraph {
  return restrictedTo(testGraph, random.shuffle(testGraph.graph.vertices()));
}

/** The disjoint union of two test graphs. It has a planted partition if both of them do. */
export function sideBySide(left: TestGraph, right: TestGraph): TestGraph {
  const shift = (path: Path): Path => path.map((vertex) => vertex + left.graph.order);
  const join = (a?: Partition, b?: Partition): Partition | undefined =>
    a && b && new Partition([...a.paths, ...b.paths.map(shift)]);
  return {
    graph: disjointUnion([left.graph, right.graph]),
    optimum: join(left.optimum, right.optimum),
    start: join(left.start, right.start),
  };
}
