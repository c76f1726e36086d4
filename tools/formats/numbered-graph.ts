/**
 * This file has helpers for the graph formats that state their numbers of vertices and edges and
 * then refer to vertices by number, such as DIMACS, Matrix Market and METIS. The `order` is the
 * stated number of vertices, and `refuse` throws an error about the input.
 */
import type { Vertex } from '../../src/graph/graph';
import { digitsValue, GraphBuilder } from '../../src/graph/labelled-graph';
import { checkLimit } from '../../src/graph/limits';
import { quoted, refuse } from './lines';

/** Reads a field that must be a whole number. `what` names it in the error. */
export function wholeNumber(field: string | undefined, what: string): number {
  const value = digitsValue(field ?? refuse(`${what} is missing`));
  if (Number.isNaN(value)) refuse(`${what} must be a whole number, not ${quoted(field ?? '')}`);
  return value;
}

/** Reads a stated count, and refuses it at once if it is past the limit. */
export function statedCount(field: string | undefined, what: 'vertices' | 'edges'): number {
  const count = wholeNumber(field, `the number of ${what}`);
  checkLimit(what, count);
  return count;
}

/** Converts a field that counts vertices from 1 into a vertex, which counts from 0. */
export function numberedVertex(field: string | undefined, order: number): Vertex {
  const number = wholeNumber(field, 'an end of the edge');
  if (number < 1 || number > order) {
    refuse(`${field} is not a vertex: the header numbers them from 1 to ${order}`);
  }
  return number - 1;
}

/**
 * Adds the vertices that a stated count implies but that no edge names. They are numbered from 0,
 * unless the edges use the number `order` and do not use 0.
 */
export function addUnlisted(builder: GraphBuilder, order: number): void {
  const isFromOne = builder.find('0') === undefined && builder.find(String(order)) !== undefined;
  for (let vertex = 0; vertex < order; vertex++) builder.numbered(vertex + Number(isFromOne));
  if (builder.order > order) {
    refuse(`the edges do not keep to the ${order} numbered vertices that are stated`);
  }
}

/** Refuses a file with more or fewer entries than its header states. */
export function checkCount(found: number, stated: number, entries: string): void {
  if (found === stated) return;
  const cause = found < stated ? 'the file is cut' : 'the file is too long';
  refuse(`${cause}: its header states ${stated} ${entries}, and it has ${found}`);
}
