/**
 * These controls are faulty versions of our local searches with the ratios 4/3 and 13/10. A
 * *control* is something deliberately wrong that `tripath verify` must catch, to prove that its
 * checks can fail.
 *
 * The searches make *trades*, each of which divides the vertices of a few paths into one path
 * fewer. `src/trades/trade.ts` defines the short trades T1 to T4, the long trades such as meet and
 * share-out, and the relay, which is a move within a long trade. Each control is the real search
 * with some of these left out, so that the claim about its ratio must fail.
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

// Each class is a real search in which the methods for some trades or moves find nothing.
class WithoutT2 extends ShortSearch {
  protected override findT2 = nothing;
}

class WithoutT3 extends ShortSearch {
  protected override findT3 = nothing;
}

class WithoutT4 extends ShortSearch {
  protected override findT4 = nothing;
}

class WithoutT3AndT4 extends WithoutT3 {
  protected override findT4 = nothing;
}

class WithoutShareOut extends LongSearch {
  protected override findShareOut = nothing;
}

class WithoutMeeting extends LongSearch {
  protected override findMeeting = nothing;
}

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
  // With a `solver` given, only its one run is checked on each graph. The other runs that the
  // paper's algorithm allows are of no use for these controls.
  const code = { solver: approx, implementation };
  return { id, kind: 'faulty solver', description, claim, driver: 'search', ...code };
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
