/**
 * This file decides whether rows of fields are an adjacency matrix or an edge list, which has one
 * edge in each row. `fit` has four kinds of result:
 * - undefined: the file is not taken for a matrix.
 * - `isClear` is false: it could be either. The caller normally reads it as an edge list, and
 *   suggests `--format matrix` in a warning.
 * - `isClear` is true, and `parsed` is the graph: it is a matrix.
 * - `isClear` is true, with no `parsed`: it is a damaged matrix. The caller calls `read`, which
 *   reports the damage.
 *
 * A `Frame` describes what surrounds the entries: a title, a `header` with the labels of the
 * columns, and labels of the rows. Each is optional. The `order` is the number of vertices, and the
 * `sample` is the first rows of the file. In the examples, "/" stands for the end of a line.
 */
import { commonType, isNumber, type Row, type Rows } from '../fields';
import { LineError, tryRead } from '../lines';
import { withWarnings, type ParsedGraph, type Warning } from '../parsed-graph';
import { isMeasureName, isNumbering } from '../table/column-names';
import { columnsAdvice } from '../table/columns';
import type { Fit, HasRows } from './layout';
import {
  doLabelsDiffer,
  entriesOf,
  findCutFrame,
  findFrame,
  valueOf,
  type Frame,
} from './matrix-frame';
import { graphOfMatrix } from './matrix-graph';

/** A possible matrix: its frame, and what the rows of the sample show. */
interface Candidate extends Frame {
  readonly entries: readonly number[][];
  readonly isSymmetric: boolean;
  readonly hasZeroDiagonal: boolean;
  /** Whether rows and columns have different labels, as in ",a,b,c" above "x,0,1,1". */
  readonly labelsDiffer: boolean;
}

/** Tries to read a file of unknown format as a matrix. */
export function fit({ table: rows }: HasRows): Fit | undefined {
  const frame = findFrame(rows);
  if (!frame) return hasLabelsOfMatrix(rows) ? { isClear: true } : fitCutMatrix(rows);
  if (areDashedEdges(rows)) return undefined;
  const matrix = candidateOf(rows, frame);
  if (matrix.order < smallestOrder(matrix)) return undefined;
  const parsed = tryRead(() => graphOfMatrix(rows, frame));
  if (!parsed) return undefined;
  return { parsed: withWarnings(parsed, doubtAbout(matrix)), isClear: isClearlyMatrix(matrix) };
}

/** Reads a file that must be a matrix. If it is not, the error names a row that is wrong. */
export function read({ table: rows }: HasRows): ParsedGraph {
  const frame = findFrame(rows);
  if (frame) return graphOfMatrix(rows, frame);
  const cause = 'an adjacency matrix has as many rows as columns, and only numbers in them';
  // `columnsAdvice` tells the user how to have the file read as an edge list.
  throw new LineError(lineOfDamage(rows), `${cause}; the file may be cut; ${columnsAdvice()}`);
}

function candidateOf(rows: Rows, frame: Frame): Candidate {
  const entries = rows.sample
    .filter(({ line }) => line >= frame.top)
    .map((row) => entriesOf(row, frame).map(valueOf));
  return {
    ...frame,
    entries,
    isSymmetric: entries.every((row, i) => entries.every((other, j) => row[j] === other[i])),
    hasZeroDiagonal: entries.every((row, i) => row[i] === 0),
    labelsDiffer: doLabelsDiffer(rows, frame),
  };
}

/** In "0 - 1 / 1 - 2 / 2 - 0" each dash draws an edge, and is not an entry. */
function areDashedEdges({ sample }: Rows): boolean {
  return sample.every(({ fields }) => fields[1] === '-');
}

/** A few rows could well be edges. So the weaker the signs of a matrix, the larger it must be. */
function smallestOrder(matrix: Candidate): number {
  if (isLabelledByWords(matrix)) return 2;
  if (hasUsualEntries(matrix) || matrix.isSymmetric) return 3;
  const hasOnlyEntries = !matrix.header && !matrix.hasRowLabels && !matrix.hasTitle;
  return hasOnlyEntries ? 4 : Infinity;
}

/** Whether an edge list would be very unlikely to look like this. */
function isClearlyMatrix(matrix: Candidate): boolean {
  // The language R may alter the labels of the columns of a matrix. But the labels also differ if
  // rows and columns stand for different things, such as people and events.
  if (matrix.labelsDiffer) return matrix.isSymmetric && matrix.hasZeroDiagonal;
  if (isLabelledByWords(matrix)) return true;
  if (mayBeWeightedEdges(matrix)) return false;
  // "2 1 0 / 1 2 1 / 0 1 2" is symmetric, but three rows may be so by chance.
  return hasUsualEntries(matrix) || (matrix.isSymmetric && matrix.order > 3);
}

/** The warning that the file may not be a matrix, if there is a reason for one. */
function doubtAbout(matrix: Candidate): Warning {
  const warning = (reason: string): string =>
    `took the rows for an adjacency matrix, though ${reason} (give --format matrix if so)`;
  if (matrix.labelsDiffer) return warning('its rows and columns have different names');
  return !matrix.isSymmetric && !isLabelledByWords(matrix) && warning('it is not symmetric');
}

/** Whether the rows have labels and the header has words, as in ",a,b / a,0,1 / b,1,0". */
function isLabelledByWords({ header, hasRowLabels }: Frame): boolean {
  // The header "V1 V2 V3" only numbers the columns.
  if (!hasRowLabels || !header || isNumbering(header)) return false;
  return commonType(header) === 'text';
}

function hasUsualEntries(matrix: Candidate): boolean {
  return matrix.hasZeroDiagonal || hasOnlyZerosAndOnes(matrix);
}

function hasOnlyZerosAndOnes({ entries }: Candidate): boolean {
  return entries.every((row) => row.every((value) => value === 0 || value === 1));
}

/** Whether each row could be two vertices and then weights, as in "0 1 5 / 2 0 7 / 1 2 0". */
function mayBeWeightedEdges(matrix: Candidate): boolean {
  if (matrix.hasRowLabels) return false;
  if (hasWeightOrTimeColumn(matrix)) return true;
  if (matrix.order !== 3 || matrix.isSymmetric || hasOnlyZerosAndOnes(matrix)) return false;
  // The row "2 2 0" would be a loop, which an edge list seldom has.
  return matrix.entries.every(([u, v]) => u !== v);
}

/** This is true of the header "a,b,cost,time". A single letter such as "w" may be a vertex. */
function hasWeightOrTimeColumn({ header = [] }: Frame): boolean {
  return header.slice(2).some((name) => name.length > 1 && isMeasureName(name));
}

/**
 * Whether a first row such as ",a,b,c" opens with an empty field, and at least three rows open with
 * a word from it. Two rows could do so by chance.
 */
function hasLabelsOfMatrix({ sample: [header, ...body] }: Rows): boolean {
  if (header?.fields[0] !== '') return false;
  const isLabelled = ({ fields: [label] }: Row): boolean =>
    !isNumber(label) && header.fields.includes(label, 1);
  return body.filter(isLabelled).length >= 3;
}

/** Recognises a matrix that has lost its last rows, such as "0 1 1 0 / 1 0 0 1 / 1 0 0 1". */
function fitCutMatrix(rows: Rows): Fit | undefined {
  const frame = findCutFrame(rows);
  // Rows of two or three entries are more likely edges.
  if (!frame || frame.order < 4) return undefined;
  const { entries, isSymmetric, hasZeroDiagonal } = candidateOf(rows, frame);
  // A zero diagonal is the sign of a matrix, but not in a single row or in rows of only zeros.
  if (!hasZeroDiagonal || entries.length < 2 || !entries.flat().some(Boolean)) return undefined;
  return { isClear: isSymmetric && entries.length >= 3 && !hasWeightOrTimeColumn(frame) };
}

/**
 * The line of the first row, from the second on, that differs in width from the second or has an
 * invalid entry after its first field. If there is none, this is the line of the first row.
 */
function lineOfDamage({ sample: [first, ...rest] }: Rows): number {
  const isWrong = ({ fields }: Row): boolean =>
    fields.length !== rest[0].fields.length || fields.slice(1).map(valueOf).some(Number.isNaN);
  return (rest.find(isWrong) ?? first)?.line ?? 1;
}
