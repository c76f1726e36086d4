/**
 * This file finds where the entries of an adjacency matrix stand among rows of fields. Above them
 * there may be a title and then a header, which holds the labels of the columns. Before each row
 * there may be a label. The `order` is the number of vertices, and the `sample` is the first rows
 * of the file. In the examples, "/" stands for the end of a line.
 *
 * `isNumbering` is true of fields that count up, such as "0 1 2" or "V1 V2 V3". The `trimmedWidth`
 * of a row is its number of fields, without any empty ones at its end.
 */
import { areDistinct, commonType, isNumber, trimmedWidth, type Row, type Rows } from '../fields';
import { some } from '../lines';
import { isNumbering, namedEnds } from '../table/column-names';

/** The position of the entries in the file, and the labels that surround them. */
export interface Frame {
  /** The line of the first row of entries. */
  readonly top: number;
  readonly order: number;
  readonly header?: readonly string[];
  readonly hasRowLabels: boolean;
  readonly hasTitle: boolean;
}

/** What stands around the entries. */
interface Margins {
  readonly hasTitle: boolean;
  readonly hasHeader: boolean;
  readonly hasRowLabels: boolean;
}

/** All possible margins, in the order in which they are tried. */
const ALL_MARGINS: readonly Margins[] = [false, true].flatMap((hasTitle) => [
  { hasTitle, hasHeader: true, hasRowLabels: true },
  { hasTitle, hasHeader: true, hasRowLabels: false },
  { hasTitle, hasHeader: false, hasRowLabels: false },
  { hasTitle, hasHeader: false, hasRowLabels: true },
]);

/** The frame of a whole matrix, such as ",a,b / a,0,1 / b,1,0". Its rows give the order. */
export function findFrame(rows: Rows): Frame | undefined {
  const width = Math.max(0, ...rows.sample.map((row) => cellsOf(row).length));
  const rowCount = countRowsIfFew(rows, width);
  if (rowCount === undefined) return undefined;
  for (const margins of ALL_MARGINS) {
    const frame = frameWith(margins, rowCount - rowsAbove(margins), rows);
    if (frame) return frame;
  }
  return undefined;
}

/**
 * The frame of a matrix that may lack its last rows, such as "0 1 1 0 / 1 0 0 1". Its columns give
 * the order.
 */
export function findCutFrame(rows: Rows): Frame | undefined {
  const width = Math.max(0, ...rows.sample.map(trimmedWidth));
  const rowCount = countRowsIfFew(rows, width);
  if (rowCount === undefined) return undefined;
  for (const margins of ALL_MARGINS) {
    const order = width - Number(margins.hasRowLabels);
    if (rowCount - rowsAbove(margins) > order) continue;
    const frame = frameWith(margins, order, rows);
    if (frame && !mayHeaderBeEntries(frame)) return frame;
  }
  return undefined;
}

/**
 * Counts the rows, or returns undefined if there are too many for a matrix of this width with a
 * title and a header. Counting stops there, so that a long edge list is rejected quickly.
 */
function countRowsIfFew(rows: Rows, width: number): number | undefined {
  let rowCount = 0;
  return some(rows, () => ++rowCount > width + 2) ? undefined : rowCount;
}

function rowsAbove({ hasTitle, hasHeader }: Margins): number {
  return Number(hasTitle) + Number(hasHeader);
}

/** The header "3 0 7" may be a row of entries, unless the rows have labels. "0 1 2" is a header. */
function mayHeaderBeEntries({ header, hasRowLabels }: Frame): boolean {
  return header !== undefined && !hasRowLabels && header.every(isNumber) && !isNumbering(header);
}

/** The frame with these margins and this order, if every row of the sample agrees with it. */
function frameWith(margins: Margins, order: number, { sample }: Rows): Frame | undefined {
  const { hasTitle, hasHeader, hasRowLabels } = margins;
  const body = sample.slice(rowsAbove(margins));
  if (body.length === 0) return undefined;
  if (hasTitle && !isTitle(sample[0], order)) return undefined;
  const header = hasHeader ? labelsIn(sample[Number(hasTitle)], order, hasRowLabels) : undefined;
  if (hasHeader && !header) return undefined;
  if (hasRowLabels && !areDistinct(body.map(({ fields }) => fields[0]))) return undefined;
  const frame = { top: body[0].line, order, header, hasRowLabels, hasTitle };
  return body.every((row) => isMatrixRow(row, frame)) ? frame : undefined;
}

/** A title is the number of vertices, or words such as "My graph". */
function isTitle({ fields }: Row, order: number): boolean {
  if (fields.join() === String(order)) return true;
  // Words above only two rows, as in "a b / 0 1 / 1 2", more likely head two edges.
  if (order <= 2) return false;
  // "source target weight" heads an edge list. "V1 V2 V3" has digits, and may name vertices.
  if (fields.length === order && !/\d/.test(fields[0]) && isEdgeListHeader(fields)) return false;
  return commonType(fields.filter(Boolean)) === 'text';
}

/** The labels of the columns, if this row can be the header: "a" and "b" for ",a,b" or "a,b". */
function labelsIn(row: Row, order: number, hasRowLabels: boolean): string[] | undefined {
  const fields = row.fields.slice(0, trimmedWidth(row));
  const hasCorner = hasRowLabels && fields.length === order + 1 && opensWithCorner(fields);
  const labels = hasCorner ? fields.slice(1) : fields;
  if (isEdgeListHeader(labels) && !isNumbering(labels)) return undefined;
  return labels.length === order && labels.every(Boolean) && areDistinct(labels)
    ? labels
    : undefined;
}

/**
 * Whether the first field is a corner, which is the field of a header above the labels of the rows.
 * "NA 1 0" has none, because it could be three entries, where "NA" means no edge.
 */
function opensWithCorner(fields: readonly string[]): boolean {
  const [first, ...rest] = fields;
  if (isNumber(first)) return false;
  // In ",1,0" the first field is empty, and in "NA 1 2" the others count up.
  if (first === '' || isNumbering(rest)) return true;
  // In "NA a b" some field cannot be an entry.
  return fields.map(valueOf).some(Number.isNaN);
}

/** Whether the fields include names for the two vertices of an edge, as "source target" does. */
function isEdgeListHeader(fields: readonly string[]): boolean {
  return namedEnds(fields) !== undefined;
}

/**
 * Whether some row has a label that is not in the header, as "x" under ",a,b,c". A header that only
 * counts up, or has fewer than three labels, is not compared.
 */
export function doLabelsDiffer({ sample }: Rows, frame: Frame): boolean {
  const { header = [], hasRowLabels, top } = frame;
  if (header.length < 3 || !hasRowLabels || isNumbering(header)) return false;
  return sample.some(({ line, fields }) => line >= top && !header.includes(fields[0]));
}

/** The cells of a row, which may be written as one word such as `0110`. */
function cellsOf({ fields }: Row): readonly string[] {
  return fields.length === 1 && /^[01]+$/.test(fields[0]) ? [...fields[0]] : fields;
}

/** The cells of a row that are entries, such as "0" and "1" in "a,0,1". */
export function entriesOf(row: Row, { order, hasRowLabels }: Frame): string[] {
  return cellsOf(row).slice(Number(hasRowLabels), Number(hasRowLabels) + order);
}

/** Whether a row has `order` valid entries, and only empty cells after them. */
export function isMatrixRow(row: Row, frame: Frame): boolean {
  const width = Number(frame.hasRowLabels) + frame.order;
  const cells = cellsOf(row);
  const isAsWide = cells.length >= width && !cells.slice(width).some(Boolean);
  return isAsWide && entriesOf(row, frame).every((cell) => Number.isFinite(valueOf(cell)));
}

/**
 * The number in a cell, or NaN. An empty cell, a dot, a dash, "false", "inf" and the usual words
 * for a missing value all mean that there is no edge.
 */
export function valueOf(cell: string): number {
  // Most cells are one of these two, so they skip the slower tests.
  if (cell === '0' || cell === '1') return cell === '1' ? 1 : 0;
  if (/^(|\.|-|false|inf|n\/?a|nan|none|null)$/i.test(cell)) return 0;
  return /^true$/i.test(cell) ? 1 : Number(cell.replace(',', '.'));
}
