/**
 * Defines the size of the largest graph that gets a picture. It is a file of its own so that a
 * command can test the size without loading the drawing code.
 */
import type { Graph } from '../../../src/graph/graph';

/** In a larger graph, scaled to the width of a page, the labels are too small to read. */
export const MAX_VERTICES = 120;
export const MAX_EDGES = 400;

/** The reason to give when a graph gets no picture. */
export const TOO_LARGE_REASON = `pictures are limited to ${MAX_VERTICES} vertices and ${MAX_EDGES} edges`;

export function isDrawable({ order, size }: Pick<Graph, 'order' | 'size'>): boolean {
  return order <= MAX_VERTICES && size <= MAX_EDGES;
}
