/**
 * This file reads an adjacency matrix from rows of fields. It may have a title line, a header with
 * the labels of the columns, and a label before each row. Every entry other than zero is an edge.
 * The `order` is the number of vertices, and the `sample` is the first rows of the file.
 *
 * `fit` tries a file of unknown format, and returns undefined if it cannot be a matrix. Otherwise
 * it returns the graph as `parsed`, and a flag `isClear`. The fit is called clear if an edge list,
 * which has one edge in each row, would be very unlikely to look the same. The caller uses a clear
 * fit, and calls `read` if `parsed` is missing. After any other fit, it normally reads the file as
 * an edge list and suggests this format in a warning.
 *
 * `isNumbering` recognises a header such as "0 1 2" or "V1 V2 V3", and `namedEnds` one such as
 * "source target". The `commonType` of fields is "text" if any of them is not a number. The
 * `trimmedWidth` of a row is its number of fields, without any empty ones at its end.
 */
import { numberLabels } from '../../../src/graph/labelled-graph';
import { areDistinct, commonType, isNumber, trimmedWidth, type Row, type Rows } from '../fields';
import { LineError, refuse, some, tryRead, visitEach } from '../lines';
import { ParsedGraphBuilder, withWarnings, type ParsedGraph } from '../parsed-graph';
import { isMeasureName, isNumbering, namedEnds } from '../table/column-names';
import { columnsAdvice } from '../table/columns';
import type { Fit, HasRows } from './layout';

/** The position of the entries in the file, and the labels that surround them. */
interface Frame {
  /** The line of the first row of entries. */
  readonly top: number;
  readonly order: number;
  readonly header?: readonly string[];
  readonly hasRowLabels: boolean;
  readonly hasTitle: boolean;
}

/** The entries of the first rows, and two properties that an adjacency matrix usually has. */
type Entries = { entries: number[][]; isSymmetric: boolean; hasZeroDiagonal: boolean };

/** The ways to label a matrix, in the order in which they are tried. */
const LABELLINGS = [
  { hasHeader: true, hasRowLabels: true },
  { hasHeader: true, hasRowLabels: false },
  { hasHeader: false, hasRowLabels: false },
  { hasHeader: false, hasRowLabels: true },
];

/**
 * A square of entries is judged by the first rule that applies:
 * 1. If it is so small that it is more likely a few edges, it does not fit.
 * 2. If rows and columns have different names, the fit is clear only if the entries are symmetric
 *    with a zero diagonal.
 * 3. If rows and columns are both named by words, the fit is clear.
 * 4. Otherwise it is clear if the entries look like a matrix, and not like weighted edges.
 */
export function fit({ table: rows }: HasRows): Fit | undefined {
  const frame = frameOf(rows);
  if (!frame) return damagedFit(rows);
  // In "0 - 1" the dash draws an edge.
  if (rows.sample.every(({ fields }) => fields[1] === '-')) return undefined;
  const { order, header, hasRowLabels, hasTitle } = frame;
  const { entries, isSymmetric, hasZeroDiagonal } = sampleEntries(rows, frame);
  // Words stand both above the columns and before the rows.
  const hasWordsOnBothSides =
    hasRowLabels && header && !isNumbering(header) && commonType(header) === 'text';
  const areBits = entries.every((row) => row.every((value) => value === 0 || value === 1));
  const hasUsualEntries = hasZeroDiagonal || areBits;
  const isBare = !header && !hasRowLabels && !hasTitle;
  // Two or three rows could well be edges, so the smaller the square, the more evidence it needs:
  // - Order 2 needs words on both sides, as the rows ",a,b", "a,0,1" and "b,1,0" have.
  // - From order 3, usual or symmetric entries also suffice, as in "2 1 0", "1 2 1" and "0 1 2".
  // - From order 4, any numbers also suffice, if the file holds nothing but the square.
  const isLargeEnough =
    (hasWordsOnBothSides && order >= 2) ||
    ((hasUsualEntries || isSymmetric) && order >= 3) ||
    (isBare && order >= 4);
  if (!isLargeEnough) return undefined;
  const parsed = tryRead(() => readMatrix(rows, frame));
  if (!parsed) return undefined;
  // The language R changes the names of the columns when it writes a matrix. But the names also
  // differ if the rows and columns stand for different things, so the user is warned.
  if (hasOtherNames(rows, frame)) {
    const warned = withDoubt(parsed, 'its rows and columns have different names');
    return { parsed: warned, isClear: isSymmetric && hasZeroDiagonal };
  }
  if (hasWordsOnBothSides) return { parsed, isClear: true };
  // Symmetry alone lets three rows fit, but it takes four rows to make the fit clear.
  const looksLikeMatrix = hasUsualEntries || (isSymmetric && order > 3);
  // The rows "0 1 5", "2 0 7" and "1 2 0" have a zero diagonal, but may be three weighted
  // edges. That reading is plausible only if none of these edges would be a loop.
  const wouldHaveLoop = entries.some(([u, v]) => u === v);
  const areThreeEdges = order === 3 && !isSymmetric && !areBits && !wouldHaveLoop;
  // More rows may be edges too, if they stand under a header such as "a,b,cost,time".
  const mayBeEdges = !hasRowLabels && (areThreeEdges || hasMeasure(frame));
  const isClear = looksLikeMatrix && !mayBeEdges;
  return { parsed: isSymmetric ? parsed : withDoubt(parsed, 'it is not symmetric'), isClear };
}

/** Adds a warning that the file may not be a matrix. `--format matrix` confirms that it is one. */
function withDoubt(parsed: ParsedGraph, reason: string): ParsedGraph {
  const warning = `took the rows for an adjacency matrix, though ${reason} (give --format matrix if so)`;
  return withWarnings(parsed, warning);
}

/**
 * Recognises a damaged matrix, so that it is not read as edges. The result has no `parsed`, so
 * after a clear fit the caller calls `read`, which reports the damage. There are two cases:
 * - The header opens with an empty field, as ",a,b,c" does, and at least three rows open with a
 *   word from it. This fit is always clear.
 * - The last rows are missing, and the others have zeros on the diagonal. This fit is clear if at
 *   least three rows remain, they are symmetric, and the header names no weight or time.
 *
 * Three rows are required because two could have these properties by chance.
 */
function damagedFit(rows: Rows): Fit | undefined {
  const [header, ...body] = rows.sample;
  const isLabelled = ({ fields: [label] }: Row): boolean =>
    !isNumber(label) && header.fields.includes(label, 1);
  if (header?.fields[0] === '' && body.filter(isLabelled).length > 2) return { isClear: true };
  const frame = frameOf(rows, true);
  // Rows of two or three fields are more likely edges.
  if (!frame || frame.order < 4) return undefined;
  const { entries, isSymmetric, hasZeroDiagonal } = sampleEntries(rows, frame);
  // A single row, or rows of only zeros, say nothing about the diagonal.
  if (!hasZeroDiagonal || entries.length < 2 || !entries.flat().some(Boolean)) return undefined;
  return { isClear: isSymmetric && entries.length > 2 && !hasMeasure(frame) };
}

function sampleEntries({ sample }: Rows, frame: Frame): Entries {
  const entries = sample
    .filter(({ line }) => line >= frame.top)
    .map((row) => entriesOf(row, frame).map(valueOf));
  const isSymmetric = entries.every((row, i) => entries.every((other, j) => row[j] === other[i]));
  return { entries, isSymmetric, hasZeroDiagonal: entries.every((row, i) => row[i] === 0) };
}

/**
 * Whether the header names a weight or a time after its first two columns. A single letter such as
 * "w" does not count, since it may be a vertex.
 */
function hasMeasure({ header = [] }: Frame): boolean {
  return header.slice(2).some((name) => name.length > 1 && isMeasureName(name));
}

/** Whether the header has three or more names, and they are not the labels of the rows. */
function hasOtherNames({ sample }: Rows, { header = [], hasRowLabels, top }: Frame): boolean {
  if (header.length < 3 || !hasRowLabels || isNumbering(header)) return false;
  return sample.some(({ line, fields }) => line >= top && !header.includes(fields[0]));
}

/**
 * Reads a file that must be a matrix. If it is not, the error names the first row that is wrong.
 */
export function read({ table: rows }: HasRows): ParsedGraph {
  const frame = frameOf(rows);
  if (frame) return readMatrix(rows, frame);
  const [first, ...rest] = rows.sample;
  const isWrong = ({ fields }: Row): boolean =>
    fields.length !== rest[0].fields.length || fields.slice(1).map(valueOf).some(Number.isNaN);
  const line = (rest.find(isWrong) ?? first)?.line ?? 1;
  const cause = 'an adjacency matrix has as many rows as columns, and only numbers in them';
  // `columnsAdvice` tells the user how to have the file read as an edge list.
  throw new LineError(line, `${cause}; the file may be cut; ${columnsAdvice()}`);
}

/**
 * Finds a title, header and row labels that leave a square of entries, if there are any. It tries
 * each combination of the three, and returns the first in which all rows of the sample are valid.
 *
 * Normally the order is the number of rows of entries. With `mayLackRows`, the last rows may be
 * missing, so the order is the number of columns of entries instead.
 */
function frameOf(rows: Rows, mayLackRows = false): Frame | undefined {
  const { sample } = rows;
  const width = Math.max(
    0,
    ...sample.map((row) => (mayLackRows ? trimmedWidth(row) : cellsOf(row).length)),
  );
  let rowCount = 0;
  // A matrix has at most two more rows than columns: a title and a header. Counting stops there, so
  // that a long edge list is rejected quickly.
  const isTooLong = some(rows, () => ++rowCount > width + 2);
  if (isTooLong) return undefined;
  for (const hasTitle of [false, true]) {
    for (const { hasHeader, hasRowLabels } of LABELLINGS) {
      const rowsAbove = Number(hasTitle) + Number(hasHeader);
      const body = sample.slice(rowsAbove);
      const height = rowCount - rowsAbove;
      const order = mayLackRows ? width - Number(hasRowLabels) : height;
      // There must be a row of entries, and no more such rows than vertices.
      if (body.length === 0 || height > order) continue;
      if (hasTitle && !isTitle(sample[0], order)) continue;
      const header = hasHeader ? labelsIn(sample[rowsAbove - 1], order, hasRowLabels) : undefined;
      if (hasHeader && !header) continue;
      // When rows may be missing, their number cannot show whether there is a header. So a row of
      // numbers such as "3 0 7" is taken for entries, unless it counts up as "0 1 2" does.
      if (mayLackRows && !hasRowLabels && header?.every(isNumber) && !isNumbering(header)) continue;
      if (hasRowLabels && !areDistinct(body.map(({ fields }) => fields[0]))) continue;
      const frame = { top: body[0].line, order, header, hasRowLabels, hasTitle };
      if (body.every((row) => isMatrixRow(row, frame))) return frame;
    }
  }
  return undefined;
}

/** A title is the number of vertices, or words that are not the header of an edge list. */
function isTitle({ fields }: Row, order: number): boolean {
  // "source target weight" heads an edge list. Names with a digit, as in "V1 V2 V3", do not count,
  // since they may be vertices.
  const isHeader = !/\d/.test(fields[0]) && fields.length === order && namedEnds(fields);
  const areWords = commonType(fields.filter(Boolean)) === 'text';
  // Words above only two rows, as in "a b" above "0 1" and "1 2", more likely head two edges.
  return (areWords && order > 2 && !isHeader) || fields.join() === String(order);
}

/**
 * Returns the labels of the columns, if this row can be the header. The row may start with an extra
 * field, the corner, which stands above the labels of the rows. The language R writes no corner.
 */
function labelsIn(row: Row, order: number, hasRowLabels: boolean): string[] | undefined {
  const fields = row.fields.slice(0, trimmedWidth(row));
  // A word such as "NA" is also a valid entry, which means no edge. So the row "NA 1 0" holds three
  // entries, and no corner. The rows ",1,0", "NA 1 2" and "NA a b" do have a corner.
  const hasInvalidEntry = fields.map(valueOf).some(Number.isNaN);
  const looksLikeHeader = fields[0] === '' || isNumbering(fields.slice(1)) || hasInvalidEntry;
  const hasCorner =
    hasRowLabels && fields.length === order + 1 && !isNumber(fields[0]) && looksLikeHeader;
  const labels = fields.slice(hasCorner ? 1 : 0);
  const namesEnds = !isNumbering(labels) && namedEnds(labels) !== undefined;
  const areLabels = labels.length === order && labels.every(Boolean) && areDistinct(labels);
  return areLabels && !namesEnds ? labels : undefined;
}

/** The cells of a row, which may be written as one word such as `0110`. */
function cellsOf({ fields }: Row): readonly string[] {
  return fields.length === 1 && /^[01]+$/.test(fields[0]) ? [...fields[0]] : fields;
}

function entriesOf(row: Row, { order, hasRowLabels }: Frame): string[] {
  return cellsOf(row).slice(Number(hasRowLabels), Number(hasRowLabels) + order);
}

function isMatrixRow(row: Row, frame: Frame): boolean {
  const width = Number(frame.hasRowLabels) + frame.order;
  const cells = cellsOf(row);
  const isAsWide = cells.length >= width && !cells.slice(width).some(Boolean);
  return isAsWide && entriesOf(row, frame).every((cell) => Number.isFinite(valueOf(cell)));
}

/**
 * The number in a cell, or NaN. An empty cell, a dot, a dash, "false", "inf" and the usual words
 * for a missing value all mean that there is no edge.
 */
function valueOf(cell: string): number {
  // Most cells are one of these two, so they skip the slower tests.
  if (cell === '0' || cell === '1') return cell === '1' ? 1 : 0;
  if (/^(|\.|-|false|inf|n\/?a|nan|none|null)$/i.test(cell)) return 0;
  return /^true$/i.test(cell) ? 1 : Number(cell.replace(',', '.'));
}

function readMatrix(rows: Rows, frame: Frame): ParsedGraph {
  const { top, order, header, hasRowLabels, hasTitle } = frame;
  const builder = new ParsedGraphBuilder();
  // If the header only numbers the columns, or has other names, the labels of the rows are used.
  const usesRowLabels =
    hasRowLabels && (!header || isNumbering(header) || hasOtherNames(rows, frame));
  const visitBody = (visit: (row: Row) => void): void =>
    visitEach(rows, (row) => row.line >= top && visit(row));
  if (usesRowLabels) {
    // R prints the label of row 1 as "[1,]".
    visitBody(({ fields }) => builder.addUnique(fields[0].replace(/^\[(\d+),\]$/, '$1')));
  } else (header ?? numberLabels(order, 0)).forEach((label) => builder.vertex(label));
  // The vertices now exist, one for each column. If their labels came from the header, a labelled
  // row belongs to the column with its label. Otherwise row i belongs to column i.
  let index = 0;
  visitBody((row) => {
    if (!isMatrixRow(row, frame)) refuse(`expected a row of ${order} numbers`);
    const vertex = hasRowLabels && !usesRowLabels ? builder.findOrThrow(row.fields[0]) : index++;
    entriesOf(row, frame).forEach((cell, column) => {
      const value = valueOf(cell);
      if (value !== 0) builder.addEdge(vertex, column);
      // Weights are counted in the upper triangle only, so that each edge counts once.
      if (value !== 0 && value !== 1 && column >= vertex) builder.dropped.weights++;
    });
  });
  const warning = hasTitle && 'passed over the line above the matrix';
  // A symmetric matrix lists each edge twice, which must not be reported as repeated edges.
  return withWarnings(builder.buildIgnoringReverses(), warning);
}
