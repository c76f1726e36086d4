/**
 * This file reads GML, the Graph Modelling Language. A GML file is a list of keys and values, where
 * a value is a word, a string or a list in brackets. The graph is written as `graph [ node [ id 1 ]
 * edge [ source 1 target 2 ] ]`. Other keys are ignored, except that the flag `--labels` may name
 * one, and that weights and directions are counted for a warning.
 */
import { decodeHTMLStrict } from 'entities';
import type { Vertex } from '../../src/graph/graph';
import { GraphBuilder, type Reading } from '../../src/graph/labelled-graph';
import { checkLimit } from '../../src/graph/limits';
import { declare, declared, SECOND_GRAPH, type Names } from './declared-graph';
import { atLine, lineAt, quoted, refuse } from './lines';
import type { ReadOptions } from './options';

/** The wanted values of one list, by key, each with its offset in the text. */
type Values = Map<string, { readonly text: string; readonly offset: number }>;

/** The keys that may occur only once in their list. */
const STRUCTURE = /^\/graph\/(directed|node\/id|edge\/source|edge\/target)$/;

/**
 * Reads the nodes in one pass and the edges in another. An edge may come before its nodes, and
 * storing such edges would cost memory.
 */
export function readGml(text: string, { labels }: ReadOptions): Reading {
  const builder = new GraphBuilder();
  const names: Names = [];
  /** The ids that are written with a sign or with leading zeros, by their plain spelling. */
  const spellings = new Map<string, string>();
  const nameIn = (node: LookUp): string | undefined =>
    labels === undefined ? undefined : decodeHTMLStrict(node(labels) ?? '');
  const vertexOf = (id: string): Vertex =>
    builder.find(id) ??
    builder.find(plain(id)) ??
    declared(builder, spellings.get(plain(id)) ?? id);

  const withoutId: Names = [];
  new GmlWalk(text, ['id', labels], (kind, node) => {
    if (kind !== 'node') return;
    const id = node('id');
    if (id === undefined) checkLimit('vertices', withoutId.push(nameIn(node)));
    else {
      names[declare(builder, id)] = nameIn(node);
      if (plain(id) !== id) spellings.set(plain(id), id);
    }
  }).document();
  new GmlWalk(text, ['source', 'target', 'weight', 'value', 'directed'], (kind, list) => {
    const end = (key: string): Vertex => vertexOf(list(key) ?? refuse(`an edge has no ${key}`));
    if (kind === 'edge') {
      builder.addEdge(end('source'), end('target'));
      if ((list('weight') ?? list('value')) !== undefined) builder.dropped.weights++;
    } else if (kind === 'graph' && list('directed') === '1') {
      builder.dropped.directions = builder.listedEdges;
    }
  }).document();
  // No edge can end at a node that has no id, so these come last.
  withoutId.forEach((name, i) => (names[declare(builder, `no id ${i + 1}`)] = name));
  return { ...builder.build(), names };
}

/** Returns the plain spelling of an id. An id is an integer, so 01 and +1 are both 1. */
function plain(id: string): string {
  return id.replace(/^(?:\+|(-))?0*(?=\d+$)/, '$1');
}

/** Looks up a value in the list that has just ended. A later error names the line of that value. */
type LookUp = (key: string) => string | undefined;

/**
 * One pass over the text. At the end of each list it calls `onList` with the kind of the list
 * ("graph", "node", "edge", or "" for any other) and the values of the wanted `keys`.
 */
class GmlWalk {
  /** The offset of the token or value that is being read, for the line number of an error. */
  private offset = 0;
  private readonly tokens = /#.*|"[^"]*"?|[[\]]|[^\s[\]"]+/g;
  private hasGraph = false;

  constructor(
    private readonly text: string,
    private readonly keys: readonly (string | undefined)[],
    private readonly onList: (kind: string, list: LookUp) => void,
  ) {}

  document(): void {
    const walk = (): void => {
      this.list('', 0);
      if (!this.hasGraph) refuse('the file ends with no "graph [ … ]"');
    };
    atLine(() => lineAt(this.text, this.offset), walk);
  }

  /** Reads up to the end of the list at `path`, such as "/graph/node". */
  private list(path: string, depth: number): Values {
    checkLimit('levels of nesting', depth);
    const values: Values = new Map();
    const end = depth === 0 ? undefined : ']';
    for (let key = this.next(); key !== end; key = this.next()) {
      if (key === undefined) refuse('the file is cut: a "[" is never closed');
      if (!/^[a-z_]/i.test(key)) refuse(`expected a key, not ${quoted(key)}`);
      const value = this.next();
      if (value === undefined || value === ']') refuse(`the key ${quoted(key)} has no value`);
      if (value === '[') this.enter(`${path}/${key}`, depth + 1);
      else this.keep(values, path, key, value);
    }
    return values;
  }

  private keep(values: Values, path: string, key: string, value: string): void {
    if (path === '/graph' && (key === 'node' || key === 'edge')) {
      refuse('a node or an edge must be a list');
    }
    if (!this.keys.includes(key)) return;
    if (values.has(key) && STRUCTURE.test(`${path}/${key}`)) {
      refuse(`the key "${key}" appears twice in one list`);
    }
    const text = value.startsWith('"') ? value.slice(1, -1) : value;
    values.set(key, { text, offset: this.offset });
  }

  /** Reads a list whose opening bracket has just been read, and passes it to `onList`. */
  private enter(path: string, depth: number): void {
    if (path === '/graph' && this.hasGraph) refuse(SECOND_GRAPH);
    if (path === '/node' || path === '/edge') refuse(`this ${path.slice(1)} is outside the graph`);
    if (/^\/graph\/.*\/(node|edge)$/.test(path)) refuse('nested nodes and edges are not supported');
    this.hasGraph ||= path === '/graph';
    const start = this.offset;
    const values = this.list(path, depth);
    const end = this.offset;
    this.onList(/^\/(?:graph\/(?=node$|edge$))?(graph|node|edge)$/.exec(path)?.[1] ?? '', (key) => {
      this.offset = values.get(key)?.offset ?? start;
      return values.get(key)?.text;
    });
    this.offset = end;
  }

  private next(): string | undefined {
    for (let match; (match = this.tokens.exec(this.text));) {
      const token = match[0];
      this.offset = match.index;
      if (token[0] === '"') this.checkString(token);
      if (token[0] !== '#') return token;
    }
    return undefined;
  }

  /**
   * Throws if a string is not closed. A string that lacks its last quote matches up to the first
   * quote of the next string, so it spans lines and is directly followed by more text.
   */
  private checkString(token: string): void {
    const after = this.text.charAt(this.offset + token.length);
    const isRunaway = token.includes('\n') && /[^\s\]#]/.test(after);
    if (isRunaway || token === '"' || !token.endsWith('"')) refuse('a string is never closed');
  }
}
