/**
 * This file reads adjacency lists with no punctuation, as the Python library NetworkX writes them.
 * Each row, such as `0 1 2`, holds a vertex, called its head, and then the neighbours of that
 * vertex. It also reads the multiline form of NetworkX, and tables such as `0,"1 2"` whose second
 * column holds a whole list.
 *
 * Lists are closed if every neighbour is also a head, and symmetric if each edge is listed once at
 * each end. The width of a row is its number of fields. The `sample` of a table is its first rows.
 * Its `commentDoubts` hold the lines, such as "#cats dogs", that were skipped as comments but could
 * be rows.
 *
 * `fit` tries a file of unknown format, and returns undefined if it cannot be lists. Otherwise
 * `isClear` says whether an edge list, which has one edge in each row, would be very unlikely to
 * look the same. If `isClear` is false, the caller normally reads the file as an edge list and
 * suggests this format in a warning.
 */
import type { Limit } from '../../../src/graph/limits';
import { checkCount, commonType, wholeNumber, type Row } from '../fields';
import { atLine, tryRead } from '../lines';
import { withWarnings, type ParsedGraph } from '../parsed-graph';
import { commentWarning } from '../table/comments';
import type { Table } from '../table/rows';
import type { Fit, PlainText } from './layout';
import { namesIn } from './list-names';
import { fromNeighbourRows, type Lists } from './neighbour-rows';

/** NetworkX opens such a file with a comment and then a line such as `# GMT Mon Jan 1 2024`. */
export const NETWORKX_COMMENTS = /^\s*#.*\s+# GMT /;

/** A header such as "node,neighbours", which says that the second column holds lists. */
export const NEIGHBOURS_HEADER = /^.*[,\t]"?(neighbou?rs|adj\w*)"?\n/i;

const LIST_WARNING = 'took each row for a vertex and its neighbours (else give --format edgelist)';

export function read({ table }: PlainText): ParsedGraph {
  return readLists(table, { headsMayRepeat: true }).parsed;
}

export function fit(file: PlainText): Fit | undefined {
  const { text, table } = file;
  const hasFeatureOfLists =
    NETWORKX_COMMENTS.test(text) || isMultiline(table.sample) || hasListsInCells(table);
  return hasFeatureOfLists ? fitByFeatures(file) : fitByWidths(table);
}

/**
 * Judges a file that has the comments of NetworkX, its multiline form, or lists in cells. The fit
 * is clear if the lists are closed, unless the cells may be quoted names. Symmetric lists are clear
 * even then, since names would hardly be symmetric by chance.
 */
function fitByFeatures({ text, table }: PlainText): Fit | undefined {
  const lists = tryRead(() => readLists(table, { headsMayRepeat: false }));
  if (!lists) return undefined;
  // Line 1 is not in doubt, since NetworkX writes a comment such as "#script.py" there.
  const skippedLine = [...table.commentDoubts.skippedRows.keys()].find((line) => line > 1);
  const parsed = withWarnings(lists.parsed, commentWarning(skippedLine));
  // A quoted cell such as "1 2" may be one name, unless a header says that it is a list.
  const mayHoldQuotedNames =
    hasListsInCells(table) && text.includes('"') && !NEIGHBOURS_HEADER.test(text);
  if (mayHoldQuotedNames && !lists.isSymmetric) return { parsed, isClear: false };
  // A cell such as "John Paul" may be one name too.
  const mayBeFullName = ({ fields }: Row): boolean => /^\p{L}{2,} \p{L}{2}/u.test(fields[1] ?? '');
  const warning = table.sample.some(mayBeFullName) && LIST_WARNING;
  return { parsed: withWarnings(parsed, warning), isClear: lists.isClosed };
}

/**
 * Judges any other file. It does not fit if it looks like an edge list below a title or a header,
 * which is so if only its first row differs in width. Otherwise the fit is clear if the lists are
 * symmetric, or if they are closed and differ in width, which the rows of an edge list do not.
 */
function fitByWidths(table: Table): Fit | undefined {
  if (!opensAsLists(table.sample)) return undefined;
  // Rows of one width may be edges with weights. Read as neighbours, the weights could exceed the
  // limit on vertices. For such rows, `tryRead` returns undefined instead of throwing that error.
  // Only the last three rows of the sample are compared, since the first may be a title.
  const caughtLimits: Limit[] = areAllEqual(widthsOf(table.sample.slice(-3))) ? ['vertices'] : [];
  const lists = tryRead(() => readLists(table, { headsMayRepeat: false }), { caughtLimits });
  if (!lists?.parsed.graph.size) return undefined;
  const { parsed, isClosed, isSymmetric } = lists;
  const widths = widthsOf(listsOf(table));
  // If only the first row differs in width, it may be the title or the header of an edge list. A
  // title such as "Friends" has one field. With a header such as "from to weight", the lists are
  // not closed, because "to" and "weight" would be neighbours that head no row.
  const mayHaveHeading = widths[0] === 1 || !isClosed;
  if (mayHaveHeading && areAllEqual(widths.slice(1))) return undefined;
  // If only the last row differs in width, the file may be an edge list that was cut short.
  const mayBeEdges = areAllEqual(widths.slice(0, -1));
  const [skippedLine] = table.commentDoubts.skippedRows.keys();
  const warnings = [commentWarning(skippedLine), (mayBeEdges || !isSymmetric) && LIST_WARNING];
  const isClear = isSymmetric || (isClosed && !mayBeEdges);
  return { parsed: withWarnings(parsed, ...warnings), isClear };
}

function widthsOf(rows: Iterable<Row>): number[] {
  return Array.from(rows, ({ fields }) => fields.length);
}

function areAllEqual(values: readonly number[]): boolean {
  return new Set(values).size <= 1;
}

/**
 * Whether the first rows could be lists. No head may repeat. If all rows have one width, they could
 * be weighted edges. In that case each row must have at least two neighbours, since a row with one
 * is simply an edge. Also, whenever u lists v and v has a row, v must list u.
 */
function opensAsLists(sample: readonly Row[]): boolean {
  const lists = new Map(sample.map(({ fields: [head, ...rest] }) => [head, rest]));
  // A last field such as {'weight': 2} holds the attributes of an edge.
  const hasAttributes = [...lists.values()].some((rest) => rest.at(-1)?.startsWith('{'));
  if (lists.size < sample.length || hasAttributes) return false;
  if (!areAllEqual(widthsOf(sample))) return true;
  const isLongAndMutual = ([head, rest]: [string, string[]]): boolean =>
    rest.length > 1 && rest.every((name) => lists.get(name)?.includes(head) ?? true);
  return [...lists].every(isLongAndMutual);
}

/** If every row ends in -1, that number only marks the end of a list, and is not a vertex. */
function readLists(table: Table, options: { headsMayRepeat: boolean }): Lists {
  return fromNeighbourRows(() => listsOf(table), { ...options, endMark: '-1' });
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

/** If a cell has commas, only they separate its names, as in "New York, Rome". */
function namesInCell(cell: string): string[] {
  return namesIn(cell, { mayHoldSpaces: cell.includes(',') });
}

/** Whether the second of two columns holds several vertices at a time, as "1,4,5" does. */
function hasListsInCells({ sample }: Table): boolean {
  const heads = sample.map(({ fields }) => fields[0]);
  // A name is a vertex if it is a head, or if it is an integer and the heads are integers too. Only
  // the last head is tested for that, since the first row may be a header.
  const isVertex = (name: string): boolean =>
    heads.includes(name) || commonType([name, heads[heads.length - 1]]) === 'integer';
  const isList = (cell = ''): boolean => {
    const names = heads.includes(cell) ? [] : (tryRead(() => namesInCell(cell)) ?? []);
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
