/**
 * This file reads GraphML, an XML format with <node> and <edge> elements. A <key> element declares
 * an attribute, and a <data> element gives its value for one node or edge. A node's name is its
 * value of the attribute that the flag `--labels` asks for. A graph that is nested in a node
 * becomes part of the outer graph, and the node that holds it is kept as a vertex.
 */
import { SaxesParser } from 'saxes';
import { GraphBuilder, type Reading } from '../../src/graph/labelled-graph';
import { checkLimit } from '../../src/graph/limits';
import { declare, declared, SECOND_GRAPH, type Names } from './declared-graph';
import { atLine, lineAt, LineError, quoted, refuse } from './lines';
import type { ReadOptions } from './options';

interface Element {
  /** The tag name, without its namespace prefix. */
  readonly name: string;
  readonly attributes: Readonly<Record<string, string | undefined>>;
}

/** Elements that may contain any XML. A <node> inside one of these is not a node of the graph. */
const OPAQUE = ['data', 'default', 'desc'];

/**
 * Reads the nodes in one pass and the edges in another. An edge may come before its nodes, and
 * storing such edges would cost memory.
 */
export function readGraphml(text: string, { labels }: ReadOptions): Reading {
  const builder = new GraphBuilder();
  const nodes = new Document(builder, 'node', labels);
  walk(text, nodes);
  walk(text, new Document(builder, 'edge'));
  return { ...builder.build(), names: nodes.names };
}

function walk(text: string, document: Document): void {
  // XML allows nothing above its declaration, but editors leave blank lines there.
  const xml = text.trimStart();
  const linesAbove = lineAt(text, text.length - xml.length) - 1;
  const parser = new SaxesParser();
  parser.on('opentag', ({ name, attributes }) =>
    document.open({ name: name.slice(name.indexOf(':') + 1), attributes }),
  );
  parser.on('closetag', () => document.close());
  parser.on('text', (piece) => document.addText(piece));
  parser.on('cdata', (piece) => document.addText(piece));
  parser.on('error', ({ message }) => {
    checkUnclosed(text, text.length - xml.length + parser.position);
    refuse(`the XML is cut or malformed: ${message.replace(/^\d+:\d+: /, '')}`);
  });
  atLine(
    () => Math.min(linesAbove + parser.line, lineAt(text)),
    () => parser.write(xml).close(),
  );
}

/**
 * Matches comments and declarations, in order to skip them, and captures three mistakes that the
 * XML parser notices only many lines later. `CAUSES` describes those three.
 */
const UNCLOSED =
  /<!--[^]*?-->|<!\[[^]*?\]\]>|(<!--)|<[?!][^>]*|(&)(?![#\w.-]+;)|<[^<>]*?(="[^"<]*<)/g;
const CAUSES = [
  'a comment is never closed',
  'a bare "&" must be written "&amp;"',
  'a quote is never closed',
];

/**
 * Throws at the line of the first mistake in `CAUSES`, if there is one before the offset at which
 * the parser stopped.
 */
function checkUnclosed(text: string, stopped: number): void {
  for (const match of text.matchAll(UNCLOSED)) {
    if (match.index >= stopped) return;
    const cause = CAUSES.find((_, i) => match[i + 1]);
    if (cause) {
      throw new LineError(lineAt(text, match.index), `the XML is cut or malformed: ${cause}`);
    }
  }
}

/** One pass over a document, which adds either its nodes or its edges to the builder. */
class Document {
  readonly names: Names = [];
  private readonly ancestors: Element[] = [];
  /** The ids of the <key> elements that declare a weight. */
  private readonly weightKeys = new Set<string | undefined>();
  private hasGraph = false;

  /** The ids of the <key> elements that declare the attribute for `--labels`. */
  private readonly nameKeys = new Set<string | undefined>();
  private defaultName?: string;
  /** The element that holds a name, with its text so far. */
  private name?: { readonly element: Element; text: string };

  constructor(
    private readonly builder: GraphBuilder,
    private readonly pass: 'node' | 'edge',
    private readonly nameAttribute?: string,
  ) {}

  open(element: Element): void {
    checkLimit('levels of nesting', this.ancestors.length + 1);
    if (this.ancestors.length === 0 && element.name !== 'graphml') {
      refuse(`this XML is ${quoted(element.name)}, and only GraphML is supported`);
    }
    if (!this.ancestors.some(({ name }) => OPAQUE.includes(name))) this.read(element);
    if (this.nameAttribute !== undefined && this.holdsName(element)) {
      this.name ??= { element, text: '' };
    }
    this.ancestors.push(element);
  }

  addText(piece: string): void {
    if (this.name) this.name.text += piece;
  }

  /**
   * Whether the element holds the attribute that `--labels` asks for. The editor yEd keeps the
   * visible label in its own element, <NodeLabel>.
   */
  private holdsName({ name, attributes }: Element): boolean {
    const parent = this.ancestors.at(-1);
    if (name === 'data') return parent?.name === 'node' && this.nameKeys.has(attributes.key);
    if (name === 'default') {
      return parent?.name === 'key' && this.nameKeys.has(parent.attributes.id);
    }
    return name === 'NodeLabel' && this.nameAttribute === 'label';
  }

  close(): void {
    if (this.ancestors.pop() === this.name?.element) {
      const id = this.ancestors.findLast(({ name }) => name === 'node')?.attributes.id;
      const text = this.name?.text.trim();
      if (id === undefined) this.defaultName = text;
      else if (text) this.names[declared(this.builder, id)] = text;
      this.name = undefined;
    }
    if (this.ancestors.length === 0 && !this.hasGraph) refuse('the file ends with no <graph>');
  }

  private read({ name, attributes }: Element): void {
    const required = (attribute: string): string =>
      attributes[attribute] ?? refuse(`<${name}> has no ${attribute}`);
    const parent = this.ancestors.at(-1)?.name;
    const { builder, pass } = this;
    if (name === 'node') {
      if (pass === 'node') this.names[declare(builder, required('id'))] = this.defaultName;
    } else if (name === 'edge') {
      if (pass === 'node') return;
      builder.addEdge(declared(builder, required('source')), declared(builder, required('target')));
      if (this.isDirected(attributes.directed)) builder.dropped.directions++;
    } else if (name === 'graph' && parent === 'graphml') {
      if (this.hasGraph) refuse(SECOND_GRAPH);
      this.hasGraph = true;
    } else if (name === 'key') {
      const { id, 'attr.name': title = id, for: owner = 'all' } = attributes;
      if (title?.toLowerCase() === 'weight') this.weightKeys.add(id);
      if (title === this.nameAttribute && (owner === 'node' || owner === 'all')) {
        this.nameKeys.add(id);
      }
    } else if (name === 'data' && parent === 'edge' && this.weightKeys.has(attributes.key)) {
      if (pass === 'edge') builder.dropped.weights++;
    } else if (name === 'hyperedge' || name === 'locator') {
      refuse(`<${name}> is not supported`);
    } else if (parent === 'graph' && !OPAQUE.includes(name)) {
      refuse(`${quoted(name)} is not an element of a GraphML graph`);
    }
  }

  private isDirected(directed: string | undefined): boolean {
    if (directed !== undefined) return directed === 'true' || directed === '1';
    return this.ancestors.at(-1)?.attributes.edgedefault === 'directed';
  }
}
