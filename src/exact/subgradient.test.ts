import { weightedBound } from '../certificates/weights';
import { Graph, type Edge } from '../graph/graph';
import { disjointUnion } from '../graph/operations';
import { approx } from '../solver/approx';
import { CountingDeadline } from './deadline.fixtures';
import { forestOptimum } from './forest';
import { randomGraph, randomTree, seeded, smallGraphs, sun } from './graphs.fixtures';
import { barrierWeights, findWeights } from './subgradient';
import { SubsetSearch } from './subsets';

function search(graph: Graph, deadline = new CountingDeadline()) {
  const { partition, certificate, lowerBound: start } = approx(graph);
  const found = findWeights(graph, partition, certificate.singletonBarrier ?? [], deadline);
  return { ...found, start, bound: weightedBound(graph, found.weights), polls: deadline.polls };
}

test('the weights of the barrier prove the bound of the barrier', () => {
  for (const graph of smallGraphs(200, 30)) {
    const { certificate, lowerBound } = approx(graph);
    const weights = barrierWeights(graph, certificate.singletonBarrier ?? []);
    expect(weightedBound(graph, weights)).toBe(lowerBound);
  }
});

test('the bound lies between that of the barrier and the optimum, and often rises', () => {
  const results = smallGraphs(200, 20).map((graph) => {
    const { start, bound } = search(graph);
    expect(bound).toBeGreaterThanOrEqual(start);
    expect(bound).toBeLessThanOrEqual(new SubsetSearch(graph).leastCost());
    return bound > start;
  });
  expect(results.filter(Boolean).length).toBeGreaterThan(5);
});

test('reaches the optimum of a tree', () => {
  const tree = randomTree(1500, 1);
  const { start, bound } = search(tree);
  expect([start < bound - 20, bound]).toEqual([true, forestOptimum(tree).size]);
});

test('is not misled by a hub', () => {
  const below = seeded(1);
  const spokes = Array.from({ length: 400 }, (_, v): Edge => [v, 800 + below(2)]);
  const graph = Graph.fromEdges(802, [...sun(400).edges(), ...spokes]);
  expect(search(graph).bound).toBe(400);
});

test('takes no iteration where the barrier is enough, and stops when the bound is', () => {
  expect(search(sun(2))).toMatchObject({ polls: 0, weights: { numerators: [] } });
  expect(search(sun(30)).polls).toBeLessThan(600);
});

test('a deadline stops it at once, with a bound no lower than that of the barrier', () => {
  const graph = disjointUnion([sun(9), randomGraph(90, 130, 1), sun(30)]);
  const whole = search(graph);
  expect(whole.isCutShort).toBe(false);
  for (const allowed of [0, 1, 2, 5, 50, whole.polls - 1]) {
    const { isCutShort, polls, start, bound } = search(graph, new CountingDeadline(allowed));
    expect([isCutShort, polls]).toEqual([true, allowed + 1]);
    expect(bound).toBeGreaterThanOrEqual(start);
  }
});
