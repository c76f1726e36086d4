/**
 * Reads GraphML, an XML format with <node> and <edge> elements. A graph that is nested in a node is
 * merged into the outer graph, and the node that holds it is kept as a vertex.
 */
import { SaxesParser } from 'saxes';
import {
  checkMatches,
  declare,
  declared,
  SECOND_GRAPH,
  withNames,
  type Names,
} from './declared-graph';
import { GraphBuilder, type Dropped, type Reading } from '../../src/graph/labelled-graph';
import { checkLimit } from '../../src/graph/limits';
import { atLine, lineAt, LineError, quoted, refuse } from './lines';
import type { ReadOptions } from './options';

interface Element {
  /** Without its namespace prefix. */
  readonly name: string;
  readonly attributes: Readonly<Record<string, string | undefined>>;
}

/** Elements that may contain any XML. A <node> inside one of these is not a node of the graph. */
const OPAQUE = ['data', 'default', 'desc'];

/** Callbacks for the nodes and edges of a document, called in the order of the file. */
interface Listener {
  node?(id: string): void;
  /** A node's value of the attribute that `--labels` asks for. A later one overrules it. */
  name?(id: string, name: string): void;
  edge?(source: string, target: string): void;
}

type Extras = Pick<Dropped, 'directions' | 'weights'>;

/**
 * Reads the nodes in one pass and the edges in another. An edge may come before its nodes, and
 * storing such edges would cost memory.
 */
export function readGraphml(text: string, { labels }: ReadOptions): Reading {
  checkMatches('vertices', text, /<node\s/g);
  checkMatches('edges', text, /<edge\s/g);
  const builder = new GraphBuilder();
  const names: Names = [];
  walk(text, labels, {
    node: (id) => declare(builder, id),
    name: (id, name) => (names[declared(builder, id)] = name),
  });
  const extras = walk(text, undefined, {
    edge: (source, target) => builder.addEdge(declared(builder, source), declared(builder, target)),
  });
  Object.assign(builder.dropped, extras);
  return withNames(builder.build(), labels, names);
}

function walk(text: string, nameAttribute: string | undefined, listener: Listener): Extras {
  // XML allows nothing above its declaration, but editors leave blank lines there.
  const xml = text.trimStart();
  const linesAbove = lineAt(text, text.length - xml.length) - 1;
  const parser = new SaxesParser();
  const document = new Document(listener, nameAttribute);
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
  return document.extras;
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
 * Throws at the line of such a mistake, if one comes before the offset at which the parser stopped.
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

class Document {
  readonly extras: Extras = { directions: 0, weights: 0 };
  private readonly ancestors: Element[] = [];
  private readonly weightKeys = new Set<string | undefined>();
  private hasGraph = false;

  private readonly nameKeys = new Set<string | undefined>();
  private defaultName?: string;
  /** The element that holds a name, with its text so far. */
  private name?: { readonly element: Element; text: string };

  constructor(
    private readonly listener: Listener,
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
      else if (text) this.listener.name?.(id, text);
      this.name = undefined;
    }
    if (this.ancestors.length === 0 && !this.hasGraph) refuse('the file ends with no <graph>');
  }

  private read({ name, attributes }: Element): void {
    const required = (attribute: string): string =>
      attributes[attribute] ?? refuse(`<${name}> has no ${attribute}`);
    const parent = this.ancestors.at(-1)?.name;
    if (name === 'node') {
      this.listener.node?.(required('id'));
      if (this.defaultName) this.listener.name?.(required('id'), this.defaultName);
    } else if (name === 'edge') {
      this.listener.edge?.(required('source'), required('target'));
      if (this.isDirected(attributes.directed)) this.extras.directions++;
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
      this.extras.weights++;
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
