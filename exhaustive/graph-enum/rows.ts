/**
 * This file defines the form in which the graph enumerator stores a graph, and the operations on
 * it. Each vertex has one 32-bit integer, in which bit v says whether v is a neighbour.
 * `rest &= rest - 1` drops the first vertex of such a set.
 */
import { Graph, type Vertex } from '../../src/graph/graph';
import { newArray } from './builtins';
import { allBelow, first, membersOf, only, reachableFrom, type VertexSet } from './vertex-set';

/** A graph as the rows of its adjacency matrix: `rows[v]` is the set of neighbours of v. */
export type AdjacencyRows = readonly VertexSet[];

/** The same labelled graph, as a `Graph`. */
export function toGraph(rows: AdjacencyRows): Graph {
  return new Graph(rows.map(membersOf));
}

/** The graph with one more vertex, which comes last and has these neighbours. */
export function withVertex(rows: AdjacencyRows, neighbours: VertexSet): AdjacencyRows {
  const order = rows.length;
  const extended = newArray(order + 1);
  for (let v = 0; v < order; v++) extended[v] = rows[v] | (((neighbours >> v) & 1) << order);
  extended[order] = neighbours;
  return extended;
}

/** The vertex sets of the connected components. */
export function componentsOf(rows: AdjacencyRows): VertexSet[] {
  const components: VertexSet[] = [];
  let unreached = allBelow(rows.length);
  while (unreached !== 0) {
    // `reachableFrom` takes a list of relations to follow. Here the only one is adjacency.
    const component = reachableFrom(only(first(unreached)), [rows]);
    components.push(component);
    unreached &= ~component;
  }
  return components;
}

/**
 * Whether each of `others` is a twin of `vertex`. Two vertices are *twins* if they have the same
 * neighbours apart from each other, so that swapping them is an automorphism.
 */
export function areTwinsOf(rows: AdjacencyRows, vertex: Vertex, others: VertexSet): boolean {
  for (let rest = others; rest !== 0; rest &= rest - 1) {
    const other = first(rest);
    if (((rows[vertex] ^ rows[other]) & ~only(vertex) & ~only(other)) !== 0) return false;
  }
  return true;
}
