/**
 * Formats the vertices, paths and lists of one graph as text, for the step-by-step explanation of a
 * run of the algorithm. A move is one change that the algorithm makes to its matching or its
 * partition into paths.
 */
import type { LabelledGraph } from '../../../src/graph/labelled-graph';
import type { Graph, Vertex } from '../../../src/graph/graph';
import type { Partition, Path } from '../../../src/graph/partition';
import { countOf, formatLabel } from '../../../src/printable';
import { isDrawable } from '../draw/limits';

/**
 * On a graph that is too large to draw, only this many moves of each kind and entries of each list
 * are shown. Each step takes O(n) time to build, so showing every move would be quadratic.
 */
const LIMIT_ON_LARGE_GRAPHS = 10;

/** Formats parts of a graph with the user's labels, and shortens long lists on a large graph. */
export class GraphFormatter {
  readonly graph: Graph;
  /** How many moves of one kind, or entries of one list, are shown. */
  readonly maxShown: number;
  private readonly labels: readonly string[];

  constructor({ graph, labels }: LabelledGraph) {
    this.graph = graph;
    this.labels = labels;
    this.maxShown = isDrawable(graph) ? Infinity : LIMIT_ON_LARGE_GRAPHS;
  }

  vertex(vertex: Vertex): string {
    return formatLabel(this.labels[vertex]);
  }

  /** Writes "a–b–c". A label that contains such a dash is quoted, so the text is unambiguous. */
  path(path: Path): string {
    return this.list(path, (vertex) => this.vertex(vertex)).join('–');
  }

  /** Writes "a–b, c–d". */
  paths(paths: readonly Path[]): string {
    return this.list(paths, (path) => this.path(path)).join(', ') || 'none';
  }

  /** Writes "{a, b}". */
  set(vertices: readonly Vertex[]): string {
    if (vertices.length === 0) return '∅';
    return `{${this.list(vertices, (vertex) => this.vertex(vertex)).join(', ')}}`;
  }

  /**
   * Writes one line each for the paths of three, two and one vertices, named Q3, Q2 and Q1. `star`
   * is appended to these names, and is "*" for an optimal partition.
   */
  pathsBySize({ threePaths, twoPaths, singletons }: Partition, star = ''): string[] {
    return [threePaths, twoPaths, singletons.map((vertex) => [vertex])].map(
      (paths, i) => `Q${3 - i}${star} (${paths.length}): ${this.paths(paths)}`,
    );
  }

  /** Writes the entries up to `maxShown`, followed by the number that are left out. */
  list<Entry>(entries: readonly Entry[], write: (entry: Entry) => string): string[] {
    const shown = entries.slice(0, this.maxShown).map(write);
    const omitted = entries.length - shown.length;
    return omitted > 0 ? [...shown, `(${omitted} more)`] : shown;
  }

  /** Writes "12 merges", and says how many of them are shown if that is not all. */
  countWithShown(count: number, noun: string): string {
    if (count === 0) return `no ${noun}`;
    const note = count > this.maxShown ? ` (the first ${this.maxShown} are shown)` : '';
    return countOf(count, noun) + note;
  }
}
