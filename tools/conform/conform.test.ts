import { Facts } from '../../properties/claims/facts';
import { FAULTY_SOLVERS } from '../../properties/controls/faulty-solvers';
import { clique, pathGraph, savingChain } from '../../properties/generators/families';
import { Random } from '../../properties/generators/random';
import { restrictedTo, sideBySide, type TestGraph } from '../../properties/generators/test-graph';
import { tightInstance } from '../../properties/generators/tight-instance';
import { LegalRuns } from '../../properties/legal-runs/explorer';
import { randomRun } from '../../properties/legal-runs/random-run';
import { replay } from '../../properties/legal-runs/run';
import { fromGraph6, toGraph6 } from '../../src/graph/graph6';
import { Graph } from '../../src/graph/graph';
import { approx } from '../../src/solver/approx';
import { Conformance } from './conform';
import { graphSources } from './graph-sources';
import { runBatch } from './batch';
import { checkAnswer } from './check-answer';
import { ProgramError, type Program } from './program';
import { reportOn, programFrom, relabelled, type Solve } from './programs.fixtures';
import { conformReport } from './report';

function upTo(order: number, testGraphs: Iterable<TestGraph>) {
  const kept = [];
  for (const testGraph of testGraphs) {
    if (testGraph.graph.order > order) break;
    kept.push(testGraph);
  }
  return kept;
}

// conform.e2e.ts tries graphs of every size.
const parts = graphSources(1, { expect: 'approx' }).map(({ testGraphs }) => testGraphs);
const [graphs, trees, generated] = [upTo(7, parts[0]), upTo(12, parts[1]), [...parts[2]]];
const GENERATED = [
  generated,
  ...[2, 3].map((seed) => upTo(40, graphSources(seed, { expect: 'approx' })[2].testGraphs)),
];

/** The step is prime to the number of labellings, so that each kind is kept. */
const thinned = (testGraphs: TestGraph[], step: number) =>
  testGraphs.filter((_, i) => i % step === 0);

const ours = (graph: Graph) => approx(graph).partition.paths;

const faulty = (id: string): Solve => {
  const solver = FAULTY_SOLVERS.find((control) => control.id === id)?.solver ?? approx;
  return (graph) => solver(graph, () => undefined).partition.paths;
};

async function firstDefect(solve: Solve, testGraphs: TestGraph[]) {
  const options = { program: programFrom(solve), expect: 'approx', timeout: 60 } as const;
  for (const testGraph of testGraphs) {
    const { failure } = await runBatch([testGraph], options);
    if (failure !== undefined) return failure.reason;
  }
  return 'not caught';
}

describe('the list of graphs', () => {
  test('has three labellings of each small graph and tree, and five of graphs up to 306 vertices', () => {
    expect([graphs.length, trees.length, generated.length]).toEqual([1252 * 3, 939 * 3, 6070]);
    expect(generated.at(-1)?.graph.order).toBe(306);
    expect(new Set(generated.slice(-5).map(({ graph }) => toGraph6(graph))).size).toBe(5);
    const sizes = GENERATED.map((each) =>
      upTo(20, each)
        .map(({ graph }) => graph.size)
        .join(),
    );
    expect(new Set(sizes).size).toBe(3);
  });

  test('for --expect optimal keeps only graphs whose optimum is known', () => {
    const kept = thinned([...graphSources(1, { expect: 'optimal' })[2].testGraphs], 5);
    const isKnown = ({ graph, optimum: planted }: TestGraph) =>
      new Facts(graph, { planted }).optimum;
    expect(kept.length).toBeGreaterThan(900);
    expect(kept.length).toBeLessThan(generated.length / 5);
    expect(kept.filter((testGraph) => !isKnown(testGraph))).toEqual([]);
  });
});

describe('every legal output passes', () => {
  test('random legal runs', async () => {
    const random = new Random(7);
    const solve: Solve = (graph) => {
      const { start, saves, merges } = randomRun(graph, random);
      return replay(start.partition, [...saves, ...merges]).paths;
    };
    const testGraphs = [...thinned([...graphs, ...trees], 11), ...thinned(generated, 17)];
    expect(await reportOn(programFrom(solve), testGraphs)).toMatchObject({
      verdict: 'pass',
      accepted: { test: testGraphs.length },
    });
  });

  test('the worst legal output, which --expect optimal refutes on the 9-vertex path', async () => {
    const worst = programFrom((graph) => {
      const { outputs, largestOutput } = new LegalRuns(graph);
      return [...outputs].find(({ size }) => size === largestOutput)?.paths ?? [];
    });
    const testGraphs = [...thinned(graphs, 41), ...thinned(trees, 11), tightInstance()];
    expect(await reportOn(worst, testGraphs)).toMatchObject({ verdict: 'pass' });
    expect((await reportOn(worst, [pathGraph(30)], { expect: 'optimal' })).witness).toMatchObject({
      vertices: 9,
      reason: '4 paths, but a partition with 3 exists',
    });
  });
});

describe('faulty solvers', () => {
  const SHOWING = FAULTY_SOLVERS.map(({ id }) => id).filter((id) => id !== 'greedy-attachments');

  test.each(SHOWING)('%s is caught on each seed, also under labels of its own', async (id) => {
    for (const [index, testGraphs] of GENERATED.entries()) {
      // Out of their order, the graphs that catch a deep fault come sooner.
      const random = new Random(index);
      const mixed = random.shuffle(upTo(40, testGraphs));
      for (const solve of [faulty(id), relabelled(faulty(id), random)]) {
        expect(await firstDefect(solve, mixed)).toMatch(/singleton|merged|used twice|on no path/);
      }
    }
  });

  test('greedy-attachments does not show, since Step 3 attaches what Step 2 missed', async () => {
    const report = await reportOn(
      programFrom(faulty('greedy-attachments')),
      thinned(upTo(40, generated), 7),
    );
    expect(report.verdict).toBe('pass');
  });

  test('the witness fails, and passes without any one vertex or edge', async () => {
    const solve = faulty('step-3-depth-4');
    const { witness } = await reportOn(programFrom(solve), [sideBySide(clique(6), savingChain(9))]);
    expect(witness).toMatchObject({ alone: true, minimal: true });
    const graph = fromGraph6(witness?.graph6 ?? '');
    const verdictOn = (each: Graph) =>
      checkAnswer({ graph: each }, solve(each, 0), { expect: 'approx' });
    expect(await verdictOn(graph)).toMatchObject({ offending: witness?.offending });
    const smaller = [
      ...graph
        .vertices()
        .map((v) => restrictedTo({ graph }, graph.vertices().toSpliced(v, 1)).graph),
      ...graph.edges().map((_, i) => Graph.fromEdges(graph.order, graph.edges().toSpliced(i, 1))),
    ];
    expect(new Set(await Promise.all(smaller.map(verdictOn)))).toEqual(new Set(['holds']));
  });
});

describe('shrinking', () => {
  test('a large witness is shrunk in few starts', async () => {
    const program = jest.fn<ReturnType<Program>, Parameters<Program>>(
      programFrom((graph) => (graph.order > 20 ? [] : ours(graph))),
    );
    const { witness } = await reportOn(program, [clique(31)]);
    expect(witness).toMatchObject({ vertices: 21, edges: [], minimal: true });
    expect(program.mock.calls.length).toBeLessThan(30);
  });

  test('a wrong answer that needs the graphs before it stands, and replays by the seed', async () => {
    const program = programFrom((graph, position) => (position === 30 ? [] : ours(graph)));
    expect(await reportOn(program, graphs.slice(0, 50))).toMatchObject({
      verdict: 'fail',
      witness: {
        alone: false,
        graph6: toGraph6(graphs[30].graph),
        replay: '{"expect":"approx","seed":1}',
      },
    });
  });

  test('a crash that needs the graphs before it blames none of them', async () => {
    const program = programFrom((graph, position) => {
      if (position === 30) throw new ProgramError('crashed');
      return ours(graph);
    });
    expect(await reportOn(program, graphs.slice(0, 50))).toMatchObject({
      verdict: 'fail',
      reason: 'after 30 answers to 50 graphs, the program crashed',
      witness: undefined,
    });
  });

  test('a hang while shrinking leaves the failure standing, and not called minimal', async () => {
    const program = programFrom((graph) => {
      if (graph.order < 5) throw new ProgramError('hung', 'timeout');
      return [];
    });
    expect(await reportOn(program, [pathGraph(5)])).toMatchObject({
      verdict: 'fail',
      witness: { vertices: 5, minimal: false },
    });
  });
});

test('a run that is unfinished or leaves an answer undecided does not pass', async () => {
  const conformance = new Conformance({ program: programFrom(ours), expect: 'approx', timeout: 1 });
  const verdict = () => conformReport(conformance, { expect: 'approx', seed: 1 }, String).verdict;
  expect(verdict()).toBe('incomplete');
  await conformance.run([{ name: 'test', testGraphs: [pathGraph(4)] }]);
  expect(verdict()).toBe('pass');
  conformance.undecided++;
  expect(verdict()).toBe('incomplete');
});
