/**
 * Tests the checkers in `src/certificates`, which verify a partition of a graph into paths of one,
 * two or three vertices (singletons, 2-paths and 3-paths). They must reject the wrong inputs in the
 * table of `wrong-certificates.ts`, agree with the definitions on random graphs, and read the whole
 * of a long neighbour list.
 *
 * A barrier is the set of vertices by which a certificate proves that a matching is maximum, or
 * that a partition has the fewest singletons. `provenLowerBound` is the lower bound on the number
 * of paths that follows from the second kind. A merge turns three 2-paths into two 3-paths.
 */
import { checkMaximumMatching } from '../../../src/certificates/matching';
import { findMerge } from '../../../src/certificates/no-merge';
import { checkPartition } from '../../../src/certificates/partition';
import { checkFewestSingletons, provenLowerBound } from '../../../src/certificates/singletons';
import { Graph, type Edge } from '../../../src/graph/graph';
import { Partition } from '../../../src/graph/partition';
import { pathGraph, range } from '../../../properties/generators/families';
import * as large from '../../../properties/generators/large-families';
import type { Random } from '../../../properties/generators/random';
import { allSixPaths } from '../../../properties/legal-runs/merges';
import type { AuditLog } from '../log';
import { auditWrongCertificates } from './wrong-certificates';
import { simpleComponents, simpleForcedSingletons } from '../comparisons/simple-versions';

/** The parts of the audit `certificate-checkers`. */
export const PARTS = [auditWrongCertificates, auditBadVertices, auditHighDegrees, auditDefinitions];

/** Checks an empty path and invalid vertex numbers, which the table's notation cannot express. */
function auditBadVertices(log: AuditLog): void {
  const graph = Graph.fromEdges(1, []);
  const reasonFor = (paths: number[][]): string | undefined => checkPartition(graph, paths)?.reason;
  const forEmptyPath = reasonFor([[0], []]);
  log.same('what is said of an empty path', forEmptyPath, 'a path must have 1 to 3 vertices');
  for (const vertex of [-1, 0.5, NaN]) {
    const what = `what is said of the vertex ${vertex}`;
    log.same(what, reasonFor([[vertex]]), 'a vertex is not in the graph');
  }
}

/**
 * Gives the checkers 1500 random partitions, matchings and barriers on 2 to 14 vertices, some of
 * which happen to be valid certificates. Each result must equal what the definition gives when it
 * is evaluated directly.
 */
function auditDefinitions(log: AuditLog, random: Random): void {
  for (const i of range(1500)) {
    const order = 2 + (i % 13);
    const remaining = random.shuffle(range(order));
    const paths: number[][] = [];
    // Most paths have two vertices, so that a merge is often possible.
    while (remaining.length > 0) {
      paths.push(remaining.splice(0, [1, 2, 2, 2, 2, 3][random.below(6)]));
    }
    const partition = new Partition(paths);
    const matching = paths.filter((path) => path.length > 1).map(([u, v]): Edge => [u, v]);
    const secondEdges = partition.threePaths.map(([, v, w]): Edge => [v, w]);
    const more = large.randomEdges(order, random.below(order), random).edges;
    const graph = Graph.fromEdges(order, [...matching, ...secondEdges, ...more]);
    const barrier = range(order).filter(() => random.below(6) === 0);

    const odd = simpleComponents(graph, barrier).filter((part) => part.length % 2 === 1).length;
    // A vertex whose neighbours are all in the barrier is a singleton unless its path has a barrier
    // vertex, and each barrier vertex serves at most two such vertices. So if a part has b vertices
    // in the barrier and i such vertices outside it, s = max(0, i − 2b) singletons are forced. A
    // component with n vertices then needs at least (n + 2s)/3 paths.
    const bounds = simpleComponents(graph).map((part) =>
      Math.ceil((part.length + 2 * simpleForcedSingletons(graph, barrier, part)) / 3),
    );
    const forced = simpleForcedSingletons(graph, barrier, range(order));
    const found = {
      isPartition: checkPartition(graph, paths) === undefined,
      isMaximum: checkMaximumMatching(graph, matching, barrier) === undefined,
      hasFewest: checkFewestSingletons(graph, partition, barrier) === undefined,
      canMerge: findMerge(graph, partition.twoPaths) !== undefined,
      bound: provenLowerBound(graph, barrier),
    };
    log.same(`what the checkers find on the edges ${graph.edges().join(' ')}`, found, {
      isPartition: true,
      // This is the Tutte–Berge formula.
      isMaximum: 2 * matching.length === order + barrier.length - odd,
      hasFewest: partition.singletons.length === forced,
      // `allSixPaths` lists the paths of six vertices that consist of three 2-paths and two joining
      // edges. A merge is possible exactly if there is one.
      canMerge: allSixPaths(graph, partition).length > 0,
      bound: bounds.reduce((sum, bound) => sum + bound),
    });
  }
}

/**
 * Joins every vertex of a 6-vertex path to each of thousands of new vertices, the padding. A
 * checker that reads only part of a neighbour list overlooks the edges of the path. Those edges
 * come last in their lists, and then in the middle.
 */
function auditHighDegrees(log: AuditLog): void {
  checkPaddedPath(log, 5000, 0);
  checkPaddedPath(log, 1500, 1500);
}

/**
 * Each padding vertex has two leaves, with which it forms a 3-path, so it is of no use to the
 * 6-vertex path. The padding serves as the barrier, because removing it leaves only isolated leaves
 * and that path. The vertices are numbered in this order: all the leaves, in pairs; `before`
 * padding vertices; the path; and `after` padding vertices.
 */
function checkPaddedPath(log: AuditLog, before: number, after: number): void {
  const { order, edges } = large.withPadding(large.edgeListOf(pathGraph(6)), before, after);
  const graph = Graph.fromEdges(order, edges);
  const firstLeaves = range(before + after).map((i) => 2 * i);
  const matching = firstLeaves.map((leaf): Edge => [leaf, graph.neighbours(leaf)[0]]);
  const padding = matching.map(([, vertex]) => vertex);
  const firstOfPath = 2 * padding.length + before;
  const twoPaths = [0, 2, 4].map((i): Edge => [firstOfPath + i, firstOfPath + i + 1]);
  const where = `behind ${before} other neighbours`;
  log.check(findMerge(graph, twoPaths) !== undefined, `a merge is overlooked ${where}`);
  // The matching is not maximum, because the edges of the path are free: both ends are unmatched.
  const matchingDefect = checkMaximumMatching(graph, matching, padding);
  log.check(matchingDefect !== undefined, `a free edge is overlooked ${where}`);
  // Every vertex can be on a 3-path. A checker that overlooked the edges of the path would take its
  // vertices for unavoidable singletons, and would give a higher bound.
  log.same(`the bound, with an edge ${where},`, provenLowerBound(graph, padding), order / 3);
}
