/**
 * This file reads the output of `listg`, a program of the nauty package that prints graphs. Below
 * the title "Graph 1, order n.", where n is the number of vertices, it prints adjacency lists, or a
 * matrix (with -a or -A), or a line `n m` and the m edges (with -e).
 */
import { GraphBuilder, type Reading } from '../../../src/graph/labelled-graph';
import { SECOND_GRAPH } from '../declared-graph';
import { wordsOf } from '../fields';
import { lineAt, LineError, linesOf, visitEach } from '../lines';
import { addUnlisted, checkCount, statedCount } from '../numbered-graph';

const TITLE = /Graph \d+, order (\d+)\./;

export function isListg(text: string): boolean {
  return new RegExp(`^\\s*${TITLE.source}`).test(text);
}

/** Reads one graph. `readBody` is called to read adjacency lists or a matrix below the title. */
export function readListg(
  text: string,
  readBody: (body: string, format: 'adjlist' | 'matrix') => Reading,
): Reading {
  const body = text.replace(TITLE, '');
  if (TITLE.test(body)) throw new LineError(lineAt(body, body.search(TITLE)), SECOND_GRAPH);
  const order = statedCount(TITLE.exec(text)?.[1], 'vertices');
  if (body.includes(':')) {
    // Each vertex's list ends in a semicolon, so the semicolons count the vertices.
    checkCount(body.length - body.replaceAll(';', '').length, order, 'vertices');
    return readBody(body, 'adjlist');
  }
  const hasCounts = new RegExp(`^\\s*${order} \\d+ *$`, 'my').test(body);
  return hasCounts ? readEdges(body, order) : readBody(body, 'matrix');
}

function readEdges(body: string, order: number): Reading {
  const builder = new GraphBuilder();
  let size: number | undefined;
  visitEach(linesOf(body), ({ text }) => {
    const words = wordsOf(text);
    if (size === undefined) size = statedCount(words.splice(0)[1], 'edges');
    for (let i = 0; i + 1 < words.length; i += 2) {
      builder.addEdge(builder.vertex(words[i]), builder.vertex(words[i + 1]));
    }
  });
  checkCount(builder.listedEdges, size ?? 0, 'edges');
  addUnlisted(builder, order);
  return builder.build();
}
