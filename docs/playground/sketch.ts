/** The graph on the board, and the edits that can be made to it. An edit returns a new sketch. */
import { Graph, type Edge, type Vertex } from '../../src/graph/graph';
import { InputError } from '../../src/input-error';
import { countOf } from '../../src/printable';
import { sizeOf } from '../../tools/pages/draw/arrangement';
import { overlap, type Box, type Point } from '../../tools/pages/draw/geometry';
import { isDrawable, MOST_EDGES, MOST_VERTICES } from '../../tools/pages/draw/limits';

/** A labelled graph as plain data, which can be sent to a worker. */
export interface Outline {
  readonly labels: readonly string[];
  readonly edges: readonly Edge[];
}

export interface Sketch extends Outline {
  /** Where each vertex is, in whole pixels of a picture. */
  readonly centres: readonly Point[];
}

export const EMPTY: Sketch = { labels: [], edges: [], centres: [] };

/** No vertex is further from the origin, across or down. A longer edge is slow to draw. */
export const REACH = 20_000;

/** Every step repeats the labels, and the address holds them. */
const MOST_CHARACTERS = 20_000;

const USUAL_EDGE = 72;

export const SIZE_LIMIT =
  `The playground takes at most ${MOST_VERTICES} vertices and ${MOST_EDGES} edges; ` +
  'the commands “tripath solve” and “tripath explain” take far more.';

/** Throws an `InputError` unless the playground can show such a graph. */
export function checkSize(labels: readonly string[], size: number): void {
  if (!isDrawable({ order: labels.length, size })) {
    const counts = `${countOf(labels.length, 'vertex', 'vertices')} and ${countOf(size, 'edge')}`;
    throw new InputError(`A graph of ${counts} is too large. ${SIZE_LIMIT}`);
  }
  if (labels.join('').length > MOST_CHARACTERS) {
    throw new InputError(
      `The labels are too long: together they may have ${MOST_CHARACTERS} characters.`,
    );
  }
}

export function graphOf({ labels, edges }: Outline): Graph {
  return Graph.fromEdges(labels.length, edges);
}

export function boxesOf({ labels, centres }: Sketch): Box[] {
  return centres.map((centre, vertex) => ({ ...centre, ...sizeOf(labels[vertex]) }));
}

/** The first letter that is free or, in a graph of numbers, the next number. */
export function freshLabel({ labels }: Outline): string {
  const isNumbered = labels.length > 0 && labels.every((label) => /^\d{1,9}$/.test(label));
  if (isNumbered) return String(Math.max(...labels.map(Number)) + 1);
  for (let i = 0; ; i++) {
    const label = String.fromCharCode(97 + (i % 26)) + (Math.floor(i / 26) || '');
    if (!labels.includes(label)) return label;
  }
}

/** The new vertex comes last. It stands at `near`, or at the first free spot around that. */
export function withVertex(sketch: Sketch, label: string, near: Point): Sketch {
  const labels = [...sketch.labels, label];
  checkSize(labels, sketch.edges.length);
  return {
    labels,
    edges: sketch.edges,
    centres: [...sketch.centres, freeSpot(sketch, label, near)],
  };
}

export function withoutVertex({ labels, edges, centres }: Sketch, gone: Vertex): Sketch {
  const renamed = (vertex: Vertex): Vertex => (vertex > gone ? vertex - 1 : vertex);
  return {
    labels: labels.toSpliced(gone, 1),
    edges: edges.filter((edge) => !edge.includes(gone)).map(([u, v]) => [renamed(u), renamed(v)]),
    centres: centres.toSpliced(gone, 1),
  };
}

export function hasEdge({ edges }: Outline, [u, v]: Edge): boolean {
  return edges.some((edge) => edge.includes(u) && edge.includes(v));
}

/** Adds the edge between two different vertices, or deletes it if it is there. */
export function withEdgeToggled(sketch: Sketch, toggled: Edge): Sketch {
  const others = sketch.edges.filter((edge) => !edge.every((end) => toggled.includes(end)));
  const edges = others.length < sketch.edges.length ? others : [...others, toggled];
  checkSize(sketch.labels, edges.length);
  return { ...sketch, edges };
}

/** The same sketch if the vertex would come to lie on another. */
export function withVertexAt(sketch: Sketch, vertex: Vertex, to: Point): Sketch {
  const centre = onBoard(to);
  const others = boxesOf(sketch).toSpliced(vertex, 1);
  if (!isClear({ ...centre, ...sizeOf(sketch.labels[vertex]) }, others, 2)) return sketch;
  return { ...sketch, centres: sketch.centres.with(vertex, centre) };
}

function freeSpot(sketch: Sketch, label: string, near: Point): Point {
  const boxes = boxesOf(sketch);
  const fits = (spot: Point, gap: number): boolean =>
    isClear({ ...spot, ...sizeOf(label) }, boxes, gap);
  if (fits(onBoard(near), 2)) return onBoard(near);
  for (let radius = USUAL_EDGE; ; radius += USUAL_EDGE / 2) {
    for (const eighths of [0, 2, 6, 4, 1, 7, 3, 5]) {
      const angle = (eighths * Math.PI) / 4;
      const spot = onBoard({
        x: near.x + radius * Math.cos(angle),
        y: near.y + radius * Math.sin(angle),
      });
      if (fits(spot, 20)) return spot;
    }
  }
}

function isClear(box: Box, others: readonly Box[], gap: number): boolean {
  return !others.some((other) => overlap(box, other, gap));
}

/** The nearest point at which a vertex may stand. */
export function onBoard({ x, y }: Point): Point {
  const within = (value: number): number => Math.max(-REACH, Math.min(REACH, Math.round(value)));
  return { x: within(x), y: within(y) };
}
