/**
 * This file refuses a graph file that has too many vertices or edges, before the file is parsed.
 * `GraphBuilder` enforces the same limits for every reader, but the slower parsers would take a
 * minute to reach them. This check only counts the matches of patterns, including matches in
 * comments. If a file has none of the forms below, or this check counts too few, `GraphBuilder`
 * still refuses the file later.
 *
 * The limits are 5 million vertices and 20 million edges. Edges count as often as they are listed,
 * so an edge that is given at both its ends counts twice.
 */
import { GraphBuilder } from '../../src/graph/labelled-graph';
import { checkLimit, LIMITS } from '../../src/graph/limits';
import { afterComments } from './lines';

interface Form {
  /** The pattern that the start of a file in this form matches. */
  readonly opening: RegExp;
  /** Each match is a vertex. But if the pattern captures names, each different name is a vertex. */
  readonly vertex?: RegExp;
  /** Each match is a listed edge. */
  readonly edge?: RegExp;
}

/**
 * A name such as `7` or `"a"`. The pattern has three parts:
 * - Before the name is white space, a comma, an opening bracket or the start of the text.
 * - The name, which is captured, is a word with or without quotes.
 * - After it is white space, a comma, a colon, a closing bracket or the end of the text. No "=" may
 *   follow, so that the variable in `g = {` is left out.
 */
const NAME = /(?<![^\s,([{])(["']?\w+["']?)(?![^\s,:)\]}]| *=)/g;

/** The two names that open a pair in brackets, as in `(0, 1)` or `["a", "b", 2.5]`. */
const PAIR = /[[({]\s*([\w'"]+)[\s,]+([\w'"]+)\s*[,\])}]/g;

/** An object that opens with "id" or "key". It is a node unless it also has a "source". */
const JSON_NODE = /\{\s*"(?:id|key)"(?![^{}]*"source")/g;

// In the openings below, `[\w =]*` allows an assignment such as `graph = `. Most openings need
// three items of their form, so that they do not match by chance.

/**
 * A whole pair, which may hold more, as `(0, 1, {"weight": 2})` does. The search for the closing
 * bracket stops after 99 characters, so that it fails quickly.
 */
const WHOLE_PAIR = /[[({]\s*[\w'"]+[\s,]+[\w'"]+(,[^()[\]]{1,99}?|\s*)[\])}]/.source;

/** Pairs in a list such as `[(0, 1), (1, 2), …`, perhaps after `e = Graph(` or `{"edges": `. */
const LIST_OF_PAIRS = new RegExp(`^([\\w =(]*|\\{\\s*"edges": ?)[[{](\\s*${WHOLE_PAIR},?){3}`);

/** Keys with lists or sets, as in `{0: [1, 2], 1: [0], …`. */
const DICTIONARY = /^[\w =]*\{(\s*[\w'"]+: ?[[{][\w\s'",]*[\]}],){3}/;

const FORMS: readonly Form[] = [
  // GraphML has an element for each node and each edge.
  { opening: /^(<[^]*)?<graphml/, vertex: /<node\s/g, edge: /<edge\s/g },
  // GML is written as `graph [ node [ … ] edge [ … ] ]`.
  { opening: /(^|\s)graph\s*\[/, vertex: /\bnode\s*\[/g, edge: /\bedge\s*\[/g },
  // Node-link JSON is written as `{"nodes": [{"id": 1}], "links": [{"source": 1, "target": 2}]}`.
  { opening: /"(nodes|links)"\s*:\s*\[\s*\{/, vertex: JSON_NODE, edge: /"target"\s*:/g },
  // In a dictionary, each name before a comma or a closing bracket is a neighbour.
  { opening: DICTIONARY, vertex: NAME, edge: /[\w'"][,\]}]/g },
  // In nested dictionaries such as `{0: {1: {}}, 1: {0: {}}}`, each key before "{" is a vertex.
  { opening: /^[\w =]*\{\s*[\w'"]+: ?\{\s*[\w'"]+: ?\{/, vertex: /([\w'"]+): ?\{/g },
  { opening: LIST_OF_PAIRS, vertex: PAIR, edge: PAIR },
  // Pairs may also stand one on each line.
  { opening: new RegExp(`^(${WHOLE_PAIR},?\\n){3}`), vertex: PAIR, edge: PAIR },
  // In lines such as "0: 1 2", each name after a space or a comma is a neighbour.
  { opening: /^(\w+:( [\w ,]*)?\n){3}/, vertex: NAME, edge: /[ ,]\w/g },
  // In a matrix in brackets, each number other than zero is an edge. It takes over 4000 columns to
  // pass the limit on edges, and so rows of over 8000 characters.
  { opening: /^[\w =]*\[(\s*\[[\d\s.,]{8000,}\],?){3}/, edge: /[1-9][\d.]*/g },
  // Shorter rows of numbers in brackets may be lists of neighbours or edges with weights. Only the
  // first two numbers of each row are counted, since they are vertices in both cases.
  { opening: /^[\w =]*\[(\s*\[[\d\s,]*\],){3}/, vertex: PAIR },
  // A square matrix with a row of 900,000 characters would far exceed the limit of 500 million
  // characters in a file. So such a row lists vertices, as in [[0, 0, 1, …], [1, 2, 2, …]], where
  // each column is an edge.
  { opening: /^[[\d \t,]{900000}/, vertex: NAME },
];

export function checkSize(text: string): void {
  // It takes about four characters and a separator to write each of 5 million different names, and
  // at least two characters to list each of 20 million edges. A shorter text is left to the parser.
  if (text.length < 5 * LIMITS.vertices) return;
  // This is at most the first million characters, without the comments that open the text.
  const start = afterComments(text);
  const { vertex, edge } = FORMS.find(({ opening }) => opening.test(start)) ?? {};
  // A global pattern remembers where it stopped, so each call needs its own copy.
  const copy = edge && new RegExp(edge);
  for (let count = 1; copy?.test(text); count++) checkLimit('edges', count);
  // The builder is used only to count distinct names. It throws when there are too many.
  const names = new GraphBuilder();
  let count = 0;
  for (const [, name, secondName] of vertex ? text.matchAll(vertex) : []) {
    if (name === undefined) checkLimit('vertices', ++count);
    else names.vertex(name);
    if (secondName !== undefined) names.vertex(secondName);
  }
}
