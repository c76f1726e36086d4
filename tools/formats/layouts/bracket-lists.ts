/**
 * This file reads adjacency lists that are written in brackets: a dictionary such as
 * `{0: [1, 2], 1: [0]}`, or a list such as `[[1, 2], [0], [0]]` whose item i holds the neighbours
 * of vertex i. A `Value` is a word, a quoted string or a group, which is a pair of brackets with
 * its content. It may have a key before it. The head of a list is the vertex whose neighbours it
 * holds.
 *
 * Lists are closed if every neighbour has a list too, and symmetric if each edge is listed once at
 * each end.
 */
import { isNumber, kindOf, type Row, type Rows } from '../fields';
import { LineError, quoted, unlessRefused } from '../lines';
import { itemsOf, labelOf, listOf, type Value } from './bracket-values';
import type { Fit, HasRows, Layout } from './layout';
import { fromNeighbourRows, type Lists } from './neighbour-rows';

/**
 * Reads a dictionary. The neighbours of a key are written as names (`0: [1, 2]`), as the keys of an
 * inner dictionary (`0: {1: {}}`), or as pairs with a weight (`0: [(1, 2.5)]`).
 */
export function readDictionary(group: Value): Lists {
  /** Whether the first neighbour has a weight. All others must then have one too. */
  let areWeighted: boolean | undefined;
  let isMatrix = false;
  const neighbourIn = (entry: Value, head: Value): Value => {
    // If the head is a tuple, such as (0, 1), a pair in its list is a vertex too.
    if (entry.key || head.kind === 'group') return entry.key ?? entry;
    const [neighbour, weight, ...rest] = entry.kind === 'group' ? listOf(entry) : [entry];
    const isWeighted = weight !== undefined && isNumber(weight.text) && rest.length === 0;
    areWeighted ??= isWeighted;
    if (areWeighted ? isWeighted : neighbour === entry) return neighbour;
    throw new LineError(entry.line, `expected a neighbour, not ${quoted(entry.text)}`);
  };
  function* rows(): Generator<Row> {
    for (const item of itemsOf(group)) {
      const { key, mark, line, text } = item;
      if (!key || mark !== ':') {
        throw new LineError(line, `expected "vertex: neighbours", not ${quoted(text)}`);
      }
      const list = listOf(item);
      // If a vertex maps to itself with the value 0, the dictionary is a matrix, and each zero
      // means that there is no edge.
      const isMatrixRow = list.some((entry) => isZero(entry) && entry.key?.text === key.text);
      isMatrix ||= isMatrixRow;
      const entries = isMatrixRow ? list.filter((entry) => !isZero(entry)) : list;
      const neighbours = entries.map((entry) => neighbourIn(entry, key));
      yield { line, fields: [key, ...neighbours].map(labelOf) };
    }
  }
  const lists = fromNeighbourRows(rows, { mayRepeat: true });
  return { ...lists, warning: !isMatrix && lists.warning };
}

function isZero({ text }: Value): boolean {
  return isNumber(text) && Number(text) === 0;
}

/** Row i holds the neighbours of vertex i, as the library igraph writes them. */
export const LISTS_BY_POSITION: Layout<HasRows> = {
  format: 'adjlist',
  name: 'a list of neighbours for each vertex in turn',
  read: ({ table }) => byPosition(table).parsed,
  fit,
};

/**
 * Tries to read rows of unknown form as lists by position. The fit is clear if a list of edges
 * would be very unlikely to look the same.
 */
function fit({ table: rows }: HasRows): Fit | undefined {
  const sample = rows.sample.map(({ fields }) => fields);
  const widths = new Set(sample.map(({ length }) => length));
  const arePairs = widths.size === 1 && widths.has(2);
  if (kindOf(sample.flat()) !== 'integer' || (arePairs && !couldBeCycles(sample))) return undefined;
  const lists = unlessRefused(() => byPosition(rows));
  if (!lists || !(lists.isSymmetric || (lists.isClosed && widths.size > 1))) return undefined;
  return { parsed: lists.parsed, isClear: lists.isSymmetric && !arePairs };
}

/**
 * Whether the first rows, which each hold two numbers, could be the adjacency lists of disjoint
 * cycles. No number may occur three times, and if row i lists j then row j must list i. The rows
 * may be numbered from 0 or from 1.
 */
function couldBeCycles(lists: readonly (readonly string[])[]): boolean {
  const areMutual = (first: number): boolean =>
    lists.every((list, i) =>
      list.every((name) => lists[Number(name) - first]?.includes(String(i + first)) ?? true),
    );
  const sorted = lists.flat().sort();
  return [0, 1].some(areMutual) && sorted.every((name, i) => name !== sorted[i + 2]);
}

/** Numbers the rows from 0, unless only numbering them from 1 gives every neighbour a row. */
function byPosition(rows: Rows): Lists {
  function* numbered(vertex: number): Generator<Row> {
    for (const { line, fields } of rows) yield { line, fields: [String(vertex++), ...fields] };
  }
  const from = (first: number): Lists =>
    fromNeighbourRows(() => numbered(first), { mayRepeat: false });
  const lists = from(0);
  const fromOne = lists.isClosed ? undefined : from(1);
  return fromOne?.isClosed ? fromOne : lists;
}
