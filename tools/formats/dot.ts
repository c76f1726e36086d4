/**
 * This file reads a graph in DOT, the language of Graphviz. An edge statement such as `a -- b -- {c
 * d}` is a chain of ends, where an end is a node, a list of nodes or a subgraph. It joins each node
 * of one end to each node of the next. All subgraphs become part of one graph. A vertex is labelled
 * with its DOT name, unless the flag `--labels` asks for an attribute.
 */
import type { Vertex } from '../../src/graph/graph';
import { GraphBuilder, type Reading } from '../../src/graph/labelled-graph';
import { checkLimit } from '../../src/graph/limits';
import type { Names } from './declared-graph';
import { identifier, parseDot, partsOf, type Syntax } from './dot-syntax';
import { atLine, lineAt, refuse } from './lines';
import type { ReadOptions } from './options';

/** The graph or a subgraph. A named subgraph may occur again in the file and gain more nodes. */
interface Scope {
  readonly parent?: Scope;
  readonly depth: number;
  readonly subgraphs: Map<string, Scope>;
  /**
   * The defaults that `node […]` sets for the attribute of `--labels`, and `edge […]` for the
   * weight.
   */
  readonly defaults: { node?: string; edge?: string };
  readonly members: Set<Vertex>;
  /**
   * The ranges of `DotWalk.mentions` that lie in this scope. Their vertices are added to `members`
   * only when the subgraph is used as the end of an edge, which is rare.
   */
  readonly stretches: [from: number, to: number][];
}

type End = Scope | Vertex[];

export function readDot(text: string, { labels }: ReadOptions): Reading {
  const { root, fault } = parseDot(text);
  const walk = new DotWalk(text, root, labels);
  atLine(
    () => lineAt(text, walk.reached),
    () => walk.body(root, newScope()),
  );
  if (fault) throw fault;
  return { ...walk.builder.build(), names: walk.names };
}

function newScope(parent?: Scope): Scope {
  const depth = (parent?.depth ?? 0) + 1;
  checkLimit('levels of nesting', depth);
  return { parent, depth, subgraphs: new Map(), defaults: {}, members: new Set(), stretches: [] };
}

function inherited(scope: Scope | undefined, kind: 'node' | 'edge'): string | undefined {
  return scope && (scope.defaults[kind] ?? inherited(scope.parent, kind));
}

/** Walks the syntax tree, and adds its nodes and edges to `builder`. */
class DotWalk {
  readonly builder = new GraphBuilder();
  readonly names: Names = [];
  /** The offset of the part that is being read, for the line number of an error. */
  reached = 0;
  /** Every occurrence of a node in the file, in order. */
  private readonly mentions: Vertex[] = [];
  private readonly isDirected: boolean;

  constructor(
    private readonly text: string,
    root: Syntax,
    private readonly nameAttribute?: string,
  ) {
    this.isDirected = root.getChild('Header')?.getChild('Graphtype')?.getChild('digraph') != null;
  }

  /** Reads the statements of the graph or of a subgraph. */
  body(graph: Syntax, scope: Scope): void {
    const from = this.mentions.length;
    for (const statement of partsOf(graph.getChild('Body'))) this.statement(statement, scope);
    if (this.mentions.length > from) scope.stretches.push([from, this.mentions.length]);
  }

  private statement(statement: Syntax, scope: Scope): void {
    const ends: End[] = [];
    const attributes = new Map<string, string>();
    for (const part of partsOf(statement)) {
      this.reached = part.from;
      if (part.name === 'Node') ends.push([this.node(part, scope)]);
      else if (part.name === 'NodeList') {
        ends.push(Array.from(partsOf(part), (node) => this.node(node, scope)));
      } else if (part.name === 'Subgraph') ends.push(this.subgraph(part, scope));
      else if (part.name === 'Edgeop') this.checkOperator(part);
      else if (part.name === 'Attribute') this.attribute(part);
      else {
        for (const pair of part.getChildren('Attribute')) attributes.set(...this.attribute(pair));
      }
    }
    const name = this.nameAttribute === undefined ? undefined : attributes.get(this.nameAttribute);
    const weight = attributes.get('weight');
    const kind = statement.firstChild?.name;
    if (kind === 'node') scope.defaults.node = name ?? scope.defaults.node;
    else if (kind === 'edge') scope.defaults.edge = weight ?? scope.defaults.edge;
    else if (ends.length > 1) this.join(ends, weight ?? inherited(scope, 'edge'));
    else if (name !== undefined && Array.isArray(ends[0])) {
      for (const vertex of ends[0]) this.name(vertex, name);
    }
  }

  private attribute(pair: Syntax): [name: string, value: string] {
    const [name, value] = Array.from(partsOf(pair), (side) =>
      identifier(this.text, side.firstChild),
    );
    return [name, value];
  }

  private node(node: Syntax, scope: Scope): Vertex {
    const known = this.builder.order;
    const vertex = this.builder.vertex(identifier(this.text, node.firstChild));
    // A new vertex gets the next number. Only a new vertex takes the default attribute.
    if (vertex === known) this.name(vertex, inherited(scope, 'node'));
    this.mentions.push(vertex);
    return vertex;
  }

  /** Records the attribute for `--labels`. In Graphviz, "\N" stands for the name of the node. */
  private name(vertex: Vertex, name: string | undefined): void {
    this.names[vertex] = name === '\\N' ? undefined : name;
  }

  private subgraph(subgraph: Syntax, parent: Scope): Scope {
    const [, id] = partsOf(subgraph.getChild('SubgraphHeader'));
    const name = id && identifier(this.text, id);
    const scope = parent.subgraphs.get(name) ?? newScope(parent);
    if (id) parent.subgraphs.set(name, scope);
    this.body(subgraph, scope);
    return scope;
  }

  private checkOperator(operator: Syntax): void {
    if ((operator.firstChild?.name === '->') === this.isDirected) return;
    refuse(this.isDirected ? 'a digraph joins nodes with "->"' : 'a graph joins nodes with "--"');
  }

  private join(ends: readonly End[], weight: string | undefined): void {
    const { builder } = this;
    const isEmpty = (end: End): boolean =>
      !Array.isArray(end) && end.members.size + end.stretches.length === 0;
    for (let i = 1; i < ends.length; i++) {
      if (isEmpty(ends[i - 1]) || isEmpty(ends[i])) continue;
      const [tails, heads] = [this.nodesOf(ends[i - 1]), this.nodesOf(ends[i])];
      const count = tails.length * heads.length;
      checkLimit('edges of DOT', builder.listedEdges + count);
      for (const tail of tails) for (const head of heads) builder.addEdge(tail, head);
      if (this.isDirected) builder.dropped.directions += count;
      if (weight) builder.dropped.weights += count;
    }
  }

  private nodesOf(end: End): Vertex[] {
    if (Array.isArray(end)) return end;
    for (const [from, to] of end.stretches.splice(0)) {
      for (let i = from; i < to; i++) end.members.add(this.mentions[i]);
    }
    return [...end.members];
  }
}
