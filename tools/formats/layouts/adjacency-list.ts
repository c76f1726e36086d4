/**
 * This file reads adjacency lists with no punctuation, as the Python library NetworkX writes them.
 * Each row, such as `0 1 2`, holds a vertex, called its head, and then the neighbours of that
 * vertex. It also reads the multiline form of NetworkX, and tables such as `0,"1 2"` whose second
 * column holds a whole list.
 *
 * Lists are closed if every neighbour is also a head, and symmetric if each edge is listed once at
 * each end. The `sample` of a table is its first rows.
 */
import { areAllEqual, kindOf, wholeNumber, type Row } from '../fields';
import { atLine, unlessRefused } from '../lines';
import { checkCount, withWarnings, type ParsedGraph } from '../parsed-graph';
import { commentWarning, type PlainText, type Table } from '../table/rows';
import type { Fit, Layout } from './layout';
import { fromNeighbourRows, namesIn, type Lists } from './neighbour-rows';

/** NetworkX opens such a file with a comment and then a line such as `# GMT Mon Jan 1 2024`. */
export const NETWORKX_COMMENTS = /^\s*#.*\s+# GMT /;

/** A header such as "node,neighbours", which says that the second column holds lists. */
export const NEIGHBOURS_HEADER = /^.*[,\t]"?(neighbou?rs|adj\w*)"?\n/i;

export const ADJACENCY_LIST: Layout = { format: 'adjlist', name: 'an adjacency list', read, fit };

const LIST_WARNING = 'took each row for a vertex and its neighbours (else give --format edgelist)';

function read({ table }: PlainText): ParsedGraph {
  return readLists(table, true).parsed;
}

/**
 * Tries to read a file of unknown format as lists. The fit is clear if a table with one edge in
 * each row would be very unlikely to look the same.
 */
function fit({ text, table }: PlainText): Fit | undefined {
  const { sample } = table;
  const inCells = hasListsInCells(table);
  // Each of these three signs shows that the rows are lists.
  const hasListSign = NETWORKX_COMMENTS.test(text) || isMultiline(sample) || inCells;
  if (!hasListSign && !opensAsLists(sample)) return undefined;
  // Read as neighbours, the weights of a valid edge list could exceed the limit on vertices.
  const mayHoldWeights = !hasListSign && areAllEqual(widthsOf(sample.slice(-3)));
  const lists = unlessRefused(() => readLists(table, false), mayHoldWeights ? ['vertices'] : []);
  if (!lists) return undefined;
  const { isClosed, isSymmetric } = lists;
  // A line such as "#cats dogs" was skipped as a comment, but could be a row.
  const lostLine = [...table.doubtfulComments.keys()].find((line) => line > 1 || !hasListSign);
  const parsed = withWarnings(lists.parsed, commentWarning(lostLine));
  // A quoted field is one name, unless a header says that it is a list.
  const mayBeQuoted = inCells && text.includes('"') && !NEIGHBOURS_HEADER.test(text);
  if (mayBeQuoted && !isSymmetric) return { parsed, isClear: false };
  if (hasListSign) {
    // A cell such as "John Paul" may be one name.
    const mayBeNames = sample.some(({ fields }) => /^\p{L}{2,} \p{L}{2}/u.test(fields[1] ?? ''));
    return { parsed: withWarnings(parsed, mayBeNames && LIST_WARNING), isClear: isClosed };
  }
  // The rows of an edge table have one width, except for a title or a header in the first row, or a
  // last row that was cut short.
  const widths = widthsOf(listsOf(table));
  const isTitledTable = (widths[0] === 1 || !isClosed) && areAllEqual(widths.slice(1));
  if (parsed.graph.size === 0 || isTitledTable) return undefined;
  const mayBeEdges = areAllEqual(widths.slice(0, -1));
  const isClear = isSymmetric || (isClosed && !mayBeEdges);
  return { parsed: withWarnings(parsed, (mayBeEdges || !isSymmetric) && LIST_WARNING), isClear };
}

function widthsOf(rows: Iterable<Row>): number[] {
  return Array.from(rows, ({ fields }) => fields.length);
}

/**
 * Whether the first rows could be lists. No head may repeat. If all rows have one width, they could
 * be weighted edges. In that case, whenever u lists v and v has a row, v must list u.
 */
function opensAsLists(sample: readonly Row[]): boolean {
  const lists = new Map(sample.map(({ fields: [head, ...rest] }) => [head, rest]));
  // A last field such as {'weight': 2} holds the attributes of an edge.
  const hasAttributes = [...lists.values()].some((rest) => rest.at(-1)?.startsWith('{'));
  if (lists.size < sample.length || hasAttributes) return false;
  if (!areAllEqual(widthsOf(sample))) return true;
  const isMutual = ([head, rest]: [string, string[]]): boolean =>
    rest.length > 1 && rest.every((name) => lists.get(name)?.includes(head) ?? true);
  return [...lists].every(isMutual);
}

/**
 * `mayRepeat` allows a vertex to have several rows. Every row may end in -1, which is no vertex.
 */
function readLists(table: Table, mayRepeat: boolean): Lists {
  return fromNeighbourRows(() => listsOf(table), { mayRepeat, endMark: '-1' });
}

function* listsOf(table: Table): Generator<Row> {
  if (isMultiline(table.sample)) return yield* joinMultiline(table);
  const inCells = hasListsInCells(table);
  for (const { line, fields } of table) {
    const [head, ...rest] = fields;
    // This skips a header such as "node,neighbours".
    if (line === table.sample[0].line && /^(neighbou?rs|adj\w*)$/i.test(rest.join())) continue;
    const names = inCells ? atLine(line, () => namesInCell(rest.join())) : rest;
    yield { line, fields: [head, ...names.filter(Boolean)] };
  }
}

function namesInCell(cell: string): string[] {
  return namesIn(cell, cell.includes(','));
}

/** Whether the second of two columns holds several vertices at a time, as "1,4,5" does. */
function hasListsInCells({ sample }: Table): boolean {
  const heads = sample.map(({ fields }) => fields[0]);
  const isVertex = (name: string): boolean =>
    heads.includes(name) || kindOf([name, heads[heads.length - 1]]) === 'integer';
  const isList = (cell = ''): boolean => {
    const names = heads.includes(cell) ? [] : (unlessRefused(() => namesInCell(cell)) ?? []);
    return names.length > 1 && names.every(isVertex);
  };
  const isNarrow = sample.every(({ fields }) => fields.length <= 2);
  return isNarrow && sample.some(({ fields }) => isList(fields[1]));
}

/**
 * Whether the rows are in the multiline form, which has a row `vertex degree`, and then a row such
 * as `7 {}` or `7 {'weight': 2}` for each neighbour.
 */
function isMultiline(sample: readonly Row[]): boolean {
  return sample.some(({ fields }) => /^\{(\}$|')/.test(fields[1] ?? ''));
}

function* joinMultiline(table: Table): Generator<Row> {
  const rows = table[Symbol.iterator]();
  for (let next = rows.next(); !next.done; next = rows.next()) {
    const { line, fields } = next.value;
    const degree = atLine(line, () => wholeNumber(fields[1], 'the degree'));
    const names: string[] = [];
    while (names.length < degree && !(next = rows.next()).done) names.push(next.value.fields[0]);
    atLine(line, () => checkCount(names.length, degree, 'neighbours'));
    yield { line, fields: [fields[0], ...names] };
  }
}
