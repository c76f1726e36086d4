import { plantedWithNoise } from '../../properties/generators/bad-outputs';
import { pathGraph } from '../../properties/generators/families';
import { Random } from '../../properties/generators/random';
import { graphOfPaths, restrictedTo } from '../../properties/generators/test-graph';
import { tightForOptimum } from '../../properties/generators/tight-for-optimum';
import { tightInstance } from '../../properties/generators/tight-instance';
import { forestOptimum } from '../../src/exact/forest';
import { toGraph6 } from '../../src/graph/graph6';
import { Fraction } from '../../src/graph/fraction';
import { Graph } from '../../src/graph/graph';
import { disjointUnion } from '../../src/graph/operations';
import { approx } from '../../src/solver/approx';
import { batches } from './batch';
import { graphSources } from './graph-sources';
import { MERGE, withMoves } from './local-search.fixtures';
import { programFrom, reportOn } from './programs.fixtures';
import { RatioSearch } from './ratio-search';
import { WorstAnswerRecord } from './worst-answer';

const ours = programFrom((graph) => approx(graph).partition.paths);
const singletons = programFrom((graph) => graph.vertices().map((vertex) => [vertex]));
/** Our solver reaches 4/3, 7/5, 13/9 and 10/7 on these. */
const HARD = [3, 5, 9, 7].map(tightForOptimum);

test('a program passes at its own ratio, and the report has the worst graph', async () => {
  const report = await reportOn(ours, HARD, { expect: 'valid', ratio: '13/9' });
  expect(report).toMatchObject({ verdict: 'pass', ratio: '13/9' });
  expect(report.worst).toMatchObject({ ratio: '13/9', graph6: toGraph6(HARD[2].graph) });
  expect([report.worst?.paths.length, report.worst?.optimum.length]).toEqual([13, 9]);
});

test.each(['valid', 'least-singletons', 'approx'] as const)(
  'it fails at a better ratio, with --expect %s',
  async (level) => {
    const { verdict, witness, worst } = await reportOn(ours, HARD, { expect: level, ratio: '4/3' });
    expect([verdict, worst?.ratio]).toEqual(['fail', '7/5']);
    expect(witness?.reason).toBe('7 paths against an optimum of 5 is more than 4/3');
    expect(JSON.parse(witness?.replay ?? '')).toMatchObject({ ratio: '4/3' });
  },
);

test('with no ratio, a valid answer passes however bad; the smallest such graph is named', async () => {
  expect(
    await reportOn(singletons, [6, 2, 3, 9].map(pathGraph), { expect: 'valid' }),
  ).toMatchObject({
    verdict: 'pass',
    worst: { ratio: '3/1', vertices: 3 },
  });
});

test('an optimal program passes at ratio 1', async () => {
  const exact = programFrom((graph) => forestOptimum(graph).paths);
  expect(await reportOn(exact, HARD, { expect: 'valid', ratio: '1' })).toMatchObject({
    verdict: 'pass',
    worst: { ratio: '1/1' },
  });
});

test('paths that are no partition have no ratio', async () => {
  const twice = programFrom((graph) => [...graph.vertices(), 0].map((vertex) => [vertex]));
  expect((await reportOn(twice, [pathGraph(3)], { expect: 'valid' })).worst).toBeUndefined();
});

test('the ratio is against the optimum, never a bound; an answer without one is counted', async () => {
  const graph = disjointUnion([tightInstance().graph, graphOfPaths(3, [[0, 1, 2, 0]])]);
  const worstWithin = async (seconds: number) => {
    const search = new WorstAnswerRecord(seconds);
    await search.add({ graph: Graph.fromEdges(1, []) }, [[0]]);
    await search.add({ graph }, approx(graph).partition.paths);
    return search.found;
  };
  expect(await worstWithin(60)).toMatchObject({ ratio: '7/5', unmeasured: 0 });
  expect(await worstWithin(0)).toMatchObject({ ratio: '1/1', unmeasured: 1 });
});

test('a pass says that a required ratio was not proved; a failure and a plain pass do not', async () => {
  const noteFor = async (ratio?: string) => (await reportOn(ours, HARD, { ratio })).note;
  expect(await noteFor('13/9')).toBe('The ratio 13/9 was not refuted, and was not proved.');
  expect([await noteFor('4/3'), await noteFor()]).toEqual([undefined, undefined]);
});

// conform-ratio.e2e.ts tries more algorithms, on all the worst cases.
test('Algorithm A, merges and one more move is refuted at 4/3 by the worst cases', async () => {
  const [, , { testGraphs }] = graphSources(1, { expect: 'valid', ratio: '4/3' });
  function* fromOrder24() {
    for (const each of testGraphs) if (each.graph.order >= 24) yield each;
  }
  const program = programFrom(withMoves([MERGE, [3, 1]]));
  const [batch] = batches(fromOrder24(), 20_000);
  const { reason } = await reportOn(program, batch, { expect: 'valid', ratio: '4/3' });
  expect(reason).toBe('11 paths against an optimum of 8 is more than 4/3');
});

describe('the search', () => {
  const searchFor = (ratio: string, graphs: number) => ({
    expect: 'valid' as const,
    ratio,
    search: new RatioSearch(Fraction.parse(ratio), new Random(1), graphs),
  });

  test('changes an easy graph into one on which APPROX exceeds 4/3', async () => {
    const easy = [plantedWithNoise(5, new Random(1))];
    expect((await reportOn(ours, easy, { expect: 'valid' })).worst?.ratio).toBe('1/1');
    const { verdict, worst } = await reportOn(ours, easy, searchFor('4/3', 6000));
    expect([verdict, worst?.ratio]).toEqual(['fail', '7/5']);
  });

  test('relabels a graph that is too large to change until its bad partition appears', async () => {
    const large = tightForOptimum(14);
    const easy = [restrictedTo(large, new Random(1).shuffle(large.graph.vertices()))];
    expect((await reportOn(ours, easy, { expect: 'valid', ratio: '19/14' })).verdict).toBe('pass');
    const { worst } = await reportOn(ours, easy, searchFor('19/14', 3000));
    expect(worst).toMatchObject({ ratio: '10/7', vertices: 42 });
  });

  test('tries the same number of graphs on a correct program, which passes', async () => {
    expect(await reportOn(ours, HARD, searchFor('13/9', 500))).toMatchObject({
      verdict: 'pass',
      accepted: { test: 4, 'search from the worst answers': 500 },
      undecided: 0,
    });
  });
});
