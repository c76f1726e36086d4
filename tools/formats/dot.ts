/**
 * This file reads a graph in DOT, the language of Graphviz. An edge statement such as
 * `a -- b -- {c d}` is a chain of ends, where an end is a node, a list of nodes or a subgraph. It
 * joins each node of one end to each node of the next. All subgraphs become part of one graph. A
 * vertex is labelled with its DOT identifier, unless the flag `--labels` asks for an attribute.
 */
import type { Vertex } from '../../src/graph/graph';
import { checkLimit } from '../../src/graph/limits';
import { identifier, parseDot, partsOf, type Syntax } from './dot-syntax';
import { atLine, lineAt, refuse } from './lines';
import type { ReadOptions } from './options';
import { ParsedGraphBuilder, type Names, type ParsedGraph } from './parsed-graph';

/** The graph or a subgraph. A named subgraph may occur again in the file and gain more nodes. */
interface Scope {
  readonly parent?: Scope;
  readonly depth: number;
  readonly subgraphs: Map<string, Scope>;
  /** The default label, which `node […]` sets, and the default weight, which `edge […]` sets. */
  readonly defaults: { label?: string; weight?: string };
  readonly members: Set<Vertex>;
  /**
   * The ranges of the list `mentions` that lie in this scope. Their vertices are added to `members`
   * only when the subgraph is used as the end of an edge, which is rare.
   */
  readonly ranges: [from: number, to: number][];
}

type End = Scope | Vertex[];

function newScope(parent?: Scope): Scope {
  const depth = (parent?.depth ?? 0) + 1;
  checkLimit('levels of nesting', depth);
  return { parent, depth, subgraphs: new Map(), defaults: {}, members: new Set(), ranges: [] };
}

/** The default that this scope sets, or else the nearest scope around it. */
function defaultIn(scope: Scope | undefined, key: 'label' | 'weight'): string | undefined {
  return scope && (scope.defaults[key] ?? defaultIn(scope.parent, key));
}

function isEmpty(end: End): boolean {
  return !Array.isArray(end) && end.members.size === 0 && end.ranges.length === 0;
}

export function readDot(text: string, { labels: labelAttribute }: ReadOptions): ParsedGraph {
  const { root, syntaxError } = parseDot(text);
  const isDirected = root.getChild('Header')?.getChild('Graphtype')?.getChild('digraph') != null;
  const builder = new ParsedGraphBuilder();
  /** Each vertex's value of the attribute that `--labels` asks for. */
  const names: Names = [];
  /** Every occurrence of a node in the file, in order. */
  const mentions: Vertex[] = [];
  /** The offset of the part that is being read, for the line number of an error. */
  let offset = 0;

  /** Reads the statements of the graph or of a subgraph. */
  function readBody(graph: Syntax, scope: Scope): void {
    const from = mentions.length;
    for (const statement of partsOf(graph.getChild('Body'))) readStatement(statement, scope);
    if (mentions.length > from) scope.ranges.push([from, mentions.length]);
  }

  function readStatement(statement: Syntax, scope: Scope): void {
    const ends: End[] = [];
    const attributes = new Map<string, string>();
    const vertexOf = (node: Syntax): Vertex => readNode(node, scope);
    for (const part of partsOf(statement)) {
      offset = part.from;
      if (part.name === 'Node') ends.push([vertexOf(part)]);
      else if (part.name === 'NodeList') ends.push(Array.from(partsOf(part), vertexOf));
      else if (part.name === 'Subgraph') ends.push(readSubgraph(part, scope));
      else if (part.name === 'Edgeop') checkOperator(part);
      // An attribute of the whole graph, such as `rankdir = LR`, is read only to find errors in it.
      else if (part.name === 'Attribute') readAttribute(part);
      // A list in square brackets, such as [weight=2], holds attributes. A keyword holds none.
      else for (const pair of part.getChildren('Attribute')) attributes.set(...readAttribute(pair));
    }
    const label = labelAttribute === undefined ? undefined : attributes.get(labelAttribute);
    const weight = attributes.get('weight');
    const keyword = statement.firstChild?.name;
    if (keyword === 'node') scope.defaults.label = label ?? scope.defaults.label;
    else if (keyword === 'edge') scope.defaults.weight = weight ?? scope.defaults.weight;
    else if (ends.length > 1) addEdges(ends, weight ?? defaultIn(scope, 'weight'));
    else if (label !== undefined && Array.isArray(ends[0])) {
      for (const vertex of ends[0]) setLabel(vertex, label);
    }
  }

  function readAttribute(pair: Syntax): [key: string, value: string] {
    const [key, value] = Array.from(partsOf(pair), (side) => identifier(text, side.firstChild));
    return [key, value];
  }

  function readNode(node: Syntax, scope: Scope): Vertex {
    const nextNumber = builder.order;
    const vertex = builder.vertex(identifier(text, node.firstChild));
    // Only a new vertex takes the default attribute.
    if (vertex === nextNumber) setLabel(vertex, defaultIn(scope, 'label'));
    mentions.push(vertex);
    return vertex;
  }

  /**
   * Records the attribute for `--labels`. In Graphviz, "\N" stands for the identifier of the node.
   */
  function setLabel(vertex: Vertex, label: string | undefined): void {
    names[vertex] = label === '\\N' ? undefined : label;
  }

  function readSubgraph(subgraph: Syntax, parent: Scope): Scope {
    // The header is the keyword "subgraph" and perhaps a name. A subgraph with no name is never
    // stored, so it always gets a new scope.
    const [, idPart] = partsOf(subgraph.getChild('SubgraphHeader'));
    const id = idPart && identifier(text, idPart);
    const scope = parent.subgraphs.get(id) ?? newScope(parent);
    if (idPart) parent.subgraphs.set(id, scope);
    readBody(subgraph, scope);
    return scope;
  }

  function checkOperator(operator: Syntax): void {
    if ((operator.firstChild?.name === '->') === isDirected) return;
    refuse(isDirected ? 'a digraph joins nodes with "->"' : 'a graph joins nodes with "--"');
  }

  function addEdges(ends: readonly End[], weight: string | undefined): void {
    for (let i = 1; i < ends.length; i++) {
      if (isEmpty(ends[i - 1]) || isEmpty(ends[i])) continue;
      const [tails, heads] = [verticesOf(ends[i - 1]), verticesOf(ends[i])];
      const count = tails.length * heads.length;
      checkLimit('edges of DOT', builder.listedEdges + count);
      for (const tail of tails) for (const head of heads) builder.addEdge(tail, head);
      // The graph keeps no directions or weights. They are only counted, for a warning.
      if (isDirected) builder.dropped.directions += count;
      if (weight) builder.dropped.weights += count;
    }
  }

  function verticesOf(end: End): Vertex[] {
    if (Array.isArray(end)) return end;
    for (const [from, to] of end.ranges.splice(0)) {
      for (let i = from; i < to; i++) end.members.add(mentions[i]);
    }
    return [...end.members];
  }

  const currentLine = (): number => lineAt(text, offset);
  atLine(currentLine, () => readBody(root, newScope()));
  // The part before a syntax error is read first, so that any error in that part is reported.
  if (syntaxError) throw syntaxError;
  return { ...builder.build(), names };
}
