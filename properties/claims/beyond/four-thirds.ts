/**
 * This claim (a statement with code that checks it) gives the ratio of our own 4/3 algorithm. That
 * algorithm makes *short trades*, of the kinds T1 to T4, each of which divides the vertices of a
 * few paths into one path fewer (see `src/trades/trade.ts`). A vertex is loose while it is on no
 * path. Q is the result, and Q* is an optimal partition. The check is given a partition with the
 * fewest singletons and runs the algorithm from it. The demonstration runs it on the worst known
 * case.
 */
import { checkNoShortTradeLeft } from '../../../src/certificates/no-trade';
import { Fraction } from '../../../src/graph/fraction';
import type { Trade } from '../../../src/trades/trade';
import { tightForFourThirds } from '../../generators/trade-worst-cases';
import type { Claim } from '../claim';
import { REAL_IMPLEMENTATION } from '../implementation';
import { withinRatio } from '../shared-checks';
import { checkResultOfTrades, demonstrateWorstCase } from '../trade-checks';

const RATIO = new Fraction(4, 3);

export const fourThirds: Claim = {
  id: 'four-thirds',
  where: 'Not in the paper: it goes on from Theorem 1',
  statement:
    'From any partition with the fewest singletons, making the short trades T1 to T4 until none ' +
    'is left gives 3|Q| ≤ 4|Q*|. A tree of 9 vertices meets the bound.',
  why:
    'It is enough that on average an optimal 3-path holds at most two vertices of 2-paths of Q. ' +
    'One that holds three can set a vertex loose. Following that vertex leads to an optimal path ' +
    'with room to spare, a different place each time, or else a trade is left.',
  uses: ['theorem-1', 'eq-5'],
  // The least number of times that a full `tripath verify` must record each case with `recordCase`.
  cases: { T1: 1000, T2: 100, T3: 10, T4: 10, 'exactly 4/3': 10 },
  checks: {
    tradeStart(start, facts, recordCase) {
      const { graph, implementation, optimum } = facts;
      const trades: Trade[] = [];
      const result = implementation.makeShortTrades(graph, start, (trade) => trades.push(trade));
      const wrong = checkResultOfTrades(graph, start, result, trades.length);
      if (wrong) return wrong;
      for (const { kind } of trades) recordCase(kind);
      if (optimum?.size && 3 * result.size === 4 * optimum.size) recordCase('exactly 4/3');
      const verdict = withinRatio(result, RATIO, facts);
      // A verdict with a `reason` is a failure. It is reported in preference to a remaining trade.
      if (typeof verdict === 'object' && 'reason' in verdict) return verdict;
      return checkNoShortTradeLeft(graph, result) ?? verdict;
    },
  },
  demonstration: {
    evidence: 'instance',
    // On this tree the trades leave 4 paths, and the optimum has 3.
    run: (implementation = REAL_IMPLEMENTATION) =>
      demonstrateWorstCase(tightForFourThirds(), 4, 3, implementation.makeShortTrades),
  },
};
