/**
 * Tests the package's low-level exports: the four steps of its algorithm, the checkers of
 * certificates, and the graph6 text format. Each must return what the internal function that it
 * wraps returns. These exports, and `solve`, must also refuse bad arguments.
 *
 * The algorithm partitions a graph's vertices into few paths of one, two or three vertices, which
 * are called singletons, 2-paths and 3-paths. Its steps are:
 * 1. `maximumMatching`, which also returns a *barrier*: a set of vertices that proves that no
 *    matching is larger.
 * 2. `attach`, which makes a partition by joining unmatched vertices to edges of the matching.
 * 3. `saveSingletons`, which rearranges the paths to leave the fewest singletons possible. It
 *    returns a second barrier, which proves that no partition has fewer.
 * 4. `mergeTwoPaths`, which turns three 2-paths into two 3-paths for as long as it can.
 *
 * `monnotToulouse` runs the first two steps, `algorithmA` the first three, and `approx` all four.
 * In a text such as "012 3", each word is a path and each character is a vertex.
 */
import { provenLowerBound } from '../../../src/certificates/singletons';
import { Graph } from '../../../src/graph/graph';
import { Partition } from '../../../src/graph/partition';
import * as tripath from '../../../src/index';
import { algorithmA, approx, monnotToulouse, type Solution } from '../../../src/solver/approx';
import { checkAfterStep } from '../../../properties/claims/check-solution';
import { nestedBlossoms, pathGraph, savingChain } from '../../../properties/generators/families';
import * as large from '../../../properties/generators/large-families';
import type { Random } from '../../../properties/generators/random';
import type { AuditLog } from '../log';
import { buildGraph, readGraph, readPartition } from '../inputs';
import { auditExportedCheckers } from '../wrong-objects/wrong-certificates';

/** The parts of the audit `entry-points` that are in this file. */
export const PARTS = [auditSteps, auditExportedCheckers, auditGraph6, auditRefusals];

/** A solution as plain data, so that two can be compared. */
function contentOf({ partition, ...rest }: Solution): object {
  return { ...rest, paths: partition.paths };
}

/**
 * Checks that the exported steps, called in turn, give the same results as the whole algorithms.
 */
function auditSteps(log: AuditLog, random: Random): void {
  // These graphs give work to Steps 1, 3 and 4, in that order.
  const work = [nestedBlossoms(3), savingChain(3), pathGraph(12)].map(large.edgeListOf);
  // This adds a random graph of 120 vertices with many singletons, and mixes the vertex numbers of
  // the four graphs.
  const graph = buildGraph(large.interleaved([...work, large.hubsAndOthers(120, random)], random));
  const { matching, barrier: matchingBarrier } = tripath.maximumMatching(graph);
  const start = tripath.attach(graph, matching);
  const { partition: saved, barrier: singletonBarrier } = tripath.saveSingletons(graph, start);
  // This assembles the results of the separate steps into what a whole algorithm returns.
  // `provenLowerBound` computes, from any set of vertices, a number of paths that every partition
  // needs. Before Step 3 there is no second barrier, so the bound comes from the empty set.
  const solutionOf = (partition: Partition, barrier?: readonly number[]): Solution => ({
    partition,
    lowerBound: tripath.provenLowerBound(graph, barrier ?? []),
    certificate: { matching, matchingBarrier, ...(barrier && { singletonBarrier: barrier }) },
  });
  // Each row has the last step of an algorithm, its internal and exported functions, and the
  // solution from the separate steps.
  const algorithms = [
    [2, monnotToulouse, tripath.monnotToulouse, solutionOf(start)],
    [3, algorithmA, tripath.algorithmA, solutionOf(saved, singletonBarrier)],
    [4, approx, tripath.approx, solutionOf(tripath.mergeTwoPaths(graph, saved), singletonBarrier)],
  ] as const;
  for (const [step, internal, exported, fromSteps] of algorithms) {
    const expected = contentOf(internal(graph));
    const what = `the result of the package’s steps 1 to ${step}`;
    log.accepted(what, checkAfterStep(step, graph, fromSteps));
    log.same(what, contentOf(fromSteps), expected);
    log.same(`the result of the package’s ${internal.name}`, contentOf(exported(graph)), expected);
  }
  // A path through the centre, 0, holds at most two of the four leaves. So the barrier {0} proves
  // that there are at least two singletons, and hence at least three paths.
  const star = readGraph('01 02 03 04');
  const bound = tripath.provenLowerBound(star, [0]);
  log.same('the package’s bound on a star', bound, provenLowerBound(star, [0]));
  // The exported `Graph` and `Partition` must be the internal classes themselves.
  const exportsInternalClasses = tripath.Graph === Graph && tripath.Partition === Partition;
  log.check(exportsInternalClasses, 'the package has other types');
}

function auditGraph6(log: AuditLog, random: Random): void {
  // The example in the description of graph6 that comes with the program nauty.
  const example = readGraph('02 04 13 34');
  log.same('the graph6 of the format’s example', tripath.toGraph6(example), 'DQc');
  log.same('the graph of "DQc"', tripath.fromGraph6('DQc').edges(), example.edges());
  // graph6 writes the number of vertices in a longer form from 63 on.
  for (const order of [1, 2, 7, 62, 63, 64, 300]) {
    const graph = buildGraph(large.randomEdges(order, 3 * order, random));
    const again = tripath.fromGraph6(tripath.toGraph6(graph));
    const what = `a graph of ${order} vertices, after graph6,`;
    log.same(what, [again.order, again.edges()], [order, graph.edges()]);
  }
}

/**
 * Each of these calls must throw, because its result would be wrong and yet look right. In their
 * names, "with no X" means "with an argument that is not a valid X".
 */
function auditRefusals(log: AuditLog): void {
  const graph = readGraph('0123');
  const nonEdges = readPartition('02 13');
  const misuses: Record<string, () => unknown> = {
    'attach, with a matching that is not maximum': () => tripath.attach(graph, [[1, 2]]),
    'attach, with pairs that are no edges': () => tripath.attach(graph, nonEdges.twoPaths),
    // Step 3 needs as many paths of two or three vertices as a maximum matching has edges, here 2.
    'saveSingletons, with too few long paths': () =>
      tripath.saveSingletons(graph, readPartition('012 3')),
    // The first of these partitions uses edges that the graph lacks, and the second omits 2 and 3.
    'saveSingletons, with no partition': () => tripath.saveSingletons(graph, nonEdges),
    'mergeTwoPaths, with no partition': () => tripath.mergeTwoPaths(graph, readPartition('01')),
    'provenLowerBound, with a repeat': () => tripath.provenLowerBound(graph, [1, 1]),
    'approx, with no graph': () => tripath.approx({} as Graph),
    'fromEdges, with an end that is no vertex': () => tripath.Graph.fromEdges(2, [[0, 2]]),
    'fromGraph6, with a short line': () => tripath.fromGraph6('DQ'),
    'solve, with three ends to an edge': () => tripath.solve([[1, 2, 3]]),
    // `solve` takes edges whose ends are labels chosen by the caller, and NaN is not allowed as
    // one.
    'solve, with no label': () => tripath.solve([[1, NaN]]),
    'solve, with an unknown option': () => tripath.solve([], { algoritm: 'exact' } as object),
    'solve, with an unknown algorithm': () => tripath.solve([], { algorithm: 'best' as 'approx' }),
  };
  for (const [what, misuse] of Object.entries(misuses)) {
    let thrown: unknown;
    try {
      misuse();
    } catch (error) {
      thrown = error;
    }
    log.check(thrown instanceof tripath.InputError, `${what}, gives no InputError`);
  }
}
