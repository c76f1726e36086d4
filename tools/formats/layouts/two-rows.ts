/**
 * This file reads m edges that are written as a 2 by m array. One row holds the first end of each
 * edge, and the next row holds the second end.
 *
 * `fit` tries a file of unknown format, and returns undefined if it cannot be such an array.
 * Otherwise `isClear` says whether an edge list, which has one edge in each row, would be very
 * unlikely to look the same. If `isClear` is false, the caller normally reads the file as an edge
 * list and suggests this format in a warning.
 *
 * `isNumbering` recognises a row such as "0 1 2 3", and `namedEnds` two words such as "from" and
 * "to". The `commonType` of fields is "integer" if all of them are integers.
 */
import { areDistinct, commonType, isNumber, type Rows } from '../fields';
import { firstFew, refuse } from '../lines';
import { ParsedGraphBuilder, withWarnings, type ParsedGraph } from '../parsed-graph';
import { isNumbering, namedEnds } from '../table/column-names';
import type { Fit, HasRows } from './layout';

interface Ends {
  readonly sources: readonly string[];
  readonly targets: readonly string[];
  /** Whether the rows start with headings such as "source" and "target". */
  readonly hasEndHeadings: boolean;
}

/** A row of up to this many fields could be one edge, with a weight and a time after its ends. */
const MAX_EDGE_FIELDS = 4;

export function read({ table }: HasRows): ParsedGraph {
  return graphOf(endsIn(table) ?? refuse('expected two full rows of the same length'));
}

export function fit({ table }: HasRows): Fit | undefined {
  const ends = endsIn(table);
  if (!ends) return undefined;
  const { sources, targets, hasEndHeadings } = ends;
  if (hasEndHeadings) return { parsed: graphOf(ends), isClear: true };
  const all = sources.concat(targets);
  // Two rows of two fields are always read as two edges.
  if (sources.length <= 2) return undefined;
  // The vertices must be all words or all integers. Otherwise the rows are more likely two edges
  // with weights, such as "a b 5" or "1 2 0.5".
  if (!all.every(isWord) && commonType(all) !== 'integer') return undefined;
  // Short rows could be two edges with weights. But a weight in the last column would seldom also
  // occur as a vertex in an earlier one.
  const isLong = sources.length > MAX_EDGE_FIELDS;
  const earlier = sources.slice(0, -1).concat(targets.slice(0, -1));
  const lastColumnRecurs = [sources, targets].some((row) => earlier.includes(row[row.length - 1]));
  if (!isLong && !lastColumnRecurs) return undefined;
  const warning = 'took each column for an edge (else give --format edgelist)';
  // Several edges nearly always share a vertex, whereas the fields of two long records need not.
  return { parsed: withWarnings(graphOf(ends), warning), isClear: isLong && !areDistinct(all) };
}

/**
 * Whether a field is a word that could name a vertex. The arrow in the edge "a -> b" is not one.
 * Nor is the last field of "a b {}", in which the library NetworkX writes the data of an edge.
 */
function isWord(field: string): boolean {
  return !isNumber(field) && !/^(\{|[-<=>]+$)/.test(field);
}

/**
 * Whether two fields are headings for the two ends, as "source" and "target" are. Fields with a
 * digit do not count, since "node1" and "node2" may be vertices.
 */
function areEndHeadings(fields: readonly string[]): boolean {
  return namedEnds(fields) !== undefined && !/\d/.test(fields.join());
}

/**
 * Returns the two rows of ends, or undefined if the table has another shape. A table that was
 * transposed may also have a header that numbers the edges, and a heading before each row. Each
 * of these tables has the edges a-b, b-c and c-d:
 *
 *     a,b,c        from,a,b,c        ,0,1,2
 *     b,c,d        to,b,c,d          x,a,b,c
 *                                    y,b,c,d
 *
 * A row that counts up could also be an edge with a weight and a time. For example, "0 1 2 3" above
 * "1 2 5 7" and "2 3 4 9" is more likely three edges. So a table with a header needs at least five
 * columns, or four if its rows have headings.
 */
function endsIn(rows: Rows): Ends | undefined {
  const few = firstFew(4, rows).map(({ fields }) => fields);
  const hasHeader = few.length === 3 && few[0].length >= 4 && isNumbering(few[0]);
  const [top, bottom, extra] = few.slice(hasHeader ? 1 : 0);
  if (!bottom || extra || top.length !== bottom.length) return undefined;
  // A top row such as "source,target" is the header of an edge list that has one edge.
  if (areEndHeadings(top.slice(0, 2))) return undefined;
  // A row such as "from,a" is more likely an edge, so rows with headings must hold two edges.
  const hasEndHeadings = top.length > 2 && areEndHeadings([top[0], bottom[0]]);
  // An empty first field in the header shows that the rows have headings, whatever their words.
  const skipsFirstColumn = hasEndHeadings || (hasHeader && few[0][0] === '');
  if (hasHeader && !skipsFirstColumn && top.length <= MAX_EDGE_FIELDS) return undefined;
  const [sources, targets] = [top, bottom].map((fields) => fields.slice(skipsFirstColumn ? 1 : 0));
  const areFull = sources.every(Boolean) && targets.every(Boolean);
  return areFull ? { sources, targets, hasEndHeadings } : undefined;
}

function graphOf({ sources, targets }: Ends): ParsedGraph {
  const builder = new ParsedGraphBuilder();
  sources.forEach((source, i) => builder.addLabelledEdge(source, targets[i]));
  return builder.build();
}
