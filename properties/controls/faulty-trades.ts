/**
 * These controls are faulty versions of our two local searches. A *control* is something
 * deliberately wrong that `tripath verify` must catch, to prove that its checks can fail.
 *
 * The searches partition a graph into paths of at most three vertices, and a k-path has k vertices.
 * They return at most 4/3 and 13/10 times the optimal number of paths. Each control is the real
 * search with a part left out, so that the claim about its ratio must fail.
 *
 * A search makes *trades*, each of which replaces a few paths by one path fewer on the same
 * vertices (see `src/trades/trade.ts`). Most trades first *release* a vertex: they turn two 2-paths
 * into a 3-path, and leave the fourth vertex *loose*, on no path. A loose vertex can then *shift*
 * into a 3-path, and leave another vertex of that path loose. The 4/3 algorithm makes the four
 * *short* trades T1 to T4. The 13/10 algorithm also makes *long* trades, which have more steps.
 */
import { approx } from '../../src/solver/approx';
import { LongSearch } from '../../src/trades/long-trades';
import { ShortSearch } from '../../src/trades/short-trades';
import { makeAllTrades, makeShortTrades, type TradeSearches } from '../../src/trades/trades';
import { fourThirds } from '../claims/beyond/four-thirds';
import { thirteenTenths } from '../claims/beyond/thirteen-tenths';
import type { Claim } from '../claims/claim';
import type { Control } from './control';

/** Replaces a method that looks for a trade, and never finds one. */
const nothing = (): undefined => undefined;

/** Lacks T2, in which a released vertex shifts, and the new loose vertex joins a 2-path. */
class WithoutT2 extends ShortSearch {
  protected override findT2 = nothing;
}

/** Lacks T3, in which two released vertices form a 3-path with the end of another 3-path. */
class WithoutT3 extends ShortSearch {
  protected override findT3 = nothing;
}

/** Lacks T4, in which two released vertices shift, and the new loose vertices form a 2-path. */
class WithoutT4 extends ShortSearch {
  protected override findT4 = nothing;
}

/**
 * T3 and T4 are the short trades in which two loose vertices *meet*, that is, are put on the same
 * new path. So the control `no-meeting` must lack these as well as the long trades of that kind.
 */
class WithoutT3AndT4 extends WithoutT3 {
  protected override findT4 = nothing;
}

/** Lacks the trade that *shares out* a 3-path, giving each vertex to a different 2-path. */
class WithoutShareOut extends LongSearch {
  protected override findShareOut = nothing;
}

/** Lacks the long trades in which two loose vertices meet. */
class WithoutMeeting extends LongSearch {
  protected override findMeeting = nothing;
}

/**
 * Lacks the *relay*, an alternative to a shift. It rearranges the loose vertex, a 3-path and a
 * 2-path, and leaves a vertex of that 2-path loose.
 */
class WithoutRelay extends LongSearch {
  protected override relays = (): [] => [];
}

/** The classes that search for short and for long trades. One that is left out is the real one. */
type Searches = Partial<TradeSearches>;

/** Builds a control in which the check of `claim` runs these searches instead of the real ones. */
function faulty(id: string, description: string, claim: Claim, searches: Searches): Control {
  const implementation: Control['implementation'] = {
    makeShortTrades: (graph, start, onTrade) =>
      makeShortTrades(graph, start, onTrade, searches.Short),
    makeAllTrades: (graph, start, options) => makeAllTrades(graph, start, options, searches),
  };
  // The graphs come from a randomised search for those on which the ratio is high.
  const driver = 'search';
  // `approx`, which computes the first partition, leaves some choices open, and the check normally
  // tries other ways to make them too. Setting the field `solver` limits the check to one run of
  // `approx` on each graph, which is all that these controls need.
  return { id, kind: 'faulty solver', description, claim, driver, solver: approx, implementation };
}

/** The 4/3 and 13/10 algorithms, each with a part left out. */
export const FAULTY_TRADES: readonly Control[] = [
  faulty('no-trade-t2', 'The 4/3 algorithm lacks T2.', fourThirds, { Short: WithoutT2 }),
  faulty('no-trade-t3', 'The 4/3 algorithm lacks T3.', fourThirds, { Short: WithoutT3 }),
  faulty('no-trade-t4', 'The 4/3 algorithm lacks T4.', fourThirds, { Short: WithoutT4 }),
  faulty('no-share-out', 'The 13/10 algorithm never shares out a 3-path.', thirteenTenths, {
    Long: WithoutShareOut,
  }),
  faulty('no-meeting', 'The 13/10 algorithm never lets two loose vertices meet.', thirteenTenths, {
    Short: WithoutT3AndT4,
    Long: WithoutMeeting,
  }),
  faulty('no-relay', 'The 13/10 algorithm makes no relay.', thirteenTenths, { Long: WithoutRelay }),
];
