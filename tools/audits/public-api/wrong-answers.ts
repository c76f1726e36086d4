/**
 * Tests that a wrong answer never reaches a user as a right one. `certify`, the public function
 * that checks an answer, must refute an answer that has a false value in any field. `solve` must
 * throw if its solver returns a wrong result.
 *
 * An answer partitions a graph into paths of at most three vertices. Depending on its algorithm, it
 * also promises the fewest singletons (one-vertex paths), and that no merge is left (no three
 * 2-paths can become two 3-paths). A barrier is a set of vertices that proves that a matching is
 * maximum or that the singletons are fewest. An expectation tells `certify` which of these promises
 * to require.
 */
import { checkedLocalSearch, checkedOptimum, checkedSolution } from '../../../src/api/checked';
import { Deadline } from '../../../src/exact/deadline';
import { edgesOf } from '../../../src/graph/partition';
import * as tripath from '../../../src/index';
import { algorithmA, approx, type Solution } from '../../../src/solver/approx';
import { sun } from '../../../properties/generators/large-families';
import { workingOn } from '../../../properties/heartbeat';
import type { AuditLog } from '../log';
import { TestSituation } from '../wrong-objects/test-situation';

/** Reads the notation of this file, in which each character is a label and each word is a path. */
const words = (text: string): string[][] => text.split(' ').map((word) => [...word]);

const [PATH, STAR, SUN] = ['abcdef', 'ab ac ad', 'abca ad be cf'];

/**
 * Each row has a graph, the answer's paths, its other fields, the ids of the required checks that
 * must fail, and optionally the expectation that is passed to `certify`.
 */
// prettier-ignore
const ANSWERS: readonly (readonly [string, string, object, string, tripath.Expectation?])[] = [
  [PATH, 'abc def', { vertices: 6, edges: 5, lowerBound: 2, optimal: true }, ''],
  [PATH, 'abc de', {}, 'valid'],
  [PATH, 'acb def', {}, 'valid', 'valid'],
  [PATH, 'abc def z', {}, 'valid'],
  [PATH, 'abc de f', {}, 'fewest-singletons'],
  [PATH, 'abc de f', { algorithm: 'least-singletons' }, 'fewest-singletons'],
  [PATH, 'abc de f', { algorithm: 'monnot-toulouse' }, ''],
  [PATH, 'ab cd ef', {}, 'no-merge'],
  [PATH, 'ab cd ef', { algorithm: 'local-search' }, 'no-merge'],
  [PATH, 'ab cd ef', { algorithm: 'least-singletons' }, ''],
  [PATH, 'ab cd ef', { algorithm: 'monnot-toulouse' }, 'no-merge', 'approx'],
  [PATH, 'ab cd ef', {}, '', 'valid'],
  [PATH, 'ab cd ef', {}, 'optimal', 'optimal'],
  [PATH, 'ab cd ef', { algorithm: 'exact' }, 'optimal'],
  [PATH, 'ab cd ef', { algorithm: 'exact', optimal: false }, ''],
  [PATH, 'ab cd ef', { optimal: true }, 'optimal', 'valid'],
  [PATH, 'abc def', { lowerBound: 3 }, 'lowerBound'],
  [PATH, 'abc def', { vertices: 5, edges: 6 }, 'vertices edges'],
  [PATH, 'abc def', { vertices: 7, edges: 0 }, 'vertices edges'],
  [PATH, 'abc def', { certificate: { matching: words('bc de') } }, 'matching'],
  [PATH, 'abc def', { certificate: { matching: words('ab cd df') } }, 'matching'],
  [PATH, 'abc def', { certificate: { matching: words('bc de'), matchingBarrier: [] } }, 'matching matchingBarrier'],
  [STAR, 'bac d', { certificate: { matching: words('ab'), matchingBarrier: [] } }, 'matchingBarrier'],
  [STAR, 'bac d', { certificate: { matchingBarrier: ['b'] } }, 'matchingBarrier'],
  [STAR, 'bac d', { certificate: { singletonBarrier: ['b'] } }, 'singletonBarrier'],
  [STAR, 'ab c d', { certificate: { singletonBarrier: ['a'] } }, 'fewest-singletons singletonBarrier'],
  [SUN, 'ad be cf', { lowerBound: 3, optimal: true }, ''],
  [SUN, 'dab e cf', { lowerBound: 4 }, 'lowerBound', 'valid'],
];

export async function auditCertify(log: AuditLog): Promise<void> {
  for (const [graph, paths, rest, refuted, expect] of ANSWERS) {
    const edges = words(graph).flatMap((path) => path.slice(1).map((v, i) => [path[i], v]));
    const answer = { paths: words(paths), ...rest };
    const { verdict, checks } = await tripath.certify(edges, answer, { expect });
    const failed = checks.filter(({ required, status }) => required && status === 'refuted');
    log.same(
      `what certify says of ${JSON.stringify({ paths, ...rest, expect })} on "${graph}"`,
      [verdict, failed.map(({ id }) => id).join(' ')],
      [refuted ? 'fail' : 'pass', refuted],
    );
  }
  const named = await tripath.certify(words('xy yz'), { paths: words('xz y'), note: '' });
  log.same(
    'what certify names',
    [named.checks[0].offending, named.ignored],
    [words('xz'), ['note']],
  );
  const { edges } = sun(16);
  const unproved = { ...tripath.solve(edges), optimal: true };
  const { verdict } = await tripath.certify(edges, unproved, { timeLimit: Number.MIN_VALUE });
  log.same('what certify says of an optimum that it had no time to prove', verdict, 'incomplete');
  const long = edgesOf([Array.from({ length: 6000 }, (_, vertex) => vertex)]);
  const { paths } = tripath.solve(long);
  const flawed = { paths: paths.with(-1, paths[paths.length - 1].toSorted().with(2, '0')) };
  log.same(
    'what certify says of a flaw in the last of many paths',
    (await tripath.certify(long, flawed)).verdict,
    'fail',
  );
}

/** Parts of the error messages for too many singletons, and for a merge that is left. */
const [SINGLETON, MERGE] = ['the barrier forces only', 'can still be merged'];

/** Replaces each solver by one that returns a wrong solution. The check in `solve` must throw. */
export function auditFaultySolvers(log: AuditLog): void {
  const situation = new TestSituation('012345 768 97 ab cad eb');
  const { graph } = situation;
  workingOn(graph);
  const right = approx(graph);
  const { certificate } = right;
  const withPaths = (text: string): Solution => ({
    ...right,
    partition: situation.partition(text),
  });
  const partitions: [string, Solution][] = [
    ['is on no path', withPaths('012 345')],
    [SINGLETON, withPaths('012 345 768 9 cad be')],
    [MERGE, { ...right, partition: algorithmA(graph).partition }],
  ];
  const solutions: [string, Solution][] = [
    ...partitions,
    ['its barrier allows', { ...right, certificate: { ...certificate, matching: [] } }],
    ['the lower bound is', { ...right, lowerBound: right.lowerBound + 1 }],
    ['the lower bound is', { ...right, lowerBound: right.lowerBound - 1 }],
  ];
  // These are the faults that each algorithm does not promise to avoid.
  const excused = {
    approx: [],
    'least-singletons': [MERGE],
    'monnot-toulouse': [MERGE, SINGLETON],
  };
  for (const algorithm of Object.keys(excused) as (keyof typeof excused)[]) {
    for (const [reason, wrong] of solutions) {
      if ((excused[algorithm] as string[]).includes(reason)) continue;
      log.throws(`a solution by ${algorithm} of which "${reason}"`, reason, () =>
        checkedSolution(graph, algorithm, () => wrong),
      );
    }
  }
  for (const [reason, wrong] of partitions) {
    log.throws(`a local search of which "${reason}"`, reason, () =>
      checkedLocalSearch(graph, right, {}, new Deadline(Infinity), () => ({
        ...wrong,
        isCutShort: false,
      })),
    );
  }
}

/**
 * Local search must not return more paths than it started with, even if all certificates are valid.
 */
export function auditNeverWorse(log: AuditLog): void {
  const situation = new TestSituation('012345678');
  const start = { ...approx(situation.graph), partition: situation.partition('012 345 678') };
  const worse = { ...start, partition: situation.partition('01 234 56 78'), isCutShort: false };
  log.throws('a local search that adds a path', 'added a path', () =>
    checkedLocalSearch(situation.graph, start, {}, new Deadline(Infinity), () => worse),
  );
}

/**
 * An optimum need not have the fewest singletons. It must then come without a singleton barrier,
 * which is the certificate for that property.
 */
export async function auditExactCertificate(log: AuditLog): Promise<void> {
  const situation = new TestSituation('0123');
  for (const [paths, barrier] of [
    ['01 23', []],
    ['012 3', undefined],
  ] as const) {
    const start = { ...approx(situation.graph), partition: situation.partition(paths) };
    const { certificate } = await checkedOptimum(
      situation.graph,
      start,
      {},
      new Deadline(Infinity),
    );
    log.same(`the barrier of the optimum "${paths}"`, certificate.singletonBarrier, barrier);
  }
}

/** The checks that an answer may fail under each expectation. All the other checks are required. */
const OPTIONAL: Partial<Record<tripath.Expectation, string>> = {
  valid: 'fewest-singletons no-merge',
  'least-singletons': 'no-merge',
  approx: '',
  optimal: 'fewest-singletons no-merge',
};

/** Checks that `certify` makes all 10 of its checks, and requires the right ones. */
export async function auditExpectations(log: AuditLog): Promise<void> {
  const edges = words(STAR);
  for (const expect of Object.keys(OPTIONAL) as tripath.Expectation[]) {
    const { checks } = await tripath.certify(edges, tripath.solve(edges), { expect });
    const optional = checks.filter(({ required }) => !required).map(({ id }) => id);
    log.same(
      `what "${expect}" checks, and what it excuses,`,
      [checks.length, optional.join(' ')],
      [10, OPTIONAL[expect]],
    );
  }
}
