/**
 * This folder improves Q, a partition of a graph into paths of at most three vertices, by *trades*.
 * A trade rearranges a few paths into one fewer, and does not change the *singletons*, the paths of
 * one vertex. It is made of *moves*, each of which rearranges one or two paths. The four *short*
 * trades involve at most six paths, and the four *long* trades allow longer sequences of moves.
 * trade.ts defines them all.
 *
 * If Q has the fewest singletons and Q* is an optimal partition, then 3|Q| ≤ 4|Q*| once no short
 * trade is left, and 10|Q| ≤ 13|Q*| once no long trade is left. These are the theorems
 * `four_thirds` and `thirteen_tenths`, proved in the Coq proof assistant. They hold for any order
 * of the trades, but only if none is overlooked. So two things must stay true: each trade that is
 * made is one that the Coq definitions allow, and a search that is not stopped early leaves no
 * trade possible.
 *
 * The ratio 4/3, and reaching it by local search from the fewest singletons, are due to Chen and
 * others (arXiv:1812.09353). The shapes of these trades and their proofs are our own.
 */

import type { Graph } from '../graph/graph';
import type { Partition } from '../graph/partition';
import { LongSearch } from './long-trades';
import { exhaustShortTrades, ShortSearch } from './short-trades';
import { TradeDraft, type OnTrade } from './trade';

/** The limits that end the search for long trades early, and a callback for each trade. */
export interface TradeOptions {
  readonly onTrade?: OnTrade;
  /** A proved bound L ≤ |Q*|. If it is given, the search ends as soon as 10|Q| ≤ 13L. */
  readonly lowerBound?: number;
  /** The most steps to take. A step is a move that is tried, or a vertex that is looked at. */
  readonly steps?: number;
  /** It is polled between any two moves that are tried. */
  readonly deadline?: { readonly hasPassed: boolean };
}

/** A partition with no short trade left, and its guaranteed ratio to the optimum. */
export interface Traded {
  readonly partition: Partition;
  /** It is 4/3 only if the steps or the time ran out. */
  readonly ratio: '4/3' | '13/10';
}

/**
 * The classes of the two searches. To test its own checks, `tripath verify` replaces one with a
 * subclass that omits a trade.
 */
export interface TradeSearches {
  readonly Short: typeof ShortSearch;
  readonly Long: typeof LongSearch;
}

/**
 * Makes short trades until none is left. If `start` has the fewest singletons, the result Q has
 * 3|Q| ≤ 4|Q*|.
 */
export function makeShortTrades(
  graph: Graph,
  start: Partition,
  onTrade?: OnTrade,
  Short = ShortSearch,
): Partition {
  const draft = new TradeDraft(graph, start, onTrade);
  exhaustShortTrades(draft, Short);
  return draft.finish();
}

/**
 * Makes short and long trades until none is left, or until the lower bound proves the ratio 13/10.
 * If `start` has the fewest singletons, the result Q then has 10|Q| ≤ 13|Q*|.
 *
 * The limits on steps and time apply to the long trades only. A long trade can make a short one
 * possible again, so the short trades are always finished afterwards. That way even a stopped
 * search returns a partition whose ratio of 4/3 can be checked in linear time.
 */
export function makeAllTrades(
  graph: Graph,
  start: Partition,
  { onTrade, lowerBound = 0, steps = Infinity, deadline }: TradeOptions = {},
  { Short = ShortSearch, Long = LongSearch }: Partial<TradeSearches> = {},
): Traded {
  const draft = new TradeDraft(graph, start, onTrade);
  const isProvedByBound = (): boolean => 10 * draft.size <= 13 * lowerBound;
  let stepsLeft = steps;
  let isStopped = false;
  const mayContinue = (stepsTaken: number): boolean => {
    stepsLeft -= stepsTaken;
    isStopped ||= isProvedByBound() || stepsLeft < 0 || deadline?.hasPassed === true;
    return !isStopped;
  };

  // `draft` is the changeable copy of Q. Each `run` is one pass over the graph, which makes the
  // long trades that it finds. The loop ends when a pass makes none.
  let sizeBefore: number;
  do {
    exhaustShortTrades(draft, Short);
    sizeBefore = draft.size;
    new Long(draft, mayContinue).run();
  } while (draft.size < sizeBefore);
  return { partition: draft.finish(), ratio: !isStopped || isProvedByBound() ? '13/10' : '4/3' };
}
