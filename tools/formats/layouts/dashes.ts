/**
 * This file reads the notation in which tripath prints the edges of a counterexample: words such as
 * `0-1 0-2 1-3`, separated by spaces or commas, on any number of lines. The two captions that
 * tripath prints may be pasted too. `edges` may precede the words, and an earlier line `vertices 5`
 * or `vertices a, b, c` declares the vertices, so that isolated ones are kept.
 *
 * `fit` tries a file of unknown format, and returns undefined if it cannot be in this notation.
 * Otherwise it compares this notation with a table, the usual format, in which each line holds the
 * two ends of one edge. The line `Jean-Luc Mary-Ann` is two edges here, but one edge in a table.
 * `isClear` is true if the text is very unlikely to be a table. If it is false, the caller normally
 * reads the file as a table and suggests this format in a warning.
 */
import { numberLabels } from '../../../src/graph/labelled-graph';
import { areDistinct, statedCount } from '../fields';
import { atLine, COMMENT, linesOf, quoted, refuse, sampleLines, visitEach } from '../lines';
import { ParsedGraphBuilder, type ParsedGraph } from '../parsed-graph';
import type { Fit, PlainText } from './layout';

/** A name is a JSON string, or a run of characters other than spaces, commas and dashes. */
const NAME = /"(?:[^"\\\n]|\\["\\/bfnrt]|\\u[\da-fA-F]{4})*"|[^\s,"-]+/g;
/**
 * An edge such as `0-1` or `Ann - "Cy D"`. It captures the two names. White space, a comma or the
 * end of the text must follow it.
 */
const EDGE = `(${NAME.source})(?:-| - )(${NAME.source})(?![^\\s,])`;
/** An edge, or any other word, which is an error. */
const EDGE_OR_WORD = new RegExp(`${EDGE}|[^\\s,]+`, 'g');

/**
 * A line such as `vertices a, b, c` or `vertices 5`. The list continues on the next line if a line
 * ends in a comma.
 */
const VERTICES_LINE = /\s*vertices[ \t]+(?<vertexList>(?:.*,\n)*.*)\n/.source;
/** A whole text such as `vertices 5`, which is a graph with no edges. */
const EDGELESS = /\s*vertices +(?<vertexCount>\d+)\s*$/.source;
/** The word `edges`, perhaps below `VERTICES_LINE`, or else `EDGELESS`. */
const CAPTIONS = new RegExp(`^(?:${VERTICES_LINE})?\\s*edges:?\\s|^${EDGELESS}`);

/** `fit` examines about this many characters, so that a long file is judged quickly. */
const FIT_LENGTH = 9000;

export function fit({ text: whole }: PlainText): Fit | undefined {
  // Half an edge would not match, so up to 1000 more characters are taken to finish the last word.
  const restOfWord = /^[^\s,]*/.exec(whole.slice(FIT_LENGTH, FIT_LENGTH + 1000))?.[0];
  const opening = whole.slice(0, FIT_LENGTH) + restOfWord;
  const lines = sampleLines(opening.replace(CAPTIONS, ''));
  const rows = lines.map(({ text }) => [...text.matchAll(EDGE_OR_WORD)]);
  const edges = rows.flat();
  if (edges.some(([, u]) => u === undefined)) return undefined;
  if (CAPTIONS.test(opening)) return { isClear: true };
  // Without captions, an edge needs spaces around its dash or two names of letters and digits.
  const arePlain = edges.every(([word]) => / - |^[\p{L}\d_]+-[\p{L}\d_]+$/u.test(word));
  // Lines such as "a - b", with no commas, are also a table whose middle column is a dash. They are
  // left to the reader of tables, which understands such a column.
  const isTable = lines.every(({ text }) => /^[^,]* - [^,]*$/.test(text));
  if (isTable || edges.length === 0 || !arePlain) return undefined;
  // A word such as "Jean-Luc" could be one vertex. Its two parts are more likely vertices if a part
  // recurs, if the dashes have spaces, or if all parts are as short as "7", "a" and "v7".
  const parts = edges.flatMap(([, u, v]) => [u, v]);
  const areShort = parts.every((part) => /^\D?\d*$/.test(part));
  const arePartsVertices = !areDistinct(parts) || opening.includes(' - ') || areShort;
  // Even so, the whole words may be vertices. One sign is that each row has two, as a table does.
  const arePairs = rows.every((row) => row.length === 2);
  // Another is that a word is repeated, since a vertex often recurs and an edge seldom does.
  const hasRepeatedWord = !areDistinct(edges.map(([word]) => word));
  return { isClear: arePartsVertices && !arePairs && !hasRepeatedWord };
}

export function read({ text: whole }: PlainText): ParsedGraph {
  const match = CAPTIONS.exec(whole);
  const captions = match?.[0] ?? '';
  const labels = declaredLabels(match?.groups?.vertexList ?? match?.groups?.vertexCount ?? '');
  // If there are labels, `labelled` throws for any other name. If not, it adds each new name.
  const builder = new ParsedGraphBuilder(labels);
  // The line ends of the captions are kept, so that errors name the right line.
  visitEach(linesOf(captions.replace(/./g, '') + whole.slice(captions.length)), ({ text }) => {
    if (COMMENT.test(text)) return;
    for (const [word, u, v] of text.matchAll(EDGE_OR_WORD)) {
      if (u === undefined) refuse(`expected an edge such as 0-1, not ${quoted(word)}`);
      builder.addEdge(builder.vertexFor(decoded(u)), builder.vertexFor(decoded(v)));
    }
  });
  return builder.build();
}

/**
 * The labels that the text after the word `vertices` declares, or undefined if it is empty. "a, b"
 * gives these two names, and a count such as "5" gives the names 0 to 4.
 */
function declaredLabels(declaration: string): readonly string[] | undefined {
  if (!/^\d+\s*$/.test(declaration)) return declaration.match(NAME)?.map(decoded);
  return atLine(1, () => numberLabels(statedCount(declaration.trim(), 'vertices'), 0));
}

/**
 * Removes the quotes and escapes of a name. JSON allows no literal tab, so tabs are escaped first.
 */
function decoded(name: string): string {
  return name.startsWith('"') ? (JSON.parse(name.replaceAll('\t', '\\t')) as string) : name;
}
