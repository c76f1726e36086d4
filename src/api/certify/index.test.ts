import {
  bruteForceOptimum,
  everyPartition,
  gapChain,
  randomGraph,
  smallGraphs,
  sun,
} from '../../exact/graphs.fixtures';
import { Graph } from '../../graph/graph';
import { components } from '../../graph/operations';
import { InputError } from '../../input-error';
import { TRADE_EXAMPLES } from '../../trades/examples';
import { solve, solveExactly } from '../solve';
import { certify, type Certification } from '.';

const lists = (text: string) => text.split(' ').map((list) => [...list]);
const SIX_PATH = lists('ab bc cd de ef');
const BEST = lists('abc def');
const checkIn = ({ checks }: Certification, id: string) => checks.find((check) => check.id === id);

test('every answer of our own passes', async () => {
  for (const graph of [...smallGraphs(60, 20), randomGraph(90, 130, 1), sun(20)]) {
    const [edges, vertices] = [graph.edges(), graph.vertices()];
    for (const answer of [
      solve(edges, { vertices }),
      solve(edges, { vertices, algorithm: 'least-singletons' }),
      solve(edges, { vertices, algorithm: 'monnot-toulouse' }),
      solve(edges, { vertices, algorithm: 'four-thirds' }),
      solve(edges, { vertices, algorithm: 'thirteen-tenths' }),
      await solveExactly(edges, { vertices }),
      await solveExactly(edges, { vertices, timeLimit: 1e-9 }),
    ]) {
      const report = await certify(edges, answer, { vertices });
      expect(report).toMatchObject({ verdict: 'pass', ignored: [] });
    }
  }
});

test('fewest singletons and optimality are judged as brute force judges them', async () => {
  for (const graph of smallGraphs(28, 7)) {
    const partitions = everyPartition(graph).map((edges) => {
      const cut = Graph.fromEdges(graph.order, edges);
      const inOrder = (part: number[]) => {
        const [middle, ...ends] = part.sort(
          (u, v) => cut.neighbours(v).length - cut.neighbours(u).length,
        );
        return ends.toSpliced(1, 0, middle);
      };
      return components(cut).map(inOrder);
    });
    const singletons = (paths: number[][]) => paths.filter((path) => path.length === 1).length;
    const [fewest, optimum] = [Math.min(...partitions.map(singletons)), bruteForceOptimum(graph)];
    for (const paths of partitions) {
      const options = { vertices: graph.vertices() };
      const report = await certify(graph.edges(), { paths, optimal: true }, options);
      expect(['fewest-singletons', 'optimal'].map((id) => checkIn(report, id)?.status)).toEqual(
        [singletons(paths) === fewest, paths.length === optimum].map((is) =>
          is ? 'holds' : 'refuted',
        ),
      );
    }
  }
});

const withPaths = (text: string) => ({ paths: lists(text) });
const withParts = (certificate: object) => ({ certificate });

test.each<[string, string, object, string?]>([
  ['valid', 'a vertex is on no path', withPaths('abc de'), 'f'],
  ['valid', 'a vertex is not in the graph', withPaths('abc def z'), 'z'],
  ['valid', 'a vertex is used twice', withPaths('abc cd ef'), 'c abc cd'],
  ['valid', 'a path uses an edge that is not in the graph', withPaths('acb def'), 'ac'],
  ['valid', 'a path must have 1 to 3 vertices', withPaths('abcd ef'), 'abcd'],
  ['fewest-singletons', '1 singleton, but a partition with 0 exists', withPaths('abc de f'), 'f'],
  ['no-merge', 'three 2-paths can still be merged', withPaths('ab cd ef'), 'ab cd ef'],
  ['vertices', 'the answer says 0, but the graph has 6', { vertices: 0 }],
  ['edges', 'the answer says 6, but the graph has 5', { edges: 6 }],
  ['lowerBound', '3 paths, but a partition with 2 exists', { lowerBound: 3 }],
  [
    'optimal',
    '3 paths, but a partition with 2 exists',
    { ...withPaths('ab cd ef'), optimal: true },
  ],
  [
    'ratio',
    'needs an optimum of at least 3, but a partition with 2',
    { ...withPaths('ab cd ef'), ratio: '13/9' },
  ],
  ['ratio', 'the ratio 1/2 needs', { ratio: '1/2' }],
  [
    'weights',
    'not in the graph',
    withParts({ weights: { denominator: 1, numerators: [['z', 1]] } }),
    'z',
  ],
  [
    'weights',
    'two weights',
    withParts({
      weights: {
        denominator: 1,
        numerators: [
          ['a', 1],
          ['a', 0],
        ],
      },
    }),
    'a',
  ],
  ['matching', '2 edges, but a matching with 3 exists', withParts({ matching: lists('bc de') })],
  ['matching', 'a vertex is used twice', withParts({ matching: lists('ab bc ef') }), 'b ab bc'],
  [
    'matching',
    'an edge that is not in the graph',
    withParts({ matching: lists('af bc de') }),
    'af',
  ],
  ['matchingBarrier', 'its barrier allows 4', withParts({ matchingBarrier: ['a', 'f'] })],
  ['matchingBarrier', 'not in the graph', withParts({ matchingBarrier: ['z'] }), 'z'],
  [
    'matchingBarrier',
    'the matching has size 2, but its barrier allows 3',
    withParts({ matching: lists('bc de'), matchingBarrier: [] }),
  ],
  ['singletonBarrier', 'names a vertex twice', withParts({ singletonBarrier: ['a', 'a'] }), 'a'],
  [
    'singletonBarrier',
    'the barrier forces only 0',
    { ...withPaths('abc de f'), ...withParts({ singletonBarrier: ['e'] }) },
    'f',
  ],
])('%s is refuted: %s', async (id, reason, fields, offending = '') => {
  const report = await certify(SIX_PATH, { paths: BEST, ...fields });
  expect(report.verdict).toBe('fail');
  expect(checkIn(report, id)).toEqual({
    id,
    required: true,
    status: 'refuted',
    reason: expect.stringContaining(reason),
    offending: offending === '' ? [] : lists(offending),
  });
});

test('a wrong barrier fails the answer, though the fact behind it is true', async () => {
  const answer = { ...withPaths('bac d'), ...withParts({ singletonBarrier: [] }) };
  const report = await certify(lists('ab ac ad'), answer);
  expect(report.verdict).toBe('fail');
  expect(checkIn(report, 'fewest-singletons')?.status).toBe('holds');
});

test('a singleton that nothing could save is not blamed', async () => {
  const report = await certify(SIX_PATH, withPaths('z abc de f'), { vertices: ['z'] });
  expect(checkIn(report, 'fewest-singletons')?.offending).toEqual([['f']]);
});

test('nothing is said to hold of paths that are no partition', async () => {
  const { checks } = await certify(SIX_PATH, { ...withPaths('abc'), optimal: true });
  expect(checks.map(({ status }) => status)).toEqual([
    'refuted',
    'undecided',
    'undecided',
    'undecided',
  ]);
});

test.each([
  [{}, undefined, 'fail', 'fail'],
  [{ algorithm: 'approx' }, undefined, 'fail', 'fail'],
  [{ algorithm: 'least-singletons' }, undefined, 'pass', 'fail'],
  [{ algorithm: 'monnot-toulouse' }, undefined, 'pass', 'pass'],
  [{ algorithm: 'exact' }, undefined, 'fail', 'fail'],
  [{ algorithm: 'exact', optimal: false }, undefined, 'pass', 'pass'],
  [{ algorithm: 'exact', optimal: false }, 'optimal', 'fail', 'fail'],
  [{ algorithm: 'mine' }, 'least-singletons', 'pass', 'fail'],
  [{ algorithm: 'approx' }, 'valid', 'pass', 'pass'],
  [{ optimal: true }, 'valid', 'fail', 'fail'],
] as const)(
  '%j, expecting %s: a merge left, a needless singleton',
  async (fields, level, ...verdicts) => {
    const judge = (text: string) =>
      certify(SIX_PATH, { ...withPaths(text), ...fields }, { expect: level });
    const [merge, singleton] = [await judge('ab cd ef'), await judge('abc de f')];
    expect([merge.verdict, singleton.verdict]).toEqual(verdicts);
    expect(checkIn(merge, 'no-merge')?.status).toBe('refuted');
    expect(checkIn(singleton, 'fewest-singletons')?.status).toBe('refuted');
  },
);

test('an optimal partition need not have the fewest singletons', async () => {
  const report = await certify(lists('ab bc cd'), { ...withPaths('abc d'), algorithm: 'exact' });
  expect(report.verdict).toBe('pass');
  expect(checkIn(report, 'fewest-singletons')).toMatchObject({
    status: 'refuted',
    required: false,
  });
});

describe('above the bound of the barrier', () => {
  const edges = sun(20).edges();
  const answer = { paths: solve(edges).paths, lowerBound: 15, optimal: true };

  test.each([
    [sun(20), /^weights that we computed .* 20 paths$/],
    [gapChain(1), /^the exact search proves .* 5 paths; this bound has no certificate$/],
    [
      gapChain(3),
      /^the exact search proves .* 15 paths; .* rests on HiGHS and has no certificate$/,
    ],
  ])('the reason says what proves an assertion: %#', async (graph, reason) => {
    const { paths } = solve(graph.edges(), { algorithm: 'local-search' });
    const report = await certify(graph.edges(), { paths, optimal: true });
    expect(report.verdict).toBe('pass');
    expect(checkIn(report, 'optimal')?.reason).toMatch(reason);
  });

  test("the answer's weights need no search, and prove no more than they add up to", async () => {
    const verdictWith = async (leaves: number, timeLimit = 1e-9, lowerBound = 20) => {
      const numerators = sun(20)
        .vertices()
        .map((v) => [v, v >= 40 - leaves ? 1 : 0]);
      const certificate = { weights: { denominator: 1, numerators } };
      const asserted = { ...answer, lowerBound, ratio: '1', certificate };
      return (await certify(edges, asserted, { timeLimit })).verdict;
    };
    expect(await verdictWith(20)).toBe('pass');
    expect(await verdictWith(19)).toBe('incomplete');
    expect(await verdictWith(19, 60)).toBe('pass');
    expect(await verdictWith(40, 60, 21)).toBe('fail');
  });

  test.each([
    ['3/2', 'pass'],
    ['4/3', 'pass'],
    ['13/10', 'incomplete'],
  ])('with no time, the ratio %s gives %s', async (ratio, verdict) => {
    const report = await certify(edges, { paths: answer.paths, ratio }, { timeLimit: 1e-9 });
    expect(report.verdict).toBe(verdict);
  });

  test('the exact search refutes an assertion', async () => {
    const graph = randomGraph(90, 130, 1);
    const { paths } = solve(graph.edges());
    const report = await certify(graph.edges(), { paths, optimal: true });
    expect(checkIn(report, 'optimal')?.status).toBe('refuted');
  });

  test('without the time, it is undecided, and a refutation outranks that', async () => {
    const report = await certify(edges, answer, { timeLimit: 1e-9 });
    expect(report.verdict).toBe('incomplete');
    for (const id of ['lowerBound', 'optimal']) {
      const reason = expect.stringContaining('between 14 and 20');
      expect(checkIn(report, id)).toMatchObject({ status: 'undecided', reason });
    }
    expect((await certify(edges, { ...answer, edges: 1 }, { timeLimit: 1e-9 })).verdict).toBe(
      'fail',
    );
  });
});

test.each([
  ['abc def', ['13/9', '4/3']],
  ['ab cd ef', []],
  ['abc de f', []],
  ['abc', []],
])('the ratios that follow for the paths %s are %j', async (text, expected) => {
  const { ratios } = await certify(SIX_PATH, withPaths(text), { expect: 'valid' });
  expect(ratios.map(({ ratio }) => ratio)).toEqual(expected);
});

test.each([
  [{ algorithm: 'local-search' }, undefined, 'pass'],
  [{ algorithm: 'local-search' }, 'four-thirds', 'fail'],
  [{ algorithm: 'four-thirds' }, undefined, 'fail'],
  [{ algorithm: 'thirteen-tenths' }, undefined, 'fail'],
  [{ ratio: '4/3' }, undefined, 'pass'],
  [{ ratio: '13/10' }, undefined, 'fail'],
] as const)(
  '4 paths for 3, with a short trade left: %j, expecting %s',
  async (fields, level, verdict) => {
    const { graph, start } = TRADE_EXAMPLES.T2;
    const report = await certify(
      graph.edges(),
      { paths: start.paths, ...fields },
      { expect: level },
    );
    expect([report.verdict, report.ratios.map(({ ratio }) => ratio)]).toEqual([verdict, ['13/9']]);
  },
);

test('null counts as absent, and unknown fields are named', async () => {
  const answer = {
    paths: BEST,
    edges: null,
    lowerbound: 9,
    certificate: { matching: null, U: [] },
  };
  const { checks, ignored } = await certify(SIX_PATH, answer);
  expect(checks.map(({ id }) => id)).toEqual(['valid', 'fewest-singletons', 'no-merge']);
  expect(ignored).toEqual(['lowerbound', 'certificate.U']);
});

test.each<[unknown, string]>([
  [[], 'the answer must be an object with "paths"'],
  [{}, 'paths must be a list of paths'],
  [{ paths: ['abc'] }, 'paths[0] must be a list of vertices'],
  [{ paths: [['a', null]] }, 'paths[0][1] must be a string or a number'],
  [{ paths: [[2 ** 60]] }, 'paths[0][0] is too large for a number: write it as a string'],
  [{ paths: BEST, optimal: 'yes' }, 'optimal must be true or false'],
  [{ paths: BEST, vertices: 1.5 }, 'vertices must be a whole number'],
  [{ paths: BEST, certificate: { matching: BEST } }, 'certificate.matching[0] must be a pair'],
  [{ paths: BEST, ratio: 1.5 }, 'ratio must be a string such as "4/3"'],
  [{ paths: BEST, ratio: '4/0' }, 'ratio must be a string such as "4/3"'],
  [
    { paths: BEST, ...withParts({ weights: { denominator: 0, numerators: [] } }) },
    'weights.denominator must be a positive',
  ],
  [
    { paths: BEST, ...withParts({ weights: { denominator: 1, numerators: [['a', 2 ** 53]] } }) },
    'numerators[0][1] must be a whole number',
  ],
  [{ paths: BEST, algorithm: 'mine' }, 'algorithm mine is none of approx, '],
])('%j is malformed', async (answer, message) => {
  const result = certify(SIX_PATH, answer);
  await expect(result).rejects.toThrow(InputError);
  await expect(result).rejects.toThrow(message);
});

test('an unknown expectation is refused', async () => {
  const result = certify(SIX_PATH, { paths: BEST }, { expect: 'best' as never });
  await expect(result).rejects.toThrow('options.expect must be one of valid, ');
});
