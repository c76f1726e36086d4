// src/trades/trades.test.ts compares this checker with brute force.
import { graph, partition, written } from '../graph/notation.fixtures';
import { checkNoShortTradeLeft } from './no-trade';

const check = (paths: string, edges: string) =>
  checkNoShortTradeLeft(graph(`${paths} ${edges}`), partition(paths));

test.each([
  ['trade T1 is left: three 2-paths can become two paths', '01 23 45', '12 34'],
  ['trade T2 is left: four paths can become three', '01 23 456 78', '12 35 47'],
  ['trade T2 is left: four paths can become three', '01 23 456 78', '12 34 67'],
  ['trade T3 is left: five paths can become four', '01 23 45 67 89a', '12 56 3a 7a'],
  ['trade T4 is left: six paths can become five', '01 23 456 78 9a bcd', '12 35 89 ac 4b'],
])('says "%s", and names its paths', (reason, paths, edges) => {
  const found = check(`${paths} ef g`, edges);
  expect(found?.reason).toBe(reason);
  expect(
    written(found?.offending ?? [])
      .split(' ')
      .sort(),
  ).toEqual(paths.split(' ').sort());
});

test.each([
  ['the 2-path to be joined is in the release', '01 23 456', '12 35 40'],
  ['the loose vertex is next to the end that it would shift out', '01 23 456 78', '12 34 47'],
  ['both releases need one 2-path', '01 23 45 678', '12 14 38 58'],
  ['both loose vertices are next to the midpoint', '01 23 45 67 89a', '12 56 39 79'],
  ['the two ends are on one 3-path', '01 23 45 67 89a', '12 56 39 79 8a'],
  ['both shifts need one 2-path', '01 23 456 78 9ab', '12 17 35 8a 49'],
])('accepts a partition in which %s', (_, paths, edges) => {
  expect(check(paths, edges)).toBeUndefined();
});
