/** The certificate checkers against their definitions, beyond the table of wrong certificates. */
import { checkMaximumMatching } from '../../../src/certificates/matching';
import { findMerge } from '../../../src/certificates/no-merge';
import { checkPartition } from '../../../src/certificates/partition';
import { checkFewestSingletons, provenLowerBound } from '../../../src/certificates/singletons';
import { Graph, type Edge } from '../../../src/graph/graph';
import { Partition } from '../../../src/graph/partition';
import { pathGraph, range } from '../../../properties/generators/families';
import {
  amongDecoys,
  edgeListOf,
  randomEdges,
} from '../../../properties/generators/large-families';
import type { Random } from '../../../properties/generators/random';
import { allSixPaths } from '../../../properties/legal-runs/merges';
import type { AuditLog } from './log';
import { plainComponents, plainForced } from './plain';

/** Vertices and paths that the notation cannot write. */
export function auditOddValues(log: AuditLog): void {
  const graph = Graph.fromEdges(1, []);
  log.same(
    'what is said of an empty path',
    checkPartition(graph, [[0], []])?.reason,
    'a path must have 1 to 3 vertices',
  );
  for (const vertex of [-1, 0.5, NaN]) {
    log.same(
      `what is said of the vertex ${vertex}`,
      checkPartition(graph, [[vertex]])?.reason,
      'a vertex is not in the graph',
    );
  }
}

/** Random graphs with a random partition and barrier, of which some happen to be certificates. */
export function compareWithDefinitions(log: AuditLog, random: Random): void {
  for (const i of range(1500)) {
    const order = 2 + (i % 13);
    const left = random.shuffle(range(order));
    const paths: number[][] = [];
    while (left.length > 0) paths.push(left.splice(0, [1, 2, 2, 2, 2, 3][random.below(6)]));
    const partition = new Partition(paths);
    const matching = paths.filter((path) => path.length > 1).map(([u, v]): Edge => [u, v]);
    const more = randomEdges(order, random.below(order), random).edges;
    const graph = Graph.fromEdges(order, [
      ...matching,
      ...partition.threePaths.map(([, v, w]): Edge => [v, w]),
      ...more,
    ]);
    const barrier = range(order).filter(() => random.below(6) === 0);

    const odd = plainComponents(graph, barrier).filter((part) => part.length % 2 === 1).length;
    const bounds = plainComponents(graph).map((part) =>
      Math.ceil((part.length + 2 * plainForced(graph, barrier, part)) / 3),
    );
    const found = {
      isPartition: checkPartition(graph, paths) === undefined,
      isMaximum: checkMaximumMatching(graph, matching, barrier) === undefined,
      hasFewest: checkFewestSingletons(graph, partition, barrier) === undefined,
      canMerge: findMerge(graph, partition.twoPaths) !== undefined,
      bound: provenLowerBound(graph, barrier),
    };
    log.same(`the checkers’ word on the edges ${graph.edges().join(' ')}`, found, {
      isPartition: true,
      isMaximum: 2 * matching.length === order + barrier.length - odd,
      hasFewest: partition.singletons.length === plainForced(graph, barrier, range(order)),
      canMerge: allSixPaths(graph, partition).length > 0,
      bound: bounds.reduce((sum, bound) => sum + bound),
    });
  }
}

/** A path of 6 vertices whose edges, among thousands at each vertex, are all that is wrong. */
export function auditHighDegrees(log: AuditLog): void {
  for (const [before, after] of [
    [5000, 0],
    [1500, 1500],
  ]) {
    const { order, edges } = amongDecoys(edgeListOf(pathGraph(6)), before, after);
    const graph = Graph.fromEdges(order, edges);
    const leaves = range(before + after).map((i) => 2 * i);
    const matching = leaves.map((leaf): Edge => [leaf, graph.neighbours(leaf)[0]]);
    const decoys = matching.map(([, decoy]) => decoy);
    const first = 2 * leaves.length + before;
    const twoPaths = range(3).map((i): Edge => [first + 2 * i, first + 2 * i + 1]);
    const where = `behind ${before} other neighbours`;
    log.check(findMerge(graph, twoPaths) !== undefined, `a merge is overlooked ${where}`);
    log.check(
      checkMaximumMatching(graph, matching, decoys) !== undefined,
      `a free edge is overlooked ${where}`,
    );
    log.same(`the bound, with an edge ${where},`, provenLowerBound(graph, decoys), order / 3);
  }
}
