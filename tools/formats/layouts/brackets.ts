/**
 * A graph in brackets: a list of pairs, a dictionary of neighbours, a list of rows, or named parts
 * such as `V = {…}` and `E = {…}`.
 */
import { withGuesses, type Reading } from '../../../src/graph/labelled-graph';
import { firstFew, lineAt, LineError } from '../lines';
import type { Format } from '../options';
import { namedEnds } from '../table/column-names';
import { rowsFrom, type Row } from '../table/rows';
import { ADJACENCY_MATRIX } from './adjacency-matrix';
import { LISTS_BY_POSITION, readDictionary } from './bracket-lists';
import { readPairs } from './bracket-pairs';
import { itemsOf, keysOf, labelOf, listOf, PROMPT, topLevel, type Value } from './bracket-values';
import { readByLayout } from './layout';
import { TWO_ROWS } from './two-rows';

/** Prompts, a line such as `Edges:`, or a count such as `n = 5`. */
const LEAD_IN = new RegExp(`^((${PROMPT}|\\w+: *\\n|\\w+ *= *\\d+;?)\\s*){1,10}`);

/** `edges = [`, `0: [`, `EdgeView([` or LaTeX's `\{`. */
const NAMED_GROUP =
  /^([\w()]+ *(:?=\s*|:[ \t]+)\\?[[({]|(\w+\s*=\s*)?[\w.]+\(\s*([[({]|<class)|\\\{)/;

/** A group that holds no other, and the rest of its line. */
const FLAT_GROUP = /^[[({]([^()[\]{}\n]*)[\])}](.*)/;

/** The rest of a row whose ends are both tuples: one more group, and perhaps a weight. */
const SECOND_END =
  /^[\s,;|]+[[({][^()[\]{}]*[\])}](\s+\{(['"].*)?\}|[\s,;|]+[^\s,;|[({#][^[({]*)?\s*$/;

/** The names of the parts. A lone letter names one only before "=", since it may be a vertex. */
const EDGES = /^(e=|e\(g\)=|(edges|links|edge_?list)[:=])$/i;
const VERTICES = /^([vn]=|v\(g\)=|(order|(num_?)?(nodes|vertices))[:=])$/i;
const WRAPPER = /^(graph|network|data|arcs|pairs|matrix|adj\w*)$/i;

/** Whether a text opens with values in brackets, and not with names such as "(0, 1)" or "[none]". */
export function opensBrackets(opening: string): boolean {
  const content = opening.replace(LEAD_IN, '');
  const [line, inside, rest] = FLAT_GROUP.exec(content) ?? [];
  if (line === undefined) return /^[[({]/.test(content) || NAMED_GROUP.test(content);
  const isWholeList = line === content.trimEnd() && /^\s*,/.test(rest);
  const isRow = SECOND_END.test(rest) && !isWholeList;
  return /\S[\s,;:]+\S/.test(inside) && /^[\s,;.]*($|[[({#])/.test(rest) && !isRow;
}

/** In `[0 1; 1 2]` a semicolon ends a row. */
const MATLAB_MATRIX = /^(\s*(?:\w+\s*=\s*)?)(\[[\d\s.,]+;[\d\s.,;]+\])(?=[\s;]*$)/;

function inRows(_: string, before: string, matrix: string): string {
  return `${before}[${matrix.replace(/;(?=\s*\d)/g, '][')}]`;
}

export function readBrackets(text: string, given: Format | undefined): Reading {
  const group = outermost(topLevel(text.replace(MATLAB_MATRIX, inRows)));
  const items = firstFew(50, itemsOf(group));
  if (items.length === 0) throw new LineError(lineAt(text), 'the file ends before its first edge');
  return items[0].key ? readKeyed(group, items, given) : readRows(group, items[0], given);
}

/** The one group that holds all the others, where the file has such a group. */
function outermost(top: Value): Value {
  const [only, second] = firstFew(2, itemsOf(top));
  if (second || only?.kind !== 'group' || only.mark === ':') return top;
  const [inner, , third] = firstFew(3, itemsOf(only));
  // A pair may stand alone, but {1-2, 2-3} is none, and nor is {ab, bc, cd}.
  const isName = inner?.kind === 'string' || (inner?.kind === 'word' && !/.[-<]/.test(inner.text));
  return isName && !inner.key && (!third || only.text[0] === '(') ? top : only;
}

function readRows(group: Value, first: Value, given: Format | undefined): Reading {
  const isAsked = given === 'pairs' || given === 'edgelist';
  const readEdges = (): Reading => readPairs(group, { mayBeUneven: isAsked });
  if (isAsked || listOf(first).some(({ key, kind }) => key || kind === 'group')) return readEdges();
  const rows = rowsFrom({
    *[Symbol.iterator]() {
      for (const item of itemsOf(group)) yield rowOf(item);
    },
  });
  return readByLayout(rows, [ADJACENCY_MATRIX, LISTS_BY_POSITION, TWO_ROWS], readEdges, { given });
}

function rowOf(group: Value): Row {
  return { line: group.line, fields: listOf(group).map(labelOf) };
}

/** `items` holds the first few members of the group. */
function readKeyed(group: Value, items: readonly Value[], given: Format | undefined): Reading {
  const part = (names: RegExp): Value | undefined =>
    items.find(({ key, mark, kind }) => names.test(`${key?.text}${kind === 'word' ? '=' : mark}`));
  const [edges, vertices] = [part(EDGES), part(VERTICES)];
  // Pairs may follow "Edges:" with no brackets around them all.
  if (edges && !items.every(({ key }) => key)) return readPairs(group);
  if (edges) return readPairs(edges, { vertices });
  if (vertices) throw new LineError(vertices.line, 'the vertices come with no "edges" or "links"');

  // A lone name such as "graph" or "adj" may stand around it all. A vertex's list has no lists in it.
  const [only] = items;
  const inner = items.length === 1 && only.kind === 'group' ? firstFew(50, itemsOf(only)) : [];
  if (WRAPPER.test(only.key?.text ?? '') && inner.some(({ kind }) => kind === 'group')) {
    return inner[0].key ? readKeyed(only, inner, given) : readRows(only, inner[0], given);
  }

  const within = items.filter(({ kind }) => kind === 'group').flatMap(listOf);
  const [ends, keys] = [namedEnds(keysOf(items)), keysOf(items)];
  const areKeysVertices = within.some((entry) => keys.includes((entry.key ?? entry).text));
  // A data frame may be written column by column, or as records under their row numbers.
  if (ends && !areKeysVertices) return TWO_ROWS.read(rowsFrom(ends.map((i) => rowOf(items[i]))));
  const hasPairsAsKeys =
    items[0].key?.kind === 'group' &&
    within.every((entry) => (entry.key ?? entry).kind !== 'group');
  if (hasPairsAsKeys || (!areKeysVertices && namedEnds(keysOf(within)))) return readPairs(group);
  const { reading, doubt } = readDictionary(group);
  return withGuesses(reading, given !== 'adjlist' && doubt);
}
