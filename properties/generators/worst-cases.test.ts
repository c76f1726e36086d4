import { Facts } from '../claims/facts';
import { pathGraph } from './families';
import type { TestGraph } from './test-graph';
import { checkNoMergeLeft } from '../../src/certificates/no-merge';
import { checkPartition } from '../../src/certificates/partition';
import { Fraction } from '../../src/graph/fraction';
import type { Graph } from '../../src/graph/graph';
import { components } from '../../src/graph/operations';
import { Partition } from '../../src/graph/partition';
import { isMergedOutput } from './merged-output';
import { localSearchWorstCases } from './trade-worst-cases';
import { regularGraphs } from './regular-graphs';
import { approxWorstCases } from './approx-worst-cases';

const [WORST, REGULAR] = [approxWorstCases(1), regularGraphs(1)];

const degrees = (graph: Graph) => graph.vertices().map((v) => graph.neighbours(v).length);
const isConnected = (graph: Graph) => components(graph).length === 1;
const hasDegrees = (least: number, most: number) => (graph: Graph) =>
  degrees(graph).every((degree) => degree >= least && degree <= most);
function isBipartite(graph: Graph) {
  const sides: boolean[] = [];
  const place = (v: number, side: boolean): boolean =>
    v in sides
      ? sides[v] === side
      : ((sides[v] = side), graph.neighbours(v).every((w) => place(w, !side)));
  return graph.vertices().every((v) => v in sides || place(v, true));
}

test('each planted optimum is optimal, and each planted output is an output', () => {
  for (const { graph, optimum } of [...WORST, ...REGULAR]) {
    expect(new Facts(graph, { planted: optimum }).optimum).toBe(optimum);
  }
  for (const { graph, start } of WORST as Required<TestGraph>[]) {
    expect(
      checkPartition(graph, start.paths) ?? checkNoMergeLeft(graph, start.twoPaths),
    ).toBeUndefined();
    expect(start.size).toBe(new Facts(graph, { searchable: false }).matchingNumber);
  }
  for (const { graph, start } of REGULAR) {
    expect(new Set(degrees(graph)).size).toBe(1);
    if (start) expect(isMergedOutput(graph, start)).toBe(true);
  }
});

test.each([
  ['trees', '13/9', (graph) => isConnected(graph) && graph.size < graph.order],
  ['degree at most 3', '10/7', hasDegrees(0, 3)],
  ['least degree 3', '13/9', hasDegrees(3, Infinity)],
  ['connected, of even order', '13/9', (graph) => isConnected(graph) && graph.order % 2 === 0],
  ['connected, over 100 vertices', '13/9', (graph) => isConnected(graph) && graph.order > 100],
  ['not bipartite', '13/9', (graph) => !isBipartite(graph)],
  ['bipartite, no leaf', '13/9', (graph) => isBipartite(graph) && hasDegrees(2, 99)(graph)],
  ['cubic', '15/11', hasDegrees(3, 3)],
  ['cubic and bipartite', '9/7', (graph) => hasDegrees(3, 3)(graph) && isBipartite(graph)],
  ['4-regular', '4/3', hasDegrees(4, 4)],
] as [string, string, (graph: Graph) => boolean][])('%s: they reach %s', (_, ratio, when) => {
  const ratios = [...WORST, ...REGULAR].flatMap(({ graph, start, optimum }) =>
    start && when(graph) ? new Fraction(start.size, optimum?.size) : [],
  );
  expect(`${ratios.reduce((a, b) => (b.exceeds(a) ? b : a))}`).toBe(ratio);
});

test.each([
  [true, 8, '0-1-2 3-4-5 6-7'],
  [true, 8, '6-7 5-4-3 0-1-2'],
  [true, 9, '0-1-2 3-4-5 6-7-8'],
  [false, 12, '0-1-2 3-4-5 6-7 8-9 10-11'],
  [false, 8, '0-1-2 3-4 5-6-7'],
  [false, 5, '0-1-2 3-4'],
  [false, 7, '0-1-2 3-4-5 6'],
  [false, 6, '0-1 2-3 4-5'],
  [false, 8, '0-1-2 3-4-5'],
])('it is %s that merges on the path of %d vertices can end in %s', (expected, order, text) => {
  const paths = text.split(' ').map((path) => path.split('-').map(Number));
  expect(isMergedOutput(pathGraph(order).graph, new Partition(paths))).toBe(expected);
});

test('APPROX reaches three of the worst cases of local search by merges', () => {
  const merged = localSearchWorstCases().filter(({ graph, start }) => isMergedOutput(graph, start));
  expect(merged.map(({ start, optimum }) => `${start.size}/${optimum.size}`)).toEqual([
    '18/13',
    '15/11',
    '40/30',
  ]);
});
