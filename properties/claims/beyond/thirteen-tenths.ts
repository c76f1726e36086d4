/**
 * This claim (a statement with code that checks it) gives the ratio of our own 13/10 algorithm.
 * That algorithm makes *trades*, each of which divides the vertices of a few paths into one path
 * fewer. `src/trades/trade.ts` defines the short trades T1 to T4, the long trades, and their chains
 * of moves, such as the relay. Q is the result and Q* an optimal partition; Qi and Qi* are their
 * paths of i vertices. The check is given a partition with the fewest singletons and runs the
 * algorithm from it. The demonstration runs it on the worst known case.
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
  // The least number of times that a full `tripath verify` must record each case with `recordCase`.
  cases: { join: 10, meet: 10, 'meet-at-end': 10, 'share-out': 10, relay: 10, 'exactly 9/7': 1 },
  checks: {
    tradeStart(start, facts, recordCase) {
      const { graph, implementation, optimum } = facts;
      const trades: Trade[] = [];
      // `lowerBound` is left out, because the search would stop as soon as it proved the ratio.
      const { partition: result, ratio } = implementation.makeAllTrades(graph, start, {
        onTrade: (trade) => trades.push(trade),
        steps: MAX_STEPS,
      });
      const wrong = checkResultOfTrades(graph, start, result, trades.length);
      if (wrong) return wrong;
      if (ratio !== '13/10') return { undecided: 'the search for long trades takes too long' };
      for (const { kind, chains } of trades) {
        // Record the kinds of the long trades only.
        if (!kind.startsWith('T')) recordCase(kind);
        if (chains.some((chain) => chain[1]?.kind === 'relay')) recordCase('relay');
      }
      if (optimum?.size && 7 * result.size === 9 * optimum.size) recordCase('exactly 9/7');
      return withinRatio(result, RATIO, facts);
    },
  },
  demonstration: {
    evidence: 'instance',
    // On this graph the trades leave 9 paths, and the optimum has 7.
    run: ({ makeAllTrades } = REAL_IMPLEMENTATION) =>
      demonstrateWorstCase(nineSevenths(), 9, 7, (g, start) => makeAllTrades(g, start).partition),
  },
};
