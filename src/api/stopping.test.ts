/** Each search is stopped at each poll of its deadline, and must still give a true answer. */
import { checkPartition } from '../certificates/partition';
import { CountingDeadline } from '../exact/deadline.fixtures';
import { searchOptimum } from '../exact/optimum';
import { COSTS, SubsetSearch } from '../exact/subsets';
import { Fraction } from '../graph/fraction';
import type { Graph } from '../graph/graph';
import { Partition } from '../graph/partition';
import { toAnswer, type Result } from './answer';
import { certifyGraph } from './certify';
import { checkedSolution, IMPROVERS } from './checked';
import { mixedGraph, mixedParts } from './corpus.fixtures';

/** Every number of polls below `total`, or if there are many, the first, the last and some others. */
function stoppingPoints(total: number) {
  const all = Array.from({ length: total }, (_, k) => k);
  return all.filter((k) => k < 12 || k >= total - 12 || k % Math.ceil(total / 12) === 0);
}

/** After its deadline, each stage that is left may poll once or twice to find that out. */
const MAX_LATE_POLLS = 8;

describe.each([1, 2])('on a graph of several components, with seed %i', (seed) => {
  const graph = mixedGraph(seed);
  const input = { graph, labels: graph.vertices().map(String) };
  const leastCost = (part: Graph) => new SubsetSearch(part, COSTS.paths).leastCost();
  const optimum = mixedParts(seed).reduce((sum, part) => sum + leastCost(part), 0);
  const start = checkedSolution(graph, 'approx');

  function expectTrueBounds({ partition, lowerBound }: Pick<Result, 'partition' | 'lowerBound'>) {
    expect(checkPartition(graph, partition.paths)).toBeUndefined();
    expect(lowerBound).toBeLessThanOrEqual(optimum);
    expect(partition.size).toBeGreaterThanOrEqual(optimum);
  }

  // With its bound of 0, the search for trades cannot stop early because the ratio is proved.
  test.each([
    ['local-search', start],
    ['exact', start],
    ['thirteen-tenths', { ...start, lowerBound: 0 }],
  ] as const)('%s can be stopped at any poll', async (algorithm, from) => {
    const run = (deadline: CountingDeadline) =>
      IMPROVERS[algorithm](graph, from, { seed }, deadline);
    const counter = new CountingDeadline();
    const fresh = await run(counter);
    expect(fresh.isCutShort).toBeFalsy();
    expect(counter.polls).toBeGreaterThan(1);
    if (algorithm === 'exact')
      expect([fresh.lowerBound, fresh.partition.size]).toEqual([optimum, optimum]);
    const freshAnswer = toAnswer(input, algorithm, fresh);

    let cutShort = 0;
    for (const k of stoppingPoints(counter.polls)) {
      const deadline = new CountingDeadline(k);
      const result = await run(deadline);
      const answer = toAnswer(input, algorithm, result);
      expectTrueBounds(result);
      expect(deadline.polls).toBeLessThanOrEqual(k + MAX_LATE_POLLS);
      expect(answer.paths.length).toBeLessThanOrEqual(start.partition.size);
      expect(result.lowerBound).toBeGreaterThanOrEqual(from.lowerBound);
      expect(
        new Fraction(answer.paths.length, optimum).exceeds(Fraction.parse(`${answer.ratio}`)),
      ).toBe(false);
      if (result.isCutShort) cutShort++;
      else expect(answer).toEqual(freshAnswer);
      if (algorithm === 'exact') expect(answer.optimal).toBe(!result.isCutShort);
      if (algorithm === 'thirteen-tenths')
        expect(answer.ratio).toBe(result.isCutShort ? '4/3' : '13/10');
      // Without the ratio and any uncertified bound, the answer's own certificate must be enough.
      const certified = {
        ...answer,
        ratio: null,
        ...(answer.uncertifiedBound && { lowerBound: 0, optimal: false }),
      };
      expect((await certifyGraph(input, certified, 1e-9)).verdict).toBe('pass');
    }
    expect(cutShort).toBeGreaterThan(0);
    expect(toAnswer(input, algorithm, await run(new CountingDeadline()))).toEqual(freshAnswer);
  });

  test('the exact search can be stopped at any poll, from the worst partition', async () => {
    const singletons = new Partition(graph.vertices().map((vertex) => [vertex]));
    const barrier = start.certificate.singletonBarrier ?? [];
    const run = (deadline: CountingDeadline) => searchOptimum(graph, singletons, barrier, deadline);
    const counter = new CountingDeadline();
    const fresh = await run(counter);
    expect(fresh).toMatchObject({ optimal: true, lowerBound: optimum });
    const sizes = new Set<number>();
    for (let k = 0; k < counter.polls; k++) {
      const deadline = new CountingDeadline(k);
      const found = await run(deadline);
      expectTrueBounds(found);
      expect(found.optimal).toBe(found.partition.size === found.lowerBound);
      expect(deadline.polls).toBeLessThanOrEqual(k + 2);
      sizes.add(found.partition.size);
    }
    // Each poll comes before one more component, so the stops give many different partitions.
    expect(sizes.size).toBeGreaterThanOrEqual(7);
    expect((await run(new CountingDeadline())).partition.paths).toEqual(fresh.partition.paths);
  });
});
