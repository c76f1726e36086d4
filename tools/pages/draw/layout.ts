/**
 * Chooses where the vertices and edges of a graph are drawn. Several pictures can share one layout,
 * so that the vertices do not move from one step of an explanation to the next.
 */
import type { Graph } from '../../../src/graph/graph';
import { arrange, sizeOf, type Layout } from './arrangement';
import type { Point } from './geometry';
import { placeVertices } from './graphviz';
import { isDrawable, TOO_LARGE_REASON } from './limits';

export interface LayoutOptions {
  /** The names of the vertices; by default their numbers. */
  readonly labels?: readonly string[];
  /** Distinct centres to use instead of Graphviz's. One unit is the usual length of an edge. */
  readonly positions?: readonly Point[];
}

/** The number of pixels in one unit of `positions`. */
const UNIT = 72;

/** If an edge cannot avoid a vertex, the drawing is enlarged by each of these factors in turn. */
const SPREADS = [1.2, 1.45];

/** Lays out a graph, or throws if it is too large to draw. Equal arguments give equal layouts. */
export async function layOut(graph: Graph, options: LayoutOptions = {}): Promise<Layout> {
  if (!isDrawable(graph)) throw new RangeError(TOO_LARGE_REASON);
  const { labels = graph.vertices().map(String), positions } = options;
  if (labels.length !== graph.order || (positions ?? labels).length !== graph.order) {
    throw new RangeError(`each of the ${graph.order} vertices needs one label and one position`);
  }
  if (positions !== undefined) return arrange(graph, labels, scaled(positions, UNIT));
  const centres = await placeVertices(graph, labels.map(sizeOf));
  let layout = arrange(graph, labels, centres);
  // A crossing is a place where an edge has to be drawn over a vertex.
  for (const spread of SPREADS) {
    if (layout.crossings.length > 0) layout = arrange(graph, labels, scaled(centres, spread));
  }
  return layout;
}

function scaled(points: readonly Point[], factor: number): Point[] {
  return points.map(({ x, y }) => ({ x: factor * x, y: factor * y }));
}
