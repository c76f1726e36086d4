/**
 * This file reads the notation in which tripath prints the edges of a counterexample: words such as
 * `0-1 0-2 1-3`, separated by spaces or commas, on any number of lines. The two captions that
 * tripath prints may be pasted too. `edges` may precede the words, and an earlier line `vertices 5`
 * or `vertices a, b, c` declares the vertices, so that isolated ones are kept.
 *
 * `fit` judges whether a file of unknown format is in this notation. The fit is clear if a table
 * with one edge in each row would be very unlikely to look the same.
 */
import { numberLabels } from '../../../src/graph/labelled-graph';
import { areDistinct, statedCount } from '../fields';
import { atLine, COMMENT, linesOf, quoted, refuse, sampleLines, visitEach } from '../lines';
import { ParsedGraphBuilder, type ParsedGraph } from '../parsed-graph';
import type { PlainText } from '../table/rows';
import type { Fit, Layout } from './layout';

/** A name is a JSON string, or a run of characters other than spaces, commas and dashes. */
const NAME = /"(?:[^"\\\n]|\\["\\/bfnrt]|\\u[\da-fA-F]{4})*"|[^\s,"-]+/g;
/** An edge such as `0-1` or `Ann - "Cy D"`. It captures the two names. */
const EDGE = `(${NAME.source})(?:-| - )(${NAME.source})(?![^\\s,])`;
/** An edge, or any other word, which is an error. */
const EDGE_OR_WORD = new RegExp(`${EDGE}|[^\\s,]+`, 'g');
/**
 * The captions. The first capture is what follows "vertices" above "edges". The second is the
 * number of vertices in a text that has no edges.
 */
const CAPTIONS = /^(?:\s*vertices[ \t]+((?:.*,\n)*.*)\n)?\s*edges:?\s|^\s*vertices +(\d+)\s*$/;

/** Only this many characters are examined by `fit`, so that a long file is judged quickly. */
const FIT_LENGTH = 9000;

export const DASHES: Layout = {
  format: 'dashes',
  name: 'a list of edges written as u-v',
  read,
  fit,
};

function fit({ text: whole }: PlainText): Fit | undefined {
  const restOfWord = /^[^\s,]*/.exec(whole.slice(FIT_LENGTH, FIT_LENGTH + 1000))?.[0];
  const opening = whole.slice(0, FIT_LENGTH) + restOfWord;
  const lines = sampleLines(opening.replace(CAPTIONS, ''));
  const rows = lines.map(({ text }) => [...text.matchAll(EDGE_OR_WORD)]);
  const edges = rows.flat();
  if (edges.some(([, u]) => u === undefined)) return undefined;
  if (CAPTIONS.test(opening)) return { isClear: true };
  // Without captions, an edge needs spaces around its dash or two names of letters and digits.
  const arePlain = edges.every(([word]) => / - |^[\p{L}\d_]+-[\p{L}\d_]+$/u.test(word));
  // A table with "a - b" in each row is left to the reader of tables.
  const isTable = lines.every(({ text }) => /^[^,]* - [^,]*$/.test(text));
  if (isTable || edges.length === 0 || !arePlain) return undefined;
  // A word such as "Jean-Luc" could be one name. Its parts are more likely vertices if one of them
  // recurs, if the dashes have spaces, or if they are all as short as "7", "a" and "v7".
  const names = edges.flatMap(([, u, v]) => [u, v]);
  const areShort = names.every((name) => /^\D?\d*$/.test(name));
  const areVertices = !areDistinct(names) || opening.includes(' - ') || areShort;
  // The words are still names if there are two in each row, or if a whole word is repeated.
  const arePairs = rows.every((row) => row.length === 2);
  return { isClear: areVertices && !arePairs && areDistinct(edges.map(([word]) => word)) };
}

function read({ text: whole }: PlainText): ParsedGraph {
  const [captions = '', listed, vertices = listed] = CAPTIONS.exec(whole) ?? [];
  // The caption gives either the number of the vertices or their names.
  const labels = /^\d+\s*$/.test(vertices)
    ? atLine(1, () => numberLabels(statedCount(vertices.trim(), 'vertices'), 0))
    : vertices?.match(NAME)?.map(decoded);
  const builder = new ParsedGraphBuilder(labels);
  // The line ends of the captions are kept, so that errors name the right line.
  visitEach(linesOf(captions.replace(/./g, '') + whole.slice(captions.length)), ({ text }) => {
    if (COMMENT.test(text)) return;
    for (const [word, u, v] of text.matchAll(EDGE_OR_WORD)) {
      if (u === undefined) refuse(`expected an edge such as 0-1, not ${quoted(word)}`);
      builder.addEdge(builder.labelled(decoded(u)), builder.labelled(decoded(v)));
    }
  });
  return builder.build();
}

function decoded(name: string): string {
  return name.startsWith('"') ? (JSON.parse(name.replaceAll('\t', '\\t')) as string) : name;
}
