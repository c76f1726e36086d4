import { checkPartition } from '../certificates/partition';
import type { Weights } from '../certificates/weights';
import { Graph, type Edge } from '../graph/graph';
import { disjointUnion } from '../graph/operations';
import { Partition } from '../graph/partition';
import { BestKnown } from './best-known';
import { Deadline } from './deadline';
import { forestOptimum } from './forest';
import { bruteForceOptimum, randomGraph, randomTree, smallGraphs, sun } from './graphs.fixtures';
import { MAX_PROGRAMME_SIZE, narrowWithHighs, searchOptimum } from './optimum';
import { StarProgramme } from './programme';
import { SubsetSearch } from './subsets';

const never = new Deadline(Infinity);
const allSingletons = (graph: Graph) => new Partition(graph.vertices().map((vertex) => [vertex]));

async function search(graph: Graph, deadline = never) {
  const { partition, lowerBound, optimal } = await searchOptimum(
    graph,
    allSingletons(graph),
    [],
    deadline,
  );
  expect(checkPartition(graph, partition.paths)).toBeUndefined();
  return { size: partition.size, lowerBound, optimal };
}

const proved = (size: number) => ({ size, lowerBound: size, optimal: true });

test('agrees with brute force', async () => {
  for (const graph of smallGraphs(90, 9)) {
    expect(await search(graph)).toEqual(proved(bruteForceOptimum(graph)));
  }
});

test('HiGHS agrees with the search over subsets, and with the rule for trees', async () => {
  const cases = smallGraphs(72, 24).map((g) => [g, new SubsetSearch(g).leastCost()] as const);
  const tree = randomTree(400, 1);
  for (const [graph, optimum] of [...cases, [tree, forestOptimum(tree).size] as const]) {
    const known = new BestKnown(graph, allSingletons(graph).paths, 0);
    await narrowWithHighs(known, never);
    expect([known.lowerBound, known.paths.length]).toEqual([optimum, optimum]);
  }
});

test('adds up components that need different methods', async () => {
  const tree = randomTree(500, 2);
  const graph = disjointUnion([sun(40), tree, sun(5), Graph.fromEdges(2, []), sun(31)]);
  expect(await search(graph)).toEqual(proved(40 + forestOptimum(tree).size + 5 + 2 + 31));
});

test('says which method raised the bound, and starts from weights if it is given them', async () => {
  const sourceFor = async (graph: Graph, proof: Weights | number[] = []) =>
    (await searchOptimum(graph, allSingletons(graph), proof, never)).uncertifiedBound;
  const leaves: Weights = {
    denominator: 1,
    numerators: sun(20)
      .vertices()
      .map((v) => [v, v < 20 ? 0 : 1]),
  };
  expect(await sourceFor(sun(2))).toBeUndefined();
  expect(await sourceFor(sun(5))).toBe('exact search');
  expect(await sourceFor(sun(20))).toBe('HiGHS');
  expect(await sourceFor(sun(20), leaves)).toBeUndefined();
  await expect(sourceFor(sun(3), leaves)).rejects.toThrow('a weighted vertex is not in the graph');
});

test('searches that run at once do not mix their results', async () => {
  expect(await Promise.all([search(sun(20)), search(sun(33))])).toEqual([proved(20), proved(33)]);
});

test('a hub adds to the programme only in proportion to its degree', () => {
  const star = Graph.fromEdges(
    1001,
    Array.from({ length: 1000 }, (_, v): Edge => [v, 1000]),
  );
  const { numCols, matrix } = new StarProgramme(star).model();
  expect([numCols, matrix.values.length]).toEqual([1001 + 2000, 2 * 1001 + 8000]);
});

test('past the deadline, gives back the start and the bound of its barrier', async () => {
  const result = await search(sun(30), new Deadline(0));
  expect(result).toEqual({ size: 60, lowerBound: 20, optimal: false });
});

test.each([
  ['the time limit', () => new Deadline(0.3)],
  ['an interrupt', () => new Deadline(Infinity, AbortSignal.timeout(300))],
])('%s stops HiGHS on a graph that it cannot finish', async (_, deadline) => {
  const hard = randomGraph(20_000, 30_000, 1);
  const known = new BestKnown(hard, allSingletons(hard).paths, 0);
  await narrowWithHighs(known, deadline());
  expect(known.isOptimal).toBe(false);
});

test('what was gained before an interrupt is kept', async () => {
  const graph = disjointUnion([sun(30), sun(60)]);
  const interrupt = new AbortController();
  const deadline = new Deadline(Infinity, interrupt.signal);
  const found = await searchOptimum(graph, allSingletons(graph), [], deadline, (bounds) => {
    if (bounds.lowerBound === 30 + 40 && bounds.upperBound === 30 + 120) interrupt.abort();
    return false;
  });
  expect([found.lowerBound, found.partition.size, found.optimal]).toEqual([70, 150, false]);
});

test('stops as soon as the caller has enough', async () => {
  const graph = disjointUnion([sun(30), randomGraph(20_000, 30_000, 1)]);
  const start = allSingletons(graph);
  const first = await searchOptimum(graph, start, [], never, () => true);
  const wanted = first.lowerBound + 10;
  const found = await searchOptimum(graph, start, [], never, (b) => b.lowerBound >= wanted);
  expect([found.lowerBound, found.optimal]).toEqual([wanted, false]);
});

test('leaves a component that is too large for HiGHS as it is', async () => {
  const order = 1002;
  const ends = new Array<number>();
  for (let u = 0; u < order; u++) for (let v = 0; v < u; v++) ends.push(u, v);
  const complete = Graph.fromEnds(order, ends);
  expect(complete.size).toBeGreaterThan(MAX_PROGRAMME_SIZE);
  expect(await search(complete)).toEqual({ size: order, lowerBound: order / 3, optimal: false });
});

test('trusts neither the start nor the barrier', async () => {
  const graph = sun(3);
  await expect(searchOptimum(graph, new Partition([[0, 1, 2]]), [], never)).rejects.toThrow(
    'a vertex is on no path',
  );
  await expect(searchOptimum(graph, allSingletons(graph), [9], never)).rejects.toThrow(
    'a barrier vertex is not in the graph',
  );
});
