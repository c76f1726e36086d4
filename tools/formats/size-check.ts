/**
 * This file refuses a graph file that has too many vertices or edges, before the file is parsed.
 * `GraphBuilder` enforces the same limits for every reader, but the slower parsers would take a
 * minute to reach them. This check only counts the matches of patterns, including matches in
 * comments. If a file has none of the forms below, or this check counts too few, `GraphBuilder`
 * still refuses the file later.
 */
import { GraphBuilder } from '../../src/graph/labelled-graph';
import { checkLimit, LIMITS } from '../../src/graph/limits';
import { contentOf } from './lines';

/**
 * A form of file: the pattern that its opening matches, a pattern that matches at a vertex, and one
 * that matches once for each edge. If the pattern for a vertex captures names, each different
 * name counts once.
 */
type Form = readonly [opening: RegExp, vertex?: RegExp, edge?: RegExp];

/** A whole name such as `7` or `"a"`. The variable in `graph = {` is not a name. */
const NAME = /(?<![^\s,([{])(["']?\w+["']?)(?![^\s,:)\]}]| *=)/g;

/** The two names that open a pair in brackets, as in `(0, 1)` or `["a", "b", 2.5]`. */
const PAIR = /[[({]\s*([\w'"]+)[\s,]+([\w'"]+)\s*[,\])}]/g;

/** A whole pair in brackets, which may hold more, as `(0, 1, {"weight": 2})` does. */
const WHOLE_PAIR = /[[({]\s*[\w'"]+[\s,]+[\w'"]+(,[^()[\]]{1,99}?|\s*)[\])}]/.source;

/** Most openings need three items of their form, so that they do not match by chance. */
const FORMS: readonly Form[] = [
  // These three are GraphML, GML and node-link JSON.
  [/^(<[^]*)?<graphml/, /<node\s/g, /<edge\s/g],
  [/(^|\s)graph\s*\[/, /\bnode\s*\[/g, /\bedge\s*\[/g],
  [/"(nodes|links)"\s*:\s*\[\s*\{/, /\{\s*"(?:id|key)"(?![^{}]*"source")/g, /"target"\s*:/g],
  // A dictionary of lists or sets, such as {0: [1, 2], 1: [0]}.
  [/^[\w =]*\{(\s*[\w'"]+: ?[[{][\w\s'",]*[\]}],){3}/, NAME, /[\w'"][,\]}]/g],
  // A dictionary of dictionaries, such as {0: {1: {}}, 1: {0: {}}}.
  [/^[\w =]*\{\s*[\w'"]+: ?\{\s*[\w'"]+: ?\{/, /([\w'"]+): ?\{/g],
  // Pairs in a list such as [(0, 1), (1, 2)], and pairs with one on each line.
  [new RegExp(`^([\\w =(]*|\\{\\s*"edges": ?)[[{](\\s*${WHOLE_PAIR},?){3}`), PAIR, PAIR],
  [new RegExp(`^(${WHOLE_PAIR},?\\n){3}`), PAIR, PAIR],
  // Lists such as "0: 1 2", one on each line.
  [/^(\w+:( [\w ,]*)?\n){3}/, NAME, /[ ,]\w/g],
  // A matrix in brackets with long rows, in which an edge is a number other than zero.
  [/^[\w =]*\[(\s*\[[\d\s.,]{8000,}\],?){3}/, undefined, /[1-9][\d.]*/g],
  // Any other rows of numbers in brackets, such as the neighbours of each vertex in turn.
  [/^[\w =]*\[(\s*\[[\d\s,]*\],){3}/, PAIR],
  // A first row of numbers that is too long for a matrix, as in a 2 by m array of edges.
  [/^[[\d \t,]{900000}/, NAME],
];

export function checkSize(text: string): void {
  // A text with more names than the limit needs about five characters for each name. A shorter text
  // is left to the parser.
  if (text.length < 5 * LIMITS.vertices) return;
  const start = contentOf(text);
  const [, vertex, edge] = FORMS.find(([opening]) => opening.test(start)) ?? [];
  // A global pattern remembers where it stopped, so each call needs its own copy.
  const copy = edge && new RegExp(edge);
  for (let count = 1; copy?.test(text); count++) checkLimit('edges', count);
  // The builder is used only to count distinct names. It throws when there are too many.
  const names = new GraphBuilder();
  let count = 0;
  for (const [, name, other] of vertex ? text.matchAll(vertex) : []) {
    if (name === undefined) checkLimit('vertices', ++count);
    else names.vertex(name);
    if (other !== undefined) names.vertex(other);
  }
}
