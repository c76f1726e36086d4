/**
 * This file reads GML, the Graph Modelling Language. A GML file is a list of keys and values, where
 * a value is a word, a string or a list in brackets. The graph is written as `graph [ node [ id 1 ]
 * edge [ source 1 target 2 ] ]`. Weights and directions are only counted, for a warning. The flag
 * `--labels` may name a key whose value becomes the label of each node. Other keys are ignored.
 *
 * The path of a list is made of the keys that lead to it, as in "/graph/node".
 */
import { decodeHTMLStrict } from 'entities';
import type { Vertex } from '../../src/graph/graph';
import { checkLimit } from '../../src/graph/limits';
import { atLine, lineAt, quoted, refuse, SECOND_GRAPH } from './lines';
import type { ReadOptions } from './options';
import { ParsedGraphBuilder, type Names, type ParsedGraph } from './parsed-graph';

/** Looks up a value in the list that has just ended. A later error names the line of that value. */
type LookUp = (key: string) => string | undefined;

type ListVisitor = (path: string, list: LookUp) => void;

/** The keys that may occur only once in their list, each after the path of that list. */
const UNIQUE_KEYS = /^\/graph\/(directed|node\/id|edge\/source|edge\/target)$/;

/**
 * Reads the nodes in one pass and the edges in another. An edge may come before its nodes, and
 * storing such edges would cost memory.
 */
export function readGml(text: string, { labels }: ReadOptions): ParsedGraph {
  const builder = new ParsedGraphBuilder();
  const names: Names = [];
  const namesWithoutId: Names = [];
  /** The ids that are written with a plus sign or with leading zeros, by their plain spelling. */
  const spellings = new Map<string, string>();
  const nameIn = (node: LookUp): string | undefined =>
    labels === undefined ? undefined : decodeHTMLStrict(node(labels) ?? '');
  visitLists(text, ['id', labels], (path, node) => {
    if (path !== '/graph/node') return;
    const id = node('id');
    if (id === undefined) namesWithoutId.push(nameIn(node));
    else names[builder.addUnique(id)] = nameIn(node);
    // The builder applies the limit to the nodes that it holds, but these are added only later.
    checkLimit('vertices', namesWithoutId.length);
    if (id && plainId(id) !== id) spellings.set(plainId(id), id);
  });

  // An end is looked up as it is written, then in its plain spelling, and then in the spelling that
  // its node used. So the end 01 finds the node 01, 1 or +1.
  const vertexOf = (id: string): Vertex =>
    builder.find(id) ??
    builder.find(plainId(id)) ??
    builder.findOrThrow(spellings.get(plainId(id)) ?? id);
  visitLists(text, ['source', 'target', 'weight', 'value', 'directed'], (path, list) => {
    const end = (key: string): Vertex => vertexOf(list(key) ?? refuse(`an edge has no ${key}`));
    if (path === '/graph/edge') {
      builder.addEdge(end('source'), end('target'));
      if ((list('weight') ?? list('value')) !== undefined) builder.dropped.weights++;
    } else if (path === '/graph' && list('directed') === '1') {
      builder.dropped.directions = builder.listedEdges;
    }
  });
  // No edge can end at a node that has no id, so these come last.
  namesWithoutId.forEach((name, i) => (names[builder.addUnique(`no id ${i + 1}`)] = name));
  return { ...builder.build(), names };
}

/**
 * Returns the plain spelling of an id. An id is an integer, so a plus sign and leading zeros are
 * dropped, while a minus sign and the last digit are kept. So 01 and +1 are both 1.
 */
function plainId(id: string): string {
  return id.replace(/^(?:\+|(-))?0*(?=\d+$)/, '$1');
}

/**
 * Makes one pass over the text, and calls `visit` at the end of each list. Only `keys` are kept.
 */
function visitLists(text: string, keys: readonly (string | undefined)[], visit: ListVisitor): void {
  /** A token is a comment, a string, a bracket or a word. */
  const tokens = /#.*|"[^"]*"?|[[\]]|[^\s[\]"]+/g;
  /** The offset of the token or value that is being read, for the line number of an error. */
  let offset = 0;
  let hasGraph = false;

  /** Returns the next token that is not a comment. */
  function nextToken(): string | undefined {
    for (let match; (match = tokens.exec(text));) {
      const token = match[0];
      offset = match.index;
      if (token[0] === '"') checkString(token, text.charAt(offset + token.length));
      if (token[0] !== '#') return token;
    }
    return undefined;
  }

  /**
   * Reads a list whose opening bracket has just been read. The whole file is the list at depth 0.
   */
  function readList(path: string, depth: number): void {
    if (path === '/graph' && hasGraph) refuse(SECOND_GRAPH);
    if (path === '/node' || path === '/edge') refuse(`this ${path.slice(1)} is outside the graph`);
    if (/^\/graph\/.*\/(node|edge)$/.test(path)) refuse('nested nodes and edges are not supported');
    checkLimit('levels of nesting', depth);
    hasGraph ||= path === '/graph';
    const start = offset;
    const values = new Map<string, { readonly text: string; readonly offset: number }>();
    const closer = depth === 0 ? undefined : ']';
    for (let key = nextToken(); key !== closer; key = nextToken()) {
      if (key === undefined) refuse('the file is cut: a "[" is never closed');
      if (!/^[a-z_]/i.test(key)) refuse(`expected a key, not ${quoted(key)}`);
      const value = nextToken();
      if (value === undefined || value === ']') refuse(`the key ${quoted(key)} has no value`);
      if (value === '[') readList(`${path}/${key}`, depth + 1);
      else if (path === '/graph' && (key === 'node' || key === 'edge')) {
        refuse('a node or an edge must be a list');
      } else if (values.has(key) && UNIQUE_KEYS.test(`${path}/${key}`)) {
        refuse(`the key "${key}" appears twice in one list`);
      } else if (keys.includes(key)) {
        values.set(key, { text: value.startsWith('"') ? value.slice(1, -1) : value, offset });
      }
    }
    if (depth === 0 && !hasGraph) refuse('the file ends with no "graph [ … ]"');
    const end = offset;
    visit(path, (key) => {
      offset = values.get(key)?.offset ?? start;
      return values.get(key)?.text;
    });
    offset = end;
  }

  const currentLine = (): number => lineAt(text, offset);
  atLine(currentLine, () => readList('', 0));
}

/**
 * Throws if a string is not closed. A string that lacks its last quote matches up to the first
 * quote of the next string, so it spans lines and the character `after` it is more text.
 */
function checkString(token: string, after: string): void {
  const runsIntoNext = token.includes('\n') && /[^\s\]#]/.test(after);
  if (runsIntoNext || token === '"' || !token.endsWith('"')) refuse('a string is never closed');
}
