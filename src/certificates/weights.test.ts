import { bruteForceOptimum, seeded, smallGraphs, sun } from '../exact/graphs.fixtures';
import { graph as drawn } from '../graph/notation.fixtures';
import { checkWeightedBound, weightedBound, type Weights } from './weights';

const LARGEST = Number.MAX_SAFE_INTEGER;
const over = (denominator: number, ...numerators: number[]): Weights => ({
  denominator,
  numerators: numerators.map((numerator, vertex) => [vertex, numerator]),
});

test.each<[string, string, Weights, number]>([
  ['an unlisted vertex weighs 1/3, whatever the denominator', '0123456', over(7), 3],
  ['each component is rounded up by itself', '0123 4567', over(1), 4],
  ['a negative weight counts for its own vertex', '01 02 03 04 05', over(1, -1, 1, 1, 1, 1, 1), 4],
  ['the excess counts two neighbours, and no third', '01 02 03 04', over(1, 0, 1, 1, 1, 1), 3],
  ['the excess counts the largest neighbours', '01 02 03', over(4, 0, 1, 3, 4), 2],
  ['the excess counts no negative neighbour', '012', over(1, -1, 3, -1), -3],
  ['a negative sum is rounded up', '01', over(2, -1, -2), -1],
  ['a sum of 1 + 1/(2^53 - 1) is rounded up', '0123', over(LARGEST, LARGEST, 0, 0, 1), 2],
  ['a sum of exactly 1 is not', '0123', over(LARGEST, LARGEST - 1, 0, 0, 1), 1],
])('%s', (_, edges, weights, bound) => {
  expect(weightedBound(drawn(edges), weights)).toBe(bound);
});

test('no weights prove more than the optimum, and some prove as much', () => {
  const below = seeded(1);
  let tight = 0;
  for (const graph of smallGraphs(120, 7)) {
    const bounds = Array.from({ length: 30 }, () =>
      weightedBound(graph, over(6, ...graph.vertices().map(() => below(10) - 2))),
    );
    const gap = bruteForceOptimum(graph) - Math.max(...bounds);
    expect(gap).toBeGreaterThanOrEqual(0);
    if (gap === 0) tight++;
  }
  expect(tight).toBeGreaterThan(60);
});

const LEAVES = over(1, 0, 0, 0, 1, 1, 1);
const listing = (...numerators: [number, number][]) => ({ denominator: 1, numerators });

test('accepts a bound that the weights prove', () => {
  expect(checkWeightedBound(sun(3), LEAVES, 3)).toBeUndefined();
});

test.each<[string, Weights, number[][]]>([
  ['the denominator is not a positive whole number', over(0), []],
  ['the denominator is not a positive whole number', over(-3), []],
  ['the denominator is not a positive whole number', over(1.5), []],
  ['the denominator is not a positive whole number', over(LARGEST + 1), []],
  ['a weighted vertex is not in the graph', listing([6, 1]), [[6]]],
  ['a vertex has two weights', listing([3, 1], [3, 1]), [[3]]],
  ['a numerator is not a whole number', over(1, 0, 0.5), [[1]]],
  ['a numerator is not a whole number', over(1, -LARGEST - 1), [[0]]],
  ['the lower bound is 4, but the weights prove only 3', LEAVES, []],
])('rejects: %s', (reason, weights, offending) => {
  expect(checkWeightedBound(sun(3), weights, 4)).toEqual({
    reason: expect.stringContaining(reason),
    offending,
  });
});
