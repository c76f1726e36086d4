/**
 * Checks that a matching of a graph G with n vertices is maximum, by the Tutte–Berge formula. The
 * proof is a set U of vertices, called the *barrier*. odd(H) counts the *odd* components of H,
 * which have an odd number of vertices. `components(graph, barrier)` lists the components of G − U.
 */
import type { Graph, Vertex } from '../graph/graph';
import type { Matching } from '../graph/matching';
import { components } from '../graph/operations';
import { checkBarrierIsSet, defect, type Defect } from './defect';
import { checkDisjointPaths } from './partition';

/**
 * Checks that `matching` is a maximum matching of G, in linear time.
 *
 * Each odd component of G − U has a vertex that is unmatched or is matched to a vertex of U. So for
 * any set U, every matching M has 2|M| ≤ n + |U| − odd(G − U), and a matching that reaches this
 * bound is maximum.
 */
export function checkMaximumMatching(
  graph: Graph,
  matching: Matching,
  barrier: readonly Vertex[],
): Defect | undefined {
  const notEdge = matching.find((edge) => edge.length !== 2);
  if (notEdge !== undefined) return defect('a matching holds only edges', notEdge);
  const malformed = checkDisjointPaths(graph, matching) ?? checkBarrierIsSet(graph, barrier);
  if (malformed !== undefined) return malformed;
  const odd = components(graph, barrier).filter((component) => component.length % 2 === 1).length;
  const most = (graph.order + barrier.length - odd) / 2;
  if (matching.length === most) return undefined;
  return defect(`the matching has size ${matching.length}, but its barrier allows ${most}`);
}
