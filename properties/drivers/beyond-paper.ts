/**
 * This file supplies test data for our own theorems, which go beyond the paper. They are about
 * partitions of a graph into few paths of at most three vertices. A *singleton* is a path of one
 * vertex, and a *2-path* has two. The data is passed to the *tester*, the object that runs the
 * checks on the current graph and counts the results.
 *
 * There are two kinds of data:
 * - A *trade start* is any partition with the fewest singletons. Our algorithms with the ratios 4/3
 *   and 13/10 improve one by *trades*, each of which replaces a few paths by one path fewer.
 * - A *calm part* is a subset of the paths of a partition in which no pair can be improved. Fix an
 *   optimal partition, and call an edge *good* if both its ends lie on one optimal path. A pair can
 *   be improved if one path can cover its vertices. It can also be improved if it has at most five
 *   vertices, and two other paths on them have more good edges than it has. Calm parts test our
 *   Lemma A, which restricts the optimum's edges between their paths, and Lemma B, which bounds
 *   their number of paths.
 */
import { checkPartition } from '../../src/certificates/partition';
import { BudgetExceeded, COSTS, SubsetSearch } from '../../src/exact/subsets';
import { Partition } from '../../src/graph/partition';
import { TRADE_EXAMPLES } from '../../src/trades/examples';
import { calmPart, randomPartition } from '../generators/calm-parts';
import { Random } from '../generators/random';
import { stablePartitions } from '../generators/stable-partitions';
import { shuffled } from '../generators/test-graph';
import { nineSevenths, relayRing, tightForFourThirds } from '../generators/trade-worst-cases';
import type { ClaimTester } from './tester';

/** Up to this order, a calm part is taken from every partition of the graph. */
const EVERY_PARTITION_ORDER = 6;
/** How many random numberings each worst case and each example of a trade gets. */
const NUMBERINGS = 15;

/** Partitions that may be trade starts. An entry is undefined where the caller has none. */
type Starts = readonly (Partition | undefined)[];

/**
 * Checks those of the given partitions that are valid and have the fewest singletons. They are
 * counted as samples, and not as part of an exhaustive check.
 */
export function checkTradeStarts(tester: ClaimTester, starts: Starts): void {
  if (!tester.checksAt('tradeStart')) return;
  const { graph, fewestSingletons } = tester.facts;
  for (const start of starts) {
    if (start === undefined || start.singletons.length !== fewestSingletons) continue;
    if (!checkPartition(graph, start.paths)) tester.observe('tradeStart', start, 'sampled');
  }
}

/**
 * On a small graph, checks every trade start that has three 2-paths or more, and one of the other
 * starts if there is any. If the graph has more than `most` starts, it checks only `samples`
 * instead.
 *
 * A partition of n vertices with s singletons and t 2-paths has (n + 2s + t) / 3 paths. With s as
 * small as possible, no partition has fewer than `lowerBound` = ⌈(n + 2s) / 3⌉ paths. The starts
 * with t < 3 have exactly that many. They are optimal and allow no trade, which is why one of them
 * is enough.
 */
export function checkEveryTradeStart(tester: ClaimTester, most: number, samples: Starts): void {
  if (!tester.checksAt('tradeStart')) return;
  // On a small graph this number is always known, so the default is there only for its type.
  const { graph, fewestSingletons = 0 } = tester.facts;
  const lowerBound = Math.ceil((graph.order + 2 * fewestSingletons) / 3);
  const starts: Partition[] = [];
  let visited = 0;
  let hasOptimalStart = false;
  try {
    new SubsetSearch(graph, COSTS.singletons).forEachCheapest((paths) => {
      if (++visited > most) throw new BudgetExceeded();
      if (paths.length > lowerBound || !hasOptimalStart) starts.push(new Partition([...paths]));
      hasOptimalStart ||= paths.length === lowerBound;
    });
  } catch (error) {
    if (error instanceof BudgetExceeded) return checkTradeStarts(tester, samples);
    throw error;
  }
  for (const start of starts) tester.observe('tradeStart', start);
}

/**
 * Checks the worst known cases of the trades, and an example of each kind of trade, under many
 * numberings of the vertices. It stops at the first failure.
 */
export function checkHardTradeStarts(tester: ClaimTester, seed: number): void {
  if (!tester.checksAt('tradeStart')) return;
  // On each of these, and on each of `stablePartitions`, the start has more paths than the optimum,
  // but some limited set of trades cannot improve it.
  const worstCases = [tightForFourThirds(), relayRing(1), relayRing(3), nineSevenths()];
  const testGraphs = [...worstCases, ...stablePartitions(), ...Object.values(TRADE_EXAMPLES)];
  const random = new Random(seed);
  for (let round = 0; round < NUMBERINGS; round++) {
    for (const testGraph of testGraphs) {
      const renumbered = round === 0 ? testGraph : shuffled(testGraph, new Random(random.seed()));
      tester.begin(renumbered, seed);
      checkTradeStarts(tester, [renumbered.start]);
      if (tester.failures.size > 0) return;
    }
  }
}

/**
 * Checks a calm part of every partition if the graph is tiny. Otherwise it checks a calm part of
 * one random partition, which is counted as a sample. If no optimum is known it passes an empty
 * set, which the checks report as undecided.
 */
export function checkCalmParts(tester: ClaimTester): void {
  if (!tester.checksAt('calmPart')) return;
  const { graph, seed, optimum } = tester.facts;
  const check = (partition: Partition, kind?: 'sampled'): void => {
    const calm = new Partition(optimum ? calmPart(graph, partition, optimum) : []);
    tester.observe('calmPart', calm, kind);
  };
  if (graph.order <= EVERY_PARTITION_ORDER) {
    // When a path of each length costs 0, every partition is a cheapest one.
    new SubsetSearch(graph, [0, 0, 0]).forEachCheapest((paths) => check(new Partition([...paths])));
  } else check(randomPartition(graph, new Random(seed + graph.size)), 'sampled');
}
