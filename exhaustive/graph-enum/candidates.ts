/**
 * The enumerator grows graphs one vertex at a time. A *candidate* is a set of old vertices that may
 * become the neighbours of the new one. This file drops the candidates that cannot lead to a graph
 * of the wanted family, because of its degree bound or because it must be connected.
 *
 * The *parent* is the graph before the new vertex is added. Its `rows` hold the neighbours of each
 * vertex. Every set of vertices is an integer with one bit for each vertex.
 */
import type { CheckedFamily } from './family';
import type { Parent } from './parent';
import { componentsOf, type AdjacencyRows } from './rows';
import { membersOf, sizeOf, type VertexSet } from './vertex-set';

/** The graph with one vertex, from which every other graph is grown. */
export const SINGLE_VERTEX: AdjacencyRows = [0];

/**
 * The candidates for one more vertex of `parent` that can still lead to a graph of the family.
 *
 * Deleting a vertex never raises a degree, so the degree bound applies at every step. Deleting a
 * vertex can disconnect a graph, so a graph on the way to a connected one may be disconnected. Only
 * the last vertex must have a neighbour in every component.
 */
export function candidatesFor(family: CheckedFamily, parent: Parent): VertexSet[] {
  const { rows } = parent;
  if (family.class === 'all') return parent.candidates(family.maxDegree);
  const components = componentsOf(rows);
  if (!canBeJoined(family, rows, components)) return [];
  const candidates = parent.candidates(family.maxDegree);
  if (rows.length + 1 < family.order) return candidates;
  return candidates.filter((neighbours) => components.every((part) => (part & neighbours) !== 0));
}

/**
 * Whether the vertices still to come could connect the components. Each component needs a vertex
 * below the degree bound, and a new vertex of degree d reduces the number of components by at most
 * d − 1.
 */
function canBeJoined(family: CheckedFamily, rows: AdjacencyRows, components: VertexSet[]): boolean {
  const { order, maxDegree } = family;
  const hasRoom = (part: VertexSet): boolean =>
    membersOf(part).some((vertex) => sizeOf(rows[vertex]) < maxDegree);
  const maxReduction = (order - rows.length) * (maxDegree - 1);
  return components.length - 1 <= maxReduction && components.every(hasRoom);
}
