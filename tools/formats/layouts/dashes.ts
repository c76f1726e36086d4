/**
 * This file reads the notation in which tripath prints the edges of a counterexample: words such as
 * `0-1 0-2 1-3`, separated by spaces or commas, on any number of lines. The two captions that
 * tripath prints may be pasted too. `edges` may precede the words, and an earlier line `vertices 5`
 * or `vertices a, b, c` declares the vertices, so that isolated ones are kept.
 *
 * `fit` judges whether a file of unknown format is in this notation. The fit is clear if a table
 * with one edge in each row would be very unlikely to look the same.
 */
import { GraphBuilder, numberLabels, type Reading } from '../../../src/graph/labelled-graph';
import { declared } from '../declared-graph';
import { areDistinct } from '../fields';
import { atLine, COMMENT, linesOf, quoted, refuse, sampleLines, visitEach } from '../lines';
import { statedCount } from '../numbered-graph';
import type { FileLayout } from './layout';

/** A name is a JSON string, or a run of characters other than spaces, commas and dashes. */
const NAME = /"(?:[^"\\\n]|\\["\\/bfnrt]|\\u[\da-fA-F]{4})*"|[^\s,"-]+/g;
const EDGE = `(${NAME.source})(?:-| - )(${NAME.source})(?![^\\s,])`;
/** An edge, or any other word, which is an error. */
const EDGE_OR_WORD = new RegExp(`${EDGE}|[^\\s,]+`, 'g');
/**
 * The captions. The first capture is what follows "vertices" above "edges". The second is the
 * number of vertices in a text that has no edges.
 */
const CAPTIONS = /^(?:\s*vertices[ \t]+((?:.*,\n)*.*)\n)?\s*edges:?\s|^\s*vertices +(\d+)\s*$/;

export const DASHES: FileLayout<{ readonly text: string }> = {
  format: 'dashes',
  description: 'a list of edges written as u-v',
  read: ({ text }) => readDashes(text),
  fit({ text: whole }) {
    // Only the first 9000 characters are examined, together with the rest of the word that they end
    // in, so that a long file is judged quickly.
    const opening = whole.slice(0, 9000) + /^[^\s,]*/.exec(whole.slice(9000, 10_000))?.[0];
    const lines = sampleLines(opening.replace(CAPTIONS, ''));
    const rows = lines.map(({ text }) => [...text.matchAll(EDGE_OR_WORD)]);
    const edges = rows.flat();
    const hasCaptions = CAPTIONS.test(opening);
    const isEdge = ([word, u]: RegExpExecArray): boolean =>
      u !== undefined && (hasCaptions || / - |^[\p{L}\d_]+-[\p{L}\d_]+$/u.test(word));
    // A table with "a - b" in each row is left to the reader of tables.
    const isTable = !hasCaptions && lines.every(({ text }) => /^[^,]* - [^,]*$/.test(text));
    if (isTable || (edges.length === 0 && !hasCaptions) || !edges.every(isEdge)) return undefined;
    // Words such as "Jean-Luc" are names if there are two in each row, or if a word is repeated.
    const names = edges.flatMap(([, u, v]) => [u, v]);
    const areVertices =
      !areDistinct(names) ||
      opening.includes(' - ') ||
      names.every((name) => /^\D?\d*$/.test(name));
    const arePairs = rows.every((row) => row.length === 2);
    const areEdges = !arePairs && areDistinct(edges.map(([word]) => word)) && areVertices;
    return { isClear: hasCaptions || areEdges };
  },
};

function readDashes(whole: string): Reading {
  const builder = new GraphBuilder();
  const [captions = '', listed, vertices = listed] = CAPTIONS.exec(whole) ?? [];
  const labels = /^\d+\s*$/.test(vertices)
    ? atLine(1, () => numberLabels(statedCount(vertices.trim(), 'vertices'), 0))
    : vertices?.match(NAME)?.map(decoded);
  labels?.forEach((label) => builder.vertex(label));
  const vertexOf = (name: string): number =>
    labels ? declared(builder, decoded(name)) : builder.vertex(decoded(name));
  // The line ends of the captions are kept, so that errors name the right line.
  visitEach(linesOf(captions.replace(/./g, '') + whole.slice(captions.length)), ({ text }) => {
    if (COMMENT.test(text)) return;
    for (const [word, u, v] of text.matchAll(EDGE_OR_WORD)) {
      if (u === undefined) refuse(`expected an edge such as 0-1, not ${quoted(word)}`);
      builder.addEdge(vertexOf(u), vertexOf(v));
    }
  });
  return builder.build();
}

function decoded(name: string): string {
  return name.startsWith('"') ? (JSON.parse(name.replaceAll('\t', '\\t')) as string) : name;
}
