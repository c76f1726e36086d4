/** What DIMACS, Matrix Market and METIS share: counts stated up front, and vertices numbered from 1. */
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

/** Adds the numbered vertices that a count implies and no edge names, from 0 unless n is one. */
export function addUnlisted(builder: GraphBuilder, order: number): void {
  const isFromOne = builder.find('0') === undefined && builder.find(String(order)) !== undefined;
  for (let vertex = 0; vertex < order; vertex++) builder.numbered(vertex + Number(isFromOne));
  if (builder.order > order) {
    throw new InputError(`the edges do not keep to the ${order} numbered vertices that are stated`);
  }
}

/** The complaint about a file that has more or fewer entries than its header states. */
export function wrongCount(found: number, stated: number, entries: string): string {
  const cause = found < stated ? 'the file is cut' : 'the file is too long';
  return `${cause}: its header states ${stated} ${entries}, and it has ${found}`;
}
