/**
 * A small example of each kind of *trade*, which rearranges a few paths of a graph's partition into
 * one fewer. The command `tripath explain` displays these examples, and `tripath verify` runs them.
 *
 * A k-path has k vertices. A *chain* is a sequence of moves, each of which leaves one vertex
 * *loose*, on no path. The first move is a release, and each later move starts with the vertex g
 * that the previous move left loose.
 * - A *release* turns the 2-paths a-b and c-d into a-b-c, and leaves d loose.
 * - A *shift* puts g into a 3-path in place of another vertex, which becomes loose.
 * - A *relay* turns g, the 3-path u-p-q and the 2-path x-e into g-q and u-p-x, and leaves e loose.
 *
 * A trade makes up to two chains, and then puts their loose vertices on paths. The list below has
 * the four *long* trades. The four *short* trades, T1 to T4, are special cases of them, but count
 * as separate kinds because a separate search finds them. trade.ts has the exact definitions.
 * - `join`: the loose vertex of one chain extends a 2-path. `T1` is the case in which the chain is
 *   only a release, and `T2` the case in which it is a release and a shift.
 * - `meet`: the loose vertices of two chains form a 2-path. `T4` is the case in which each chain is
 *   a release and a shift.
 * - `meet-at-end`: the loose vertices g and h of two chains turn u-p-q into g-q-h and u-p. `T3` is
 *   the case in which each chain is only a release.
 * - `share-out` has no chain: each vertex of a 3-path extends a different 2-path.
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
 * T1, because the last step of APPROX makes that trade itself.
 */
export const TRADE_EXAMPLES: Readonly<Record<TradeKind, TradeExample>> = {
  // A release forms 3-4-5 and leaves 2 loose. The trade ends with 2-1-0.
  T1: example('0-1 2-3 4-5', '1-2 3-4'),
  // A release forms 0-1-2 and leaves 3 loose. A shift forms 3-4-6 and leaves 5 loose. The trade
  // ends with 5-7-8.
  T2: example('0-1 2-3 5-4-6 7-8', '1-2 3-4 5-7'),
  // Two releases form 0-1-2 and 4-5-6, and leave 3 and 7 loose. The trade ends by turning 8-9-10
  // into 7-8-3 and 9-10.
  T3: example('0-1 2-3 4-5 6-7 8-9-10', '1-2 3-8 5-6 7-8'),
  // One chain forms 0-1-4 (release) and 3-5-6 (shift), and leaves 2 loose. The other forms 7-8-9
  // (release) and 10-12-13 (shift), and leaves 11 loose. The trade ends with 2-11.
  T4: example('0-1 2-5-6 3-4 7-8 9-10 11-12-13', '1-4 2-11 3-5 8-9 10-12'),
  // A release forms 0-1-2 and leaves 3 loose. A relay forms 3-6 and 13-5-7, and leaves 8 loose. A
  // shift forms 4-12-8 and leaves 11 loose. The trade ends with 11-10-9.
  join: example('0-1 2-3 4-12-11 6-5-13 7-8 9-10', '1-2 3-6 5-7 8-12 10-11'),
  // One chain forms 0-9-8 (release) and 13-15-16 (shift), and leaves 10 loose. The other forms
  // 11-12-2 (release), 6-3-1 and 4-5-14 (two shifts), and leaves 7 loose. The trade ends with 10-7.
  meet: example('0-9 1-2 4-5-7 6-3-14 8-13 10-15-16 11-12', '1-3 2-12 5-14 7-10 8-9 13-15'),
  // One chain forms 3-6-5 (release) and leaves 8 loose. The other forms 11-13-12 (release) and
  // 0-2-10 (shift), and leaves 1 loose. The trade ends by turning 4-7-9 into 8-9-1 and 4-7.
  'meet-at-end': example('0-2-1 3-6 4-7-9 5-8 10-12 11-13', '1-9 2-10 5-6 8-9 12-13'),
  // Each vertex of 2-7-5 extends a 2-path, which gives 2-1-0, 7-8-6 and 5-3-4.
  'share-out': example('0-1 2-7-5 3-4 6-8', '1-2 3-5 7-8'),
};
