import { defect } from '../../src/certificates/defect';
import type { Graph } from '../../src/graph/graph';
import { fromGraph6 } from '../../src/graph/graph6';
import { graph, partition } from '../../src/graph/notation.fixtures';
import type { Claim } from '../claims/claim';
import { CLAIMS } from '../claims/registry';
import { clique, pathGraph, savingChain } from '../generators/families';
import { GraphDriver } from './graph-driver';
import { EveryRun } from './every-run';
import { ClaimTester } from './tester';
import { sampleFamily } from './sampling';
import { shrink } from './shrink';
import { examineSomeRuns } from './some-runs';
import { shrunkWitness } from './witness';

const claimThat = (checks: Claim['checks']): Claim => ({
  id: 'c',
  where: '',
  statement: '',
  why: '',
  uses: [],
  cases: { odd: 1 },
  checks,
});

test('premises, cases and undecided subjects are counted apart, and drained once', () => {
  const claim = claimThat({
    output({ size }, _, recordCase) {
      if (size === 1) return 'vacuous';
      if (size === 2) return { undecided: 'unknown' };
      if (size % 2 === 1) recordCase('odd');
      return 'holds';
    },
  });
  const tester = new ClaimTester({ claims: [claim] });
  for (const text of ['0', '0 1', '0 1 2', '0 1 2', '0 1 2 3'])
    tester.observe('output', partition(text));
  expect(tester.moveCountsTo({}, 'sampled')).toEqual({
    c: { kinds: { sampled: 3 }, cases: { odd: 2 }, undecided: { unknown: 1 } },
  });
  expect(tester.moveCountsTo({}, 'sampled')).toEqual({});
});

test('a check or a solver that throws is a failure, never a pass', () => {
  const tester = new ClaimTester({
    claims: [claimThat({ output: (_, __, recordCase) => (recordCase('undeclared'), 'holds') })],
    solver: () => {
      throw new Error('oops');
    },
  });
  tester.observe('output', partition('0'));
  tester.observeSolver();
  expect([...tester.failures].map(([id, failure]) => [id, failure.defect.reason])).toEqual([
    ['c', 'the check broke down: Error: c declares no case "undeclared"'],
    ['partition-valid', 'the solver broke down: Error: oops'],
  ]);
});

test('remembered token checks count exactly as fresh ones do', () => {
  const graphs = ['01234567', '012345670', '0123456701 26'].map(graph);
  const tallies = [true, false].map((isShared) => {
    const tester = new ClaimTester({ claims: CLAIMS });
    const shared = new EveryRun(tester);
    for (const each of graphs)
      (isShared ? shared : new EveryRun(tester)).examine({ graph: each }, 1);
    return tester.moveCountsTo({}, 'exhaustive');
  });
  expect(tallies[0]).toEqual(tallies[1]);
  expect(tallies[0]['claim-3'].kinds.exhaustive).toBeGreaterThan(100);
});

test('a planted start is run only if it is legal', () => {
  const runsFrom = (start: string) => {
    const tester = new ClaimTester({ claims: [claimThat({ output: () => 'holds' })] });
    examineSomeRuns(tester, { graph: graph('01 23 40 42 50'), start: partition(start) }, 1, 0);
    return tester.moveCountsTo({}, 'sampled').c.kinds.sampled;
  };
  expect(['501 423', '401 23 5', '501 2 3 4', '015 423'].map(runsFrom)).toEqual([2, 1, 1, 1]);
});

test('every run is followed where that is feasible', () => {
  const checker = new GraphDriver(new ClaimTester({ claims: CLAIMS }), 1);
  expect(
    [pathGraph(9), clique(18), savingChain(10)].map((each) => checker.tryEveryRun(each)),
  ).toEqual([4, undefined, undefined]);
});

test('shrinking ends where no vertex and no edge can be deleted', () => {
  const hasHub = (testGraph: ReturnType<typeof clique>) =>
    testGraph.graph.vertices().some((v) => testGraph.graph.neighbours(v).length >= 3)
      ? { testGraph }
      : undefined;
  const { graph: star } = shrink({ testGraph: clique(8) }, hasHub).testGraph;
  expect([star.order, star.size]).toEqual([4, 3]);
});

test('a sampled failure becomes a small witness with its replay', () => {
  const suite = { claims: [claimThat({ merge: ({ along }) => defect('a merge', along) })] };
  const tester = new ClaimTester(suite);
  sampleFamily(tester, 'planted', { seed: 1, samples: 50 });
  const [witness] = [...tester.failures.values()].map((failure) => shrunkWitness(failure, suite));
  expect(witness).toMatchObject({
    vertices: 6,
    reason: 'a merge',
    edges: fromGraph6(witness.graph6).edges(),
  });
  expect(witness.edges).toHaveLength(5);
  expect(witness.replay).toMatch(/^tripath check --graph6 '.+' --claim c --seed \d+$/);
});

test('what is counted on a graph does not depend on the graphs before it', () => {
  // These two graphs share an optimum, which the search writes in a different order on each.
  const [first, second] = ['F}aC?', 'F}_??'].map(fromGraph6);
  const countsOnLast = (graphs: Graph[]) => {
    const everyRun = new EveryRun(new ClaimTester({ claims: CLAIMS }));
    return graphs.map((graph) => {
      everyRun.examine({ graph }, 1);
      return everyRun.tester.moveCountsTo({}, 'exhaustive');
    })[graphs.length - 1];
  };
  const alone = countsOnLast([second]);
  expect(alone['lemma-b'].cases).toEqual({ 'U has more paths than Q*': 1 });
  expect(countsOnLast([first, second])).toEqual(alone);
});
