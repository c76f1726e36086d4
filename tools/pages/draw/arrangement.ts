/**
 * Completes the layout of a graph, given the centres of its vertices. It computes the sizes of the
 * vertices, the curves of the edges, and the bounds of the picture, all in pixels. It does not load
 * Graphviz, so a web page can call it without that large library.
 */
import type { Edge, Graph } from '../../../src/graph/graph';
import { boundingBoxOf, pointOn, type Box, type Curve, type Point, type Size } from './geometry';
import { shortLabel, widthOf } from './text';
import { route, type Route } from './routes';

/** Where each part of a graph is drawn. */
export interface Layout {
  readonly graph: Graph;
  readonly labels: readonly string[];
  /** The rectangle that each vertex occupies. */
  readonly boxes: readonly Box[];
  /** The curve of each edge, from its smaller end, by `edgeKey`. */
  readonly curves: ReadonlyMap<string, Curve>;
  /** The stretches of edges that cannot avoid a vertex, and are drawn on top of it. */
  readonly overpasses: Route['overpasses'];
  /** The bounds of the drawing, including a margin for short texts beside the vertices. */
  readonly frame: Box;
}

/** The font size of a vertex's label. */
export const LABEL_SIZE = 14;

const RADIUS = 14;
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
  const boxes = centres.map(({ x, y }, vertex) => ({
    x,
    y,
    ...sizeOf(labels[vertex]),
  }));
  const edges = graph.edges();
  const routes = edges.map(([u, v]) => router(boxes[u], boxes[v], boxes));
  const bounds = boundingBoxOf([...boxes, ...routes.map(({ curve }) => pointOn(curve, 0.5))]);
  return {
    graph,
    labels,
    boxes,
    curves: new Map(edges.map((edge, i) => [edgeKey(edge), routes[i].curve])),
    overpasses: routes.flatMap(({ overpasses }) => overpasses),
    frame: {
      ...bounds,
      halfWidth: bounds.halfWidth + MARGIN,
      halfHeight: bounds.halfHeight + MARGIN,
    },
  };
}

/** The room that a vertex with this label takes. */
export function sizeOf(label: string): Size {
  const width = widthOf(shortLabel(label), LABEL_SIZE);
  return { halfWidth: Math.max(RADIUS, Math.round(width / 2) + 5), halfHeight: RADIUS };
}
