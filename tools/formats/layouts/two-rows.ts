/**
 * This file reads m edges that are written as a 2 by m array. One row holds the first end of each
 * edge, and the next row holds the second end.
 *
 * `fit` judges whether rows of unknown form are such an array. The fit is clear if a table with one
 * edge in each row would be very unlikely to look the same.
 */
import { GraphBuilder, withGuesses, type Reading } from '../../../src/graph/labelled-graph';
import { isNumber, kindOf } from '../fields';
import { firstFew, refuse } from '../lines';
import { isNumbering, namedEnds } from '../table/column-names';
import type { Rows } from '../table/rows';
import type { FileLayout } from './layout';

interface Ends {
  readonly sources: readonly string[];
  readonly targets: readonly string[];
  /** Whether the rows start with names such as "source" and "target". */
  readonly isNamed: boolean;
}

export const TWO_ROWS: FileLayout<{ readonly table: Rows }> = {
  format: 'tworows',
  description: 'a 2 by m array',
  read: ({ table }) =>
    readEnds(endsIn(table) ?? refuse('expected two full rows of the same length')),
  fit({ table }) {
    const ends = endsIn(table);
    if (!ends) return undefined;
    const { sources, targets, isNamed } = ends;
    const all = sources.concat(targets);
    // The rows could be two edges with weights. But a weight in the last column would seldom also
    // occur as a vertex in an earlier one.
    const earlier = new Set(sources.slice(0, -1).concat(targets.slice(0, -1)));
    const lastColumnRecurs = [sources, targets].some((row) => earlier.has(row[row.length - 1]));
    const isOneKind =
      kindOf(all) === 'integer' ||
      all.every((name) => !isNumber(name) && !/^(\{|[-<=>]+$)/.test(name));
    const isLong = sources.length > 4;
    if (!isNamed && !(isOneKind && sources.length > 2 && (lastColumnRecurs || isLong))) {
      return undefined;
    }
    const guess = !isNamed && 'took each column for an edge (else give --format edgelist)';
    return {
      reading: withGuesses(readEnds(ends), guess),
      isClear: isNamed || (isLong && new Set(all).size < all.length),
    };
  },
};

/**
 * Returns the two rows of ends, or undefined if the table has another shape. A table that was
 * transposed may also have a header that numbers the edges, and a name before each row.
 */
function endsIn(rows: Rows): Ends | undefined {
  const few = firstFew(4, rows).map(({ fields }) => fields);
  const header =
    few.length === 3 && few[0].length > 3 && isNumbering(few[0]) ? few.shift() : undefined;
  if (few.length !== 2 || few[0].length !== few[1].length) return undefined;
  if (namedEnds(few[0].slice(0, 2)) && !/\d/.test(few[0][0])) return undefined;
  const names = few.map(([name]) => name);
  const isNamed = few[0].length > 2 && namedEnds(names) !== undefined && !/\d/.test(names.join());
  if (header && header[0] !== '' && !isNamed && few[0].length < 5) return undefined;
  const [sources, targets] = few.map((fields) =>
    fields.slice(isNamed || header?.[0] === '' ? 1 : 0),
  );
  const areFull = sources.every(Boolean) && targets.every(Boolean);
  return areFull ? { sources, targets, isNamed } : undefined;
}

function readEnds({ sources, targets }: Ends): Reading {
  const builder = new GraphBuilder();
  sources.forEach((source, i) =>
    builder.addEdge(builder.vertex(source), builder.vertex(targets[i])),
  );
  return builder.build();
}
