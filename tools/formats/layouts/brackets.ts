/**
 * This file reads a graph that is written in brackets, as Python, JSON or set notation would write
 * it. It decides which form the graph has: a list of pairs, a dictionary of neighbours, the rows of
 * a matrix, or named parts such as `V = {…}` and `E = {…}`.
 *
 * A `Value` is a word, a quoted string or a group, which is a pair of brackets with its content. It
 * may follow a key and a `mark`, which is ":" or "=". Throughout, `given` is the format that the
 * user gave with `--format`.
 */
import { rowsFrom, type Row } from '../fields';
import { firstFew, LineError, refuse, SAMPLE_SIZE } from '../lines';
import type { Format } from '../options';
import { SECOND_GRAPH, withWarnings, type ParsedGraph } from '../parsed-graph';
import { namedEnds } from '../table/column-names';
import { MATRIX } from './adjacency-matrix';
import { LISTS_BY_POSITION, readDictionary } from './bracket-lists';
import { readPairs } from './bracket-pairs';
import { itemsOf, keysOf, labelOf, listOf, PROMPT, topLevel, type Value } from './bracket-values';
import { readByLayout } from './layout';
import { TWO_ROWS } from './two-rows';

/**
 * Text that may precede the brackets: prompts, a line such as `Edges:`, or a count such as `n = 5`.
 */
const LEAD_IN = new RegExp(`^((${PROMPT}|\\w+: *\\n|\\w+ *= *\\d+;?)\\s*){1,10}`);

/**
 * A name before the first bracket, as in `edges = [`, `0: [` and `EdgeView([`, or `\{` in LaTeX.
 */
const NAMED_GROUP =
  /^([\w()]+ *(:?=\s*|:[ \t]+)\\?[[({]|(\w+\s*=\s*)?[\w.]+\(\s*([[({]|<class)|\\\{)/;

/**
 * A group that holds no other, such as `(0, 1)`. It captures the inside and the rest of the line.
 */
const FLAT_GROUP = /^[[({]([^()[\]{}\n]*)[\])}](.*)/;

/**
 * The rest of a row such as `(0, 1) (1, 1) 2.5`, whose ends are both tuples: one more group, and
 * perhaps a weight or attributes.
 */
const SECOND_END =
  /^[\s,;|]+[[({][^()[\]{}]*[\])}](\s+\{(['"].*)?\}|[\s,;|]+[^\s,;|[({#][^[({]*)?\s*$/;

/**
 * The names of the parts with their marks, such as `E=`, `edges:`, `V(G)=` and `num_nodes:`. A
 * single letter counts only before "=", since it may be a vertex.
 */
const EDGES = /^(e=|e\(g\)=|(edges|links|edge_?list)[:=])$/i;
const VERTICES = /^([vn]=|v\(g\)=|(order|(num_?)?(nodes|vertices))[:=])$/i;
/** The keys under which a whole graph may be nested. */
const WRAPPER = /^(graph|network|data|arcs|pairs|matrix|adj\w*)$/i;

/**
 * Whether a text opens with values in brackets, and not with a row of a table whose vertices have
 * names such as "(0, 1)" or "[none]".
 */
export function opensWithBrackets(opening: string): boolean {
  const content = opening.replace(LEAD_IN, '');
  const [line, inside, rest] = FLAT_GROUP.exec(content) ?? [];
  if (line === undefined) return /^[[({]/.test(content) || NAMED_GROUP.test(content);
  // If "(0, 1), (1, 2)" is the whole text, it is two edges and not one row.
  const isWholeList = line === content.trimEnd() && /^\s*,/.test(rest);
  const isRow = SECOND_END.test(rest) && !isWholeList;
  const hasTwoItems = /\S[\s,;:]+\S/.test(inside);
  // Only punctuation may stand between the group and the next group, a comment or the line end.
  return hasTwoItems && /^[\s,;.]*($|[[({#])/.test(rest) && !isRow;
}

/** In `[0 1; 1 2]` a semicolon ends a row. */
const MATLAB_MATRIX = /^(\s*(?:\w+\s*=\s*)?)(\[[\d\s.,]+;[\d\s.,;]+\])(?=[\s;]*$)/;

/** Rewrites a match of `MATLAB_MATRIX` with brackets around each row, as in `[[0 1][ 1 2]]`. */
function withRowBrackets(_: string, before: string, matrix: string): string {
  return `${before}[${matrix.replace(/;(?=\s*\d)/g, '][')}]`;
}

export function readBrackets(text: string, given: Format | undefined): ParsedGraph {
  const group = outermost(topLevel(text.replace(MATLAB_MATRIX, withRowBrackets)));
  const items = firstFew(SAMPLE_SIZE, itemsOf(group));
  if (items.length === 0) refuse('the file ends before its first edge');
  return items[0].key ? readKeyed(group, items, given) : readRows(group, items[0], given);
}

/** The one group that holds all the others, where the file has such a group. */
function outermost(top: Value): Value {
  const [only, second] = firstFew(2, itemsOf(top));
  if (second || only?.kind !== 'group' || only.mark === ':') return top;
  const [inner, , third] = firstFew(3, itemsOf(only));
  // The group may be a single edge, such as (1, 2). But {1-2, 2-3} and {ab, bc, cd} are not edges.
  const isName = inner?.kind === 'string' || (inner?.kind === 'word' && !/.[-<]/.test(inner.text));
  return isName && !inner.key && (!third || only.text[0] === '(') ? top : only;
}

/** Reads a group whose items have no keys: edges, the rows of a matrix, or lists of neighbours. */
function readRows(group: Value, first: Value, given: Format | undefined): ParsedGraph {
  const arePairsRequested = given === 'pairs' || given === 'edgelist';
  const readEdges = (): ParsedGraph => readPairs(group, { mayBeUneven: arePairsRequested });
  // A list of several pairs could be mistaken for one edge between two vertices that are tuples.
  const [, second] = firstFew(2, itemsOf(group));
  if (second && [first, second].some((item) => isListOfPairs(item, group, arePairsRequested))) {
    const advice = '; if each bracket is an edge between tuples, give --format pairs';
    throw new LineError(second.line, SECOND_GRAPH + (listOf(first).length === 2 ? advice : ''));
  }
  if (arePairsRequested || listOf(first).some(({ key, kind }) => key || kind === 'group')) {
    return readEdges();
  }
  const table = rowsFrom(function* () {
    for (const item of itemsOf(group)) yield rowOf(item);
  });
  const layouts = [MATRIX, LISTS_BY_POSITION, TWO_ROWS];
  // This reads the rows in the first of these forms that clearly fits, and otherwise as edges.
  return readByLayout({ table }, layouts, readEdges, { given });
}

/**
 * Whether an item is itself a list of edges. An item with three or more pairs always is. An item
 * with two pairs could be one edge whose ends are tuples. It counts as a list only if it is in
 * square brackets or braces at the top level, the user did not request pairs, and neither pair
 * would be a loop. A pair such as (0, 0) is more likely the corner of a grid.
 */
function isListOfPairs(item: Value, parent: Value, arePairsRequested: boolean): boolean {
  const parts = item.kind === 'group' ? firstFew(3, itemsOf(item)) : [];
  // A pair has a comma and no colon. A loop is a pair such as (0, 0).
  const isPair = (part: Value): boolean =>
    part.kind === 'group' && !part.key && /^[^:]+,[^:]+$/.test(part.inside);
  const hasLoop = parts.some(({ inside }) => /^(\w+), ?\1$/.test(inside));
  // Only the top level has no brackets, so only there is the text equal to the inside.
  const standsAlone =
    !arePairsRequested && parent.text === parent.inside && /^[[{]/.test(item.text);
  return parts.length > (standsAlone && !hasLoop ? 1 : 2) && parts.every(isPair);
}

function rowOf(group: Value): Row {
  return { line: group.line, fields: listOf(group).map(labelOf) };
}

/** Reads a group whose items have keys. `items` holds the first few of them. */
function readKeyed(group: Value, items: readonly Value[], given: Format | undefined): ParsedGraph {
  // A key before a plain word counts as if its mark were "=", so that {"n": 3} is a count.
  const captionOf = ({ key, mark, kind }: Value): string =>
    `${key?.text}${kind === 'word' ? '=' : mark}`;
  const [edges, ...laterEdges] = items.filter((item) => EDGES.test(captionOf(item)));
  const vertices = items.find((item) => VERTICES.test(captionOf(item)));
  const second = laterEdges.find(({ kind, inside }) => kind === 'group' && inside !== '');
  if (second) throw new LineError(second.line, SECOND_GRAPH);
  // Pairs may follow "Edges:" with no brackets around them all.
  if (edges && !items.every(({ key }) => key)) return readPairs(group);
  if (edges) return readPairs(edges, { vertices });
  if (vertices) throw new LineError(vertices.line, 'the vertices come with no "edges" or "links"');

  // A single key such as "graph" may wrap the whole graph. It cannot be a vertex if its value
  // contains further groups.
  const [only] = items;
  const isAlone = items.length === 1 && only.kind === 'group';
  const inner = isAlone ? firstFew(SAMPLE_SIZE, itemsOf(only)) : [];
  if (WRAPPER.test(only.key?.text ?? '') && inner.some(({ kind }) => kind === 'group')) {
    return inner[0].key ? readKeyed(only, inner, given) : readRows(only, inner[0], given);
  }

  const entries = items.filter(({ kind }) => kind === 'group').flatMap(listOf);
  const keys = keysOf(items);
  // These are the positions of keys such as "source" and "target".
  const ends = namedEnds(keys);
  const areKeysVertices = entries.some((entry) => keys.includes((entry.key ?? entry).text));
  // The library pandas may write a table column by column: {"source": [0, 1], "target": [1, 2]}
  const columns = ends && !areKeysVertices && ends.map((i) => rowOf(items[i]));
  if (columns) return TWO_ROWS.read({ table: rowsFrom(() => columns.values()) });
  // The edges may be keys, as in {(0, 1): 2.5}, or records, as in {"0": {"from": 5, "to": 6}}.
  const hasPairsAsKeys =
    items[0].key?.kind === 'group' &&
    entries.every((entry) => (entry.key ?? entry).kind !== 'group');
  if (hasPairsAsKeys || (!areKeysVertices && namedEnds(keysOf(entries)))) return readPairs(group);
  const { parsed, warning } = readDictionary(group);
  return withWarnings(parsed, given !== 'adjlist' && warning);
}
