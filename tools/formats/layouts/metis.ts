/**
 * This file reads the format of the graph partitioner METIS. The header is `n m [fmt [ncon]]`, for
 * n vertices and m edges. The three digits of fmt say whether there are vertex sizes, vertex
 * weights and edge weights, and ncon is the number of weights of a vertex. Line i below the header
 * lists the neighbours of vertex i, counting from 1.
 *
 * `fit` tries a file of unknown format, and returns undefined if it cannot be METIS. The format has
 * so many rules that any file that obeys them all and has an edge is taken for METIS. `isClear:
 * true` tells the caller so. If the file could also be an edge list, the user is warned.
 */
import { numberLabels } from '../../../src/graph/labelled-graph';
import { LIMITS } from '../../../src/graph/limits';
import { areDistinct, checkCount, parseVertex, statedCount, wholeNumber, wordsOf } from '../fields';
import { afterComments, linesOf, refuse, sampleLines, tryRead, visitEach } from '../lines';
import { ParsedGraphBuilder, withWarnings, type ParsedGraph } from '../parsed-graph';
import type { Fit, PlainText } from './layout';

interface Header {
  readonly order: number;
  readonly size: number;
  /** How many numbers open each line, as the size and the weights of its vertex. */
  readonly leading: number;
  readonly hasEdgeWeights: boolean;
}

export function fit(file: PlainText): Fit | undefined {
  const { text } = file;
  // The first row of an edge list may hold two large ids, which look like counts above the size
  // limits. So an error about a limit normally means only that METIS does not fit. It is thrown if
  // the file looks like a huge METIS file: it has only numbers, its rows differ in width, and it
  // is long enough to exceed the limit on vertices, each of which needs at least one character.
  const isLong = text.length > LIMITS.vertices;
  const isHuge = isLong && !rowsHaveOneWidth(text) && /^[\d\s]+$/.test(afterComments(text));
  const parsed = tryRead(() => read(file), { caughtLimits: isHuge ? [] : ['vertices', 'edges'] });
  if (!parsed?.graph.size) return undefined;
  const warning = rowsHaveOneWidth(text) && 'took the file for METIS (else give --format edgelist)';
  return { parsed: withWarnings(parsed, warning), isClear: true };
}

/**
 * Whether the first rows, including the header, all have the same number of fields. That is usual
 * in an edge list and rare in METIS.
 */
export function rowsHaveOneWidth(whole: string): boolean {
  return new Set(sampleLines(whole).map(({ text }) => wordsOf(text).length)).size === 1;
}

export function read({ text: whole }: PlainText): ParsedGraph {
  const builder = new ParsedGraphBuilder();
  let header: Header | undefined;
  /** The vertex of the latest line. */
  let vertex = -1;
  let previousLine = 0;
  visitEach(linesOf(whole), ({ line, text }) => {
    // `linesOf` leaves out blank lines, each of which is a vertex with no neighbour.
    if (header) vertex += line - previousLine - 1;
    previousLine = line;
    if (/^\s*%/.test(text)) return;
    if (!header) header = readHeader(wordsOf(text));
    else for (const other of neighboursOf(++vertex, text, header)) builder.addEdge(vertex, other);
    if (builder.listedEdges > 2 * header.size) {
      refuse(`the file has more than the ${header.size} edges that its header states`);
    }
  });
  const { order, size, hasEdgeWeights } = header ?? refuse('the file ends before its header "n m"');
  checkCount(builder.listedEdges, 2 * size, 'ends of edges');
  if (hasEdgeWeights) builder.dropped.weights = size;
  const parsed = builder.buildIgnoringReverses(numberLabels(order, 1));
  if (parsed.graph.size !== size) refuse('an edge is listed at only one of its ends');
  return parsed;
}

function readHeader([order, size, flags = '0', weights = '1', ...rest]: string[]): Header {
  const counts = { order: statedCount(order, 'vertices'), size: statedCount(size, 'edges') };
  if (!/^[01]{1,3}$/.test(flags) || rest.length > 0) refuse('expected a header "n m [fmt [ncon]]"');
  const [hasSizes, hasWeights, hasEdgeWeights] = Array.from(flags.padStart(3, '0'), Number);
  // An ncon of 0 counts as 1.
  const leading = hasSizes + hasWeights * (wholeNumber(weights, 'the number of weights') || 1);
  return { ...counts, leading, hasEdgeWeights: hasEdgeWeights === 1 };
}

function neighboursOf(vertex: number, text: string, header: Header): number[] {
  const { order, leading, hasEdgeWeights } = header;
  // For a row beyond the last vertex, `checkCount` always throws that the file is too long.
  if (vertex >= order) checkCount(vertex + 1, order, 'vertices');
  const words = wordsOf(text);
  // With edge weights, each neighbour is followed by a weight.
  const step = hasEdgeWeights ? 2 : 1;
  if (words.length < leading || (words.length - leading) % step !== 0) {
    refuse('a weight is missing');
  }
  const neighbours = words
    .filter((_, i) => i >= leading && (i - leading) % step === 0)
    .map((word) => parseVertex(word, order));
  if (!areDistinct([vertex, ...neighbours])) refuse('METIS allows no loop and no repeated edge');
  return neighbours;
}
