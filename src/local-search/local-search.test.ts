import { checkedLocalSearch } from '../api/checked';
import { checkNoMergeLeft } from '../certificates/no-merge';
import { checkPartition } from '../certificates/partition';
import { Deadline } from '../exact/deadline';
import { CountingDeadline } from '../exact/deadline.fixtures';
import { forestOptimum } from '../exact/forest';
import { randomGraph, randomTree, seeded, smallGraphs, sun } from '../exact/graphs.fixtures';
import { SubsetSearch } from '../exact/subsets';
import { Graph, type Edge } from '../graph/graph';
import { graph as drawn, partition, paths, written } from '../graph/notation.fixtures';
import { disjointUnion } from '../graph/operations';
import { approx } from '../solver/approx';
import type { Effort } from './effort';
import { localSearch } from './local-search';
import { Regions } from './regions';
import { removeSingletons } from './remove-singletons';
import { PathTable } from './path-table';

const never = new Deadline(Infinity);

/** Local search without the trades that follow it, which could hide its faults. */
function improve(graph: Graph, effort: Effort = {}, deadline = never) {
  const start = approx(graph);
  const found = localSearch(graph, start, effort, deadline);
  const { paths, twoPaths, singletons, size } = found.partition;
  expect(checkPartition(graph, paths) ?? checkNoMergeLeft(graph, twoPaths)).toBeUndefined();
  expect(singletons).toHaveLength(start.partition.singletons.length);
  expect(size).toBeLessThanOrEqual(start.partition.size);
  return found;
}

function shuffledGrid(side: number) {
  const below = seeded(side);
  const name: number[] = [];
  for (let v = 0; v < side * side; v++) name.splice(below(v + 1), 0, v);
  const edges = name.flatMap((u, v): Edge[] => [
    [u, name[v + side] ?? u],
    [u, (v + 1) % side === 0 ? u : name[v + 1]],
  ]);
  return Graph.fromEdges(side * side, edges);
}

test('finds the optimum of small graphs, where APPROX often does not', () => {
  const graphs = smallGraphs(240, 24);
  const optima = graphs.map((graph) => new SubsetSearch(graph).leastCost());
  const missed = graphs.filter((graph, i) => approx(graph).partition.size > optima[i]);
  expect(missed.length).toBeGreaterThan(20);
  expect(graphs.map((graph) => improve(graph).partition.size)).toEqual(optima);
});

test('keeps its promises wherever the walk stops', () => {
  for (let seed = 0; seed < 300; seed++) {
    const graph = randomGraph(60, 50 + (seed % 60), seed);
    expect(improve(graph, { seed, steps: 3 * seed }).isCutShort).toBe(false);
  }
});

test.each([
  ['a shuffled grid', shuffledGrid(40)],
  ['a random graph', randomGraph(3000, 9000, 1)],
])('stops at the lower bound of %s, however many steps are left', (_, graph) => {
  const { partition, lowerBound } = improve(graph, { steps: Number.MAX_SAFE_INTEGER });
  expect(approx(graph).partition.size).toBeGreaterThan(1.04 * lowerBound);
  expect(partition.size).toBe(lowerBound);
});

test('a tree needs no step', () => {
  const tree = randomTree(2000, 1);
  const { size } = improve(disjointUnion([tree, sun(4)]), { steps: 0 }).partition;
  expect(size).toBe(forestOptimum(tree).size + 4);
  expect(size).toBeLessThan(approx(tree).partition.size + 4);
});

test('the seed and the steps decide the result', () => {
  const graph = randomGraph(600, 1200, 2);
  const run = (seed: number, steps: number) => improve(graph, { seed, steps }).partition;
  expect(run(5, 9000).paths).toEqual(run(5, 9000).paths);
  expect(run(5, 9000).paths).not.toEqual(run(6, 9000).paths);
  expect(run(5, 9000).size).toBeLessThan(run(5, 200).size);
});

test('a deadline keeps what was gained, and says that it cut the search short', () => {
  const graph = disjointUnion([randomGraph(600, 1200, 2), sun(30)]);
  const endless = { steps: Number.MAX_SAFE_INTEGER };
  const [before, during] = [0, 3].map((polls) =>
    improve(graph, endless, new CountingDeadline(polls)),
  );
  expect([before.isCutShort, during.isCutShort]).toEqual([true, true]);
  expect(before.partition.paths).toEqual(approx(graph).partition.paths);
  expect(during.partition.size).toBeLessThan(before.partition.size);
});

test.each([
  ['joins a singleton', '01', '0 1', '01'],
  ['joins a 2-path', '021', '0 12', '021'],
  ['splits a 3-path', '0321', '0 123', '03 21'],
  ['passes through two midpoints', '02 123 35 456 478', '0 123 456 78', '021 356 478'],
  ['comes back to a path that it passed', '02 123 35 456 46', '0 123 456', '46 021 53'],
])('removing a singleton %s', (_, edges, before, after) => {
  const graph = drawn(edges);
  const table = new PathTable(graph.order, paths(before));
  removeSingletons(graph, table, new Regions(graph, paths(before), []));
  expect(written(table.finish().paths)).toBe(after);
});

test.each([
  ['a vertex is on no path', '012345', '012'],
  ['the number of singletons is 1', '012345', '012 34 5'],
  ['three 2-paths can still be merged', '012345', '01 23 45'],
  ['local search added a path', '012345678', '01 234 56 78'],
])('a faulty search is caught: %s', (reason, edges, cut) => {
  const graph = drawn(edges);
  const start = improve(graph);
  const faulty = () => ({ ...start, partition: partition(cut) });
  expect(() => checkedLocalSearch(graph, start, {}, never, faulty)).toThrow(reason);
});
