/**
 * This file defines Step 2 of APPROX, the paper's algorithm for partitioning a graph G into paths
 * of at most three vertices. The checks use it in place of the solver's own Step 2.
 *
 * Step 1 has found a maximum matching M*, whose edges are 2-paths. The vertices that M* leaves
 * uncovered, or *exposed*, are singletons and form the set V0. Step 2 forms the bipartite graph G′
 * that joins each vertex of V0 to the edges of M* that have an end adjacent to it, and finds a
 * maximum matching M1 of G′. For each edge of M1 it chooses an *attachment*: an edge of G from the
 * vertex of V0 to one end of the edge of M*, which makes a 3-path. M2 is the set of attachments.
 *
 * A `Start` is the result of these two steps: M*, M2 and the partition that they make.
 */
import { checkPartition } from '../../src/certificates/partition';
import type { Edge, Graph, Vertex } from '../../src/graph/graph';
import { exposedVertices, type Matching } from '../../src/graph/matching';
import { Partition, type Path } from '../../src/graph/partition';
import { countOf } from '../../src/printable';
import type { Start } from './stages';

/** The partition whose 2-paths are the edges of a matching, and whose singletons are the rest. */
export function partitionOfMatching(order: number, matching: Matching): Partition {
  const singletons = exposedVertices(order, matching).map((vertex): Path => [vertex]);
  return new Partition(singletons.concat(matching));
}

/** The 3-path that an edge from a singleton to an end of a 2-path makes. */
export function attached(partition: Partition, edge: Edge): Path {
  return [edge[0], edge[1], partnerOf(partition, edge[1])];
}

/** The other end of the 2-path on which `end` lies. */
export function partnerOf(partition: Partition, end: Vertex): Vertex {
  const twoPath = partition.pathOf(end);
  return twoPath[0] === end ? twoPath[1] : twoPath[0];
}

/**
 * Every set M2 that Step 2 can choose, where `matched` is the partition after Step 1. These are the
 * largest sets of edges that join different vertices of V0 to different matching edges, at either
 * end. Each step of the search calls `spend`, which may throw to stop it.
 */
export function allAttachments(graph: Graph, matched: Partition, spend: () => void): Edge[][] {
  // A vertex with no neighbour is left out, because it would weaken the bound that prunes the
  // search.
  const exposed = matched.singletons.filter((vertex) => graph.neighbours(vertex).length > 0);
  const chosen: Edge[] = [];
  const usedEdges: Path[] = [];
  let largest: Edge[][] = [[]];
  // Tries each way to attach `exposed[next]`, and also tries leaving it unattached.
  const decide = (next: number): void => {
    spend();
    if (chosen.length + exposed.length - next < largest[0].length) return;
    if (next === exposed.length) {
      if (chosen.length > largest[0].length) largest = [];
      if (chosen.length > 0) largest.push(chosen.slice());
      return;
    }
    for (const end of graph.neighbours(exposed[next])) {
      if (usedEdges.includes(matched.pathOf(end))) continue;
      usedEdges.push(matched.pathOf(end));
      chosen.push([exposed[next], end]);
      decide(next + 1);
      chosen.pop();
      usedEdges.pop();
    }
    decide(next + 1);
  };
  decide(0);
  return largest;
}

/**
 * An edge of M* at which an augmenting path of G′ ends. By Berge's theorem there is none exactly
 * when M1 is maximum. The search is breadth first, from all the unattached vertices of V0.
 */
export function findAugmentableEdge(graph: Graph, start: Start): Path | undefined {
  const { attachments, partition } = start;
  if (partition.singletons.length === 0 || partition.twoPaths.length === 0) return undefined;
  // For each midpoint, the vertex of V0 that is attached to it. A visit clears the entry.
  const attachedAt = new Array<Vertex | undefined>(graph.order);
  for (const edge of attachments) attachedAt[edge[1]] = edge[0];
  // This is the queue of the search. It holds the unattached vertices, and then each vertex that
  // would become unattached if an earlier one took its matching edge.
  const unattached = partition.singletons.slice();
  for (const vertex of unattached) {
    for (const neighbour of graph.neighbours(vertex)) {
      const path = partition.pathOf(neighbour);
      if (path.length === 2) return path;
      const displaced = path.length === 3 ? attachedAt[path[1]] : undefined;
      if (displaced === undefined) continue;
      attachedAt[path[1]] = undefined;
      unattached.push(displaced);
    }
  }
  return undefined;
}

/**
 * Describes a partition as a result of Steps 1 and 2, by putting one edge of each 2-path and 3-path
 * in M*, and the other edge of each 3-path in M2. The caller must check that M* and M1 are maximum.
 */
export function splitIntoMatchingAndAttachments(partition: Partition): Start {
  const { twoPaths, threePaths } = partition;
  return {
    matching: [...twoPaths, ...threePaths.map(([, w, v]): Edge => [w, v])],
    attachments: threePaths.map(([u, w]): Edge => [u, w]),
    partition,
  };
}

/**
 * The reason why Steps 1 and 2 cannot produce this partition, or undefined if they can.
 * `matchingNumber` is the number of edges in a maximum matching of the graph. If it is undefined,
 * which means unknown, then no partition can be confirmed and every one is rejected.
 */
export function whyIllegalStart(
  graph: Graph,
  partition: Partition,
  matchingNumber: number | undefined,
): string | undefined {
  const defect = checkPartition(graph, partition.paths);
  if (defect !== undefined) return `it is not a partition of the graph: ${defect.reason}`;
  const start = splitIntoMatchingAndAttachments(partition);
  if (start.matching.length !== matchingNumber) {
    return `it has ${countOf(start.matching.length, 'path')} of two or three vertices, but a maximum matching has ${matchingNumber}`;
  }
  return findAugmentableEdge(graph, start) && 'Step 2 would attach one more vertex';
}
