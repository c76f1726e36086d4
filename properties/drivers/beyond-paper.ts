/**
 * This file supplies test data for our own theorems, which go beyond the paper. Runs of the paper's
 * algorithm do not produce this data, so it is generated here. The functions below pass it to
 * the *tester*, the object that runs the checks on the current graph and counts the results.
 *
 * A *trade* replaces a few paths of a partition by one path fewer. A *trade start* is any partition
 * with the fewest singletons, which our algorithms with the ratios 4/3 and 13/10 improve by trades.
 * A *calm part* is a subset of the paths of a partition in which no two can be replaced, on the
 * same vertices, by one, or by two that agree better with an optimum (see
 * `generators/calm-parts.ts`).
 */
import { checkPartition } from '../../src/certificates/partition';
import { BudgetExceeded, COSTS, SubsetSearch } from '../../src/exact/subsets';
import type { Graph } from '../../src/graph/graph';
import { Partition } from '../../src/graph/partition';
import { TRADE_EXAMPLES } from '../../src/trades/examples';
import { calmPart, randomPartition } from '../generators/calm-parts';
import { Random } from '../generators/random';
import { shuffled } from '../generators/sampled-families';
import { stablePartitions } from '../generators/stable-partitions';
import { nineSevenths, relayRing, tightForFourThirds } from '../generators/trade-worst-cases';
import type { ClaimTester } from './tester';

/** Up to this order, a calm part is taken from every partition of the graph. */
const EVERY_PARTITION_ORDER = 6;
/** How many random numberings each worst case and each example of a trade gets. */
const NUMBERINGS = 15;

/** Checks those of the given partitions that are valid and have the fewest singletons. */
export function checkTradeStarts(tester: ClaimTester, starts: (Partition | undefined)[]): void {
  if (!tester.checksAt('tradeStart')) return;
  const { graph, fewestSingletons } = tester.facts;
  for (const start of starts) {
    if (start === undefined || start.singletons.length !== fewestSingletons) continue;
    if (!checkPartition(graph, start.paths)) tester.observe('tradeStart', start, 'sampled');
  }
}

/**
 * Checks every trade start of a small graph. If there are more than `most`, it checks none and
 * returns false.
 *
 * Most starts have fewer than three 2-paths. They allow no trade and are all optimal, because on n
 * vertices 3 · paths = n + 2 · singletons + 2-paths. So only the first such start is checked.
 */
export function checkEveryTradeStart(tester: ClaimTester, most: number): boolean {
  if (!tester.checksAt('tradeStart')) return true;
  const { graph, fewestSingletons = 0 } = tester.facts;
  const fewestPaths = Math.ceil((graph.order + 2 * fewestSingletons) / 3);
  const starts: Partition[] = [];
  let visited = 0;
  let hasOptimalStart = false;
  try {
    new SubsetSearch(graph, COSTS.singletons).forEachCheapest((paths) => {
      if (++visited > most) throw new BudgetExceeded();
      if (paths.length > fewestPaths || !hasOptimalStart) starts.push(new Partition([...paths]));
      hasOptimalStart ||= paths.length === fewestPaths;
    });
  } catch (error) {
    if (error instanceof BudgetExceeded) return false;
    throw error;
  }
  for (const start of starts) tester.observe('tradeStart', start);
  return true;
}

/**
 * Checks the worst known cases of the trades, and an example of each kind of trade, under many
 * numberings of the vertices. It stops at the first failure.
 */
export function checkHardTradeStarts(tester: ClaimTester, seed: number): void {
  if (!tester.checksAt('tradeStart')) return;
  const worstCases = [tightForFourThirds(), relayRing(1), relayRing(3), nineSevenths()];
  const testGraphs = [...worstCases, ...stablePartitions(), ...Object.values(TRADE_EXAMPLES)];
  const random = new Random(seed);
  for (let round = 0; round < NUMBERINGS; round++) {
    for (const testGraph of testGraphs) {
      const renumbered = round === 0 ? testGraph : shuffled(testGraph, random.seed());
      tester.begin(renumbered, seed);
      checkTradeStarts(tester, [renumbered.start]);
      if (tester.failures.size > 0) return;
    }
  }
}

/**
 * Checks a calm part of every partition if the graph is tiny, and otherwise of one random
 * partition. If no optimum is known it passes an empty set, which the checks report as undecided.
 */
export function checkCalmParts(tester: ClaimTester): void {
  if (!tester.checksAt('calmPart')) return;
  const { graph, seed, optimum } = tester.facts;
  const isTiny = graph.order <= EVERY_PARTITION_ORDER;
  const partitions = isTiny
    ? everyPartition(graph)
    : [randomPartition(graph, new Random(seed + graph.size))];
  for (const partition of partitions) {
    const calm = new Partition(optimum ? calmPart(graph, partition, optimum) : []);
    tester.observe('calmPart', calm, isTiny ? undefined : 'sampled');
  }
}

function everyPartition(graph: Graph): Partition[] {
  const partitions: Partition[] = [];
  // When no path costs anything, every partition is a cheapest one.
  new SubsetSearch(graph, [0, 0, 0]).forEachCheapest((paths) => {
    partitions.push(new Partition([...paths]));
  });
  return partitions;
}
