/** The public functions against brute force, on every small input. */
import { LegalRuns } from '../properties/legal-runs/explorer';
import * as api from '../src';
import { relabelled } from '../src/api/corpus.fixtures';
import { certifyGraph } from '../src/api/certify';
import { graph as graphOf, paths as pathsOf, written } from '../src/graph/notation.fixtures';
import { enumerateGraphs, type Family } from './graph-enum';

const { Partition } = api;

function graphsUpTo(largest: number, graphClass: Family['class']) {
  const orders = Array.from({ length: largest }, (_, i) => i + 1);
  const graphs = orders.flatMap((order) => [...enumerateGraphs({ order, class: graphClass })]);
  return graphs.map((graph, seed) => relabelled(graph, seed));
}

/** Every partition of the vertices `left`, by trying each path through the first of them. */
function partitionsOf(graph: api.Graph, left: readonly number[] = graph.vertices()): number[][][] {
  if (left.length === 0) return [[]];
  const [v, ...others] = left;
  const near = (x: number) => others.filter((y) => graph.hasEdge(x, y));
  const paths = near(v).flatMap((u) => [
    [v, u],
    ...near(u).map((w) => [v, u, w]),
    ...near(v).flatMap((w) => (w > u ? [[u, v, w]] : [])),
  ]);
  return [[v], ...paths].flatMap((path) =>
    partitionsOf(
      graph,
      others.filter((x) => !path.includes(x)),
    ).map((rest) => [path, ...rest]),
  );
}

const count = (paths: readonly api.Path[], length: number) =>
  paths.filter((path) => path.length === length).length;

/** What is true of a graph, from the list of all its partitions. */
function bruteForce(graph: api.Graph) {
  const all = partitionsOf(graph);
  const hasMerge = (paths: readonly api.Path[]) => {
    const twoPaths = paths.filter((path) => path.length === 2);
    const touching = (end: number, own: api.Path) =>
      twoPaths.filter((path) => path !== own && path.some((x) => graph.hasEdge(end, x)));
    return twoPaths.some((middle) =>
      touching(middle[0], middle).some((first) =>
        touching(middle[1], middle).some((third) => third !== first),
      ),
    );
  };
  return {
    all,
    hasMerge,
    optimum: Math.min(...all.map((paths) => paths.length)),
    fewestSingletons: Math.min(...all.map((paths) => count(paths, 1))),
    matchingNumber: Math.max(...all.map((paths) => paths.length - count(paths, 1))),
  };
}

test('each step is right from every partition that it accepts, and refuses the others', () => {
  const wrong: string[] = [];
  const met = { attach: 0, save: 0, merge: 0 };
  for (const graph of [...graphsUpTo(6, 'all'), ...graphsUpTo(9, 'trees')]) {
    const truth = bruteForce(graph);
    const runs = new LegalRuns(graph);
    const isAmong = (set: Set<api.Partition>, { paths }: api.Partition) =>
      api.checkPartition(graph, new Partition(paths)) === undefined &&
      set.has(runs.table.intern(paths));
    for (const paths of truth.all) {
      const require = (what: string, holds: boolean) => {
        if (!holds) wrong.push(`${what}: ${api.toGraph6(graph)} from ${written(paths)}`);
      };
      const unlessRefused = <Result>(what: string, isAllowed: boolean, step: () => Result) => {
        try {
          const result = step();
          require(`${what} accepts a bad start`, isAllowed);
          return result;
        } catch (error) {
          return require(`${what} throws`, !isAllowed && error instanceof api.InputError);
        }
      };
      const start = new Partition(paths);
      const before = written(paths);
      const isMaximum = paths.length - count(paths, 1) === truth.matchingNumber;

      if (count(paths, 3) === 0) {
        const attached = unlessRefused('attach', isMaximum, () =>
          api.attach(graph, start.twoPaths),
        );
        if (attached) require('attach is legal', isAmong(runs.starts, attached));
        if (attached?.threePaths.length) met.attach++;
      }

      const saved = unlessRefused('saveSingletons', isMaximum, () =>
        api.saveSingletons(graph, start),
      );
      if (saved) {
        const { partition, barrier } = saved;
        require('the singletons are fewest', partition.singletons.length ===
          truth.fewestSingletons);
        require('the result of Step 3 is legal', isAmong(runs.outputsOfA, partition));
        require('the barrier proves it', !api.checkFewestSingletons(graph, partition, barrier));
        require('the bound is true', api.provenLowerBound(graph, barrier) <= truth.optimum);
        if (partition.size < start.size) met.save++;
      }

      const merged = api.mergeTwoPaths(graph, start);
      const merges = start.size - merged.size;
      require('Step 4 leaves a partition', !api.checkPartition(graph, merged));
      require('Step 4 leaves no merge', !truth.hasMerge(merged.paths));
      require('Step 4 only merges', merged.twoPaths.length === start.twoPaths.length - 3 * merges);
      require('checkNoMergeLeft', truth.hasMerge(paths) ===
        (api.checkNoMergeLeft(graph, start) !== undefined));
      require('the start is unchanged', written(paths) === before);
      met.merge += merges;
    }
  }
  expect(wrong.slice(0, 5)).toEqual([]);
  expect(Math.min(...Object.values(met))).toBeGreaterThan(100);
});

test('each algorithm is within its ratio, and its bound and status are true', async () => {
  const ratios = {
    approx: 13 / 9,
    'four-thirds': 4 / 3,
    'thirteen-tenths': 1.3,
    'local-search': 1.3,
    exact: 1,
  };
  for (const graph of [...graphsUpTo(5, 'all'), ...graphsUpTo(10, 'trees')]) {
    const { optimum, fewestSingletons } = bruteForce(graph);
    const [edges, vertices] = [graph.edges(), graph.vertices()];
    for (const algorithm of api.ALGORITHMS) {
      const answer = await (algorithm === 'exact'
        ? api.solveExactly(edges, { vertices })
        : api.solve(edges, { vertices, algorithm }));
      const { paths, lowerBound, optimal } = answer;
      const fewest =
        algorithm === 'monnot-toulouse' ||
        algorithm === 'exact' ||
        paths.filter((p) => p.length === 1).length === fewestSingletons;
      const isWithin = paths.length / optimum <= (ratios[algorithm] ?? 3 / 2);
      expect([fewest, isWithin, lowerBound <= optimum, optimal]).toEqual([
        true,
        true,
        true,
        paths.length === lowerBound,
      ]);
    }
  }
});

/** Every way to take one object from each list and join them. */
const combinations = (...lists: object[][]) =>
  lists.reduce(
    (all, list) => all.flatMap((one) => list.map((other) => ({ ...one, ...other }))),
    [{}],
  );

describe.each([
  ['optimal', '012345', '012 345'],
  ['with a merge left', '012345', '01 23 45'],
  ['with too many singletons', '012345', '0 123 45'],
  ['that are not a partition', '012345', '012 34'],
  ['of APPROX that are not optimal', '012 034 156 278', '012 34 56 78'],
  ['with a short trade left', '012345678', '01 23 456 78'],
  ['that are optimal without the fewest singletons', '0123', '012 3'],
  ['that are optimal above the barrier’s bound', '012 034 056 078', '012 34 56 78'],
])('certify, on paths %s', (name, edges, text) => {
  const graph = graphOf(edges);
  const input = { graph, labels: graph.vertices().map(String) };
  const paths = pathsOf(text);
  const truth = bruteForce(graph);
  const valid = paths.flat().length === graph.order;
  const fewest = valid && count(paths, 1) === truth.fewestSingletons;
  const merged = fewest && !truth.hasMerge(paths);
  const optimal = valid && paths.length === truth.optimum;
  const meets = {
    valid,
    'least-singletons': fewest,
    approx: merged,
    'four-thirds': merged && !name.includes('short trade'),
    optimal,
  };

  test('passes exactly when the expectation and each of the bounds are true', async () => {
    const promises = {
      approx: 'approx',
      'least-singletons': 'least-singletons',
      'monnot-toulouse': 'valid',
      'local-search': 'approx',
      'four-thirds': 'four-thirds',
      'thirteen-tenths': 'four-thirds',
      exact: 'optimal',
    };
    const cases = combinations(
      [{}, ...api.EXPECTATIONS.map((expected) => ({ expected }))],
      [{}, ...api.ALGORITHMS.map((algorithm) => ({ algorithm }))],
      [{}, { optimal: true }, { optimal: false }],
      [{}, { lowerBound: truth.optimum }, { lowerBound: truth.optimum + 1 }],
      [{}, { ratio: '13/10' }],
    );
    const wrong = [];
    for (const { expected, ...fields } of cases) {
      const admitsStop = fields.algorithm === 'exact' && fields.optimal === false;
      const level = expected ?? (admitsStop ? 'valid' : promises[fields.algorithm ?? 'approx']);
      const isTrue =
        meets[level] &&
        (!fields.optimal || optimal) &&
        (fields.lowerBound ?? 0) <= truth.optimum &&
        (!fields.ratio || 10 * paths.length <= 13 * truth.optimum);
      const found = await certifyGraph(input, { paths, ...fields }, 60, expected);
      if (found.verdict !== (isTrue ? 'pass' : 'fail') || found.expect !== level)
        wrong.push({ expected, ...fields });
    }
    expect(wrong.slice(0, 5)).toEqual([]);
  });

  test('passes exactly when the expectation, the counts and each certificate are true', async () => {
    const { matching, matchingBarrier, singletonBarrier } = api.approx(graph).certificate;
    const weights = (vertex: number) => ({ denominator: 2, numerators: [[vertex, 1]] });
    const absentTrueOrFalse = (field: string, right: unknown, wrong: unknown) => [
      {},
      { [field]: right },
      { [field]: wrong, isFalse: true },
    ];
    const cases = combinations(
      api.EXPECTATIONS.map((expected) => ({ expected })),
      [
        {},
        { vertices: graph.order, edges: graph.size },
        { vertices: 99, isFalse: true },
        { edges: 99, isFalse: true },
      ],
      absentTrueOrFalse('matching', matching, matching.slice(1)),
      absentTrueOrFalse('matchingBarrier', matchingBarrier, graph.vertices()),
      absentTrueOrFalse('singletonBarrier', singletonBarrier, [99]),
      absentTrueOrFalse('weights', weights(0), weights(99)),
    );
    const wrong = [];
    for (const { expected, isFalse, vertices, edges, ...certificate } of cases) {
      const isTrue = meets[expected] && !isFalse && (!certificate.singletonBarrier || fewest);
      const { verdict } = await certifyGraph(
        input,
        { paths, vertices, edges, certificate },
        60,
        expected,
      );
      if (verdict !== (isTrue ? 'pass' : 'fail'))
        wrong.push({ expected, vertices, edges, certificate });
    }
    expect(wrong.slice(0, 5)).toEqual([]);
  });
});
