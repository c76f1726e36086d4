/**
 * This file states and checks that our own local search returns at most 4/3 times the optimal
 * number of paths.
 *
 * The problem is to partition the vertices of a graph into the fewest paths of at most three
 * vertices. A k-path has k vertices, and a *singleton* has one. Q is the result, and Q* is an
 * optimal partition. The search makes *short trades*, each of which replaces a few paths by one
 * path fewer on the same vertices. `src/trades/trade.ts` defines their four kinds, T1 to T4.
 *
 * The proof, which `why` abbreviates and `docs/paper/beyond.md` gives in full, is a count:
 * 1. Give weight 1 to each vertex that lies on a 2-path of Q. It is enough to spread this weight so
 *    that the paths of Q* with 1, 2 and 3 vertices get at most 2, 4 and 2. A path has *room to
 *    spare* if it is below its limit.
 * 2. At a 3-path of Q* that weighs 3, a trade can be begun, which leaves one vertex *loose*, on no
 *    path. Move one unit of weight to that vertex, or to one that it can replace on a 3-path of Q.
 * 3. If no trade can be completed, then no two units go to the same vertex, and every path of Q*
 *    ends up within its limit.
 *
 * The `tradeStart` check is given a partition with the fewest singletons, and runs the search from
 * it.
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
  // A full `tripath verify` must meet each situation at least this often, as `recordCase` counts.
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
  // A demonstration is a check that builds its own graphs. `instance` means that they are fixed.
  demonstration: {
    evidence: 'instance',
    // On this tree the trades leave 4 paths, and the optimum has 3. A test of this check can
    // pass faulty code as `implementation`.
    run: (implementation = REAL_IMPLEMENTATION) =>
      demonstrateWorstCase(tightForFourThirds(), 4, 3, implementation.makeShortTrades),
  },
};
