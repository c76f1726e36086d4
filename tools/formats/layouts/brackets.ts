/**
 * This file reads a graph that is written in brackets, as Python, JSON or set notation would write
 * it. It decides which of these forms the graph has:
 * - a list of pairs, such as `[(0, 1), (1, 2)]`;
 * - one of the `LAYOUTS` of rows below, such as a matrix;
 * - named parts, such as `V = {…}` and `E = {…}`;
 * - a dictionary of neighbours, such as `{0: [1, 2], 1: [0]}`.
 *
 * A `Value` is a word, a quoted string or a group, which is a pair of brackets with its content. It
 * may follow a key and a `mark`, which is ":" or "=". `itemsOf` yields the items of a group one at
 * a time, and `itemArray` returns them all. Throughout, `given` is the format that the user gave
 * with `--format`.
 */
import { rowsFrom, type Row } from '../fields';
import { firstFew, LineError, refuse, SAMPLE_SIZE, SECOND_GRAPH } from '../lines';
import type { Format } from '../options';
import { withWarnings, type ParsedGraph } from '../parsed-graph';
import { namedEnds } from '../table/column-names';
import * as matrix from './adjacency-matrix';
import * as lists from './bracket-lists';
import { readPairs } from './bracket-pairs';
import {
  itemArray,
  itemsOf,
  keysOf,
  labelOf,
  PROMPT,
  topLevel,
  type Value,
} from './bracket-values';
import { readByLayout, type HasRows, type Layout } from './layout';
import * as twoRows from './two-rows';

/**
 * The forms of a list of rows, other than a list of edges, in the order in which they are tried.
 */
const LAYOUTS: readonly Layout<HasRows>[] = [
  { format: 'matrix', name: 'an adjacency matrix', ...matrix },
  // In [[1, 2], [0], [0]], row i holds the neighbours of vertex i.
  { format: 'adjlist', name: 'a list of neighbours for each vertex in turn', ...lists },
  // In [[0, 0, 1], [1, 2, 2]], each column is an edge.
  { format: 'tworows', name: 'a 2 by m array', ...twoRows },
];

/**
 * Text that may precede the brackets: prompts such as `>>> G.edges` or `Out[3]:`, a line such as
 * `Edges:`, or a count such as `n = 5`. At most ten of these are skipped, which limits the work on
 * a long text.
 */
const LEAD_IN = new RegExp(`^((${PROMPT}|\\w+: *\\n|\\w+ *= *\\d+;?)\\s*){1,10}`);

/** An opening bracket, or `\{` as LaTeX writes it. */
const BRACKET = /^([[({]|\\\{)/;
/** A name and a bracket, as in `edges = [`, `E(G) := {` and `0: [`. */
const NAMED_GROUP = /^[\w()]+ *(:?=\s*|:[ \t]+)\\?[[({]/;
/** A call, perhaps assigned, as in `e = EdgeView([` and `defaultdict(<class 'set'>, {`. */
const CALL = /^(\w+\s*=\s*)?[\w.]+\(\s*([[({]|<class)/;

/**
 * A group that holds no other, such as `(0, 1)`. It captures the inside and the rest of the line.
 */
const FLAT_GROUP = /^[[({]([^()[\]{}\n]*)[\])}](.*)/;

/** A delimiter and a group that holds no other, such as ` (1, 1)`. */
const TUPLE = /[\s,;|]+[[({][^()[\]{}]*[\])}]/.source;
/** Attributes such as ` {}` or ` {'weight': 2}`. */
const ATTRIBUTES = /\s+\{(['"].*)?\}/.source;
/** A delimiter and text that is no comment and has no opening bracket, such as `, 2.5`. */
const WEIGHT = /[\s,;|]+[^\s,;|[({#][^[({]*/.source;
/** What follows the first end in a row such as `(0, 1) (1, 1) 2.5`, whose ends are both tuples. */
const SECOND_END = new RegExp(`^${TUPLE}(${ATTRIBUTES}|${WEIGHT})?\\s*$`);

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
 * names such as "(0, 1)" or "[none]". The examples in the code are first lines, with further lines
 * below them.
 */
export function opensWithBrackets(opening: string): boolean {
  const content = opening.replace(LEAD_IN, '');
  const [line, inside, rest] = FLAT_GROUP.exec(content) ?? [];
  // If the line does not open with a `FLAT_GROUP`, its start decides. "[(0, 1)," and "edges = ["
  // and "EdgeView([" are accepted, and "0 1" is not.
  if (line === undefined) return [BRACKET, NAMED_GROUP, CALL].some((start) => start.test(content));
  // If "(0, 1), (1, 2)" is the whole text, it is two edges and not one row.
  const isWholeList = line === content.trimEnd() && /^\s*,/.test(rest);
  // "(0, 1) (1, 1)" is rejected, since it is a row with an edge between two tuples.
  const isRow = SECOND_END.test(rest) && !isWholeList;
  // "[none]" is rejected, since a group with one item cannot be an edge.
  const hasTwoItems = /\S[\s,;:]+\S/.test(inside);
  // Only punctuation may stand between the group and the next group, a comment or the line end. So
  // "(0, 1)," and "(0, 1), (1, 2), (2, 3)" are accepted, and "(0, 1) b" is not.
  return hasTwoItems && /^[\s,;.]*($|[[({#])/.test(rest) && !isRow;
}

/** In `[0 1; 1 2]` a semicolon ends a row. */
const MATLAB_MATRIX = /^(\s*(?:\w+\s*=\s*)?)(\[[\d\s.,]+;[\d\s.,;]+\])(?=[\s;]*$)/;

/** Rewrites a match of `MATLAB_MATRIX` with brackets around each row, as in `[[0 1][ 1 2]]`. */
function withRowBrackets(_: string, before: string, rows: string): string {
  return `${before}[${rows.replace(/;(?=\s*\d)/g, '][')}]`;
}

export function readBrackets(text: string, given: Format | undefined): ParsedGraph {
  const group = outermost(topLevel(text.replace(MATLAB_MATRIX, withRowBrackets)));
  const items = firstFew(SAMPLE_SIZE, itemsOf(group));
  if (items.length === 0) refuse('the file ends before its first edge');
  return items[0].key ? readKeyed(group, items, given) : readRows(group, items[0], given);
}

/**
 * Returns the group whose items are the edges, rows or parts of the graph. If the file consists of
 * one group, it is that group, unless the group is a single edge. Otherwise it is `top`, which is
 * the whole text.
 */
function outermost(top: Value): Value {
  const [only, second] = firstFew(2, itemsOf(top));
  // In "0: [1, 2]" the group is the neighbours of a vertex, so the whole text is a dictionary.
  if (second || only?.kind !== 'group' || only.mark === ':') return top;
  const [firstItem, , thirdItem] = firstFew(3, itemsOf(only));
  // A word such as 1-2 or 1<->2 is a whole edge, and not the name of a vertex.
  const isName =
    firstItem?.kind === 'string' || (firstItem?.kind === 'word' && !/.[-<]/.test(firstItem.text));
  // A single edge opens with a name that has no key. It has at most two items, as [1, 2] does, or
  // round brackets, as (1, 2, 0.5) does. So {ab, bc, cd} and [(0, 1)] are not single edges.
  const isSingleEdge = isName && !firstItem.key && (!thirdItem || only.text[0] === '(');
  return isSingleEdge ? top : only;
}

/** Reads a group whose items have no keys: edges, the rows of a matrix, or lists of neighbours. */
function readRows(group: Value, first: Value, given: Format | undefined): ParsedGraph {
  const arePairsRequested = given === 'pairs' || given === 'edgelist';
  const readEdges = (): ParsedGraph => readPairs(group, { mayBeUneven: arePairsRequested });
  // A list of several pairs could be mistaken for one edge between two vertices that are tuples.
  const [, second] = firstFew(2, itemsOf(group));
  if (second && [first, second].some((item) => isListOfPairs(item, group, arePairsRequested))) {
    const advice = '; if each bracket is an edge between tuples, give --format pairs';
    throw new LineError(second.line, SECOND_GRAPH + (itemArray(first).length === 2 ? advice : ''));
  }
  // The other forms have only words and strings in their rows.
  if (arePairsRequested || itemArray(first).some((part) => part.key || isGroup(part))) {
    return readEdges();
  }
  const table = rowsFrom(function* () {
    for (const item of itemsOf(group)) yield rowOf(item);
  });
  // This reads the rows in the first layout that clearly fits them, and otherwise as edges.
  return readByLayout({ table }, LAYOUTS, readEdges, { given });
}

/** Whether an item of `parent` is itself a list of edges, and not one edge. */
function isListOfPairs(item: Value, parent: Value, arePairsRequested: boolean): boolean {
  const parts = item.kind === 'group' ? firstFew(3, itemsOf(item)) : [];
  // A pair has a comma and no colon.
  const isPair = (part: Value): boolean =>
    part.kind === 'group' && !part.key && /^[^:]+,[^:]+$/.test(part.inside);
  if (parts.length < 2 || !parts.every(isPair)) return false;
  if (parts.length > 2) return true;
  // Two pairs could also be one edge whose ends are tuples. They count as a list of edges only if:
  // - they are not inside a larger group;
  // - they are in square brackets or braces, as in [(0, 1), (1, 2)];
  // - neither would be a loop, as (0, 0) would;
  // - the user did not say with --format that each item is an edge.
  const hasLoop = parts.some(({ inside }) => /^(\w+), ?\1$/.test(inside));
  // Only the whole text has no brackets, so only there is the text equal to the inside.
  const isTopLevel = parent.text === parent.inside;
  return isTopLevel && /^[[{]/.test(item.text) && !hasLoop && !arePairsRequested;
}

function isGroup({ kind }: Value): boolean {
  return kind === 'group';
}

function rowOf(group: Value): Row {
  return { line: group.line, fields: itemArray(group).map(labelOf) };
}

/**
 * Reads a group whose items have keys. `items` holds the first few of them. These forms are tried
 * in order:
 * 1. Named parts, such as `V = {…}` and `E = {…}`.
 * 2. One key around the whole graph, such as `{"graph": {…}}`.
 * 3. Two columns of ends, such as `{"source": [0, 1], "target": [1, 2]}`.
 * 4. One edge for each key, such as `{(0, 1): 2.5}`.
 * 5. A dictionary of neighbours, such as `{0: [1, 2], 1: [0]}`.
 */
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
  const [first] = items;
  const isAlone = items.length === 1 && first.kind === 'group';
  const wrapped = isAlone ? firstFew(SAMPLE_SIZE, itemsOf(first)) : [];
  if (WRAPPER.test(first.key?.text ?? '') && wrapped.some(isGroup)) {
    return wrapped[0].key ? readKeyed(first, wrapped, given) : readRows(first, wrapped[0], given);
  }

  // The entries are the items one level down. In {a: [b], c: {d: 1}} the `keys` are a and c, and
  // the `entryNames` are b and d.
  const entries = items.filter(isGroup).flatMap(itemArray);
  const entryNames = entries.map((entry) => entry.key ?? entry);
  const keys = keysOf(items);
  // In {"from": ["to"], "to": ["from"]} the keys recur one level down, so they are vertices.
  const areKeysVertices = entryNames.some(({ text }) => keys.includes(text));
  // The library pandas may write a table column by column: {"source": [0, 1], "target": [1, 2]}.
  // `namedEnds` returns the positions of two such keys.
  const columns = areKeysVertices ? undefined : namedEnds(keys)?.map((i) => rowOf(items[i]));
  if (columns) return twoRows.read({ table: rowsFrom(() => columns.values()) });
  // The edges may be keys, as in {(0, 1): 2.5}, or records, as in {"0": {"from": 5, "to": 6}}.
  const hasPairsAsKeys = first.key?.kind === 'group' && !entryNames.some(isGroup);
  if (hasPairsAsKeys || (!areKeysVertices && namedEnds(keysOf(entries)))) return readPairs(group);
  // There is a warning if no key occurs as a neighbour, since the keys might then not be vertices.
  // With `--format adjlist` the user has said that they are.
  const { parsed, warning } = lists.readDictionary(group);
  return withWarnings(parsed, given !== 'adjlist' && warning);
}
