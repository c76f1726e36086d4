/**
 * Reads the output of nauty's program `listg`. Below the title "Graph 1, order n." it prints
 * adjacency lists, or a matrix (with -a or -A), or a line `n m` and the edges (with -e).
 */
import { SECOND_GRAPH } from '../declared-graph';
import { GraphBuilder, type Reading } from '../../../src/graph/labelled-graph';
import { atLine, lineAt, LineError, linesOf, refuse, visitEach, wordsOf } from '../lines';
import { addUnlisted, statedCount, wrongCount } from '../numbered-graph';

const TITLE = /Graph \d+, order (\d+)\./;

export function isListg(text: string): boolean {
  return new RegExp(`^\\s*${TITLE.source}`).test(text);
}

export function readListg(
  text: string,
  readBody: (body: string, format: 'adjlist' | 'matrix') => Reading,
): Reading {
  const body = text.replace(TITLE, '');
  if (TITLE.test(body)) throw new LineError(lineAt(body, body.search(TITLE)), SECOND_GRAPH);
  const read = (): Reading => {
    const order = statedCount(TITLE.exec(text)?.[1], 'vertices');
    if (body.includes(':')) {
      const lists = body.length - body.replaceAll(';', '').length;
      return lists === order
        ? readBody(body, 'adjlist')
        : refuse(wrongCount(lists, order, 'vertices'));
    }
    const hasCounts = new RegExp(`^\\s*${order} \\d+ *$`, 'my').test(body);
    return hasCounts ? readEdges(body, order) : readBody(body, 'matrix');
  };
  return atLine(() => lineAt(text), read);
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
  if (builder.listedEdges !== size) refuse(wrongCount(builder.listedEdges, size ?? 0, 'edges'));
  addUnlisted(builder, order);
  return builder.build();
}
