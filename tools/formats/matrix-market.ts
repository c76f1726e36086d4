/**
 * This file reads a Matrix Market file as an adjacency matrix. The file has a first line called the
 * banner, `%` comments, a line with the size, and then one entry on each line. In the "coordinate"
 * layout an entry gives its row and column, and each entry is an edge. In the "array" layout every
 * cell is listed, and each entry other than zero is an edge.
 */
import type { Edge } from '../../src/graph/graph';
import { checkCount, isNumber, parseVertex, statedCount, wholeNumber, wordsOf } from './fields';
import { atLine, lineAt, linesOf, quoted, refuse, visitEach } from './lines';
import { ParsedGraphBuilder, type ParsedGraph } from './parsed-graph';

/** What the first line of the file, its banner, says. */
interface Banner {
  readonly isArray: boolean;
  /** This is 0 if the entries have no values, 2 if the values are complex, and otherwise 1. */
  readonly numbersPerValue: number;
  readonly symmetry: string;
}

interface Matrix extends Banner {
  /** The number of rows, which is the number of vertices. */
  readonly order: number;
  readonly entries: number;
  /** The row and column of each entry of an array in turn, since the file gives only the values. */
  readonly cells: Iterator<Edge>;
}

/** A banner such as `%%MatrixMarket matrix coordinate real symmetric`. */
const BANNER =
  /^\s*%+\s*MatrixMarket\s+matrix\s+(coordinate|array)\s+(pattern|real|double|(?:unsigned-)?integer|complex)\s+(general|symmetric|skew-symmetric|hermitian)\b/i;

/** A comment that holds the size of a square matrix and its number of entries: `% 5 5 8`. */
const SIZE_COMMENT = /^\s*%+\s*(\d+)\s+(\1)\s+(\d+)\s*$/;

export function readMatrixMarket(whole: string): ParsedGraph {
  const banner = atLine(lineAt(whole, whole.search(/\S/)), () => readBanner(whole));
  const builder = new ParsedGraphBuilder();
  let matrix: Matrix | undefined;
  let commentedSize: string[] | undefined;
  let entries = 0;
  visitEach(linesOf(whole), ({ text }) => {
    const words = wordsOf(text);
    if (words[0].startsWith('%')) {
      commentedSize = SIZE_COMMENT.exec(text)?.slice(1) ?? commentedSize;
      return;
    }
    // Some programs put the size in a comment, which is used if this line cannot be the size. The
    // size of a list of entries has the form "n n m". For an array, this line is always the size.
    const mayBeSize = banner.isArray || (words.length === 3 && words[0] === words[1]);
    if (commentedSize && !mayBeSize) matrix ??= readSize(commentedSize, banner);
    if (!matrix) matrix = readSize(words, banner);
    else if (++entries <= matrix.entries) readEntry(words, matrix, builder);
  });
  if (!matrix) refuse('the file ends before the size of the matrix');
  checkCount(entries, matrix.entries, 'entries');
  return builder.buildNumberedFrom(1, matrix.order);
}

function readBanner(whole: string): Banner {
  const match = BANNER.exec(whole);
  if (!match) {
    refuse('expected a banner such as "%%MatrixMarket matrix coordinate pattern symmetric"');
  }
  const [layout, field, symmetry] = match.slice(1).map((word) => word.toLowerCase());
  if (layout === 'array' && field === 'pattern') refuse('an array cannot be a pattern');
  const numbersPerValue = { pattern: 0, complex: 2 }[field] ?? 1;
  return { isArray: layout === 'array', numbersPerValue, symmetry };
}

function readSize(words: readonly string[], banner: Banner): Matrix {
  const order = statedCount(words[0], 'vertices');
  const columns = wholeNumber(words[1], 'the number of columns');
  if (columns !== order) {
    refuse(`an adjacency matrix is square, and this one is ${order} by ${columns}`);
  }
  const entries = banner.isArray
    ? cellCount(order, banner.symmetry)
    : statedCount(words[2], 'edges');
  return { ...banner, order, entries, cells: arrayCells(order, banner.symmetry) };
}

/**
 * An array runs column by column. With symmetry, it holds only the lower triangle. A skew-symmetric
 * array also leaves out the diagonal, which is zero.
 */
function* arrayCells(order: number, symmetry: string): Generator<Edge> {
  const gap = symmetry === 'skew-symmetric' ? 1 : 0;
  for (let column = 0; column < order; column++) {
    const top = symmetry === 'general' ? 0 : column + gap;
    for (let row = top; row < order; row++) yield [row, column];
  }
}

function cellCount(order: number, symmetry: string): number {
  if (symmetry === 'general') return order * order;
  return (order * (symmetry === 'skew-symmetric' ? order - 1 : order + 1)) / 2;
}

function readEntry(words: readonly string[], matrix: Matrix, builder: ParsedGraphBuilder): void {
  const value = words.slice(matrix.isArray ? 0 : 2);
  const width = (matrix.isArray ? 0 : 2) + matrix.numbersPerValue;
  if (words.length !== width || !value.every(isNumber)) {
    refuse(`the banner calls for ${width} numbers an entry, not ${quoted(words.join(' '))}`);
  }
  const [row, column]: Edge = matrix.isArray
    ? matrix.cells.next().value
    : [parseVertex(words[0], matrix.order), parseVertex(words[1], matrix.order)];
  // The pattern matches any spelling of zero, such as -0.0e+00, "0,0" with a decimal comma, or 0d0
  // with the exponent of Fortran.
  if (matrix.isArray && value.every((number) => /^[-+0.,]+([ed].*)?$/i.test(number))) return;
  builder.addEdge(row, column);
  // Weights and directions are dropped, and counted for a warning.
  if (value.length > 0) builder.dropped.weights++;
  if (matrix.symmetry === 'general') builder.dropped.directions++;
}
