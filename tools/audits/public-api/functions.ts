/**
 * Tests the package's exports that take a `Graph`: the four steps of the partitioning algorithm,
 * the checkers of certificates, and the graph6 text format. Each export must return what the
 * internal function that it wraps returns, and must refuse a bad argument.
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
import { checkAfterStep } from '../../../properties/claims/certified';
import { nestedBlossoms, pathGraph, savingChain } from '../../../properties/generators/families';
import * as large from '../../../properties/generators/large-families';
import type { Random } from '../../../properties/generators/random';
import type { AuditLog } from '../log';
import { buildGraph } from '../comparisons/optimum-methods';
import { TestSituation, SURROUNDINGS } from '../wrong-objects/test-situation';
import {
  CERTIFICATES,
  judgeCertificates,
  OUTER_CERTIFICATES,
} from '../wrong-objects/wrong-certificates';

/** A solution as plain data, so that two can be compared. */
function contentOf({ partition, ...rest }: Solution): object {
  return { ...rest, paths: partition.paths };
}

/**
 * Checks that the exported steps, called in turn, give the same results as the whole algorithms.
 */
export function auditSteps(log: AuditLog, random: Random): void {
  const work = [nestedBlossoms(3), savingChain(3), pathGraph(12)].map(large.edgeListOf);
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
  for (const [step, inner, outer, byStep] of algorithms) {
    const expected = contentOf(inner(graph));
    log.accepted(
      `the result of the package’s steps 1 to ${step}`,
      checkAfterStep(step, graph, byStep),
    );
    log.same(`the result of the package’s steps 1 to ${step}`, contentOf(byStep), expected);
    log.same(`the result of the package’s ${inner.name}`, contentOf(outer(graph)), expected);
  }
  const star = new TestSituation('01 02 03 04').graph;
  log.same(
    'the package’s bound on a star',
    tripath.provenLowerBound(star, [0]),
    provenLowerBound(star, [0]),
  );
  log.check(
    tripath.Graph === Graph && tripath.Partition === Partition,
    'the package has other types',
  );
}

/** Runs the exported checkers on the tables of right and wrong certificates. */
export function auditCheckers(log: AuditLog): void {
  for (const where of SURROUNDINGS) {
    judgeCertificates(log, tripath, [...CERTIFICATES, ...OUTER_CERTIFICATES], where);
  }
}

export function auditGraph6(log: AuditLog, random: Random): void {
  // The example in the description of graph6 that comes with the program nauty.
  const example = new TestSituation('02 04 13 34').graph;
  log.same('the graph6 of the format’s example', tripath.toGraph6(example), 'DQc');
  log.same('the graph of "DQc"', tripath.fromGraph6('DQc').edges(), example.edges());
  // graph6 writes the number of vertices in a longer form from 63 on.
  for (const order of [1, 2, 7, 62, 63, 64, 300]) {
    const graph = buildGraph(large.randomEdges(order, 3 * order, random));
    const again = tripath.fromGraph6(tripath.toGraph6(graph));
    log.same(
      `a graph of ${order} vertices, after graph6,`,
      [again.order, again.edges()],
      [order, graph.edges()],
    );
  }
}

/** Each of these calls must throw, because its result would be wrong and yet look right. */
export function auditRefusals(log: AuditLog): void {
  const situation = new TestSituation('0123');
  const { graph } = situation;
  const misuses: Record<string, () => unknown> = {
    'attach, with a matching that is not maximum': () => tripath.attach(graph, [[1, 2]]),
    'attach, with pairs that are no edges': () =>
      tripath.attach(graph, situation.edges('matching', '02 13')),
    'saveSingletons, with too few long paths': () =>
      tripath.saveSingletons(graph, situation.partition('012 3')),
    'saveSingletons, with no partition': () =>
      tripath.saveSingletons(graph, situation.partition('02 13')),
    'mergeTwoPaths, with no partition': () =>
      tripath.mergeTwoPaths(graph, situation.partition('01')),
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
