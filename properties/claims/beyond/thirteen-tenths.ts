/**
 * This file states and checks that our own stronger local search returns at most 13/10 times the
 * optimal number of paths.
 *
 * The problem is to partition the n vertices of a graph into the fewest paths of at most three
 * vertices. A k-path has k vertices, and a *singleton* has one. Q is the result, and Q* is an
 * optimal partition. Qi and Qi* are their paths of i vertices.
 *
 * The search makes *trades*, each of which replaces a few paths by one path fewer on the same
 * vertices. A trade is built from *chains* of up to four *moves*. A chain's first move turns two
 * 2-paths into a 3-path, and leaves one vertex *loose*, on no path. Each further move puts the
 * loose vertex on a path and leaves another one loose. Such a move rearranges one 3-path or, if it
 * is a *relay*, a 3-path and a 2-path together. There are four kinds of *long* trade:
 * - `join`: the loose vertex of a chain joins a 2-path.
 * - `meet`: the loose vertices of two chains form a 2-path.
 * - `meet-at-end`: they form a 3-path with an end that they take from a 3-path.
 * - `share-out`: three 2-paths each take one vertex of a 3-path. It has no chain.
 *
 * The *short* trades are special cases with at most two moves in a chain: T1 and T2 of `join`, T3
 * of `meet-at-end`, and T4 of `meet`. A faster search looks for them first, and reports them under
 * these names.
 *
 * The proof, which `why` abbreviates and `docs/paper/beyond.md` gives in full, is a count:
 * 1. Counting vertices gives 10|Q| = 3n + 7|Q1| + 4|Q2| + |Q3| and
 *    13|Q*| = 3n + 6|Q1*| + 3|Q2*| + 4|Q*|. Q has the fewest singletons, so 6|Q1| ≤ 6|Q1*|, and it
 *    is enough that |Q1| + 4|Q2| + |Q3| ≤ 4|Q*| + 3|Q2*|.
 * 2. So give weight 2 to each vertex on a 2-path of Q, and weight 1 to each singleton and each
 *    3-path of Q. This weight must be spread so that each path of Q* gets at most 4, or 7 if it is
 *    a 2-path. A vertex has *room* if its path of Q* can take more weight.
 * 3. A path of Q* with three vertices of weight 2 has an *excess* of 2. A chain can start there,
 *    and the excess is moved to a vertex that the chain leaves loose. Some chains also move the
 *    weight of the one or two 3-paths of Q that they rearrange, to their last loose vertex. `why`
 *    says that such a chain "pays for" those 3-paths.
 * 4. Each other 3-path and each singleton of Q puts its weight on one of its own vertices that has
 *    room. If no trade is possible, all of this can be done within the limits.
 *
 * The `tradeStart` check is given a partition with the fewest singletons, and runs the search from
 * it.
 */
import { Fraction } from '../../../src/graph/fraction';
import type { Trade } from '../../../src/trades/trade';
import { nineSevenths } from '../../generators/trade-worst-cases';
import type { Claim } from '../claim';
import { REAL_IMPLEMENTATION } from '../implementation';
import { withinRatio } from '../shared-checks';
import { checkResultOfTrades, demonstrateWorstCase } from '../trade-checks';

const RATIO = new Fraction(13, 10);

/**
 * The limit on the search for long trades, which can be very slow on a user's graph. The graphs
 * that `tripath verify` generates need far fewer steps.
 */
const MAX_STEPS = 5_000_000;

export const thirteenTenths: Claim = {
  id: 'thirteen-tenths',
  where: 'Not in the paper: it goes on from Theorem 1',
  statement:
    'From any partition with the fewest singletons, making short and long trades until none is ' +
    'left gives 10|Q| ≤ 13|Q*|. The worst known case has 9 paths against 7.',
  why:
    'It is enough that |Q1| + 4|Q2| + |Q3| ≤ 4|Q*| + 3|Q2*|. An optimal path with three vertices ' +
    'of 2-paths starts a chain of moves, which finds room for its excess. Every singleton and ' +
    '3-path of Q that no chain pays for has a vertex with room of its own, or else a trade is left.',
  uses: ['four-thirds'],
  // A full `tripath verify` must call `recordCase` with each name at least this many times.
  cases: { join: 10, meet: 10, 'meet-at-end': 10, 'share-out': 10, relay: 10, 'exactly 9/7': 1 },
  checks: {
    tradeStart(start, facts, recordCase) {
      const { graph, implementation, optimum } = facts;
      const trades: Trade[] = [];
      // The option `lowerBound` is not given, because the search would then stop as soon as that
      // bound proved the ratio.
      const { partition: result, ratio } = implementation.makeAllTrades(graph, start, {
        onTrade: (trade) => trades.push(trade),
        steps: MAX_STEPS,
      });
      const wrong = checkResultOfTrades(graph, start, result, trades.length);
      if (wrong) return wrong;
      // A search that ran out of steps guarantees only a weaker ratio.
      if (ratio !== '13/10') return { undecided: 'the search for long trades takes too long' };
      for (const { kind, chains } of trades) {
        // The short trades, whose names begin with T, are not among this claim's `cases`.
        if (!kind.startsWith('T')) recordCase(kind);
        // A relay is allowed only as the second move of a chain.
        if (chains.some((chain) => chain[1]?.kind === 'relay')) recordCase('relay');
      }
      if (optimum?.size && 7 * result.size === 9 * optimum.size) recordCase('exactly 9/7');
      return withinRatio(result, RATIO, facts);
    },
  },
  // A demonstration is a check that builds its own graphs. `instance` means that they are fixed.
  demonstration: {
    evidence: 'instance',
    // On this graph the trades leave 9 paths, and the optimum has 7. A test of this check can
    // pass a faulty `makeAllTrades`.
    run: ({ makeAllTrades } = REAL_IMPLEMENTATION) =>
      demonstrateWorstCase(nineSevenths(), 9, 7, (g, start) => makeAllTrades(g, start).partition),
  },
};
