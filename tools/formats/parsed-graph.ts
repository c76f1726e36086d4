/**
 * This file defines what every reader of a graph file returns, a `ParsedGraph`, and the builder
 * with which the readers make one. `refuse` throws an error about the input.
 */
import type { Vertex } from '../../src/graph/graph';
import {
  GraphBuilder,
  numberLabels,
  type Dropped,
  type LabelledGraph,
} from '../../src/graph/labelled-graph';
import { quoted, refuse } from './lines';

/** A message for the user about a guess that a reader made, or a falsy value if there is none. */
export type Warning = string | false | undefined;

/** Each vertex's value of the attribute that the flag `--labels` asks for, where it has one. */
export type Names = (string | undefined)[];

export interface ParsedGraph extends LabelledGraph {
  /** How many loops, repeated edges, directions and weights of the file the graph leaves out. */
  readonly dropped: Dropped;
  readonly warnings?: readonly Warning[];
  /** This is present if the nodes of the file's format can have attributes. */
  readonly names?: Readonly<Names>;
}

export function withWarnings(parsed: ParsedGraph, ...warnings: Warning[]): ParsedGraph {
  return { ...parsed, warnings: [...(parsed.warnings ?? []), ...warnings] };
}

/**
 * A `GraphBuilder` that also checks the vertices that a file declares. It inherits these methods:
 * - `find(label)` returns the vertex with this label, or undefined;
 * - `vertex(label)` returns that vertex, and adds it if it is new;
 * - `numbered(number)` does the same for a label that is a whole number.
 */
export class ParsedGraphBuilder extends GraphBuilder {
  /** `allLabels` is given if the file lists all its vertices before its edges. */
  constructor(private readonly allLabels?: readonly string[]) {
    super();
    allLabels?.forEach((label) => this.vertex(label));
  }

  /** Adds a vertex, and throws if its id is already in use. */
  addUnique(id: string): Vertex {
    if (this.find(id) !== undefined) refuse(`the node ${quoted(id)} is declared twice`);
    return this.vertex(id);
  }

  /** Returns the vertex with this id, and throws if there is none. */
  findOrThrow(id: string): Vertex {
    return this.find(id) ?? refuse(`an edge ends at ${quoted(id)}, which is not a declared node`);
  }

  /** Returns the vertex with this label. A new label is an error if `allLabels` was given. */
  vertexFor(label: string): Vertex {
    return this.allLabels ? this.findOrThrow(label) : this.vertex(label);
  }

  addLabelledEdge(source: string, target: string): void {
    this.addEdge(this.vertexFor(source), this.vertexFor(target));
  }

  /**
   * Adds the isolated vertices of a file that states that it has `order` numbered vertices. They
   * are numbered from 0, unless the edges use the number `order` and do not use 0.
   */
  addIsolatedUpTo(order: number): void {
    const first = this.find('0') === undefined && this.find(String(order)) !== undefined ? 1 : 0;
    for (let number = first; number < first + order; number++) this.numbered(number);
    if (this.order > order) {
      refuse(`the edges do not keep to the ${order} numbered vertices that are stated`);
    }
  }

  /**
   * Builds the graph of a format that may list each edge both as u v and as v u. If there are
   * exactly as many repeats as edges, they are assumed to be these reverses, and are not counted as
   * dropped. Only the totals are compared, since the count is used only in a warning.
   */
  buildIgnoringReverses(labels?: readonly string[]): ParsedGraph {
    const parsed = this.build(labels);
    if (parsed.dropped.repeats === parsed.graph.size) parsed.dropped.repeats = 0;
    return parsed;
  }

  /** Builds a graph whose `order` vertices have the labels `first`, `first` + 1, and so on. */
  buildNumberedFrom(first: number, order: number): ParsedGraph {
    return this.build(numberLabels(order, first));
  }
}
