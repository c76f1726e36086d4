/**
 * This file reads an adjacency matrix from rows of fields. It may have a title line, a header with
 * the labels of the columns, and a label before each row. Every entry other than zero is an edge.
 * The `order` is the number of vertices.
 *
 * `fit` judges from the first rows, the `sample`, whether a file of unknown format is a matrix. The
 * fit is clear if an edge list would be very unlikely to look the same. A guess is a warning for
 * the user.
 */
import {
  GraphBuilder,
  listedBothWays,
  numberLabels,
  withGuesses,
  type Reading,
} from '../../../src/graph/labelled-graph';
import { declare, declared } from '../declared-graph';
import { areDistinct, isNumber, kindOf } from '../fields';
import { LineError, refuse, unlessRefused, visitEach } from '../lines';
import { isMeasureName, isNumbering, namedEnds } from '../table/column-names';
import { giveColumns } from '../table/columns';
import { filled, type Row, type Rows } from '../table/rows';
import type { FileLayout, Fit } from './layout';

/** The position of the entries in the file, and the labels that surround them. */
interface Frame {
  /** The line of the first row of entries. */
  readonly top: number;
  readonly order: number;
  readonly header?: readonly string[];
  readonly hasRowLabels: boolean;
  readonly hasTitle: boolean;
}

/** Whether there is a header, and whether rows have labels, in the order to try them. */
const LABELLINGS = [
  [true, true],
  [true, false],
  [false, false],
  [false, true],
];
const MAX_TITLES = 1;

export const ADJACENCY_MATRIX: FileLayout<{ readonly table: Rows }> = {
  format: 'matrix',
  description: 'an adjacency matrix',
  read: ({ table }) => readMatrix(table, frameOf(table) ?? refuseShape(table)),
  fit({ table: rows }) {
    const frame = frameOf(rows);
    if (!frame) return damagedFit(rows);
    // In "0 - 1" the dash draws an edge.
    if (rows.sample.every(({ fields }) => fields[1] === '-')) return undefined;
    const { order, header, hasRowLabels } = frame;
    const { entries, isSymmetric, hasZeroDiagonal } = surveyEntries(rows, frame);
    const isNamedTwice =
      hasRowLabels && header !== undefined && !isNumbering(header) && kindOf(header) === 'word';
    const areBits = entries.every((row) => row.every((value) => value === 0 || value === 1));
    // Three weighted edges can have zeros on the diagonal by chance, and so can more under a
    // header such as "a,b,cost,time".
    const areThreeEdges =
      order === 3 && !isSymmetric && !areBits && entries.every(([u, v]) => u !== v);
    const looksLikeMatrix = hasZeroDiagonal || areBits || (isSymmetric && order > 3);
    const isClear = looksLikeMatrix && (hasRowLabels || !(areThreeEdges || hasMeasure(frame)));
    const isBare = !header && !hasRowLabels && !frame.hasTitle;
    // Two rows of two fields are always read as edges, and three rows of three usually are.
    const isPossible = looksLikeMatrix || isSymmetric ? order > 2 : isBare && order > 3;
    if (!isPossible && !(isNamedTwice && order > 1)) return undefined;
    const reading = unlessRefused(() => readMatrix(rows, frame));
    if (!reading) return undefined;
    // The language R changes the names of the columns when it writes a matrix. But the names also
    // differ if the rows and columns stand for different things, so the user is warned.
    if (hasOtherNames(rows, frame)) {
      const warned = inDoubt(reading, 'its rows and columns have different names');
      return { reading: warned, isClear: isSymmetric && hasZeroDiagonal };
    }
    if (isNamedTwice) return { reading, isClear: true };
    return { reading: isSymmetric ? reading : inDoubt(reading, 'it is not symmetric'), isClear };
  },
};

function inDoubt(reading: Reading, reason: string): Reading {
  const guess = `took the rows for an adjacency matrix, though ${reason} (give --format matrix if so)`;
  return withGuesses(reading, guess);
}

/**
 * Recognises a damaged matrix, so that it is reported as an error and not read as edges. There are
 * two signs of one. The same labels may stand both above and beside the entries. Or the last rows
 * may be missing, while the remaining rows have zeros on the diagonal.
 */
function damagedFit(rows: Rows): Fit | undefined {
  const [header, ...body] = rows.sample;
  const isLabelled = ({ fields: [label] }: Row): boolean =>
    !isNumber(label) && header.fields.includes(label, 1);
  if (header?.fields[0] === '' && body.filter(isLabelled).length > 2) return { isClear: true };
  const frame = frameOf(rows, true);
  if (!frame || frame.order < 4) return undefined;
  const { entries, isSymmetric, hasZeroDiagonal } = surveyEntries(rows, frame);
  const isClear = isSymmetric && entries.length > 2 && !hasMeasure(frame);
  return hasZeroDiagonal && entries.length > 1 && entries.flat().some(Boolean)
    ? { isClear }
    : undefined;
}

/** The entries of the first rows, and two properties that an adjacency matrix usually has. */
function surveyEntries(
  { sample }: Rows,
  frame: Frame,
): { entries: number[][]; isSymmetric: boolean; hasZeroDiagonal: boolean } {
  const entries = sample
    .filter(({ line }) => line >= frame.top)
    .map((row) => entriesOf(row, frame).map(valueOf));
  const isSymmetric = entries.every((row, i) => entries.every((other, j) => row[j] === other[i]));
  return { entries, isSymmetric, hasZeroDiagonal: entries.every((row, i) => row[i] === 0) };
}

/** Whether the header names a weight or a time after its first two columns. */
function hasMeasure({ header = [] }: Frame): boolean {
  return header.slice(2).some((name) => name.length > 1 && isMeasureName(name));
}

/** Whether the header has three or more names, and they are not the labels of the rows. */
function hasOtherNames({ sample }: Rows, { header = [], hasRowLabels, top }: Frame): boolean {
  if (header.length < 3 || !hasRowLabels || isNumbering(header)) return false;
  return sample.some(({ line, fields }) => line >= top && !header.includes(fields[0]));
}

function refuseShape({ sample }: Rows): never {
  const isOdd = ({ fields }: Row): boolean =>
    fields.length !== sample[1].fields.length || fields.slice(1).map(valueOf).some(Number.isNaN);
  const { line = 1 } = sample.slice(1).find(isOdd) ?? sample[0] ?? {};
  const cause = 'an adjacency matrix has as many rows as columns, and only numbers in them';
  throw new LineError(line, `${cause}; the file may be cut; ${giveColumns([0, 1])}`);
}

/**
 * Finds a title, header and row labels that leave a square of entries, if there are any. With
 * `isCut`, the last rows may be missing. Counting stops once there are too many rows for the width
 * of the widest, so that a long edge list is rejected quickly.
 */
function frameOf(rows: Rows, isCut = false): Frame | undefined {
  const { sample } = rows;
  const width = Math.max(0, ...sample.map((row) => (isCut ? filled(row) : cellsOf(row).length)));
  const maxRows = width + MAX_TITLES + 1;
  let count = 0;
  for (const iterator = rows[Symbol.iterator](); count <= maxRows && !iterator.next().done;) {
    count++;
  }
  for (let titles = 0; titles <= MAX_TITLES && count <= maxRows; titles++) {
    for (const [hasHeader, hasRowLabels] of LABELLINGS) {
      const body = sample.slice(titles + Number(hasHeader));
      const height = count - titles - Number(hasHeader);
      const order = isCut ? width - Number(hasRowLabels) : height;
      const header = hasHeader ? labelsIn(sample[titles], order, hasRowLabels) : undefined;
      if (body.length === 0 || height > order || (hasHeader && !header)) continue;
      // When rows are missing, the first row of entries could be mistaken for a header.
      if (isCut && !hasRowLabels && header?.every(isNumber) && !isNumbering(header)) continue;
      const frame = { top: body[0].line, order, header, hasRowLabels, hasTitle: titles > 0 };
      if (titles > 0 && !isTitle(sample[0], order)) continue;
      const areLabels = !hasRowLabels || areDistinct(body.map(({ fields }) => fields[0]));
      if (areLabels && body.every((row) => isMatrixRow(row, frame))) return frame;
    }
  }
  return undefined;
}

/** A title is the number of vertices, or words that are not the header of an edge list. */
function isTitle({ fields }: Row, order: number): boolean {
  const isHeader = !/\d/.test(fields[0]) && fields.length === order && namedEnds(fields);
  const areWords = kindOf(fields.filter(Boolean)) === 'word';
  return (areWords && order > 2 && !isHeader) || fields.join() === String(order);
}

/**
 * Returns the labels of the columns, if this row can be the header. The row may start with an extra
 * field, the corner, which stands above the labels of the rows. The language R writes no corner.
 */
function labelsIn(
  row: Row | undefined,
  order: number,
  hasRowLabels: boolean,
): string[] | undefined {
  const fields = row?.fields.slice(0, filled(row)) ?? [];
  // "NA 1 0" is a row of entries, and not a corner followed by two labels.
  const areEntries =
    fields[0] !== '' && !isNumbering(fields.slice(1)) && !fields.map(valueOf).some(Number.isNaN);
  const hasCorner =
    hasRowLabels && fields.length === order + 1 && !isNumber(fields[0]) && !areEntries;
  const labels = fields.slice(hasCorner ? 1 : 0);
  const namesEnds = !isNumbering(labels) && namedEnds(labels) !== undefined;
  const areLabels = labels.length === order && labels.every(Boolean) && areDistinct(labels);
  return areLabels && !namesEnds ? labels : undefined;
}

/** The cells of a row, which may be written as one word of zeros and ones. */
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
  if (cell === '0' || cell === '1') return cell === '1' ? 1 : 0;
  if (/^(|\.|-|false|inf|n\/?a|nan|none|null)$/i.test(cell)) return 0;
  return /^true$/i.test(cell) ? 1 : Number(cell.replace(',', '.'));
}

function readMatrix(rows: Rows, frame: Frame): Reading {
  const { top, order, header, hasRowLabels, hasTitle } = frame;
  const builder = new GraphBuilder();
  // If the header only numbers the columns, or has other names, the labels of the rows are used.
  const usesRowLabels =
    hasRowLabels && (!header || isNumbering(header) || hasOtherNames(rows, frame));
  const visitBody = (visit: (row: Row) => void): void =>
    visitEach(rows, (row) => row.line >= top && visit(row));
  if (usesRowLabels) {
    // R prints the label of row 1 as "[1,]".
    visitBody(({ fields }) => declare(builder, fields[0].replace(/^\[(\d+),\]$/, '$1')));
  } else (header ?? numberLabels(order, 0)).forEach((label) => builder.vertex(label));
  let index = 0;
  visitBody((row) => {
    if (!isMatrixRow(row, frame)) refuse(`expected a row of ${order} numbers`);
    const vertex = hasRowLabels && !usesRowLabels ? declared(builder, row.fields[0]) : index++;
    entriesOf(row, frame).forEach((cell, column) => {
      const value = valueOf(cell);
      if (value !== 0) builder.addEdge(vertex, column);
      if (value !== 0 && value !== 1 && column >= vertex) builder.dropped.weights++;
    });
  });
  const guess = hasTitle && 'passed over the line above the matrix';
  return withGuesses(listedBothWays(builder.build()), guess);
}
