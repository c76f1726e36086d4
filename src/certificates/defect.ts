/**
 * This folder holds the checkers, which confirm an answer (a partition of a graph into paths of at
 * most three vertices) without trusting the code that made it. They import only the graph types,
 * and each runs in linear time. Most take a *certificate*: extra data that makes the claim easy to
 * check. A *barrier* is a set of vertices that serves as a certificate. Its size, and the
 * components that remain when it is deleted, prove that a matching is maximum or that a partition
 * has the fewest paths of one vertex.
 *
 * This file has what the checkers share: the type of a rejection, and the checks on vertices.
 */
import type { Graph, Vertex } from '../graph/graph';
import type { Path } from '../graph/partition';

/** Why a checker rejects something. A checker that accepts returns undefined. */
export interface Defect {
  /**
   * The reason names no vertex, so that the caller can print `offending` under the user's own
   * labels.
   */
  readonly reason: string;
  /** The paths at fault. A lone vertex is a path of one. */
  readonly offending: readonly Path[];
}

/** A defect, from its reason and the paths at fault. */
export function defect(reason: string, ...offending: Path[]): Defect {
  return { reason, offending };
}

/** Whether a number names a vertex of the graph. */
export function isVertex(graph: Graph, vertex: Vertex): boolean {
  return Number.isInteger(vertex) && vertex >= 0 && vertex < graph.order;
}

/** Checks that a barrier is a set of vertices: a repeated or unknown one would falsify its size. */
export function checkBarrierIsSet(graph: Graph, barrier: readonly Vertex[]): Defect | undefined {
  const seen = new Set<Vertex>();
  for (const vertex of barrier) {
    if (!isVertex(graph, vertex)) return defect('a barrier vertex is not in the graph', [vertex]);
    if (seen.has(vertex)) return defect('the barrier names a vertex twice', [vertex]);
    seen.add(vertex);
  }
  return undefined;
}
