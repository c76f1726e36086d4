/**
 * Places a *wrong object*, which is an input that a check must reject, inside larger graphs.
 *
 * The tables of this folder write each wrong object on a graph of a few vertices. It is then tried
 * in several *surroundings*: alone, mirrored (numbered in reverse), and among copies of a fixed
 * graph, the *filler*, on which the object is correct. That exposes a check which looks only at the
 * first path, the last, one end of a path, or small graphs.
 *
 * In the tables, "012 3a" is [[0, 1, 2], [3, 10]]: each word is a path, and each base-36 digit is a
 * vertex. A graph is written as paths that together have all its edges.
 */
import type { Edge, Graph, Vertex } from '../../../src/graph/graph';
import { Partition, type Path } from '../../../src/graph/partition';
import { range } from '../../../properties/generators/families';
import { graphOfPaths } from '../../../properties/generators/test-graph';
import { readOrder, readPaths } from '../inputs';

/** How the small graph is placed: the numbers of copies of the filler before it and after it. */
export interface Surroundings {
  readonly name: string;
  readonly before: number;
  readonly after: number;
  /** Whether the vertex numbers, the paths and the lists of the small graph are reversed. */
  readonly mirrored?: boolean;
  /**
   * Whether the vertices of the small graph are also adjacent to vertex 0 of every filler. These
   * edges lengthen the neighbour lists, but allow no better partition.
   */
  readonly joinedToFillers?: boolean;
}

export const ALONE: Surroundings = { name: 'alone', before: 0, after: 0 };

/**
 * With 105 copies before it, the small graph begins beyond vertex 1024, a limit that faulty code
 * might have. A single copy keeps the graph small enough for exhaustive search.
 */
export const SURROUNDINGS: readonly Surroundings[] = [
  ALONE,
  { name: 'mirrored', before: 0, after: 0, mirrored: true },
  { name: 'first', before: 0, after: 1 },
  { name: 'last', before: 1, after: 0 },
  { name: 'first of many', before: 0, after: 30 },
  { name: 'among many', before: 105, after: 5 },
  { name: 'in a crowd', before: 40, after: 40, joinedToFillers: true },
];

/**
 * The filler graph, with the correct results of the partitioning algorithm on it. Its partition has
 * paths of one, two and three vertices. `matching` is a maximum matching, and `attachments` are the
 * edges that join uncovered vertices to it. `twoPaths` lists the paths of the partition that have
 * two vertices. The two barriers are sets of vertices that prove that the matching is maximum, and
 * that the partition has the fewest one-vertex paths.
 */
const FILLER = {
  order: 10,
  graph: '102 03 45 789',
  partition: '102 3 45 6 789',
  matching: '01 45 78',
  attachments: '20 98',
  twoPaths: '45',
  matchingBarrier: '0 8',
  singletonBarrier: '0',
};

/**
 * A small graph in some surroundings. Each method reads an object on the small graph, such as a
 * partition, and extends it to the whole graph with the correct object on each copy of the filler.
 */
export class EmbeddedGraph {
  readonly graph: Graph;
  private readonly ownOrder: number;

  constructor(
    text: string,
    private readonly where: Surroundings,
  ) {
    this.ownOrder = readOrder(text);
    // Vertex 0 of a filler is the centre of a star with three leaves.
    const centres = where.joinedToFillers ? this.withFillers([], '0').flat() : [];
    const own = range(this.ownOrder).map((vertex) => this.place(vertex));
    const toCentres = centres.flatMap((centre) => own.map((vertex) => [vertex, centre]));
    const paths = this.withFillers([...this.paths(text), ...toCentres], FILLER.graph);
    this.graph = graphOfPaths(this.order, paths);
  }

  /** Reads paths on the small graph, without reversing them and without adding the filler. */
  paths(text: string): Path[] {
    return readPaths(text).map((path) => path.map((vertex) => this.place(vertex)));
  }

  partition(text: string): Partition {
    return new Partition(this.withFillers(this.mirroredPaths(text), FILLER.partition));
  }

  edges(kind: 'matching' | 'attachments' | 'twoPaths', text: string): Edge[] {
    // An attachment must keep its direction, with the uncovered vertex first.
    const own = kind === 'attachments' ? this.paths(text) : this.mirroredPaths(text);
    return this.withFillers(own, FILLER[kind]) as Edge[];
  }

  barrier(kind: 'matchingBarrier' | 'singletonBarrier', text: string): Vertex[] {
    return this.withFillers(this.mirroredPaths(text), FILLER[kind]).flat();
  }

  private get order(): number {
    return this.ownOrder + FILLER.order * (this.where.before + this.where.after);
  }

  /**
   * Converts a vertex of the small graph to its number in the whole graph. A number that is out of
   * range in the small graph is also out of range in the whole graph.
   */
  private place(vertex: Vertex): Vertex {
    const { ownOrder, where } = this;
    if (vertex >= ownOrder) return this.order + vertex - ownOrder;
    return FILLER.order * where.before + (where.mirrored ? ownOrder - 1 - vertex : vertex);
  }

  /** The paths of a text, reversed if the surroundings are mirrored. */
  private mirroredPaths(text: string): Path[] {
    const paths = this.paths(text);
    return this.where.mirrored ? paths.map((path) => path.toReversed()).reverse() : paths;
  }

  /** Returns `own`, with the paths `filler` of each copy of the filler before and after it. */
  private withFillers(own: readonly Path[], filler: string): Path[] {
    const { before, after } = this.where;
    const paths = readPaths(filler);
    const copyAt = (first: Vertex): Path[] => paths.map((path) => path.map((v) => first + v));
    const copies = (count: number, first: Vertex): Path[] =>
      range(count).flatMap((i) => copyAt(first + FILLER.order * i));
    return copies(before, 0).concat(own, copies(after, FILLER.order * before + this.ownOrder));
  }
}

/**
 * Whether a check's reason for rejecting contains the expected text. Copies of the filler change
 * the numbers in a reason, so numbers such as "12" and "4/3" are ignored when there are any copies.
 */
export function isReason(found: string, expected: string, where: Surroundings): boolean {
  if (where.before + where.after === 0) return found.includes(expected);
  const withoutNumbers = (text: string): string => text.replace(/\d+(\/\d+)?/g, '#');
  return withoutNumbers(found).includes(withoutNumbers(expected));
}
