/**
 * This file reads adjacency lists that are written in brackets. `readDictionary` reads a dictionary
 * such as `{0: [1, 2], 1: [0]}`. `read` and `fit` are for lists by position, such as `[[1, 2], [0],
 * [0]]`, in which row i holds the neighbours of vertex i. Their caller has made a `table` with one
 * row for each inner list. Its `sample` is the first rows.
 *
 * A `Value` is a word, a quoted string or a group, which is a pair of brackets with its content. It
 * may follow a key and a `mark`, which is ":" or "=". The head of a list is the vertex whose
 * neighbours it holds. Lists are closed if every neighbour has a list too, and symmetric if each
 * edge is listed once at each end.
 */
import { commonType, isNumber, type Row, type Rows } from '../fields';
import { LineError, quoted, tryRead } from '../lines';
import type { ParsedGraph } from '../parsed-graph';
import { itemArray, itemsOf, labelOf, type Value } from './bracket-values';
import type { Fit, HasRows } from './layout';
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
    if (entry.key) return entry.key;
    // If the head is a tuple, such as (0, 1), a pair in its list is a vertex too.
    if (head.kind === 'group') return entry;
    const isGroup = entry.kind === 'group';
    const [neighbour, weight, ...rest] = isGroup ? itemArray(entry) : [entry];
    const isWeighted = weight !== undefined && isNumber(weight.text) && rest.length === 0;
    areWeighted ??= isWeighted;
    // If the first neighbour had a weight, only a pair such as (1, 2.5) is accepted. Otherwise only
    // a single name is.
    if (areWeighted ? isWeighted : !isGroup) return neighbour;
    throw new LineError(entry.line, `expected a neighbour, not ${quoted(entry.text)}`);
  };
  function* rows(): Generator<Row> {
    for (const item of itemsOf(group)) {
      const { key, mark, line, text } = item;
      if (!key || mark !== ':') {
        throw new LineError(line, `expected "vertex: neighbours", not ${quoted(text)}`);
      }
      const list = itemArray(item);
      // If a vertex maps to itself with the value 0, the dictionary is a matrix, and each zero
      // means that there is no edge.
      const isMatrixRow = list.some((entry) => isZero(entry) && entry.key?.text === key.text);
      isMatrix ||= isMatrixRow;
      const entries = isMatrixRow ? list.filter((entry) => !isZero(entry)) : list;
      const neighbours = entries.map((entry) => neighbourIn(entry, key));
      yield { line, fields: [key, ...neighbours].map(labelOf) };
    }
  }
  // A dictionary may have the same key twice. The two lists are then joined.
  const lists = fromNeighbourRows(rows, { headsMayRepeat: true });
  // `fromNeighbourRows` warns if no key occurs as a neighbour, because the keys might then be names
  // of edges or columns. The keys of a matrix are certainly vertices, so it needs no such warning.
  return { ...lists, warning: !isMatrix && lists.warning };
}

function isZero({ text }: Value): boolean {
  return isNumber(text) && Number(text) === 0;
}

/** Reads rows that must be lists by position, and throws if they are not valid. */
export function read({ table }: HasRows): ParsedGraph {
  return byPosition(table).parsed;
}

/**
 * Tries to read rows of unknown form as lists by position, and returns undefined if they cannot be
 * such lists. `isClear` says whether a list of edges would be very unlikely to look the same. If it
 * is false, the caller reads the rows as edges and suggests `--format adjlist` in a warning.
 */
export function fit({ table: rows }: HasRows): Fit | undefined {
  const sample = rows.sample.map(({ fields }) => fields);
  const widths = new Set(sample.map(({ length }) => length));
  const arePairs = widths.size === 1 && widths.has(2);
  if (commonType(sample.flat()) !== 'integer') return undefined;
  // If the rows are lists and each has two fields, every vertex has two neighbours. The graph must
  // then consist of disjoint cycles.
  if (arePairs && !couldBeCycles(sample)) return undefined;
  const lists = tryRead(() => byPosition(rows));
  // Rows of edges are seldom symmetric by chance, unless they are pairs.
  if (lists?.isSymmetric) return { parsed: lists.parsed, isClear: !arePairs };
  // Rows of edges can be closed by chance, but they all have the same width.
  return lists?.isClosed && widths.size > 1 ? { parsed: lists.parsed, isClear: false } : undefined;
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
    fromNeighbourRows(() => numbered(first), { headsMayRepeat: false });
  const lists = from(0);
  const fromOne = lists.isClosed ? undefined : from(1);
  return fromOne?.isClosed ? fromOne : lists;
}
