/**
 * This file reads m edges that are written as a 2 by m array. One row holds the first end of each
 * edge, and the next row holds the second end.
 *
 * `fit` judges whether rows of unknown form are such an array. The fit is clear if a table with one
 * edge in each row would be very unlikely to look the same.
 */
import { areDistinct, isNumber, kindOf, type Rows } from '../fields';
import { firstFew, refuse } from '../lines';
import { ParsedGraphBuilder, withWarnings, type ParsedGraph } from '../parsed-graph';
import { isNumbering, namedEnds } from '../table/column-names';
import type { Fit, HasRows, Layout } from './layout';

interface Ends {
  readonly sources: readonly string[];
  readonly targets: readonly string[];
  /** Whether the rows start with names such as "source" and "target". */
  readonly isNamed: boolean;
}

export const TWO_ROWS: Layout<HasRows> = { format: 'tworows', name: 'a 2 by m array', read, fit };

function read({ table }: HasRows): ParsedGraph {
  return graphOf(endsIn(table) ?? refuse('expected two full rows of the same length'));
}

function fit({ table }: HasRows): Fit | undefined {
  const ends = endsIn(table);
  if (!ends) return undefined;
  const { sources, targets, isNamed } = ends;
  if (isNamed) return { parsed: graphOf(ends), isClear: true };
  const all = sources.concat(targets);
  // A name is not a number, attributes such as {}, or an arrow such as ->.
  const areNames = all.every((name) => !isNumber(name) && !/^(\{|[-<=>]+$)/.test(name));
  if (sources.length < 3 || !(areNames || kindOf(all) === 'integer')) return undefined;
  // Short rows could be two edges with weights. But a weight in the last column would seldom also
  // occur as a vertex in an earlier one.
  const isLong = sources.length > 4;
  const earlier = sources.slice(0, -1).concat(targets.slice(0, -1));
  const lastColumnRecurs = [sources, targets].some((row) => earlier.includes(row[row.length - 1]));
  if (!isLong && !lastColumnRecurs) return undefined;
  const warning = 'took each column for an edge (else give --format edgelist)';
  return { parsed: withWarnings(graphOf(ends), warning), isClear: isLong && !areDistinct(all) };
}

/**
 * Returns the two rows of ends, or undefined if the table has another shape. A table that was
 * transposed may also have a header that numbers the edges, and a name before each row.
 */
function endsIn(rows: Rows): Ends | undefined {
  const few = firstFew(4, rows).map(({ fields }) => fields);
  // `isNumbering` recognises a row such as "0 1 2 3", and `namedEnds` names such as "from", "to".
  const hasHeader = few.length === 3 && few[0].length > 3 && isNumbering(few[0]);
  const [top, bottom, extra] = few.slice(hasHeader ? 1 : 0);
  if (!bottom || extra || top.length !== bottom.length) return undefined;
  // A top row such as "source,target" is the header of one edge.
  if (namedEnds(top.slice(0, 2)) && !/\d/.test(top[0])) return undefined;
  const names = [top[0], bottom[0]];
  const isNamed = top.length > 2 && namedEnds(names) !== undefined && !/\d/.test(names.join());
  // An empty first field in the header stands above the names of the rows.
  const hasRowNames = isNamed || (hasHeader && few[0][0] === '');
  // Three short rows are more likely three edges with weights.
  if (hasHeader && !hasRowNames && top.length < 5) return undefined;
  const [sources, targets] = [top, bottom].map((fields) => fields.slice(hasRowNames ? 1 : 0));
  const areFull = sources.every(Boolean) && targets.every(Boolean);
  return areFull ? { sources, targets, isNamed } : undefined;
}

function graphOf({ sources, targets }: Ends): ParsedGraph {
  const builder = new ParsedGraphBuilder();
  sources.forEach((source, i) => builder.addLabelledEdge(source, targets[i]));
  return builder.build();
}
