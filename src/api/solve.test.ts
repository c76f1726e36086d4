import { checkPartition } from '../certificates/partition';
import { gapChain, randomGraph, sun } from '../exact/graphs.fixtures';
import { Graph } from '../graph/graph';
import { Partition } from '../graph/partition';
import { InputError } from '../input-error';
import { certify } from './certify';
import { checkedLocalSearch, checkedOptimum, checkedSolution } from './checked';
import { exactOptimum, solve, solveExactly, type SolveOptions } from './solve';
import { weightedBound, type Weights } from '../certificates/weights';
import { Deadline } from '../exact/deadline';
import { graph as drawn, partition } from '../graph/notation.fixtures';
import { TRADE_EXAMPLES } from '../trades/examples';
import { approx, type Solution } from '../solver/approx';

const pairs = (text: string) => text.split(' ').map((edge) => [...edge]);
const SIX_PATH = pairs('ab bc cd de ef');

test('an answer carries the labels, the bound and the certificate', () => {
  const answer = solve(pairs('ab ac ad ba aa'));
  expect(answer).toEqual({
    vertices: 4,
    edges: 3,
    algorithm: 'approx',
    paths: expect.arrayContaining([[expect.any(String), 'a', expect.any(String)]]),
    lowerBound: 2,
    optimal: true,
    certificate: {
      matching: [expect.arrayContaining(['a'])],
      matchingBarrier: ['a'],
      singletonBarrier: ['a'],
    },
  });
  expect(answer.paths.flat().sort()).toEqual([...'abcd']);
});

test('numbers and strings name the same vertices, and isolated ones survive', () => {
  const { paths } = solve(
    new Set([
      [1, '2'],
      [2, 3],
    ]),
    { vertices: ['__proto__', 1] },
  );
  expect(paths.map((path) => path.toSorted())).toEqual([['__proto__'], ['1', '2', '3']]);
  expect(solve([])).toMatchObject({ vertices: 0, paths: [], optimal: true });
});

test.each([
  ['approx', 2, true, true],
  ['local-search', 2, true, true],
  ['four-thirds', 2, true, true],
  ['thirteen-tenths', 2, true, true],
  ['least-singletons', 3, false, true],
  ['monnot-toulouse', 3, false, false],
] as const)('%s cuts the 6-path into %i', (algorithm, size, optimal, hasBarrier) => {
  const answer = solve(SIX_PATH, { algorithm });
  expect(answer).toMatchObject({ algorithm, optimal, lowerBound: 2, paths: { length: size } });
  expect('singletonBarrier' in answer.certificate).toBe(hasBarrier);
});

test('local search improves on APPROX under the same certificate, which certify accepts', async () => {
  const edges = randomGraph(900, 2700, 1).edges();
  const [start, answer] = [solve(edges), solve(edges, { algorithm: 'local-search' })];
  expect([start.optimal, answer.optimal]).toEqual([false, true]);
  expect(answer.certificate).toEqual(start.certificate);
  expect(await certify(edges, answer)).toMatchObject({ verdict: 'pass', expect: 'approx' });
  expect(solve(edges, { algorithm: 'local-search', seed: 2 }).paths).not.toEqual(answer.paths);
  expect(solve(edges, { algorithm: 'local-search', steps: 10 }).optimal).toBe(false);
  expect(solve(edges, { algorithm: 'local-search', timeLimit: 1e-9 }).paths).toEqual(start.paths);
});

test('the exact search and certify start from local search', async () => {
  const edges = randomGraph(3000, 9000, 1).edges();
  const improved = solve(edges, { algorithm: 'local-search' }).paths;
  expect(await solveExactly(edges)).toMatchObject({ paths: improved, optimal: true });
  const { checks } = await certify(edges, solve(edges), { expect: 'optimal' });
  expect(checks.at(-1)?.reason).toMatch(`but a partition with ${improved.length} exists`);
});

test('an optimal partition is called so only once that is proved', async () => {
  const edges = sun(6).edges();
  expect(solve(edges)).toMatchObject({ paths: { length: 6 }, lowerBound: 4, optimal: false });
  expect(await solveExactly(edges)).toMatchObject({ lowerBound: 6, optimal: true });
  expect(await solveExactly(edges, { timeLimit: 1e-9 })).toMatchObject({ optimal: false });
});

test('weights raise the bound of local search, and are left out where they do not', () => {
  const answer = solve(sun(6).edges(), { algorithm: 'local-search' });
  expect(answer).toMatchObject({ lowerBound: 6, optimal: true, ratio: '1' });
  expect(answer.certificate.weights?.numerators).toContainEqual(['6', expect.any(Number)]);
  const { lowerBound, certificate } = solve(gapChain(1).edges(), { algorithm: 'local-search' });
  expect([lowerBound, 'weights' in certificate]).toEqual([4, false]);
});

test.each([
  [sun(20), undefined],
  [gapChain(1), 'exact search'],
  [gapChain(3), 'HiGHS'],
])('an exact answer says when its bound has no certificate: %#', async (graph, source) => {
  const { optimal, ratio, uncertifiedBound } = await solveExactly(graph.edges());
  expect([optimal, ratio, uncertifiedBound]).toEqual([true, '1', source]);
});

test('an optimum without the fewest singletons has weights in place of its barrier', async () => {
  const graph = drawn('0123 45 46 47 48');
  const start = { ...approx(graph), partition: partition('012 3 546 7 8') };
  const { certificate, lowerBound } = await checkedOptimum(
    graph,
    start,
    {},
    new Deadline(Infinity),
  );
  expect(Object.keys(certificate)).toEqual(['weights']);
  expect([weightedBound(graph, certificate.weights as Weights), lowerBound]).toEqual([5, 5]);
});

describe('each answer states the ratio that is sure', () => {
  const NO_TIME = { timeLimit: 1e-9 };
  // APPROX cuts this graph into 4 paths, and only a long trade gets to the optimum of 3. The extra
  // edge keeps it from being a tree, which local search would solve exactly.
  const needsLongTrade = Graph.fromEdges(9, [...TRADE_EXAMPLES['share-out'].graph.edges(), [2, 5]]);

  test.each<[SolveOptions, Graph, number, string | undefined]>([
    [{}, needsLongTrade, 4, undefined],
    [{ algorithm: 'four-thirds' }, TRADE_EXAMPLES.T2.graph, 3, '1'],
    [{ algorithm: 'four-thirds' }, needsLongTrade, 4, '4/3'],
    [{ algorithm: 'four-thirds' }, gapChain(1), 5, '13/10'],
    [{ algorithm: 'thirteen-tenths' }, needsLongTrade, 3, '1'],
    [{ algorithm: 'thirteen-tenths' }, sun(6), 6, '13/10'],
    [{ algorithm: 'thirteen-tenths', ...NO_TIME }, needsLongTrade, 4, '4/3'],
    [{ algorithm: 'local-search', steps: 0 }, needsLongTrade, 4, '4/3'],
    [{ algorithm: 'local-search', ...NO_TIME }, sun(6), 6, '13/9'],
  ])('%j, case %#', async (options, graph, size, ratio) => {
    const vertices = graph.vertices();
    const answer = solve(graph.edges(), { vertices, ...options });
    expect([answer.paths.length, answer.ratio]).toEqual([size, ratio]);
    expect(await certify(graph.edges(), answer, { vertices })).toMatchObject({ verdict: 'pass' });
  });

  test.each(['T3', 'share-out'] as const)('local search ends with the trade %s', (kind) => {
    const { graph } = TRADE_EXAMPLES[kind];
    const start = approx(graph);
    const idle = () => ({
      ...start,
      partition: new Partition(start.partition.paths),
      isCutShort: false,
    });
    const result = checkedLocalSearch(graph, start, {}, new Deadline(Infinity), idle);
    expect([result.partition.size, result.isCutShort]).toEqual([start.partition.size - 1, false]);
  });
});

test('solves a random graph of 300 vertices and 450 edges exactly', async () => {
  const graph = randomGraph(300, 450, 11);
  const { partition, lowerBound, optimal } = await exactOptimum(graph, Infinity);
  expect(checkPartition(graph, partition.paths)).toBeUndefined();
  expect([partition.size, lowerBound, optimal]).toEqual([112, 112, true]);
});

describe('a faulty solver is caught before anything is returned', () => {
  const graph = Graph.fromEnds(6, [0, 1, 1, 2, 2, 3, 3, 4, 4, 5]);
  const right = approx(graph);
  const cut = (text: string) => new Partition(pairs(text).map((path) => path.map(Number)));
  test.each<[string, Partial<Solution>]>([
    ['a vertex is on no path', { partition: cut('012') }],
    ['the number of singletons is 1', { partition: cut('012 34 5') }],
    ['three 2-paths can still be merged', { partition: cut('01 23 45') }],
    ['the matching has size 0', { certificate: { ...right.certificate, matching: [] } }],
    ['the lower bound is 3', { lowerBound: 3 }],
  ])('%s', (reason, fault) => {
    expect(() => checkedSolution(graph, 'approx', () => ({ ...right, ...fault }))).toThrow(reason);
  });
});

test.each<[unknown, unknown, string]>([
  [undefined, {}, 'edges must be a list of pairs'],
  ['ab', {}, 'edges must be a list of pairs'],
  [[[1, 2], 'ab'], {}, 'edges[1] must be a pair of strings or numbers'],
  [[[1, 2, 3]], {}, 'edges[0] must be a pair of strings or numbers'],
  [[[1, NaN]], {}, 'edges[0] must be a pair of strings or numbers'],
  [[], null, 'options must be an object'],
  [[], { vertices: 5 }, 'options.vertices must be a list'],
  [[], { vertices: [1, null] }, 'options.vertices[1] must be a string or a number'],
  [[], { algorithm: 'exact' }, 'use solveExactly'],
  [[], { algorithm: 'toString' }, 'options.algorithm must be one of approx, '],
  [[], { algorithm: 'local-search', seed: -1 }, 'options.seed must be a whole number from 0 to'],
  [[], { algorithm: 'local-search', seed: 2 ** 32 }, 'options.seed must be a whole number'],
  [[], { algorithm: 'local-search', steps: Infinity }, 'options.steps must be a whole number'],
  [[], { algorithm: 'local-search', timeLimit: 0 }, 'options.timeLimit must be a positive'],
  [[], { algoritm: 'approx' }, 'options.algoritm is unknown'],
])('solve(%j, %j) is refused', (edges, options, message) => {
  const call = () => solve(edges as never, options as never);
  expect(call).toThrow(InputError);
  expect(call).toThrow(message);
});

test.each([0, -1, NaN, '5'])('a time limit of %p is refused', async (timeLimit) => {
  await expect(solveExactly([], { timeLimit } as never)).rejects.toThrow(
    new InputError('options.timeLimit must be a positive number of seconds'),
  );
});
