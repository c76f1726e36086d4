import { pathGraph } from '../../properties/generators/families';
import { graphOfPaths } from '../../properties/generators/test-graph';
import { tightInstance } from '../../properties/generators/tight-instance';
import { needsT3, tightForFourThirds } from '../../properties/generators/trade-worst-cases';
import { Graph } from '../../src/graph/graph';
import { Partition } from '../../src/graph/partition';
import { approx } from '../../src/solver/approx';
import { parseAnswer } from './batch';
import { checkAnswer } from './check-answer';

const EXPECTATIONS = ['valid', 'least-singletons', 'approx', 'optimal'] as const;

const paths = (text: string) => text.split(' ').map((path) => path.split('-').map(Number));

async function reasons(order: number, text: string) {
  const all = await Promise.all(
    EXPECTATIONS.map((e) => checkAnswer(pathGraph(order), paths(text), { expect: e })),
  );
  return all.map((outcome) => (typeof outcome === 'object' ? outcome.reason : outcome));
}

test('each expectation asks for its own things: valid, least-singletons, approx, optimal', async () => {
  expect(await reasons(3, '0-1')).toEqual(Array(4).fill('a vertex is on no path'));
  const singleton = '1 singleton, but a partition with 0 exists';
  expect(await reasons(4, '0-1-2 3')).toEqual(['holds', singleton, singleton, 'holds']);
  expect(await reasons(9, '0-1 2-3 4-5-6 7-8')).toEqual([
    ...['holds', 'holds', 'holds'],
    '4 paths, but a partition with 3 exists',
  ]);
  expect(await reasons(6, '0-1 2-3 4-5')).toEqual([
    ...['holds', 'holds'],
    'three 2-paths can still be merged; 3 paths against an optimum of 2 is more than 13/9',
    '3 paths, but a partition with 2 exists',
  ]);
});

test('four-thirds asks for the fewest singletons, no short trade left, and 4/3', async () => {
  const checked = ({ start, ...testGraph }: ReturnType<typeof needsT3>) =>
    checkAnswer(testGraph, start.paths, { expect: 'four-thirds' });
  expect(await checked(tightForFourThirds())).toBe('holds');
  expect(await checked(needsT3())).toMatchObject({
    reason: expect.stringMatching(
      /T3 is left.*; 11 paths against an optimum of 8 is more than 4\/3/,
    ),
  });
  expect(
    await checkAnswer(pathGraph(4), paths('0-1-2 3'), { expect: 'four-thirds' }),
  ).toMatchObject({
    reason: '1 singleton, but a partition with 0 exists',
  });
});

test('exactly 13/9 is accepted', async () => {
  const tight = tightInstance();
  expect(await checkAnswer(tight, tight.start.paths, { expect: 'approx' })).toBe('holds');
});

test('a planted optimum is not believed unless it meets the lower bound', async () => {
  const { graph, start } = tightInstance();
  expect(
    await checkAnswer({ graph, optimum: new Partition(start.paths) }, start.paths, {
      expect: 'optimal',
    }),
  ).toEqual({ reason: '13 paths, but a partition with 9 exists', offending: [] });
});

test('where certificates leave the optimum open, the exact search decides, if it has time', async () => {
  const { graph: tight } = tightInstance();
  const graph = Graph.fromEdges(30, [
    ...tight.edges(),
    ...graphOfPaths(30, paths('27-28-29-27')).edges(),
  ]);
  const answer = approx(graph).partition.paths;
  expect(await checkAnswer({ graph }, answer, { expect: 'optimal' })).toMatchObject({
    reason: '14 paths, but a partition with 10 exists',
  });
  expect(await checkAnswer({ graph }, answer, { expect: 'optimal' }, 0)).toBe('undecided');
});

test('vertices are whole numbers or their numerals, and other fields are ignored', () => {
  expect(parseAnswer('{"time":"3 ms","paths":[[0,"10"],[2]]}')).toEqual([[0, 10], [2]]);
  const misfits = ['[[0]]', 'null', '{"paths":[0]}', '{"paths":[[0]]', '{"paths":[[0.5]]}'];
  const labels = ['""', '"01"', '" 1"', '"a"', 'null', 'true', '[0]'];
  for (const line of [...misfits, ...labels.map((label) => `{"paths":[[${label}]]}`)]) {
    expect(() => parseAnswer(line)).toThrow('printed a line unlike');
  }
});
