/**
 * This file reads m edges that are written as a 2 by m array. One row holds the first end of each
 * edge, and the next row holds the second end.
 *
 * `fit` tries a file of unknown format, and returns undefined if it cannot be such an array.
 * Otherwise `isClear` says whether an edge list, which has one edge in each row, would be very
 * unlikely to look the same. If `isClear` is false, the caller normally reads the file as an edge
 * list and suggests this format in a warning.
 *
 * `isNumbering` recognises a row such as "0 1 2 3", and `namedEnds` two names such as "from" and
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
  /** Whether the rows start with names such as "source" and "target". */
  readonly isNamed: boolean;
}

/** A row of up to this many fields could be one edge, with a weight and a time after its ends. */
const MAX_EDGE_FIELDS = 4;

export function read({ table }: HasRows): ParsedGraph {
  return graphOf(endsIn(table) ?? refuse('expected two full rows of the same length'));
}

export function fit({ table }: HasRows): Fit | undefined {
  const ends = endsIn(table);
  if (!ends) return undefined;
  const { sources, targets, isNamed } = ends;
  if (isNamed) return { parsed: graphOf(ends), isClear: true };
  const all = sources.concat(targets);
  // A field counts as a name unless it is a number, attributes such as {}, or an arrow such as ->.
  const areNames = all.every((name) => !isNumber(name) && !/^(\{|[-<=>]+$)/.test(name));
  // Two rows of two fields are always read as two edges. Numbers among words, or fractions, are
  // more likely weights.
  if (sources.length <= 2 || !(areNames || commonType(all) === 'integer')) return undefined;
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
 * Returns the two rows of ends, or undefined if the table has another shape. A table that was
 * transposed may also have a header that numbers the edges, and a name before each row. Each of
 * these tables has the edges a-b, b-c and c-d:
 *
 *     a,b,c        from,a,b,c        ,0,1,2
 *     b,c,d        to,b,c,d          x,a,b,c
 *                                    y,b,c,d
 */
function endsIn(rows: Rows): Ends | undefined {
  const few = firstFew(4, rows).map(({ fields }) => fields);
  // A header needs at least four fields, since "0 1 2" may be an edge with a weight.
  const hasHeader = few.length === 3 && few[0].length > 3 && isNumbering(few[0]);
  const [top, bottom, extra] = few.slice(hasHeader ? 1 : 0);
  if (!bottom || extra || top.length !== bottom.length) return undefined;
  // A top row such as "source,target" is the header of one edge. Here and below, names with a digit
  // do not count, since "node1" and "node2" may be vertices.
  if (namedEnds(top.slice(0, 2)) && !/\d/.test(top[0])) return undefined;
  const names = [top[0], bottom[0]];
  // A row such as "from,a" is more likely an edge, so named rows must hold at least two edges.
  const isNamed = top.length > 2 && namedEnds(names) !== undefined && !/\d/.test(names.join());
  // An empty first field in the header stands above the names of the rows.
  const hasRowNames = isNamed || (hasHeader && few[0][0] === '');
  // Four fields suffice only with names before the rows. "0 1 2 3" above "1 2 5 7" and "2 3 4 9" is
  // more likely three edges, each with a weight and a time.
  if (hasHeader && !hasRowNames && top.length <= MAX_EDGE_FIELDS) return undefined;
  const [sources, targets] = [top, bottom].map((fields) => fields.slice(hasRowNames ? 1 : 0));
  const areFull = sources.every(Boolean) && targets.every(Boolean);
  return areFull ? { sources, targets, isNamed } : undefined;
}

function graphOf({ sources, targets }: Ends): ParsedGraph {
  const builder = new ParsedGraphBuilder();
  sources.forEach((source, i) => builder.addLabelledEdge(source, targets[i]));
  return builder.build();
}
