import type { LabelledGraph } from '../../../src/graph/labelled-graph';
import type { Graph, Vertex } from '../../../src/graph/graph';
import type { Partition, Path } from '../../../src/graph/partition';
import { countOf, showLabel } from '../../../src/printable';
import { isDrawable } from '../draw/limits';

/** Of a graph too large to draw, this many of anything are told. A scene costs O(n) each. */
const MOST_TOLD = 10;

/** Puts parts of one graph into words, with its own labels and at a length that suits its size. */
export class Narrator {
  readonly graph: Graph;
  /** How many moves of one kind, or entries of one list, are told. */
  readonly most: number;
  private readonly labels: readonly string[];

  constructor({ graph, labels }: LabelledGraph) {
    this.graph = graph;
    this.labels = labels;
    this.most = isDrawable(graph) ? Infinity : MOST_TOLD;
  }

  vertex(vertex: Vertex): string {
    return showLabel(this.labels[vertex]);
  }

  /** "a–b–c". A label with a dash of this kind is quoted, so the text has one reading. */
  path(path: Path): string {
    return this.some(path, (vertex) => this.vertex(vertex)).join('–');
  }

  /** "a–b, c–d". */
  paths(paths: readonly Path[]): string {
    return this.some(paths, (path) => this.path(path)).join(', ') || 'none';
  }

  /** "{a, b}". */
  set(vertices: readonly Vertex[]): string {
    if (vertices.length === 0) return '∅';
    return `{${this.some(vertices, (vertex) => this.vertex(vertex)).join(', ')}}`;
  }

  /** A line for each of Q3, Q2 and Q1, with `star` after each name. */
  parts({ threePaths, twoPaths, singletons }: Partition, star = ''): string[] {
    return [threePaths, twoPaths, singletons.map((vertex) => [vertex])].map(
      (paths, i) => `Q${3 - i}${star} (${paths.length}): ${this.paths(paths)}`,
    );
  }

  /** The first things in words, and then how many are left out. */
  some<Thing>(things: readonly Thing[], inWords: (thing: Thing) => string): string[] {
    const told = things.slice(0, this.most).map(inWords);
    return told.length < things.length ? [...told, `(${things.length - told.length} more)`] : told;
  }

  /** "12 merges", and how many of them have a step of their own if not all do. */
  tally(count: number, noun: string): string {
    if (count === 0) return `no ${noun}`;
    return countOf(count, noun) + (count > this.most ? ` (the first ${this.most} are told)` : '');
  }
}
