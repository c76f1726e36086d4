/**
 * This file reads node-link JSON, which is an object with a list "nodes" and a list "links" or
 * "edges". Each link has a "source" and a "target", which are its ends. Graph libraries differ in
 * how an end refers to a node:
 * - NetworkX 2 and 3 write the node's "id";
 * - graphology writes the node's "key";
 * - NetworkX 1 and early d3 write the node's position in the list;
 * - d3 writes the whole node after it has run a layout simulation.
 *
 * A `ParsedGraphBuilder` collects the graph. `vertex(label)` returns the vertex that has this
 * label, and adds it if it is new. `addUnique(label)` throws if the label is in use, and
 * `find(label)` returns undefined if there is no such vertex. Vertices are numbered from 0 in the
 * order in which they are added, and `addEdge` only records two such numbers. So edges between
 * positions can be added too. `buildNumberedFrom(0, n)` then discards any labels, and builds the
 * graph on n vertices with the labels 0 to n − 1.
 */
import type { Vertex } from '../../src/graph/graph';
import { digitsValue } from '../../src/graph/labelled-graph';
import { checkLimit } from '../../src/graph/limits';
import { membersOf, walkLists, type Members } from './json-lists';
import { lineAt, LineError, quoted, refuse } from './lines';
import type { ReadOptions } from './options';
import { ParsedGraphBuilder, type Names, type ParsedGraph } from './parsed-graph';

/** Whether the ends of links are the ids of nodes or their positions in the list. */
type EndKind = ReadOptions['links'];

const LINK_KEYS = ['links', 'edges'];
const ENDS = ['source', 'target'];

/**
 * The first of the two passes over the file. It reads the nodes, and notes how the links refer to
 * them. The second pass adds the edges.
 */
class FirstPass {
  /**
   * Holds each node under its id, or else its member "name". It has fewer than `order` vertices if
   * some nodes have neither, or share a name.
   */
  readonly builder = new ParsedGraphBuilder();
  /** Each node's value of the attribute that `--labels` asks for, which need not be "name". */
  readonly names: Names = [];
  /** The ids that are written as 1.0 or 1e3, by the plain form of their number. */
  readonly spellings = new Map<string, string>();
  /** The members of the outermost object, each as JSON text. */
  readonly root: Members;
  /** The number of nodes. */
  order = 0;
  hasIds = false;
  /** Whether a node has a "key" and no "id", as in graphology. */
  hasKeys = false;
  /** The distinct ends of the links, if all are whole numbers and so could be positions. */
  positions? = new Set<number>();

  constructor(text: string, nameAttribute?: string) {
    this.root = walkLists(text, ['nodes', ...LINK_KEYS], (key, item) => {
      if (key === 'nodes') this.addNode(item, nameAttribute);
      else for (const end of ENDS) this.addEnd(item, end);
    });
  }

  private addNode(node: Members, nameAttribute?: string): void {
    checkLimit('vertices', ++this.order);
    const [id, name] = [idOf(node), node.get('name')];
    // Ids must be unique, but names need not be.
    if (id !== undefined) this.builder.addUnique(labelOf(id));
    else if (name !== undefined) this.builder.vertex(labelOf(name));
    if (nameAttribute !== undefined) this.names.push(attributeOf(node, nameAttribute));
    if (id && plainNumber(id) !== id) this.spellings.set(plainNumber(id), id);
    this.hasIds ||= id !== undefined;
    this.hasKeys ||= node.has('key') && !node.has('id');
  }

  private addEnd(link: Members, end: string): void {
    // `digitsValue` returns NaN unless the text consists of digits.
    const number = digitsValue(plainNumber(endOf(link, end)));
    // The end {"id": 3} is certainly an id. The ends 3 and {"index": 3} could be positions.
    const isNodeWithId = idOf(membersOf(link.get(end))) !== undefined;
    if (Number.isNaN(number) || isNodeWithId) this.positions = undefined;
    else if (this.positions) checkLimit('vertices', this.positions.add(number).size);
  }
}

export function readNodeLink(text: string, options: ReadOptions): ParsedGraph {
  const firstPass = new FirstPass(text, options.labels);
  const { builder, order, root, hasKeys } = firstPass;
  // graphology may leave out the list of edges if there are none.
  const isEdgeless =
    hasKeys && [...root.keys()].every((key) => /^(nodes|attributes|options)$/.test(key));
  if (!root.has('nodes') || !(isEdgeless || LINK_KEYS.some((key) => root.has(key)))) {
    refuse('node-link JSON needs "nodes", and "links" or "edges", in its outermost object');
  }
  // `options.links` is the flag --links, with which the user says "ids" or "positions". Without it
  // the kind is guessed. If the other kind is possible too, a warning says how to ask for that one.
  const [endKind, alternative] = options.links ? [options.links] : possibleEndKinds(firstPass);
  const warning =
    alternative && `took the ends of links for node ${endKind} (else give --links ${alternative})`;
  // An id is looked up as it is written. If that fails, a number is looked up in the spelling that
  // its node used, or else in its plain form. So the end 1 finds the node 1.0, and 1.0 finds 1.
  const byId = (end: string): Vertex =>
    builder.find(labelOf(end)) ??
    builder.findOrThrow(firstPass.spellings.get(plainNumber(end)) ?? labelOf(plainNumber(end)));
  const vertexOf = (end: string): Vertex =>
    endKind === 'ids' ? byId(end) : vertexAtPosition(plainNumber(end), order);
  walkLists(text, LINK_KEYS, (_, link) => {
    builder.addEdge(vertexOf(endOf(link, 'source')), vertexOf(endOf(link, 'target')));
    if (isDirected(link, firstPass)) builder.dropped.directions++;
    if (isWeighted(link)) builder.dropped.weights++;
  });
  // Unless each node has an id or a name of its own, the vertices are labelled by their positions.
  const isLabelled = builder.order === order;
  if (!isLabelled && endKind === 'ids') {
    const line = lineAt(text, text.indexOf('"nodes"'));
    throw new LineError(line, 'each node needs an "id" of its own');
  }
  const parsed = isLabelled ? builder.build() : builder.buildNumberedFrom(0, order);
  return { ...parsed, warnings: [warning], names: firstPass.names };
}

/** In JSON, 1.0 and 1e0 are the number 1. Any other JSON text is returned unchanged. */
function plainNumber(json: string): string {
  return /^-?\d+[.eE]/.test(json) ? String(Number(json)) : json;
}

function idOf(node: Members | undefined): string | undefined {
  return node?.get('id') ?? node?.get('key');
}

/** graphology keeps a node's attributes in an object of their own. */
function attributeOf(node: Members, attribute: string): string | undefined {
  const json = node.get(attribute) ?? membersOf(node.get('attributes'))?.get(attribute);
  return json === undefined || json === 'null' ? undefined : labelOf(json);
}

/**
 * Returns what the ends of links could be, ids or positions, with the likelier first. NetworkX 1
 * wrote positions even though its nodes had ids, and a file does not say which version wrote it.
 */
function possibleEndKinds(firstPass: FirstPass): EndKind[] {
  const { root, builder, order, hasIds, positions } = firstPass;
  if (!positions) return ['ids'];
  if (!hasIds) return ['positions'];
  const numbers = [...positions];
  // The libraries that write positions call the list "links", and never "edges".
  if (!root.has('links') || numbers.some((number) => number >= order)) return ['ids'];
  const byId = numbers.map((number) => builder.find(String(number)));
  // If the ids equal the positions, the choice makes no difference.
  if (byId.every((vertex, i) => vertex === numbers[i])) return ['ids'];
  return byId.includes(undefined) ? ['positions', 'ids'] : ['ids', 'positions'];
}

/** Returns the JSON text by which the "source" or "target" of a link refers to its node. */
function endOf(link: Members, end: string): string {
  const json = link.get(end) ?? refuse(`a link has no "${end}"`);
  const node = membersOf(json);
  return idOf(node) ?? node?.get('index') ?? node?.get('name') ?? json;
}

function vertexAtPosition(end: string, order: number): Vertex {
  const number = digitsValue(end);
  if (!Number.isNaN(number) && number < order) return number;
  refuse(`${quoted(end)} is not a position in the list of ${order} nodes`);
}

/** The label for a JSON value: the content of a string, or the text of a number or a list. */
function labelOf(json: string): string {
  if (json === 'null') refuse('null cannot name a node');
  if (json.startsWith('"')) return JSON.parse(json) as string;
  // This removes the white space outside strings, so that [1, 2] and [1,2] are one label.
  return json.replace(/("[^"\\]*(?:\\.[^"\\]*)*")|\s+/g, '$1');
}

/** In graphology, an edge is directed unless it or the graph says otherwise. */
function isDirected(link: Members, { root, hasKeys }: FirstPass): boolean {
  if (!hasKeys) return root.get('directed') === 'true';
  return link.get('undirected') !== 'true' && !root.get('options')?.includes('"undirected"');
}

function isWeighted(link: Members): boolean {
  const attributes = link.get('attributes') ?? '';
  return link.has('weight') || link.has('value') || /"weight"\s*:/.test(attributes);
}
