/**
 * This file reads GraphML, an XML format with <node> and <edge> elements. A <key> element declares
 * an attribute, and a <data> element gives its value for one node or edge. A node's name is its
 * value of the attribute that the flag `--labels` asks for. A graph that is nested in a node
 * becomes part of the outer graph, and the node that holds it is kept as a vertex. Directions and
 * weights are dropped, and counted for a warning.
 */
import { SaxesParser } from 'saxes';
import type { Vertex } from '../../src/graph/graph';
import { checkLimit } from '../../src/graph/limits';
import { atLine, lineAt, LineError, quoted, refuse, SECOND_GRAPH } from './lines';
import type { ReadOptions } from './options';
import { ParsedGraphBuilder, type Names, type ParsedGraph } from './parsed-graph';

interface Element {
  /** The tag name, without its namespace prefix. */
  readonly name: string;
  readonly attributes: Readonly<Record<string, string | undefined>>;
  readonly parent?: Element;
  readonly depth: number;
  /** Whether the element lies inside one of the `CONTAINERS`, and so is not part of the graph. */
  readonly isContent: boolean;
}

/** What one pass over the document does at a start tag, at text, and at an end tag. */
interface Visitor {
  open(element: Element): void;
  text?(piece: string): void;
  close?(element: Element): void;
}

/** Elements that may contain any XML. A <node> inside one of these is not a node of the graph. */
const CONTAINERS = ['data', 'default', 'desc'];

/** The elements that may stand directly in a <graph>. */
const GRAPH_CHILDREN = ['node', 'edge', 'key', ...CONTAINERS];

/**
 * Reads the nodes in one pass and the edges in another. An edge may come before its nodes, and
 * storing such edges would cost memory.
 */
export function readGraphml(text: string, { labels }: ReadOptions): ParsedGraph {
  const builder = new ParsedGraphBuilder();
  const names = readNodes(text, builder, labels);
  readEdges(text, builder);
  return { ...builder.build(), names };
}

/** Checks the structure of the document, declares its nodes, and returns their names. */
function readNodes(text: string, builder: ParsedGraphBuilder, nameAttribute?: string): Names {
  const names: Names = [];
  /** The ids of the <key> elements that declare the attribute for `--labels`. */
  const nameKeys = new Set<string | undefined>();
  let defaultName: string | undefined;
  /** The open element that holds a name, with its text so far. */
  let nameElement: { readonly element: Element; text: string } | undefined;
  let hasGraph = false;

  function read(element: Element): void {
    const { name, attributes, parent } = element;
    if (!parent && name !== 'graphml') {
      refuse(`this XML is ${quoted(name)}, and only GraphML is supported`);
    } else if (name === 'hyperedge' || name === 'locator') {
      refuse(`<${name}> is not supported`);
    } else if (parent?.name === 'graph' && !GRAPH_CHILDREN.includes(name)) {
      refuse(`${quoted(name)} is not an element of a GraphML graph`);
    } else if (name === 'graph' && parent?.name === 'graphml') {
      if (hasGraph) refuse(SECOND_GRAPH);
      hasGraph = true;
    } else if (name === 'node') {
      names[builder.addUnique(required(element, 'id'))] = defaultName;
    } else if (name === 'key' && attributeNameOf(element) === nameAttribute) {
      if (['node', 'all'].includes(attributes.for ?? 'all')) nameKeys.add(attributes.id);
    }
  }

  /** The editor yEd keeps the visible label of a node in its own element, <NodeLabel>. */
  function holdsName({ name, attributes, parent }: Element): boolean {
    if (name === 'data') return parent?.name === 'node' && nameKeys.has(attributes.key);
    if (name === 'default') return parent?.name === 'key' && nameKeys.has(parent.attributes.id);
    return name === 'NodeLabel' && nameAttribute === 'label';
  }

  visitElements(text, {
    open(element) {
      if (!element.isContent) read(element);
      if (nameAttribute !== undefined && holdsName(element)) nameElement ??= { element, text: '' };
    },
    text(piece) {
      if (nameElement) nameElement.text += piece;
    },
    close(element) {
      if (!element.parent && !hasGraph) refuse('the file ends with no <graph>');
      if (element !== nameElement?.element) return;
      const id = nodeAround(element)?.attributes.id;
      const name = nameElement.text.trim();
      if (id === undefined) defaultName = name;
      else if (name) names[builder.findOrThrow(id)] = name;
      nameElement = undefined;
    },
  });
  return names;
}

function readEdges(text: string, builder: ParsedGraphBuilder): void {
  /** The ids of the <key> elements that declare a weight. */
  const weightKeys = new Set<string | undefined>();
  function open(element: Element): void {
    const { name, attributes, parent, isContent } = element;
    if (isContent) return;
    if (name === 'edge') {
      const end = (attribute: string): Vertex => builder.findOrThrow(required(element, attribute));
      builder.addEdge(end('source'), end('target'));
      if (isDirected(element)) builder.dropped.directions++;
    } else if (name === 'key' && attributeNameOf(element)?.toLowerCase() === 'weight') {
      weightKeys.add(attributes.id);
    } else if (name === 'data' && parent?.name === 'edge' && weightKeys.has(attributes.key)) {
      builder.dropped.weights++;
    }
  }
  visitElements(text, { open });
}

function required({ name, attributes }: Element, attribute: string): string {
  return attributes[attribute] ?? refuse(`<${name}> has no ${attribute}`);
}

/** The name of the attribute that a <key> declares. */
function attributeNameOf({ attributes }: Element): string | undefined {
  return attributes['attr.name'] ?? attributes.id;
}

function nodeAround({ parent }: Element): Element | undefined {
  return !parent || parent.name === 'node' ? parent : nodeAround(parent);
}

function isDirected({ attributes: { directed }, parent }: Element): boolean {
  if (directed !== undefined) return directed === 'true' || directed === '1';
  return parent?.attributes.edgedefault === 'directed';
}

function visitElements(text: string, visitor: Visitor): void {
  // XML allows nothing above its declaration, but editors leave blank lines there.
  const xml = text.trimStart();
  const start = text.length - xml.length;
  const parser = new SaxesParser();
  let current: Element | undefined;
  parser.on('opentag', ({ name, attributes }) => {
    const parent = current;
    const depth = (parent?.depth ?? 0) + 1;
    checkLimit('levels of nesting', depth);
    const isContent = parent ? parent.isContent || CONTAINERS.includes(parent.name) : false;
    current = { name: name.slice(name.indexOf(':') + 1), attributes, parent, depth, isContent };
    visitor.open(current);
  });
  parser.on('closetag', () => {
    if (current) visitor.close?.(current);
    current = current?.parent;
  });
  parser.on('text', (piece) => visitor.text?.(piece));
  parser.on('cdata', (piece) => visitor.text?.(piece));
  parser.on('error', ({ message }) => {
    checkUnclosed(text, start + parser.position);
    // The parser's message opens with a line and a column, as in "3:14: ".
    refuse(`the XML is cut or malformed: ${message.replace(/^\d+:\d+: /, '')}`);
  });
  // The parser counts lines from `start`. At the end of the file it may be on a blank line, so the
  // result is limited to the last line with any text, which is `lineAt(text)`.
  const currentLine = (): number => Math.min(lineAt(text, start) - 1 + parser.line, lineAt(text));
  atLine(currentLine, () => parser.write(xml).close());
}

/**
 * A whole comment `<!-- -->`, a CDATA section `<![ ]]>`, or a declaration `<?…` or `<!…`.
 * `checkUnclosed` matches these first and captures nothing, so text inside them is never a mistake.
 */
const SKIPPED = /<!--[^]*?-->|<!\[[^]*?\]\]>|<(?!!--)[?!][^>]*/.source;

/**
 * Three mistakes that the XML parser notices only many lines later. Each has its own capture:
 * - `<!--` with no `-->`;
 * - an `&` that starts no entity;
 * - an attribute with no closing quote, as in `<node id="a/> <`.
 */
const MISTAKE = /(<!--)|(&)(?![#\w.-]+;)|<[^<>]*?(="[^"<]*<)/.source;

/** Throws at the line of the first such mistake, if it comes before the offset `stopped`. */
function checkUnclosed(text: string, stopped: number): void {
  for (const match of text.matchAll(new RegExp(`${SKIPPED}|${MISTAKE}`, 'g'))) {
    if (match.index >= stopped) return;
    const [, comment, ampersand, quote] = match;
    const error = (cause: string): LineError =>
      new LineError(lineAt(text, match.index), `the XML is cut or malformed: ${cause}`);
    if (comment) throw error('a comment is never closed');
    if (ampersand) throw error('a bare "&" must be written "&amp;"');
    if (quote) throw error('a quote is never closed');
  }
}
