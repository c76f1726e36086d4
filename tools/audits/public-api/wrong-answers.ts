/**
 * Tests that a wrong answer never reaches a user as a right one. `certify`, the public function
 * that checks an answer, must refute an answer that has a false value in any field. `solve` must
 * throw if its solver returns a wrong result.
 *
 * An answer partitions a graph into paths of at most three vertices. What else it promises depends
 * on its `algorithm`:
 * - `monnot-toulouse` promises nothing else about the paths.
 * - `least-singletons`, which is `algorithmA` in the code, promises the fewest singletons
 *   (one-vertex paths).
 * - `approx`, the default, and `local-search` also promise that no merge is left: no three 2-paths
 *   can become two 3-paths.
 * - `exact` promises only the fewest paths, unless the answer says `optimal: false`.
 *
 * If `certify` is given an expectation, it requires the promises of that expectation, whatever the
 * algorithm of the answer is. The expectations used here are `valid` (any partition),
 * `least-singletons` and `approx` (as above), and `optimal` (the fewest paths). A barrier is a set
 * of vertices that proves that a matching is maximum or that the singletons are fewest.
 */
import { checkedLocalSearch, checkedOptimum, checkedSolution } from '../../../src/api/checked';
import { Deadline } from '../../../src/exact/deadline';
import { edgesOf } from '../../../src/graph/partition';
import * as tripath from '../../../src/index';
import { algorithmA, approx, type Solution } from '../../../src/solver/approx';
import { range } from '../../../properties/generators/families';
import { sun } from '../../../properties/generators/large-families';
import { recordCurrentGraph } from '../../../properties/heartbeat';
import type { AuditLog } from '../log';
import { readGraph, readPartition } from '../inputs';

/**
 * The parts in this file of the audit whose id is `solve`. `auditExactCertificate` belongs to the
 * audit `solve-exactly`.
 */
export const PARTS = [auditCertify, auditExpectations, auditFaultySolvers, auditNeverWorse];

const NO_DEADLINE = new Deadline(Infinity);

/** Reads the notation of this file, in which each character is a label and each word is a path. */
const words = (text: string): string[][] => text.split(' ').map((word) => [...word]);

/** Three graphs, each written as paths that have all its edges. SUN is a triangle with leaves. */
const [PATH, STAR, SUN] = ['abcdef', 'ab ac ad', 'abca ad be cf'];

type AnswerRow = readonly [
  graph: string,
  paths: string,
  otherFields: object,
  failingChecks: string,
  expectation?: tripath.Expectation,
];

/**
 * Each row has a graph, the answer's paths, its other fields, the ids of the checks that must fail,
 * and optionally the expectation. The check `valid` is that the paths are a partition.
 * `fewest-singletons` and `no-merge` are the promises above, and each other check is named after
 * the field that it verifies. A row with no failing check must pass. `valid` and `optimal` each
 * name both a check and an expectation. So a row that ends in `'optimal', 'valid'` says that the
 * check `optimal` must fail under the expectation `valid`.
 */
// prettier-ignore
const ANSWERS: readonly AnswerRow[] = [
  [PATH, 'abc def', { vertices: 6, edges: 5, lowerBound: 2, optimal: true }, ''],
  // These answers miss a vertex, use a pair that is no edge, and have an unknown vertex.
  [PATH, 'abc de', {}, 'valid'],
  [PATH, 'acb def', {}, 'valid', 'valid'],
  [PATH, 'abc def z', {}, 'valid'],
  // A needless singleton is a fault only if the algorithm promises the fewest.
  [PATH, 'abc de f', {}, 'fewest-singletons'],
  [PATH, 'abc de f', { algorithm: 'least-singletons' }, 'fewest-singletons'],
  [PATH, 'abc de f', { algorithm: 'monnot-toulouse' }, ''],
  // A remaining merge is a fault only if the algorithm or the expectation forbids it.
  [PATH, 'ab cd ef', {}, 'no-merge'],
  [PATH, 'ab cd ef', { algorithm: 'local-search' }, 'no-merge'],
  [PATH, 'ab cd ef', { algorithm: 'least-singletons' }, ''],
  [PATH, 'ab cd ef', { algorithm: 'monnot-toulouse' }, 'no-merge', 'approx'],
  [PATH, 'ab cd ef', {}, '', 'valid'],
  // Three paths are not optimal, which is a fault if anything says that they are.
  [PATH, 'ab cd ef', {}, 'optimal', 'optimal'],
  [PATH, 'ab cd ef', { algorithm: 'exact' }, 'optimal'],
  [PATH, 'ab cd ef', { algorithm: 'exact', optimal: false }, ''],
  [PATH, 'ab cd ef', { optimal: true }, 'optimal', 'valid'],
  // These answers have right paths and a false number.
  [PATH, 'abc def', { lowerBound: 3 }, 'lowerBound'],
  [PATH, 'abc def', { vertices: 5, edges: 6 }, 'vertices edges'],
  [PATH, 'abc def', { vertices: 7, edges: 0 }, 'vertices edges'],
  // The matching is not maximum or is no matching, or a barrier does not prove what it should.
  [PATH, 'abc def', { certificate: { matching: words('bc de') } }, 'matching'],
  [PATH, 'abc def', { certificate: { matching: words('ab cd df') } }, 'matching'],
  [PATH, 'abc def', { certificate: { matching: words('bc de'), matchingBarrier: [] } }, 'matching matchingBarrier'],
  [STAR, 'bac d', { certificate: { matching: words('ab'), matchingBarrier: [] } }, 'matchingBarrier'],
  [STAR, 'bac d', { certificate: { matchingBarrier: ['b'] } }, 'matchingBarrier'],
  [STAR, 'bac d', { certificate: { singletonBarrier: ['b'] } }, 'singletonBarrier'],
  [STAR, 'ab c d', { certificate: { singletonBarrier: ['a'] } }, 'fewest-singletons singletonBarrier'],
  // The optimum of this graph is 3, which no barrier proves, so `certify` must search for it.
  [SUN, 'ad be cf', { lowerBound: 3, optimal: true }, ''],
  [SUN, 'dab e cf', { lowerBound: 4 }, 'lowerBound', 'valid'],
];

/** Checks the rows above, and then three answers that the rows cannot express. */
async function auditCertify(log: AuditLog): Promise<void> {
  for (const [graph, paths, rest, refuted, expect] of ANSWERS) {
    const edges = words(graph).flatMap((path) => path.slice(1).map((v, i) => [path[i], v]));
    const answer = { paths: words(paths), ...rest };
    const { verdict, checks } = await tripath.certify(edges, answer, { expect });
    const failed = checks.filter(({ required, status }) => required && status === 'refuted');
    const what = `what certify says of ${JSON.stringify({ paths, ...rest, expect })} on "${graph}"`;
    const failedIds = failed.map(({ id }) => id).join(' ');
    log.same(what, [verdict, failedIds], [refuted ? 'fail' : 'pass', refuted]);
  }

  // x–z is not an edge, and `note` is not a field of an answer.
  const withNote = { paths: words('xz y'), note: '' };
  const { checks, ignored } = await tripath.certify(words('xy yz'), withNote);
  log.same('what certify names', [checks[0].offending, ignored], [words('xz'), ['note']]);

  // This is a cycle with a leaf on each vertex. The solver's lower bound is below its optimum.
  const { edges } = sun(16);
  const unproved = { ...tripath.solve(edges), optimal: true };
  const { verdict } = await tripath.certify(edges, unproved, { timeLimit: Number.MIN_VALUE });
  log.same('what certify says of an optimum that it had no time to prove', verdict, 'incomplete');

  // This answer has 2000 paths. The highest vertex of the last one, which sorting puts at index 2,
  // is replaced by vertex 0, which is not adjacent to it and is already on another path.
  const longPath = edgesOf([range(6000)]);
  const { paths } = tripath.solve(longPath);
  const flawedPath = paths[paths.length - 1].toSorted().with(2, '0');
  const onFlawed = await tripath.certify(longPath, { paths: paths.with(-1, flawedPath) });
  log.same('what certify says of a flaw in the last of many paths', onFlawed.verdict, 'fail');
}

/** Parts of the error messages for too many singletons, and for a merge that is left. */
const [SINGLETON, MERGE] = ['the barrier forces only', 'can still be merged'];

/** For each algorithm, the errors for the properties that it does not promise. */
const NOT_PROMISED = new Map<Parameters<typeof checkedSolution>[1], string[]>([
  ['approx', []],
  ['least-singletons', [MERGE]],
  ['monnot-toulouse', [MERGE, SINGLETON]],
]);

/**
 * Replaces each solver by one that returns a wrong solution. `checkedSolution` and
 * `checkedLocalSearch`, through which `solve` calls its solvers, must throw.
 */
function auditFaultySolvers(log: AuditLog): void {
  // In these texts a character is a base-36 vertex number, so a to e are 10 to 14. The graph has
  // three components. The path 0 to 5 needs a merge. The path 9–7–6–8 can be divided so that 9 is a
  // needless singleton. The third is a tree whose best partition is c–a–d and b–e.
  const graph = readGraph('012345 768 97 ab cad eb');
  recordCurrentGraph(graph);
  const right = approx(graph);
  // Each row has a part of the expected error, and the fields of `right` that are made wrong.
  const wrongPaths: [string, Partial<Solution>][] = [
    // These partitions miss some vertices, have a needless singleton, and leave a merge, in turn.
    ['is on no path', { partition: readPartition('012 345') }],
    [SINGLETON, { partition: readPartition('012 345 768 9 cad be') }],
    [MERGE, { partition: algorithmA(graph).partition }],
  ];
  const wrongProofs: typeof wrongPaths = [
    // The matching is empty, and so is smaller than the maximum that its barrier allows.
    ['its barrier allows', { certificate: { ...right.certificate, matching: [] } }],
    // The lower bound is one above, and then one below, the bound that the certificate proves.
    ['the lower bound is', { lowerBound: right.lowerBound + 1 }],
    ['the lower bound is', { lowerBound: right.lowerBound - 1 }],
  ];
  for (const [algorithm, allowed] of NOT_PROMISED) {
    for (const [reason, change] of [...wrongPaths, ...wrongProofs]) {
      if (allowed.includes(reason)) continue;
      log.throws(`a solution by ${algorithm} of which "${reason}"`, reason, () =>
        checkedSolution(graph, algorithm, () => ({ ...right, ...change })),
      );
    }
  }
  for (const [reason, change] of wrongPaths) {
    const wrong = { ...right, ...change, isCutShort: false };
    log.throws(`a local search of which "${reason}"`, reason, () =>
      checkedLocalSearch(graph, right, {}, NO_DEADLINE, () => wrong),
    );
  }
}

/** Local search must not return more paths than it started with, even with valid certificates. */
function auditNeverWorse(log: AuditLog): void {
  const graph = readGraph('012345678');
  const start = { ...approx(graph), partition: readPartition('012 345 678') };
  const worse = { ...start, partition: readPartition('01 234 56 78'), isCutShort: false };
  log.throws('a local search that adds a path', 'added a path', () =>
    checkedLocalSearch(graph, start, {}, NO_DEADLINE, () => worse),
  );
}

/**
 * An optimum need not have the fewest singletons. It must then come without a singleton barrier,
 * which is the certificate for that property.
 */
export async function auditExactCertificate(log: AuditLog): Promise<void> {
  const graph = readGraph('0123');
  // Both partitions are optimal. The first has no singleton, which the empty barrier proves to be
  // fewest. The second has a needless singleton, so it must have no barrier at all.
  const barrierOfOptimum = { '01 23': [], '012 3': undefined };
  for (const [paths, barrier] of Object.entries(barrierOfOptimum)) {
    const start = { ...approx(graph), partition: readPartition(paths) };
    const { certificate } = await checkedOptimum(graph, start, {}, NO_DEADLINE);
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
async function auditExpectations(log: AuditLog): Promise<void> {
  const edges = words(STAR);
  for (const expect of Object.keys(OPTIONAL) as tripath.Expectation[]) {
    const { checks } = await tripath.certify(edges, tripath.solve(edges), { expect });
    const optional = checks.filter(({ required }) => !required).map(({ id }) => id);
    const what = `what "${expect}" checks, and what it excuses,`;
    log.same(what, [checks.length, optional.join(' ')], [10, OPTIONAL[expect]]);
  }
}
