/**
 * A lower bound on the size of Q*, a partition of the graph into the fewest paths of at most three
 * vertices. Q1* is the set of its *singletons*, the paths of one vertex, and Q2* is the set of its
 * paths of two vertices.
 */
import type { Graph, Vertex } from '../graph/graph';
import { components, indicator } from '../graph/operations';

/**
 * A lower bound on |Q*|, given the singletons of a partition that has the fewest singletons. Only
 * their number in each component is unavoidable: another partition may have other singletons.
 *
 * 3|Q*| = n + 2|Q1*| + |Q2*|, so a component with n vertices and s unavoidable singletons needs at
 * least ⌈(n + 2s)/3⌉ paths.
 */
export function lowerBound(graph: Graph, unavoidableSingletons: readonly Vertex[]): number {
  const isSingleton = indicator(graph, unavoidableSingletons);
  let bound = 0;
  for (const component of components(graph)) {
    const unavoidable = component.filter((vertex) => isSingleton[vertex]).length;
    bound += Math.ceil((component.length + 2 * unavoidable) / 3);
  }
  return bound;
}
