import { pathGraph } from '../../properties/generators/families';
import { graphOfPaths } from '../../properties/generators/specimen';
import { tightForOptimum } from '../../properties/generators/tight-for-optimum';
import { tightInstance } from '../../properties/generators/tight-instance';
import { forestOptimum } from '../../src/exact/forest';
import { toGraph6 } from '../../src/graph/graph6';
import { Graph } from '../../src/graph/graph';
import { disjointUnion } from '../../src/graph/operations';
import { approx } from '../../src/solver/approx';
import { gate, programFrom } from './programs.fixtures';
import { WorstAnswerSearch } from './worst-answer';

const ours = programFrom((graph) => approx(graph).partition.paths);
const singletons = programFrom((graph) => graph.vertices().map((vertex) => [vertex]));
/** Our solver reaches 4/3, 7/5, 13/9 and 10/7 on these. */
const HARD = [3, 5, 9, 7].map(tightForOptimum);

test('a program passes at its own ratio, and the report has the worst graph', async () => {
  const report = await gate(ours, HARD, { expect: 'valid', ratio: '13/9' });
  expect(report).toMatchObject({ verdict: 'pass', ratio: '13/9' });
  expect(report.worst).toMatchObject({ ratio: '13/9', graph6: toGraph6(HARD[2].graph) });
  expect([report.worst?.paths.length, report.worst?.optimum.length]).toEqual([13, 9]);
});

test.each(['valid', 'least-singletons', 'approx'] as const)(
  'it fails at a better ratio, with --expect %s',
  async (level) => {
    const { verdict, witness, worst } = await gate(ours, HARD, { expect: level, ratio: '4/3' });
    expect([verdict, worst?.ratio]).toEqual(['fail', '7/5']);
    expect(witness?.reason).toBe('7 paths against an optimum of 5 is more than 4/3');
    expect(JSON.parse(witness?.replay ?? '')).toMatchObject({ ratio: '4/3' });
  },
);

test('with no ratio, a valid answer passes however bad; the smallest such graph is named', async () => {
  expect(await gate(singletons, [6, 2, 3, 9].map(pathGraph), { expect: 'valid' })).toMatchObject({
    verdict: 'pass',
    worst: { ratio: '3/1', vertices: 3 },
  });
});

test('an optimal program passes at ratio 1', async () => {
  const exact = programFrom((graph) => forestOptimum(graph).paths);
  expect(await gate(exact, HARD, { expect: 'valid', ratio: '1' })).toMatchObject({
    verdict: 'pass',
    worst: { ratio: '1/1' },
  });
});

test('paths that are no partition have no ratio', async () => {
  const twice = programFrom((graph) => [...graph.vertices(), 0].map((vertex) => [vertex]));
  expect((await gate(twice, [pathGraph(3)], { expect: 'valid' })).worst).toBeUndefined();
});

test('the ratio is against the optimum, never a bound; an answer without one is counted', async () => {
  const graph = disjointUnion([tightInstance().graph, graphOfPaths(3, [[0, 1, 2, 0]])]);
  const worstWithin = async (seconds: number) => {
    const search = new WorstAnswerSearch(seconds);
    await search.add({ graph: Graph.fromEdges(1, []) }, [[0]]);
    await search.add({ graph }, approx(graph).partition.paths);
    return search.found;
  };
  expect(await worstWithin(60)).toMatchObject({ ratio: '7/5', unmeasured: 0 });
  expect(await worstWithin(0)).toMatchObject({ ratio: '1/1', unmeasured: 1 });
});
