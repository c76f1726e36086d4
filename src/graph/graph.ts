/**
 * This folder has the types that all other code shares: graphs, partitions, matchings and exact
 * fractions, and the graph6 notation. It contains no partitioning algorithm, so the solver and the
 * code that checks its answers can both use it without depending on each other. A graph or
 * partition never changes once it is made. This file has the graph, whose *order* is its number of
 * vertices.
 */
import { InputRangeError } from '../input-error';
import { PackedLists } from './packed-lists';

/** A vertex is a number from 0 to n − 1. */
export type Vertex = number;

/** An unordered pair of vertices. */
export type Edge = readonly [Vertex, Vertex];

type Lists = readonly (readonly Vertex[])[];

/**
 * The numbers of vertices at or above which a graph is treated as large. They affect only speed and
 * memory. Tests lower them, to compare the code for large graphs with the ordinary code on small
 * graphs.
 * @internal
 */
export const LARGE_FROM = {
  /** From this order on, an array for each vertex costs more in memory and cache than it saves. */
  packedLists: 100_000,
  /** From this order on, `operations.ts` caches the components, since many callers ask for them. */
  cachedComponents: 10_000,
};

/** A simple undirected graph G = (V, E), which never changes. */
export class Graph {
  /** n, the number of vertices. */
  readonly order: number;
  /** m, the number of edges. */
  readonly size: number;
  /** A graph has either an array for each vertex or, if it is large, all lists in one array. */
  private readonly adjacency: Lists;
  private readonly packed?: PackedLists;

  /**
   * Takes the neighbour lists without checking them. Each must be ascending, and together they must
   * be symmetric.
   * @internal
   */
  constructor(lists: Lists | PackedLists) {
    if (lists instanceof PackedLists) {
      this.adjacency = [];
      this.packed = lists;
      this.order = lists.order;
      this.size = lists.size;
    } else {
      this.adjacency = lists;
      this.order = lists.length;
      this.size = lists.reduce((ends, list) => ends + list.length, 0) / 2;
    }
  }

  /**
   * The graph on vertices 0 to `order` − 1 with these edges. Loops and repeats are dropped.
   *
   * @throws InputError, which is a RangeError too, if the order or the list is malformed.
   */
  static fromEdges(order: number, edges: Iterable<Edge>): Graph {
    if (typeof edges !== 'object' || typeof edges?.[Symbol.iterator] !== 'function') {
      throw new InputRangeError(`edges must be a list of pairs, not ${formatValue(edges)}`);
    }
    const ends: Vertex[] = [];
    for (const edge of edges) {
      if (typeof edge !== 'object' || edge?.length !== 2) {
        throw new InputRangeError(`edge ${ends.length / 2} must be a pair of vertices`);
      }
      ends.push(edge[0], edge[1]);
    }
    return Graph.fromEnds(order, ends);
  }

  /**
   * Like `fromEdges`, but takes the flat list u₀, v₀, u₁, v₁, …, which needs no object for each
   * edge.
   * @internal
   */
  static fromEnds(order: number, ends: ArrayLike<Vertex>): Graph {
    checkOrder(order);
    for (let i = 0; i < ends.length; i++) {
      if (Number.isInteger(ends[i]) && ends[i] >= 0 && ends[i] < order) continue;
      const problem = `${formatValue(ends[i])} is not a vertex from 0 to ${order - 1}`;
      throw new InputRangeError(`edge ${Math.floor(i / 2)}: ${problem}`);
    }
    const packed = new PackedLists(order, ends);
    return new Graph(order < LARGE_FROM.packedLists ? packed.unpackAll() : packed);
  }

  /** The neighbours of a vertex, ascending. */
  neighbours(vertex: Vertex): readonly Vertex[] {
    return this.packed === undefined ? this.adjacency[vertex] : this.packed.neighbours(vertex);
  }

  /** Whether u and v are adjacent, by binary search. */
  hasEdge(u: Vertex, v: Vertex): boolean {
    if (this.packed !== undefined) return this.packed.has(u, v);
    // `PackedLists` has the same search. One function for both kinds of array would be slower.
    const list = this.adjacency[u];
    let low = 0;
    let high = list.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (list[middle] === v) return true;
      if (list[middle] < v) low = middle + 1;
      else high = middle;
    }
    return false;
  }

  /** The vertices, ascending. */
  vertices(): Vertex[] {
    const vertices = new Array<Vertex>(this.order);
    for (let vertex = 0; vertex < this.order; vertex++) vertices[vertex] = vertex;
    return vertices;
  }

  /** Each edge once, with its smaller end first, in ascending order. */
  edges(): Edge[] {
    const edges: Edge[] = [];
    for (let u = 0; u < this.order; u++) {
      for (const v of this.neighbours(u)) if (u < v) edges.push([u, v]);
    }
    return edges;
  }
}

/** About the length of the longest array that V8 can fill. */
const MAX_ORDER = 100_000_000;

function checkOrder(order: number): void {
  const isWhole = Number.isInteger(order) && order >= 0;
  if (isWhole && order <= MAX_ORDER) return;
  const wanted = isWhole ? `at most ${MAX_ORDER}` : 'a whole number';
  throw new InputRangeError(`the number of vertices must be ${wanted}, not ${formatValue(order)}`);
}

/**
 * Describes any value for an error message. Only numbers are printed, since the string "1" would
 * look like the number 1.
 */
function formatValue(value: unknown): string {
  const isPlain = typeof value === 'number' || value === undefined || value === null;
  return isPlain ? String(value) : `a value of type ${typeof value}`;
}
