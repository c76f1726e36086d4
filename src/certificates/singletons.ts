/**
 * Checks two facts about the partitions of a graph G into paths of at most three vertices: the
 * fewest *singletons* (paths of one vertex) that a partition can have, and a lower bound on |Q*|,
 * the fewest paths. Both are proved by a set S of vertices, called the *singleton barrier*. iso(H)
 * is the number of isolated vertices of H.
 */
import type { Graph, Vertex } from '../graph/graph';
import { components, indicator } from '../graph/operations';
import type { Partition } from '../graph/partition';
import { checkBarrierIsSet, type Defect } from './defect';

/**
 * Checks that no partition of G has fewer singletons than this valid one, in linear time.
 *
 * An isolated vertex of G − S is a singleton unless its path joins it to S, and a vertex of S has
 * at most two neighbours on its path. So for any set S, every partition has at least
 * iso(G − S) − 2|S| singletons.
 */
export function checkFewestSingletons(
  graph: Graph,
  partition: Partition,
  barrier: readonly Vertex[],
): Defect | undefined {
  const malformed = checkBarrierIsSet(graph, barrier);
  if (malformed !== undefined) return malformed;
  const forced = singletonsForced(graph, indicator(graph, barrier), graph.vertices());
  const { singletons } = partition;
  if (singletons.length === forced) return undefined;
  return {
    reason: `the number of singletons is ${singletons.length}, but the barrier forces only ${forced}`,
    offending: singletons.map((vertex) => [vertex]),
  };
}

/**
 * The bound on |Q*| that a set S proves: a component with n vertices, of which S forces s to be
 * singletons, needs ⌈(n + 2s)/3⌉ paths. These are the s singletons, and at least (n − s)/3 paths
 * for the other vertices.
 */
export function provenLowerBound(graph: Graph, barrier: readonly Vertex[]): number {
  return barrierBounds(graph, barrier).reduce((sum, bound) => sum + bound, 0);
}

/** The terms of `provenLowerBound`, one for each of `components(graph)`. */
export function barrierBounds(graph: Graph, barrier: readonly Vertex[]): number[] {
  const inBarrier = indicator(graph, barrier);
  return components(graph).map((component) =>
    Math.ceil((component.length + 2 * singletonsForced(graph, inBarrier, component)) / 3),
  );
}

/** iso(G − S) − 2|S| within some whole components of G, or 0 if that is negative. */
function singletonsForced(graph: Graph, inBarrier: Uint8Array, part: readonly Vertex[]): number {
  const isIsolated = (vertex: Vertex): boolean =>
    graph.neighbours(vertex).every((neighbour) => inBarrier[neighbour]);
  // This uses `reduce` for speed. With a loop, V8 would recompile the function for each small
  // component that follows a huge one.
  const forced = part.reduce(
    (sum, vertex) => sum + (inBarrier[vertex] ? -2 : Number(isIsolated(vertex))),
    0,
  );
  return Math.max(forced, 0);
}
