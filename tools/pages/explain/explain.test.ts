import { suiteFor } from '../../runner/settings';
import { partitionValid } from '../../../properties/claims/problem/partition-valid';
import { CONTROLS } from '../../../properties/controls/registry';
import { ClaimTester } from '../../../properties/drivers/tester';
import { GraphDriver } from '../../../properties/drivers/graph-driver';
import { pathGraph, savingChain } from '../../../properties/generators/families';
import { graphOfPaths } from '../../../properties/generators/test-graph';
import { tightInstance } from '../../../properties/generators/tight-instance';
import { defect } from '../../../src/certificates/defect';
import { Graph } from '../../../src/graph/graph';
import { disjointUnion } from '../../../src/graph/operations';
import { Partition } from '../../../src/graph/partition';
import { TRADE_EXAMPLES } from '../../../src/trades/examples';
import { EXAMPLE_TITLES } from './example-names';
import { EXAMPLES } from './examples';
import { explanationOf } from './explain';

async function explain(testGraph, options) {
  const warnings: string[] = [];
  const subject = { labels: testGraph.graph.vertices().map(String), ...testGraph };
  const warn = (message) => warnings.push(message);
  const explanation = await explanationOf(subject, { seed: 1, timeLimit: 10, warn, ...options });
  const steps = explanation.steps.filter(({ title }) => !title.startsWith('Aside'));
  const kinds = steps.map(({ kind }) => kind);
  return {
    ...explanation,
    steps,
    kinds,
    warnings,
    text: allText(explanation).replace(/\s+/g, ' '),
  };
}

const allText = ({ steps }) =>
  steps.flatMap(({ title, text, items = [] }) => [title, ...text, ...items]).join('\n');
const control = (id: string) => ({ suite: suiteFor({ control: id }) });
const edgeSet = (paths) => paths.map((path) => String([path, path.toReversed()].sort()[0])).sort();
const CYCLE = { graph: graphOfPaths(4, [[0, 1, 2, 3, 0]]) };

test('each control fails here exactly where it fails for check, and for the same reason', async () => {
  const graphs = [
    Graph.fromEdges(0, []),
    CYCLE.graph,
    ...Object.keys(EXAMPLE_TITLES.approx).map((name) => EXAMPLES[name]().graph),
    EXAMPLES['trade-2']().graph,
  ];
  let faults = 0;
  for (const { id, claim } of CONTROLS) {
    for (const graph of graphs.filter(({ order }) => order < 20)) {
      const driver = new GraphDriver(new ClaimTester(control(id).suite), 1);
      if (driver.tryEveryRun({ graph }) === undefined) driver.sample({ graph });
      const failure = driver.tester.failures.get(claim.id);
      const { outcome, kinds, text } = await explain({ graph }, control(id));
      expect([id, outcome]).toEqual([id, failure ? 'refuted' : 'holds']);
      expect(kinds).toContain(failure ? 'fault' : 'no-fault');
      expect(text).toContain(failure?.defect.reason ?? 'the checks find no fault');
      expect(text).not.toMatch(/undefined|NaN/);
      if (failure) faults++;
    }
  }
  expect(faults).toBeGreaterThan(15);
});

test.each([
  ['matching', 'matching'],
  ['start', 'attach'],
  ['save', 'saved'],
  ['state', 'attach'],
  ['outputOfA', 'saved'],
  ['merge', 'merged'],
  ['output', 'merged'],
])('a fault at the stage %s follows the step %s of the run that has it', async (stage, kind) => {
  const graph = disjointUnion([savingChain(1).graph, pathGraph(6).graph]);
  // The first subject fails, as the explorer meets it. A start that needs saving comes first.
  const checks = { [stage]: () => defect('wrong') };
  const { steps, kinds } = await explain(
    { graph },
    { suite: { claims: [{ ...partitionValid, checks }] } },
  );
  const [before, fault] = steps.slice(-2).map(({ picture }) => edgeSet(picture.paths));
  const expected = stage === 'outputOfA' ? expect.stringMatching(/attach|saved/) : kind;
  expect(kinds.slice(-2)).toEqual([expected, 'fault']);
  // The fault of an iteration pictures the partition before it.
  const shown = ['save', 'merge'].includes(stage) ? edgeSet(steps.at(-3).picture.paths) : before;
  expect(fault).toEqual(shown);
});

describe('a faulty solver', () => {
  test('is not said to have done what it has not', async () => {
    const graph = graphOfPaths(4, [[2, 0, 1, 3]]);
    const { kinds, text } = await explain({ graph }, control('greedy-matching'));
    expect(kinds).toEqual(['graph', 'matching', 'fault']);
    expect(text).not.toMatch(/Lemma 2\.2|the maximum matching/);
    expect(text).toContain('a maximum matching: 0–2, 1–3');
  });

  test('is shown the saving path that it left', async () => {
    const { kinds, text } = await explain(EXAMPLES['saving-path'](), control('step-3-depth-2'));
    expect(kinds.slice(-2)).toEqual(['attach', 'fault']);
    expect(text).toContain('a saving path that is left: v0–w1–u1–w2–u2–w3–u3–u4');
  });

  test('is followed as far as the move that breaks the partition', async () => {
    const { kinds } = await explain(CYCLE, control('step-4-same-path'));
    expect(kinds.slice(-3)).toEqual(['merge', 'merged', 'fault']);
  });

  test('that lacks a trade is shown the partition that it fails to improve', async () => {
    const { graph, start } = TRADE_EXAMPLES['share-out'];
    const { kinds, text, warnings } = await explain({ graph, start }, control('no-share-out'));
    expect([kinds, warnings]).toEqual([['graph', 'fault'], []]);
    expect(text).toContain('the partition before the trades: ');
    expect(text).not.toContain('too long to retrace');
  });

  test('that throws is a fault, with no run', async () => {
    const solver = () => {
      throw new Error('boom');
    };
    const { kinds, text } = await explain(CYCLE, { suite: { claims: [partitionValid], solver } });
    expect(kinds).toEqual(['graph', 'fault']);
    expect(text).toContain('boom');
  });
});

test('a false claim is shown in a run that refutes it, though the solver’s does not', async () => {
  const found = await explain(EXAMPLES.path(), control('ratio-1'));
  expect(found.text).toMatch(/The fault: ratio-1 fails[^]*\|Q\| = 4 and \|Q\*\| = 3/);
  const own = await explain(EXAMPLES.path(), { ...control('ratio-1'), run: 'reference' });
  expect([own.outcome, own.kinds.at(-1)]).toEqual(['holds', 'no-fault']);
});

test('a faulty scheme hands out its own shares', async () => {
  const { text } = await explain(EXAMPLES.path(), control('case-3.1-half'));
  expect(text).toMatch(/gives 1\/2 to the optimal path of u[^]*gives 1\/2 to [a-i]–/);
});

test('a fault in the tokens calls its paths the 2-paths of Q', async () => {
  const { steps, kinds } = await explain(EXAMPLES.path(), control('claim-3-strict'));
  expect(steps[kinds.indexOf('fault')].picture.names.paths).toBe('2-paths of Q');
});

test('the ends are named so that an optimal path receives what the check says', async () => {
  for (const graph of [EXAMPLES.path().graph, pathGraph(15).graph]) {
    const { steps, kinds } = await explain({ graph }, control('claim-3-strict'));
    const [path] = steps[kinds.indexOf('fault')].picture.highlight;
    const { notes } = steps[kinds.indexOf('token-totals')].picture;
    expect(notes.find(({ on }) => String(on) === String(path)).text).toBe('4/3');
  }
});

describe('what is planted', () => {
  const start = new Partition([
    [0, 1],
    [2, 3],
    [4, 5, 6],
    [7, 8],
  ]);

  test('a legal start is where Step 3 starts', async () => {
    const { steps, kinds, output } = await explain({ ...EXAMPLES.path(), start }, {});
    expect(edgeSet(steps[kinds.indexOf('attach')].picture.paths)).toEqual(edgeSet(start.paths));
    expect(output.size).toBe(4);
  });

  test('a start finds the fault on a graph too large to explore', async () => {
    const { graph, optimum, start } = tightInstance();
    const reversed = (paths) => paths.map((path) => path.map((vertex) => 32 - vertex));
    const extra = [
      [0, 1, 2],
      [3, 4, 5],
    ];
    const testGraph = {
      graph: graphOfPaths(33, [...extra, ...reversed(graph.edges())]),
      start: new Partition([...extra, ...reversed(start.paths)]),
      optimum: new Partition([...extra, ...reversed(optimum.paths)]),
    };
    const { text, warnings } = await explain(testGraph, control('ratio-4/3'));
    expect(text).toContain('15 paths against an optimum of 11');
    expect(warnings).toEqual([]);
  });

  test('a false start or optimum is set aside, with a warning', async () => {
    const testGraph = { ...EXAMPLES.path(), start: new Partition([[0]]), optimum: start };
    const { text, warnings } = await explain(testGraph, control('ratio-1'));
    expect(warnings.map((each) => each.split(':')[0])).toEqual([
      '--start is not used',
      '--optimum is not used',
    ]);
    expect(text).toContain('|Q*| = 3');
  });
});
