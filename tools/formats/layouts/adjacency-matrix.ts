/**
 * Reads an adjacency matrix. It may have a title line, a header with the labels of the columns, and
 * a label before each row. Every entry other than zero is an edge.
 */
import { declare, declared } from '../declared-graph';
import {
  GraphBuilder,
  listedBothWays,
  numberLabels,
  withGuesses,
  type Reading,
} from '../../../src/graph/labelled-graph';
import { areDistinct, isNumber, kindOf, LineError, visitEach, unlessRefused } from '../lines';
import { isMeasureName, isNumbering, namedEnds } from '../table/column-names';
import { filled, type Row, type Rows } from '../table/rows';
import type { FileLayout } from './layout';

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
const MOST_TITLES = 1;

export const ADJACENCY_MATRIX: FileLayout<Rows> = {
  format: 'matrix',
  description: 'an adjacency matrix',
  read: (rows) => readMatrix(rows, frameOf(rows) ?? refuseShape(rows)),
  fit(rows) {
    const frame = frameOf(rows);
    if (!frame) return isLabelledTwice(rows) ? refuseShape(rows) : undefined;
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
    const hasMeasure = header?.slice(2).some((name) => name.length > 1 && isMeasureName(name));
    const looksLikeMatrix = hasZeroDiagonal || areBits || (isSymmetric && order > 3);
    const isClear = looksLikeMatrix && (hasRowLabels || !(areThreeEdges || hasMeasure));
    const isBare = !header && !hasRowLabels && !frame.hasTitle;
    // Two rows of two fields are always read as edges, and three rows of three usually are.
    const isPossible = looksLikeMatrix || isSymmetric ? order > 2 : isBare && order > 3;
    const reading =
      isPossible || (isNamedTwice && order > 1)
        ? unlessRefused(() => readMatrix(rows, frame))
        : undefined;
    const guess =
      !isSymmetric &&
      !isNamedTwice &&
      'took the rows for an adjacency matrix, though it is not symmetric (give --format matrix if so)';
    const renaming =
      isRenamed(rows, frame) &&
      'took the columns for the same vertices as the rows, though their names differ (give --format matrix if so)';
    return (
      reading && {
        reading: withGuesses(reading, guess, renaming),
        isClear: isClear || isNamedTwice,
      }
    );
  },
};

/** Whether the names above the columns come again beside the rows, below an empty corner. */
function isLabelledTwice({ sample: [header, ...body] }: Rows): boolean {
  const isLabelled = ({ fields: [label] }: Row): boolean =>
    !isNumber(label) && header.fields.includes(label, 1);
  return header?.fields[0] === '' && body.filter(isLabelled).length > 2;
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

/**
 * Whether the header has other names than the rows, and yet lists the same vertices in the same
 * order. That is assumed if the names differ only as R's `make.names` changes them, or if the
 * entries are symmetric with zeros on the diagonal.
 */
function isRenamed(rows: Rows, frame: Frame): boolean {
  const { header, hasRowLabels, top, order } = frame;
  if (!header || !hasRowLabels || isNumbering(header)) return false;
  const labels = rows.sample.filter(({ line }) => line >= top).map(({ fields }) => fields[0]);
  if (labels.every((label) => header.includes(label))) return false;
  const inR = (label: string): string =>
    label.replace(/^(?![\p{L}.])/u, 'X').replace(/[^\p{L}\d_]/gu, '.');
  const { isSymmetric, hasZeroDiagonal } = surveyEntries(rows, frame);
  return (
    labels.every((label, i) => inR(label) === inR(header[i])) ||
    (isSymmetric && hasZeroDiagonal && order > 3)
  );
}

function refuseShape({ sample }: Rows): never {
  const isOdd = ({ fields }: Row): boolean =>
    fields.length !== sample[1].fields.length || fields.slice(1).map(valueOf).some(Number.isNaN);
  const { line = 1 } = sample.slice(1).find(isOdd) ?? sample[0] ?? {};
  throw new LineError(
    line,
    'an adjacency matrix has as many rows as columns, and only numbers in them',
  );
}

/**
 * Finds a title, header and row labels that leave a square of entries, if there are any. Rows are
 * counted only up to the width of the widest, so that a long edge list is rejected quickly.
 */
function frameOf(rows: Rows): Frame | undefined {
  const { sample } = rows;
  const most = Math.max(0, ...sample.map((row) => cellsOf(row).length)) + MOST_TITLES + 1;
  let count = 0;
  for (const iterator = rows[Symbol.iterator](); count <= most && !iterator.next().done;) count++;
  for (let titles = 0; titles <= MOST_TITLES && count <= most; titles++) {
    for (const [hasHeader, hasRowLabels] of LABELLINGS) {
      const body = sample.slice(titles + Number(hasHeader));
      const order = count - titles - Number(hasHeader);
      const header = hasHeader ? labelsIn(sample[titles], order, hasRowLabels) : undefined;
      if (order < 1 || (hasHeader && !header)) continue;
      const frame = { top: body[0].line, order, header, hasRowLabels, hasTitle: titles > 0 };
      const isTitle = ({ fields }: Row): boolean =>
        (kindOf(fields.filter(Boolean)) === 'word' &&
          order > 2 &&
          (/\d/.test(fields[0]) || fields.length !== order || !namedEnds(fields))) ||
        fields.join() === String(order);
      const areLabels = !hasRowLabels || areDistinct(body.map(({ fields }) => fields[0]));
      if (
        sample.slice(0, titles).every(isTitle) &&
        areLabels &&
        body.every((row) => isMatrixRow(row, frame))
      ) {
        return frame;
      }
    }
  }
  return undefined;
}

/**
 * The labels of the columns, if this row can be the header. Above the labels of the rows it may
 * have an extra field, the corner, which R leaves out.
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
  return labels.length === order && labels.every(Boolean) && areDistinct(labels) && !namesEnds
    ? labels
    : undefined;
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
  // If the header only numbers the columns, or respells the labels of the rows, the latter are
  // used.
  const columns =
    header && !(hasRowLabels && isNumbering(header)) && !isRenamed(rows, frame)
      ? header
      : undefined;
  const visitBody = (visit: (row: Row) => void): void =>
    visitEach(rows, (row) => row.line >= top && visit(row));
  if (hasRowLabels && !columns) {
    visitBody(({ fields }) => declare(builder, fields[0].replace(/^\[(\d+),\]$/, '$1')));
  } else (columns ?? numberLabels(order, 0)).forEach((label) => builder.vertex(label));
  let index = 0;
  visitBody((row) => {
    if (!isMatrixRow(row, frame)) {
      throw new LineError(row.line, `expected a row of ${order} numbers`);
    }
    const vertex = hasRowLabels && columns ? declared(builder, row.fields[0]) : index++;
    entriesOf(row, frame)
      .map(valueOf)
      .forEach((value, column) => {
        if (value !== 0) builder.addEdge(vertex, column);
        if (value !== 0 && value !== 1 && column >= vertex) builder.dropped.weights++;
      });
  });
  return withGuesses(
    listedBothWays(builder.build()),
    hasTitle && 'passed over the line above the matrix',
  );
}
