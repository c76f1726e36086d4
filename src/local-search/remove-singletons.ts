/**
 * Removes the *singletons* (paths of one vertex) that local search has made in a partition of a
 * graph into paths of at most three vertices, without adding a path. A k-path has k vertices. The
 * paths of *fixed* vertices never change, and a *region* is a component of the graph without those
 * vertices.
 *
 * The partition is a `PathTable`, which has one path in each *row*. `put` replaces the path in a
 * row. It ignores a vertex that is undefined, and empties the row if it is given no vertices.
 *
 * A singleton next to the midpoint of a 3-path can change places with an end of that path, and the
 * end is then the singleton. A singleton next to any other vertex can be removed: it joins a
 * singleton or a 2-path, or it forms two 2-paths with a 3-path.
 *
 * Some *chain* of changes of place always leads to a singleton that can be removed. Otherwise the k
 * midpoints that such chains reach would be the only neighbours of 2k + 1 vertices, and every
 * partition of the region would have a singleton. But the partition from which local search started
 * had no singleton in any region.
 */
import type { Graph, Vertex } from '../graph/graph';
import type { Regions } from './regions';
import type { PathTable } from './path-table';

/** For each midpoint that a search has reached, the vertex that would replace one of its ends. */
type Entering = Map<Vertex, Vertex>;

/** Removes every singleton that is not fixed. */
export function removeSingletons(graph: Graph, table: PathTable, regions: Regions): void {
  for (let vertex = 0; vertex < graph.order; vertex++) {
    const isSingleton = table.lengthOf(table.rowOf(vertex)) === 1;
    if (isSingleton && !regions.isFixed(vertex)) removeSingleton(vertex, graph, table, regions);
  }
}

/** Searches breadth first for the shortest chain that removes `start`, and applies it. */
function removeSingleton(start: Vertex, graph: Graph, table: PathTable, regions: Regions): void {
  const entering: Entering = new Map();
  const queue = [start];
  for (const outgoing of queue) {
    for (const next of graph.neighbours(outgoing)) {
      if (regions.isFixed(next) || entering.has(next)) continue;
      const path = table.pathIn(table.rowOf(next));
      if (path.length < 3 || path[1] !== next) {
        shiftAlongChain(outgoing, table, entering);
        return join(outgoing, next, table);
      }
      entering.set(next, outgoing);
      queue.push(path[0], path[2]);
    }
  }
}

/** Makes `last` the singleton, by the changes of places that the search found on the way to it. */
function shiftAlongChain(last: Vertex, table: PathTable, entering: Entering): void {
  let row = table.rowOf(last);
  let outgoing = last;
  while (table.lengthOf(row) === 3) {
    const [first, midpoint, third] = table.pathIn(row);
    const incoming = entering.get(midpoint) as Vertex;
    const rowBefore = table.rowOf(incoming);
    table.put(row, incoming, midpoint, first === outgoing ? third : first);
    [row, outgoing] = [rowBefore, incoming];
  }
  table.put(row, last);
}

/** Joins a singleton to a neighbour that is not the midpoint of a 3-path. */
function join(singleton: Vertex, end: Vertex, table: PathTable): void {
  const [own, other] = [table.rowOf(singleton), table.rowOf(end)];
  const path = table.pathIn(other);
  // Read from `end`, the neighbour's path is end–second–third, or a first part of that.
  const [, second, third] = path[0] === end ? path : path.toReversed();
  if (path.length === 3) {
    table.put(own, singleton, end);
    table.put(other, second, third);
  } else {
    table.put(own);
    table.put(other, singleton, end, second);
  }
}
