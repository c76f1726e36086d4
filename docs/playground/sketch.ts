/**
 * A sketch is the graph that the user edits on the playground, the interactive page of the docs. It
 * has a label and a position for each vertex. It is immutable: every edit returns a new sketch,
 * which keeps undo simple.
 */
import { Graph, type Edge, type Vertex } from '../../src/graph/graph';
import { sizeOf } from '../../tools/pages/draw/arrangement';
import { overlap, type Box, type Point } from '../../tools/pages/draw/geometry';
import { checkSize, LARGEST_COORDINATE } from './limits';

/** A labelled graph as plain data, which can be sent to a worker. */
export interface PlainGraph {
  readonly labels: readonly string[];
  readonly edges: readonly Edge[];
}

export interface Sketch extends PlainGraph {
  /** Where each vertex is, in whole pixels of a picture. */
  readonly centres: readonly Point[];
}

export const EMPTY: Sketch = { labels: [], edges: [], centres: [] };

/** The usual length of an edge, in pixels. */
const USUAL_EDGE = 72;

/**
 * The least gap between vertices, in pixels, where the user chose the spot and where we chose it.
 */
const GAP = { chosenByUser: 2, chosenByUs: 20 };

/** The directions in which a free spot is sought, in eighths of a turn, with diagonals last. */
const DIRECTIONS = [0, 2, 6, 4, 1, 7, 3, 5];

export function graphOf({ labels, edges }: PlainGraph): Graph {
  return Graph.fromEdges(labels.length, edges);
}

/** The rectangle that each vertex occupies in the picture. */
export function boxesOf({ labels, centres }: Sketch): Box[] {
  return centres.map((centre, vertex) => ({ ...centre, ...sizeOf(labels[vertex]) }));
}

/**
 * A label for a new vertex: the next number in a numbered graph, or else the first unused letter.
 */
export function freshLabel({ labels }: PlainGraph): string {
  const isNumbered = labels.length > 0 && labels.every((label) => /^\d{1,9}$/.test(label));
  if (isNumbered) return String(Math.max(...labels.map(Number)) + 1);
  for (let i = 0; ; i++) {
    // The labels are a to z, then a1 to z1, and so on.
    const label = String.fromCharCode('a'.charCodeAt(0) + (i % 26)) + (Math.floor(i / 26) || '');
    if (!labels.includes(label)) return label;
  }
}

/** Adds a vertex at `near`, or at a free spot close by. The new vertex gets the highest number. */
export function withVertex(sketch: Sketch, label: string, near: Point): Sketch {
  const labels = [...sketch.labels, label];
  checkSize(labels, sketch.edges.length);
  return { ...sketch, labels, centres: [...sketch.centres, freeSpot(sketch, label, near)] };
}

/** Deletes a vertex and its edges. The number of each later vertex goes down by one. */
export function withoutVertex({ labels, edges, centres }: Sketch, deleted: Vertex): Sketch {
  const renumbered = (vertex: Vertex): Vertex => (vertex > deleted ? vertex - 1 : vertex);
  return {
    labels: labels.toSpliced(deleted, 1),
    edges: edges
      .filter((edge) => !edge.includes(deleted))
      .map(([u, v]) => [renumbered(u), renumbered(v)]),
    centres: centres.toSpliced(deleted, 1),
  };
}

export function hasEdge({ edges }: PlainGraph, [u, v]: Edge): boolean {
  return edges.some((edge) => edge.includes(u) && edge.includes(v));
}

/** Adds the edge between two different vertices, or deletes it if it is there. */
export function withEdgeToggled(sketch: Sketch, toggled: Edge): Sketch {
  const others = sketch.edges.filter((edge) => !edge.every((end) => toggled.includes(end)));
  const edges = others.length < sketch.edges.length ? others : [...others, toggled];
  checkSize(sketch.labels, edges.length);
  return { ...sketch, edges };
}

/** Moves a vertex. If it would overlap another vertex, the sketch is returned unchanged. */
export function withVertexAt(sketch: Sketch, vertex: Vertex, to: Point): Sketch {
  const centre = clampToBoard(to);
  const others = boxesOf(sketch).toSpliced(vertex, 1);
  if (!fits(sketch.labels[vertex], centre, others, GAP.chosenByUser)) return sketch;
  return { ...sketch, centres: sketch.centres.with(vertex, centre) };
}

/** Tries `near` itself, and then eight directions on larger and larger circles around it. */
function freeSpot(sketch: Sketch, label: string, near: Point): Point {
  const boxes = boxesOf(sketch);
  if (fits(label, clampToBoard(near), boxes, GAP.chosenByUser)) return clampToBoard(near);
  for (let radius = USUAL_EDGE; ; radius += USUAL_EDGE / 2) {
    for (const eighths of DIRECTIONS) {
      const angle = (eighths * Math.PI) / 4;
      const [dx, dy] = [radius * Math.cos(angle), radius * Math.sin(angle)];
      const spot = clampToBoard({ x: near.x + dx, y: near.y + dy });
      if (fits(label, spot, boxes, GAP.chosenByUs)) return spot;
    }
  }
}

/** Whether a vertex with this label and centre is at least `gap` pixels from each of the others. */
function fits(label: string, centre: Point, others: readonly Box[], gap: number): boolean {
  const box = { ...centre, ...sizeOf(label) };
  return !others.some((other) => overlap(box, other, gap));
}

/** Rounds a point to whole pixels, and brings it within the allowed coordinates. */
export function clampToBoard({ x, y }: Point): Point {
  const within = (value: number): number =>
    Math.max(-LARGEST_COORDINATE, Math.min(LARGEST_COORDINATE, Math.round(value)));
  return { x: within(x), y: within(y) };
}
