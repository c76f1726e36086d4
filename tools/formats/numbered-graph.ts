/**
 * Helpers for formats that state their numbers of vertices and edges and then refer to vertices by
 * number, such as DIMACS, Matrix Market and METIS.
 */
import type { Vertex } from '../../src/graph/graph';
import { InputError } from '../../src/input-error';
import type { GraphBuilder } from '../../src/graph/labelled-graph';
import { checkLimit } from '../../src/graph/limits';
import { wholeNumber } from './lines';

/** Reads a stated count, and refuses it at once if it is past the limit. */
export function statedCount(field: string | undefined, what: 'vertices' | 'edges'): number {
  const count = wholeNumber(field, `the number of ${what}`);
  checkLimit(what, count);
  return count;
}

/** The vertex that a field numbers from 1. */
export function numberedVertex(field: string | undefined, order: number): Vertex {
  const number = wholeNumber(field, 'an end of the edge');
  if (number < 1 || number > order) {
    throw new InputError(`${field} is not a vertex: the header numbers them from 1 to ${order}`);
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
    throw new InputError(`the edges do not keep to the ${order} numbered vertices that are stated`);
  }
}

/** The error message for a file with more or fewer entries than its header states. */
export function wrongCount(found: number, stated: number, entries: string): string {
  const cause = found < stated ? 'the file is cut' : 'the file is too long';
  return `${cause}: its header states ${stated} ${entries}, and it has ${found}`;
}
