import { Graph } from '../graph/graph';
import { BestKnown } from './best-known';

const fourPath = () => new BestKnown(Graph.fromEnds(4, [0, 1, 1, 2, 2, 3]), [[0, 1], [2], [3]], 1);

test.each([
  [2.0000001, 2],
  [1.9999999, 2],
  [1.2, 2],
  [0.5, 1],
  [-Infinity, 1],
  [NaN, 1],
])('a floating-point bound of %f leaves the bound at %i', (offered, kept) => {
  const bracket = fourPath();
  bracket.offerBound(offered);
  expect(bracket.lowerBound).toBe(kept);
});

test('keeps only a smaller partition', () => {
  const bracket = fourPath();
  bracket.offerPaths([[0], [1], [2], [3]]);
  expect(bracket.paths).toHaveLength(3);
  bracket.offerPaths([[0, 1, 2], [3]]);
  expect(bracket.paths).toEqual([[0, 1, 2], [3]]);
  expect(bracket.isOptimal).toBe(false);
});

test('refuses paths that are no partition', () => {
  expect(() => fourPath().offerPaths([[0, 1, 2]])).toThrow('a vertex is on no path');
});

test('refuses a bound that a partition beats, whichever comes first', () => {
  expect(() => fourPath().offerBound(3.5)).toThrow('3 paths beat its bound of 4');
  const bracket = fourPath();
  bracket.offerBound(3);
  expect(() => bracket.offerPaths([[0, 1, 2], [3]])).toThrow('2 paths beat its bound of 3');
});
