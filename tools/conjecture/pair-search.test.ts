import { enumerateGraphs } from '../../exhaustive/graph-enum';
import { EveryRun } from '../../properties/drivers/every-run';
import { ClaimTester } from '../../properties/drivers/tester';
import { Random } from '../../properties/generators/random';
import type { Graph } from '../../src/graph/graph';
import type { Partition } from '../../src/graph/partition';
import type { Conjecture, ConjectureCase } from '.';
import { frozenGraph, frozenPartition } from './frozen';
import { PairSearch } from './pair-search';

const everyRun = new EveryRun(new ClaimTester({ claims: [] }), { listOptima: true });
const GRAPHS = [4, 5].flatMap((order) =>
  [...enumerateGraphs({ order })].map((graph) => {
    const { runs, optima } = everyRun.examine({ graph }, 1);
    return { graph: frozenGraph(graph), outputs: [...runs.outputs], optima };
  }),
);
const CLIQUE = GRAPHS.filter(({ graph }) => graph.size === 10)[0];

const searchFor = (holds: Conjecture['holds']) => new PairSearch({ statement: '', holds });

/** The ways to read a partition, among them those that pass no getter. */
const OF_PARTITION: ((partition: Partition) => unknown)[] = [
  () => 0,
  ({ size }) => size,
  ({ sizes, paths }) => [sizes, paths.length],
  ({ singletons }) => singletons,
  ({ twoPaths }) => twoPaths[0],
  ({ threePaths }) => [...threePaths],
  ({ paths }) => Object.getOwnPropertyDescriptor(paths, 0)?.value,
  ({ paths }) => structuredClone(paths),
  (partition) => partition.pathOf(1),
  (partition) => ({ ...partition }).threePaths,
];
const OF_GRAPH: ((graph: Graph) => unknown)[] = [
  (graph) => graph.vertices(),
  (graph) => graph.neighbours(0),
  ({ size }) => size,
];

test('it finds a counterexample on just the graphs on which a plain double loop does', () => {
  const random = new Random(1);
  const cases = GRAPHS.map(({ graph, outputs, optima }) => {
    const [ours, theirs] = [outputs, optima].map((some) => some.map(frozenPartition));
    return ours.flatMap((output) => theirs.map((optimum) => ({ graph, output, optimum })));
  });
  for (let round = 0; round < 60; round++) {
    const [ofOutput, ofOptimum] = [0, 1].map(() => random.shuffle(OF_PARTITION)[0]);
    const ofGraph = OF_GRAPH[round % 3];
    const partRead = ({ graph, output, optimum }: ConjectureCase) =>
      JSON.stringify([ofGraph(graph), ofOutput(output), ofOptimum(optimum)]);
    const target = partRead(random.pick(cases.flat()) as ConjectureCase);
    const holds = (each: ConjectureCase) => partRead(each) !== target;
    const search = searchFor(holds);
    const found = GRAPHS.map((pairs) => search.search(pairs).counterexample);
    expect(found.map((each) => each === undefined)).toEqual(cases.map((all) => all.every(holds)));
    expect(found.some((each) => each && holds(each))).toBe(false);
  }
});

test('a function of the sizes is called once for each, and answers for every pair', () => {
  const holds = jest.fn(({ output, optimum }) => output.paths.length === optimum.size);
  expect(searchFor(holds).search(CLIQUE).pairsDecided).toBe(30 * 30);
  expect(holds).toHaveBeenCalledTimes(1);
});

test('an answer that did not read the edges stands for the next graph; one that did, does not', () => {
  const callsOnSecond = (holds: Conjecture['holds']) => {
    const counted = jest.fn(holds);
    const search = searchFor(counted);
    search.search(CLIQUE);
    counted.mockClear();
    search.search(CLIQUE);
    return counted.mock.calls.length;
  };
  const ofPaths = ({ output, optimum }: ConjectureCase) => output.pathOf(0) !== optimum.pathOf(0);
  expect(callsOnSecond(ofPaths)).toBe(1);
  expect(callsOnSecond((each) => each.graph.size > 0 && ofPaths(each))).toBe(1 + 30 * 30);
});

test('a limit holds only for a function that reads everything, and leaves out no partition', () => {
  const [outputs, optima] = [new Set(), new Set()];
  const readsAll = ({ graph, output, optimum }: ConjectureCase) =>
    graph.size + outputs.add(`${output.paths}`).size + optima.add(`${optimum.paths}`).size > 0;
  expect(searchFor(readsAll).search(CLIQUE, 60)).toEqual({
    pairsDecided: 60,
    readsEverything: true,
  });
  const all = new Set(CLIQUE.optima.map((each) => `${frozenPartition(each).paths}`));
  expect([outputs, optima]).toEqual([all, all]);
  const readsLess = ({ graph, output, optimum }: ConjectureCase) =>
    graph.hasEdge(...output.twoPaths[0]) && optimum.pathOf(0).length > 1;
  expect(searchFor(readsLess).search(CLIQUE, 60).pairsDecided).toBe(30 * 30);
});
