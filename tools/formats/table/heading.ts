/**
 * This file finds where the edges begin in a table that has one edge in each row. The heading is
 * what stands above them: any lines of title, and then perhaps a header, which is a row of column
 * names. The ends are the two vertices of an edge, and the `sample` is the first rows of the table.
 *
 * A header is recognised by its names, by standing above numbers or above the horizontal rule of a
 * Markdown table, or by being one field short, as the data tools R and pandas print it. A table
 * `looksLikeDataFrame` if it opens with a quote or an indent, as theirs do. A row whose names occur
 * again below is an edge.
 *
 * These helpers come from other files:
 * - `namedEnds` finds columns with names such as "source" and "target".
 * - `isNumbering` recognises a row such as "0 1 2" or "V1 V2".
 * - `namePattern` is the same for names that differ only in their numbering, such as "v1" and "v7".
 * - `commonType` is "integer" for integers, "decimal" for numbers that are not all integers, and
 *   otherwise "text".
 */
import { areDistinct, commonType, isNumber, trimmedWidth, type Pair, type Row } from '../fields';
import { LineError, quoted, some } from '../lines';
import type { ReadOptions } from '../options';
import type { Warning } from '../parsed-graph';
import { isColumnName, isNumbering, namedEnds, namePattern } from './column-names';
import type { Table } from './rows';

export interface Heading {
  readonly header?: Row;
  /** The first few rows below the heading. */
  readonly body: readonly Row[];
  /** Messages for the user about guesses. An entry is `false` if its guess was not made. */
  readonly warnings: readonly Warning[];
}

/** The number of rows that are searched for titles and a header. */
const MAX_TITLES = 10;

/**
 * Skips the titles, and decides whether the next row is a header:
 * 1. `--header` or `--no-header` decides, if either is given.
 * 2. Otherwise a row that `isKnownHeader` accepts is a header, with no warning.
 * 3. Otherwise `judgeFirstRow` guesses, and an uncertain guess causes a warning.
 */
export function findHeading(table: Table, options: ReadOptions): Heading {
  const titles = options.header === false ? 0 : countTitles(table, options);
  const [first, ...body] = table.sample.slice(titles);
  const isDecided = options.header !== undefined || isKnownHeader(table, first, options);
  const verdict = isDecided ? undefined : judgeFirstRow(table, first, body);
  const warnings = [
    titles > 0 && `took the text above line ${first.line} for a title (else give --no-header)`,
    verdict === 'likely header' && `took line ${first.line} for a header (else give --no-header)`,
    verdict === 'likely edge' && `took line ${first.line} for an edge (else give --header)`,
  ];
  const isHeader = options.header ?? (isDecided || verdict === 'likely header');
  if (!isHeader) return { body: [first, ...body], warnings };
  if (!isAboveRowNames(first, body)) return { header: first, body, warnings };
  // The header has no field above the names of the rows, as in "p q" above "1 a b". An empty field
  // is put before it, so that each name stands above its column.
  const isSure = table.looksLikeDataFrame || options.columns !== undefined;
  warnings.push(!isSure && 'took column 1 for the names of the rows (else give --columns 1,2)');
  return { header: { ...first, fields: ['', ...first.fields] }, body, warnings };
}

/** Whether the first row names the columns of the ends, with names that no vertex below has. */
export function opensWithEndNames({ sample: [first, ...below] }: Table): boolean {
  const ends = first && namedEnds(first.fields);
  if (!ends) return false;
  // "V1,V2" could name the ends, but "V1,V2,V3" heads the columns of a matrix. So the name of the
  // second end, "V2", is compared with the name after it.
  const [endName, nextName = ''] = first.fields.slice(ends[1]);
  if (/\d/.test(endName) && namePattern(nextName) === namePattern(endName)) return false;
  // In ",head,tail" above "head,0,1" and "tail,1,0", the names are vertices. A matrix or an
  // adjacency list repeats them at the start of its rows, so only that column is searched.
  const opensRowBelow = (column: number): boolean =>
    below.some((row) => row.fields[0] === first.fields[column] && !isSameRow(row, first));
  return !ends.some(opensRowBelow) && !resemblesBelow(first, below, ends);
}

/**
 * Whether each row below has one more field than this row, and starts with a name of its own. R and
 * pandas print a name before each row, and no header field above those names.
 */
function isAboveRowNames({ fields }: Row, below: readonly Row[]): boolean {
  const areWider = below.every((row) => trimmedWidth(row) === fields.length + 1);
  const names = below.map((row) => row.fields[0]);
  return fields.length > 1 && below.length > 0 && areWider && areDistinct(names);
}

/** Whether the way in which a table is printed shows a row to be its header, whatever the names. */
function isPrintedHeader(table: Table, row: Row, below: readonly Row[]): boolean {
  const { fields, line } = row;
  if (line === table.lineAboveRule) return true;
  // In a header such as ",0,1" the empty field stands above the names of the rows.
  if (fields[0] === '') return fields.length > 2 && isNumbering(fields);
  const areNames = isNumbering(fields) || !fields.some(isNumber);
  return table.looksLikeDataFrame && areNames && isAboveRowNames(row, below);
}

/**
 * Counts the lines of title. They stand above a recognised header, or differ in width from the rows
 * below.
 */
function countTitles(table: Table, options: ReadOptions): number {
  const { sample } = table;
  const top = sample.slice(0, MAX_TITLES);
  const header = top.findIndex((row) => isKnownHeader(table, row, options));
  const above = top.slice(0, Math.max(header, 0));
  if (header >= 0 && above.every((row) => isText(row) && !recurs(table, row, [0]))) return header;
  // With --isolated, a row of another width may declare a vertex, so it is not taken for a title.
  if (options.isolated) return 0;
  const width = commonWidth(sample);
  const below = (index: number): readonly Row[] => sample.slice(index + 1);
  const isTitle = (row: Row, i: number): boolean =>
    trimmedWidth(row) !== width && isProse(row, below(i)) && !recurs(table, row, wordColumns(row));
  const firstRow = top.findIndex((row, i) => !isTitle(row, i));
  return Math.max(0, firstRow);
}

function isText({ fields }: Row): boolean {
  return fields.some((field) => /\p{L}/u.test(field) && !isNumber(field));
}

/**
 * Returns those of the first two columns in which the row has no number. Numbers are left out
 * because a title may hold a year that is also a vertex.
 */
function wordColumns({ fields }: Row): number[] {
  return [0, 1].filter((column) => !isNumber(fields[column] ?? ''));
}

/**
 * Whether a row reads as a title: it has one field, has a word after its second field, has a gap
 * below it, or stands above numbers.
 */
function isProse(row: Row, below: readonly Row[]): boolean {
  if (below.length === 0 || !isText(row) || isNumber(row.fields[0])) return false;
  const hasLaterWord = row.fields.slice(2).some((field) => /^\p{L}+$/u.test(field));
  const isSetApart = below[0].line > row.line + 1;
  // Only the last three rows of the sample are tested, since more titles or a header may come
  // first.
  const isAboveNumbers = below.slice(-3).every(({ fields }) => fields.slice(0, 2).every(isNumber));
  return trimmedWidth(row) === 1 || hasLaterWord || isSetApart || isAboveNumbers;
}

/** Whether a row is so clearly a header that no warning is needed. */
function isKnownHeader(table: Table, row: Row, options: ReadOptions): boolean {
  const below = table.sample.filter(({ line }) => line > row.line);
  if (options.columns?.every((name) => !isNumber(name) && row.fields.includes(name))) return true;
  if (isPrintedHeader(table, row, below)) return true;
  const ends = namedEnds(row.fields);
  if (!ends || resemblesBelow(row, below, ends)) return false;
  return !table.isSpaceSeparated || !recurs(table, row, ends);
}

/** What a first row is taken for. If it is only likely, the user is warned. */
type Verdict = 'edge' | 'likely edge' | 'likely header';

/**
 * Judges a first row that is not a known header, by comparing it with the `rest` of the sample.
 * Tables that are separated by spaces seldom have a header, whereas CSV files often do.
 */
function judgeFirstRow(table: Table, first: Row, rest: readonly Row[]): Verdict {
  const { fields, line } = first;
  if (rest.length === 0) return 'edge';
  const isDelimited = !table.isSpaceSeparated;
  // A field such as "{}" holds the attributes of an edge, and so is not the name of a column.
  const isAboveNumbers = (field: string, column: number): boolean =>
    !field.startsWith('{') && rest.every((row) => isNumber(row.fields[column] ?? ''));
  // pandas writes the header 0,1 for columns that have no names, and people write u,v or i,j. Each
  // of these rows could also be an edge.
  const isNumbered = fields[0] === '0' && fields.length > 1 && isNumbering(fields);
  const isLettered = /^(u,v|i,j)(,\D|$)/.test(fields.join());
  if ((isNumbered || isLettered) && !recursAsEnd(table, first)) {
    // "0,1" above "a,b" has another type than the vertices, and "u,v" in CSV is a usual header.
    const isUnlike = commonType(rest[0].fields.slice(0, 2)) !== commonType(fields.slice(0, 2));
    if (isUnlike || (isLettered && isDelimited)) return 'likely header';
    // "0,1" above "2,3", and "u v" above "a b", look like the edges below them.
    if (isNumbered && isDelimited) return 'likely edge';
    if (isLettered && fields.length === 2 && !fields.some(isAboveNumbers)) return 'likely edge';
  }
  // "0,1,2" above "1,3,0.5" is read as an edge, but with a warning. It could be the header of
  // pandas, since its 2 is an integer and the weights below are not.
  const lastColumn = rest.map((row) => row.fields[fields.length - 1] ?? '');
  const hasFractions = commonType(lastColumn) === 'decimal';
  if (isNumbered && isDelimited && fields.length > 2 && hasFractions) return 'likely edge';
  // Any other header has at least two names and no number.
  if (trimmedWidth(first) < 2 || fields.some(isNumber)) return 'edge';
  // "p,q,size" above "a,b,3" has a word above a column of numbers.
  if (fields.some(isAboveNumbers) && !recurs(table, first)) return 'likely header';
  // "v1,v2" above "v3,v4", or "ann,bob" above "bob,cy", has names like those of the vertices.
  if (resemblesBelow(first, rest) || recurs(table, first)) return 'edge';
  // What remains is a row of words that never recur, such as "ann,bob" or "person,type".
  if (!isDelimited) return 'likely edge';
  if (fields.some(isColumnName)) return 'likely header';
  const row = quoted(fields.join(', '));
  throw new LineError(line, `${row} could be a header or an edge; give --header or --no-header`);
}

/** Whether each end in a row has the same pattern as a name below it, as "v1" and "v7" do. */
function resemblesBelow(row: Row, below: readonly Row[], ends: Pair = [0, 1]): boolean {
  const shapesIn = ({ fields }: Row): string[] =>
    ends.map((column) => namePattern(fields[column] ?? ''));
  const shapes = new Set(below.filter((other) => !isSameRow(other, row)).flatMap(shapesIn));
  return shapesIn(row).every((shape) => shapes.has(shape));
}

/** Whether a row's name in one of these columns comes again further down, as a vertex would. */
function recurs(table: Table, row: Row, columns: readonly number[] = [0, 1]): boolean {
  const names = columns.map((column) => row.fields[column]).filter(Boolean);
  const hasName = ({ fields }: Row): boolean => fields.some((field) => names.includes(field));
  return some(table, (other) => other.line > row.line && !isSameRow(other, row) && hasName(other));
}

/**
 * Like `recurs`, but looks only at the first two columns, since a weight could equal the name by
 * chance.
 */
function recursAsEnd(table: Table, { line, fields: [u, v] }: Row): boolean {
  const isEnd = (name: string): boolean => name === u || name === v;
  return some(table, (row) => row.line > line && row.fields.slice(0, 2).some(isEnd));
}

export function isSameRow(one: Row, other: Row): boolean {
  return one.fields.every((field, column) => field === other.fields[column]);
}

/** The most common width of the rows. A tie goes to the width that occurs last. */
function commonWidth(rows: readonly Row[]): number {
  const widths = rows.map(trimmedWidth);
  const count = (width: number): number => widths.filter((other) => other === width).length;
  return widths.reduce((best, width) => (count(width) >= count(best) ? width : best));
}
