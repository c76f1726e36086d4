/**
 * Controls for `src/trades`. A control is something wrong that the gate must catch. Each of these
 * is the real search with one trade or move left out, and the gate must refute the claim about it.
 */
import { approx } from '../../src/solver/approx';
import { LongSearch } from '../../src/trades/long-trades';
import { ShortSearch } from '../../src/trades/short-trades';
import { makeAllTrades, makeShortTrades, type TradeSearches } from '../../src/trades/trades';
import { fourThirds } from '../claims/beyond/four-thirds';
import { thirteenTenths } from '../claims/beyond/thirteen-tenths';
import type { Claim } from '../claims/claim';
import type { Control } from './control';

const nothing = (): undefined => undefined;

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

function faulty(
  id: string,
  description: string,
  claim: Claim,
  searches: Partial<TradeSearches>,
): Control {
  const parts: Control['parts'] = {
    makeShortTrades: (graph, start, onTrade) =>
      makeShortTrades(graph, start, onTrade, searches.Short),
    makeAllTrades: (graph, start, options) => makeAllTrades(graph, start, options, searches),
  };
  // Naming APPROX as the solver spares the drivers its other legal runs, which show nothing here.
  return { id, kind: 'faulty solver', description, claim, driver: 'search', solver: approx, parts };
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
