/** The type of a matching, and the list of its *exposed* vertices, which it does not cover. */
import type { Edge, Vertex } from './graph';

/** A matching: a set of edges of which no two share a vertex. */
export type Matching = readonly Edge[];

/** The vertices from 0 to `order` − 1 that lie on no edge of the matching. */
export function exposedVertices(order: number, matching: Matching): Vertex[] {
  const matched = new Array<boolean>(order).fill(false);
  for (const [u, v] of matching) matched[u] = matched[v] = true;
  const exposed: Vertex[] = [];
  for (let vertex = 0; vertex < order; vertex++) if (!matched[vertex]) exposed.push(vertex);
  return exposed;
}
