/**
 * Completes the layout of a graph, given the centres of its vertices. It computes the sizes of the
 * vertices, the curves of the edges, and the bounds of the picture, all in pixels. It does not load
 * Graphviz, so a web page can call it without that large library.
 */
import type { Edge, Graph } from '../../../src/graph/graph';
import { boundingBoxOf, enlarged, pointOn, type Box, type Curve, type Point } from './geometry';
import { route, type Route } from './routes';
import { LABEL_SIZE, shortLabel, widthOf } from './text';

/** Where each part of a graph is drawn. */
export interface Layout {
  readonly labels: readonly string[];
  /** The rectangle that each vertex occupies. */
  readonly boxes: readonly Box[];
  /** The curve of each edge, from its smaller end, by `edgeKey`. */
  readonly curves: ReadonlyMap<string, Curve>;
  /** The stretches where an edge crosses a vertex (not another edge), and is drawn on top of it. */
  readonly crossings: Route['crossings'];
  /** The bounds of the drawing, including a margin for short texts beside the vertices. */
  readonly frame: Box;
}

/** The width and height of a vertex, each halved. */
export type Size = Pick<Box, 'halfWidth' | 'halfHeight'>;

/** A vertex with a short label is a circle of this radius. A longer label makes it wider. */
const RADIUS = 14;
/** The space on each side of a long label. */
const LABEL_PADDING = 5;
/** The space around the whole drawing. */
const MARGIN = 32;

/** A key for an edge, which is the same whichever end is named first. */
export function edgeKey([u, v]: Edge): string {
  return u < v ? `${u}-${v}` : `${v}-${u}`;
}

/** Builds the layout. `router` finds the curve of each edge. */
export function arrange(
  graph: Graph,
  labels: readonly string[],
  centres: readonly Point[],
  router = route,
): Layout {
  const boxes = centres.map(({ x, y }, vertex) => ({ x, y, ...sizeOf(labels[vertex]) }));
  const edges = graph.edges();
  const routes = edges.map(([u, v]) => router(boxes[u], boxes[v], boxes));
  const bounds = boundingBoxOf([...boxes, ...routes.map(({ curve }) => pointOn(curve, 0.5))]);
  return {
    labels,
    boxes,
    curves: new Map(edges.map((edge, i) => [edgeKey(edge), routes[i].curve])),
    crossings: routes.flatMap(({ crossings }) => crossings),
    frame: enlarged(bounds, MARGIN),
  };
}

/** The room that a vertex with this label takes. */
export function sizeOf(label: string): Size {
  const halfLabel = Math.round(widthOf(shortLabel(label), LABEL_SIZE) / 2);
  return { halfWidth: Math.max(RADIUS, halfLabel + LABEL_PADDING), halfHeight: RADIUS };
}
