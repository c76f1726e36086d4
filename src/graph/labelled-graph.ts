/**
 * A graph together with the names that a user gave its vertices, and the builder with which the
 * file readers and the public API make one. The builder enforces the size limits, and counts the
 * loops and repeated edges that it drops.
 */
import { Graph, type Vertex } from './graph';
import { checkLimit, LIMITS } from './limits';

/** A graph whose vertex v is called `labels[v]`. No two labels are equal. */
export interface LabelledGraph {
  readonly graph: Graph;
  readonly labels: readonly string[];
}

/** Counts of the things in the input that a simple undirected graph cannot represent. */
export interface Dropped {
  loops: number;
  repeats: number;
  directions: number;
  weights: number;
}

export function nothingDropped(): Dropped {
  return { loops: 0, repeats: 0, directions: 0, weights: 0 };
}

/** The labels `first`, `first` + 1, … of a format that numbers its vertices. */
export function numberLabels(order: number, first: number): string[] {
  return new Array<string>(order).fill('').map((_, vertex) => String(first + vertex));
}

/** Collects vertices and edges within the limits, and counts what it drops. */
export class GraphBuilder {
  /** Readers add to `directions` and `weights`; the builder counts the rest. */
  readonly dropped: Dropped = nothingDropped();
  private readonly labels: string[] = [];
  private readonly byLabel = new Map<string, Vertex>();
  /**
   * For a label that is a small number k, entry k holds its vertex plus 1, and 0 means none. This
   * is much faster than the map.
   */
  private byNumber: Int32Array = new Int32Array(16);
  /** The edges as a flat list u₀, v₀, u₁, v₁, …, of which `endCount` entries are in use. */
  private ends: Int32Array = new Int32Array(16);
  private endCount = 0;

  get order(): number {
    return this.labels.length;
  }

  /** How many edges were added, with loops and repeats. */
  get listedEdges(): number {
    return this.endCount / 2;
  }

  /** The vertex with this label, if there is one yet. */
  find(label: string): Vertex | undefined {
    const number = smallNumber(label);
    if (number === undefined) return this.byLabel.get(label);
    return this.byNumber[number] > 0 ? this.byNumber[number] - 1 : undefined;
  }

  /** The vertex with this label, which is added if it is new. */
  vertex(label: string): Vertex {
    return this.find(label) ?? this.addVertex(label);
  }

  /** Does the same as `vertex(String(number))`, for a whole number within the limit on vertices. */
  numbered(number: number): Vertex {
    return this.byNumber[number] > 0 ? this.byNumber[number] - 1 : this.addVertex(String(number));
  }

  /** Whether one more edge, with two new ends, is sure to stay within the limits. */
  get hasRoom(): boolean {
    return this.listedEdges < LIMITS.edges && this.order + 2 <= LIMITS.vertices;
  }

  /**
   * Makes room for this many edges at once, so that the array need not be copied as it grows. It
   * does nothing once an edge has been added.
   */
  reserve(edges: number): void {
    if (this.endCount === 0) this.ends = new Int32Array(2 * edges + 2);
  }

  addEdge(u: Vertex, v: Vertex): void {
    if (this.listedEdges >= LIMITS.edges) checkLimit('edges', this.listedEdges + 1);
    if (u === v) this.dropped.loops++;
    this.ends = withRoomFor(this.endCount + 1, this.ends);
    this.ends[this.endCount++] = u;
    this.ends[this.endCount++] = v;
  }

  /** The graph so far. A format that numbers its vertices itself supplies the labels. */
  build(labels: readonly string[] = this.labels): LabelledGraph & { dropped: Dropped } {
    const graph = Graph.fromEnds(labels.length, this.ends.subarray(0, this.endCount));
    const repeats = this.listedEdges - this.dropped.loops - graph.size;
    return { graph, labels, dropped: { ...this.dropped, repeats } };
  }

  private addVertex(label: string): Vertex {
    const vertex = this.labels.length;
    checkLimit('vertices', vertex + 1);
    this.labels.push(label);
    const number = smallNumber(label);
    if (number === undefined) {
      this.byLabel.set(label, vertex);
    } else {
      this.byNumber = withRoomFor(number, this.byNumber);
      this.byNumber[number] = vertex + 1;
    }
    return vertex;
  }
}

/**
 * The value of a label such as "7", if it is at most the limit on vertices. "007" has no value,
 * since it names a different vertex from "7".
 */
function smallNumber(label: string): number | undefined {
  if (label.length > 1 && label[0] === '0') return undefined;
  const number = digitsValue(label);
  return number <= LIMITS.vertices ? number : undefined;
}

/** The value of a string of decimal digits, and NaN for any other string. */
export function digitsValue(text: string): number {
  let value = text === '' ? NaN : 0;
  for (let i = 0; i < text.length; i++) {
    const digit = text.charCodeAt(i) - 48; // 48 is the code of "0".
    if (digit < 0 || digit > 9) return NaN;
    value = 10 * value + digit;
  }
  return value;
}

function withRoomFor(index: number, array: Int32Array): Int32Array {
  if (index < array.length) return array;
  const larger = new Int32Array(2 * index);
  larger.set(array);
  return larger;
}
