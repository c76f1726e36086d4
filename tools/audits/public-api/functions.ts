/**
 * Tests the package's low-level exports: the four steps of the partitioning algorithm, the checkers
 * of certificates, and the graph6 text format. Each must return what the internal function that it
 * wraps returns. These exports, and `solve`, must also refuse bad arguments.
 *
 * The steps are `maximumMatching`, `attach`, `saveSingletons` and `mergeTwoPaths`. `monnotToulouse`
 * runs the first two, `algorithmA` the first three, and `approx` all four. A barrier is a set of
 * vertices that certifies the result of the first or third step. In a text such as "012 3", each
 * word is a path and each character is a vertex.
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
  const stepwise = (partition: Partition, barrier?: readonly number[]): Solution => ({
    partition,
    lowerBound: tripath.provenLowerBound(graph, barrier ?? []),
    certificate: { matching, matchingBarrier, ...(barrier && { singletonBarrier: barrier }) },
  });
  const algorithms = [
    [2, monnotToulouse, tripath.monnotToulouse, stepwise(start)],
    [3, algorithmA, tripath.algorithmA, stepwise(saved, singletonBarrier)],
    [4, approx, tripath.approx, stepwise(tripath.mergeTwoPaths(graph, saved), singletonBarrier)],
  ] as const;
  for (const [step, internal, exported, byStep] of algorithms) {
    const expected = contentOf(internal(graph));
    const what = `the result of the package’s steps 1 to ${step}`;
    log.accepted(what, checkAfterStep(step, graph, byStep));
    log.same(what, contentOf(byStep), expected);
    log.same(`the result of the package’s ${internal.name}`, contentOf(exported(graph)), expected);
  }
  const star = readGraph('01 02 03 04');
  const bound = tripath.provenLowerBound(star, [0]);
  log.same('the package’s bound on a star', bound, provenLowerBound(star, [0]));
  const hasSameTypes = tripath.Graph === Graph && tripath.Partition === Partition;
  log.check(hasSameTypes, 'the package has other types');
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

/** Each of these calls must throw, because its result would be wrong and yet look right. */
function auditRefusals(log: AuditLog): void {
  const graph = readGraph('0123');
  const nonEdges = readPartition('02 13');
  const misuses: Record<string, () => unknown> = {
    'attach, with a matching that is not maximum': () => tripath.attach(graph, [[1, 2]]),
    'attach, with pairs that are no edges': () => tripath.attach(graph, nonEdges.twoPaths),
    // Step 3 needs as many paths of two or three vertices as a maximum matching has edges, here 2.
    'saveSingletons, with too few long paths': () =>
      tripath.saveSingletons(graph, readPartition('012 3')),
    // In these names, "with no X" means that the argument is not a valid X.
    'saveSingletons, with no partition': () => tripath.saveSingletons(graph, nonEdges),
    'mergeTwoPaths, with no partition': () => tripath.mergeTwoPaths(graph, readPartition('01')),
    'provenLowerBound, with a repeat': () => tripath.provenLowerBound(graph, [1, 1]),
    'approx, with no graph': () => tripath.approx({} as Graph),
    'fromEdges, with an end that is no vertex': () => tripath.Graph.fromEdges(2, [[0, 2]]),
    'fromGraph6, with a short line': () => tripath.fromGraph6('DQ'),
    'solve, with three ends to an edge': () => tripath.solve([[1, 2, 3]]),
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
