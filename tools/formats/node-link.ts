/**
 * Node-link JSON: an object with "nodes", and "links" or "edges" that have a "source" and a
 * "target". These hold a node's "id" (NetworkX 2 and 3), its "key" (graphology) or its position
 * in the list (NetworkX 1 and early d3). After a simulation, d3 holds the node itself.
 */
import type { Vertex } from '../../src/graph/graph';
import { checkMatches, declare, declared, withNames, type Names } from './declared-graph';
import { membersOf, walkLists, type Members } from './json-lists';
import {
  digitsValue,
  GraphBuilder,
  numberLabels,
  type Reading,
} from '../../src/graph/labelled-graph';
import { checkLimit } from '../../src/graph/limits';
import { lineAt, LineError, quoted, refuse } from './lines';
import type { ReadOptions } from './options';

const LINK_KEYS = ['links', 'edges'];
const ENDS = ['source', 'target'];

/** What the first of the two passes over the file finds. The second pass reads the edges. */
interface Survey {
  readonly root: Members;
  /**
   * Holds each node under its id, or else its name. It has fewer than `order` vertices if some
   * nodes have neither, or share a name.
   */
  readonly builder: GraphBuilder;
  readonly order: number;
  readonly names: Names;
  /** The ids that are written as 1.0 or 1e3, by the plain form of their number. */
  readonly spellings: ReadonlyMap<string, string>;
  readonly hasIds: boolean;
  readonly hasKeys: boolean;
  /** The distinct ends of the links, if all are whole numbers and so could be positions. */
  readonly positions?: readonly number[];
}

export function readNodeLink(text: string, options: ReadOptions): Reading {
  checkMatches('vertices', text, /\{\s*"(id|key)"(?![^{}]*"source")/g);
  checkMatches('edges', text, /"target"\s*:/g);
  const survey = surveyFile(text, options.labels);
  const { builder, order } = survey;
  const { links, guess } = options.links ? { links: options.links } : chooseLinks(survey);
  const byId = (end: string): Vertex =>
    builder.find(labelOf(end)) ??
    declared(builder, survey.spellings.get(plainNumber(end)) ?? labelOf(plainNumber(end)));
  const vertexAt = (end: string): Vertex =>
    links === 'ids' ? byId(end) : position(plainNumber(end), order);
  walkLists(text, LINK_KEYS, (_, link) => {
    builder.addEdge(vertexAt(endOf(link, 'source')), vertexAt(endOf(link, 'target')));
    if (isDirected(link, survey)) builder.dropped.directions++;
    if (isWeighted(link)) builder.dropped.weights++;
  });
  const isLabelled = builder.order === order;
  if (!isLabelled && links === 'ids') {
    throw new LineError(
      lineAt(text, text.indexOf('"nodes"')),
      'each node needs an "id" of its own',
    );
  }
  const reading = builder.build(isLabelled ? undefined : numberLabels(order, 0));
  return withNames({ ...reading, guess }, options.labels, survey.names);
}

function surveyFile(text: string, nameAttribute?: string): Survey {
  const names: Names = [];
  const found = { builder: new GraphBuilder(), order: 0, hasIds: false, hasKeys: false };
  const spellings = new Map<string, string>();
  let numbers: Set<number> | undefined = new Set();
  const root = walkLists(text, ['nodes', ...LINK_KEYS], (key, item) => {
    if (key === 'nodes') {
      checkLimit('vertices', ++found.order);
      found.hasIds = addNode(found.builder, item) || found.hasIds;
      if (nameAttribute !== undefined) names.push(attributeOf(item, nameAttribute));
      const id = idOf(item) ?? '';
      if (plainNumber(id) !== id) spellings.set(plainNumber(id), id);
      found.hasKeys ||= item.has('key') && !item.has('id');
      return;
    }
    for (const end of ENDS) {
      const number = digitsValue(plainNumber(endOf(item, end)));
      const holdsNode = idOf(membersOf(item.get(end))) !== undefined;
      if (Number.isNaN(number) || holdsNode) numbers = undefined;
      else if (numbers) checkLimit('vertices', numbers.add(number).size);
    }
  });
  // graphology may leave out the list of edges if there are none.
  const isEdgeless =
    found.hasKeys && [...root.keys()].every((key) => /^(nodes|attributes|options)$/.test(key));
  if (!root.has('nodes') || !(isEdgeless || LINK_KEYS.some((key) => root.has(key)))) {
    throw new LineError(
      lineAt(text),
      'node-link JSON needs "nodes", and "links" or "edges", in its outermost object',
    );
  }
  return { ...found, root, names, spellings, positions: numbers && [...numbers] };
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

/** Adds a node, and returns whether it has an id. Ids must be unique, but names need not be. */
function addNode(builder: GraphBuilder, node: Members): boolean {
  const id = idOf(node);
  const name = node.get('name');
  if (id !== undefined) declare(builder, labelOf(id));
  else if (name !== undefined) builder.vertex(labelOf(name));
  return id !== undefined;
}

/**
 * Decides whether the ends of links are ids or positions. NetworkX 1 wrote positions even though
 * its nodes had ids, and a file does not say which version wrote it.
 */
function chooseLinks({ root, builder, order, hasIds, positions }: Survey): {
  links: 'ids' | 'positions';
  guess?: string;
} {
  if (!positions) return { links: 'ids' };
  if (!hasIds) return { links: 'positions' };
  if (!root.has('links') || positions.some((number) => number >= order)) return { links: 'ids' };
  const byId = positions.map((number) => builder.find(String(number)));
  if (byId.every((vertex, i) => vertex === positions[i])) return { links: 'ids' };
  const [links, other] = byId.includes(undefined)
    ? (['positions', 'ids'] as const)
    : (['ids', 'positions'] as const);
  return { links, guess: `took the ends of links for node ${links} (else give --links ${other})` };
}

function endOf(link: Members, end: string): string {
  const json = link.get(end) ?? refuse(`a link has no "${end}"`);
  const node = membersOf(json);
  return idOf(node) ?? node?.get('index') ?? node?.get('name') ?? json;
}

function position(end: string, order: number): Vertex {
  const number = digitsValue(end);
  return number < order
    ? number
    : refuse(`${quoted(end)} is not a position in the list of ${order} nodes`);
}

/** The label for a JSON value: the content of a string, or the text of a number or a list. */
function labelOf(json: string): string {
  if (json === 'null') refuse('null cannot name a node');
  if (json.startsWith('"')) return JSON.parse(json) as string;
  return json.replace(/("[^"\\]*(?:\\.[^"\\]*)*")|\s+/g, '$1');
}

/** In graphology, an edge is directed unless it or the graph says otherwise. */
function isDirected(link: Members, { root, hasKeys }: Survey): boolean {
  if (!hasKeys) return root.get('directed') === 'true';
  return link.get('undirected') !== 'true' && !root.get('options')?.includes('"undirected"');
}

function isWeighted(link: Members): boolean {
  return (
    link.has('weight') || link.has('value') || /"weight"\s*:/.test(link.get('attributes') ?? '')
  );
}
