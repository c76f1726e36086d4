/** The largest graph that gets a picture. Commands can test this without loading the drawing code. */
import type { Graph } from '../../../src/graph/graph';

/** Beyond these, labels at the width of a page are too small to read. */
export const MOST_VERTICES = 120;
export const MOST_EDGES = 400;

/** The reason to give when a graph gets no picture. */
export const TOO_LARGE = `pictures are limited to ${MOST_VERTICES} vertices and ${MOST_EDGES} edges`;

export function isDrawable({ order, size }: Pick<Graph, 'order' | 'size'>): boolean {
  return order <= MOST_VERTICES && size <= MOST_EDGES;
}
