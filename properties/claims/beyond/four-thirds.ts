/**
 * This file states and checks that our own local search returns at most 4/3 times the optimal
 * number of paths.
 *
 * The problem is to partition the n vertices of a graph into the fewest paths of at most three
 * vertices. A k-path has k vertices, and a *singleton* has one. Q is the result, and Q* is an
 * optimal partition. Qi and Qi* are their paths of i vertices.
 *
 * The search makes *short trades*, each of which replaces a few paths by one path fewer on the same
 * vertices. A trade uses two kinds of move, each of which leaves one vertex *loose*, on no path. A
 * *release* turns the 2-paths a–b and c–g into a–b–c, and g is loose. A *shift* adds a loose vertex
 * to a 3-path and removes one of the old ends, which is then loose. There are four short trades:
 * - T1: a released vertex joins a 2-path, which becomes a 3-path.
 * - T2: a released vertex shifts, and the new loose vertex joins a 2-path.
 * - T3: two released vertices form a 3-path with an end that they take from another 3-path.
 * - T4: two released vertices each shift, and the two new loose vertices form a 2-path.
 *
 * The proof, which `why` abbreviates and `docs/paper/beyond.md` gives in full, is a count:
 * 1. Counting vertices gives 3|Q| = n + 2|Q1| + |Q2| and 4|Q*| = n + 3|Q1*| + 2|Q2*| + |Q3*|. Q has
 *    the fewest singletons, so |Q1| ≤ |Q1*|, and it is enough that
 *    2|Q2| ≤ 2|Q1*| + 4|Q2*| + 2|Q3*|.
 * 2. So give weight 1 to each vertex on a 2-path of Q. This weight must be spread so that the paths
 *    of Q* with 1, 2 and 3 vertices get at most 2, 4 and 2. A path has *room to spare* if it is
 *    below its limit.
 * 3. Only a 3-path of Q* that weighs 3 is above its limit. The 2-paths at its vertices allow the
 *    release of a vertex g outside it. Move one unit of weight to g, unless g is an end of a 3-path
 *    of Q*. In that case g can shift, and the unit goes to the vertex that the shift would leave
 *    loose. `why` calls this "following" g, and calls the vertex that gets the unit a "place".
 * 4. If no trade is possible, then no two units go to the same vertex, and every path of Q* ends up
 *    within its limit.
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
  // A full `tripath verify` must call `recordCase` with each name at least this many times.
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
