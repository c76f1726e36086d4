/**
 * A small example of each kind of *trade*, which rearranges a few paths of a partition into one
 * fewer. trade.ts defines the kinds and their moves. The command `tripath explain` displays these
 * examples, and `tripath verify` runs them.
 */

import { Graph } from '../graph/graph';
import { edgesOf, Partition, type Path } from '../graph/partition';
import type { TradeKind } from './trade';

/**
 * A graph, and a partition of it on which `makeAllTrades` makes one trade. Every path of the
 * partition has two or three vertices.
 */
export interface TradeExample {
  readonly graph: Graph;
  readonly start: Partition;
}

/** The example with these paths and these further edges, each written like "0-1-2 3-4". */
function example(paths: string, otherEdges: string): TradeExample {
  const read = (text: string): Path[] => text.split(' ').map((path) => path.split('-').map(Number));
  const start = new Partition(read(paths));
  const edges = edgesOf([...start.paths, ...read(otherEdges)]);
  return { graph: Graph.fromEdges(start.paths.flat().length, edges), start };
}

/**
 * Each graph is numbered so that APPROX, the default algorithm, returns `start`. The exception is
 * T1, because the last step of APPROX makes that trade itself. The example of `join` has all three
 * moves: a release, a relay and a shift.
 */
export const TRADE_EXAMPLES: Readonly<Record<TradeKind, TradeExample>> = {
  T1: example('0-1 2-3 4-5', '1-2 3-4'),
  T2: example('0-1 2-3 5-4-6 7-8', '1-2 3-4 5-7'),
  T3: example('0-1 2-3 4-5 6-7 8-9-10', '1-2 3-8 5-6 7-8'),
  T4: example('0-1 2-5-6 3-4 7-8 9-10 11-12-13', '1-4 2-11 3-5 8-9 10-12'),
  join: example('0-1 2-3 4-12-11 6-5-13 7-8 9-10', '1-2 3-6 5-7 8-12 10-11'),
  meet: example('0-9 1-2 4-5-7 6-3-14 8-13 10-15-16 11-12', '1-3 2-12 5-14 7-10 8-9 13-15'),
  'meet-at-end': example('0-2-1 3-6 4-7-9 5-8 10-12 11-13', '1-9 2-10 5-6 8-9 12-13'),
  'share-out': example('0-1 2-7-5 3-4 6-8', '1-2 3-5 7-8'),
};
