/**
 * This file reads the output of `listg`, a program of the nauty package that prints graphs. Below
 * the title "Graph 1, order n.", where n is the number of vertices, it prints adjacency lists, or a
 * matrix (with -a or -A), or a line `n m` and the m edges (with -e).
 */
import { checkCount, statedCount, wordsOf } from '../fields';
import { lineAt, LineError, linesOf, SECOND_GRAPH, visitEach } from '../lines';
import { ParsedGraphBuilder, type ParsedGraph } from '../parsed-graph';

const TITLE = /Graph \d+, order (\d+)\./;

/** Reads the text below the title, in the format that is named. */
type BodyReader = (body: string, format: 'adjlist' | 'matrix') => ParsedGraph;

export function isListg(text: string): boolean {
  return new RegExp(`^\\s*${TITLE.source}`).test(text);
}

/** Reads one graph. `readBody` is called to read adjacency lists or a matrix below the title. */
export function readListg(text: string, readBody: BodyReader): ParsedGraph {
  const body = text.replace(TITLE, '');
  if (TITLE.test(body)) throw new LineError(lineAt(body, body.search(TITLE)), SECOND_GRAPH);
  const order = statedCount(TITLE.exec(text)?.[1], 'vertices');
  // Only adjacency lists have a colon. Their lines look like "0 : 1 2;".
  if (body.includes(':')) {
    // Each vertex's list ends in a semicolon, so the semicolons count the vertices.
    checkCount(body.length - body.replaceAll(';', '').length, order, 'vertices');
    return readBody(body, 'adjlist');
  }
  // This tests whether the first line is `n m`. The flag y allows a match only at the start of the
  // text, and the flag m lets `$` match at the end of a line.
  const hasCounts = new RegExp(`^\\s*${order} \\d+ *$`, 'my').test(body);
  return hasCounts ? readEdges(body, order) : readBody(body, 'matrix');
}

/** Reads the line `n m` and the lines below it, which each hold several edges: "0 1  1 2". */
function readEdges(body: string, order: number): ParsedGraph {
  const builder = new ParsedGraphBuilder();
  let size: number | undefined;
  visitEach(linesOf(body), ({ text }) => {
    const words = wordsOf(text);
    if (size === undefined) size = statedCount(words[1], 'edges');
    else for (let i = 1; i < words.length; i += 2) builder.addLabelledEdge(words[i - 1], words[i]);
  });
  checkCount(builder.listedEdges, size ?? 0, 'edges');
  builder.addIsolatedUpTo(order);
  return builder.build();
}
