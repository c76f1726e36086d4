/**
 * A small example of each kind of *trade*, which rearranges a few paths of a partition into one
 * fewer. The command `tripath explain` displays these examples, and `tripath verify` runs them.
 *
 * A k-path has k vertices. Most trades begin with *moves*, each of which leaves one vertex *loose*,
 * on no path. trade.ts has the exact definitions.
 * - A *release* turns two 2-paths into a 3-path and a loose vertex.
 * - A *shift* puts the loose vertex into a 3-path in place of another vertex, which is *shifted
 *   out* and becomes loose.
 * - A *relay* pairs the loose vertex with an end of a 3-path, and completes that 3-path again with
 *   one vertex of a 2-path. The other vertex of the 2-path becomes loose.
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
  // 2 is released, and extends 1-0 to 2-1-0.
  T1: example('0-1 2-3 4-5', '1-2 3-4'),
  // 3 is released, and shifts 5 out of 5-4-6. Then 5 extends 7-8.
  T2: example('0-1 2-3 5-4-6 7-8', '1-2 3-4 5-7'),
  // 3 and 7 are released, and turn 8-9-10 into 7-8-3 and 9-10.
  T3: example('0-1 2-3 4-5 6-7 8-9-10', '1-2 3-8 5-6 7-8'),
  // 3 and 10 are released, and shift out 2 and 11, which form 2-11.
  T4: example('0-1 2-5-6 3-4 7-8 9-10 11-12-13', '1-4 2-11 3-5 8-9 10-12'),
  // 3 is released, a relay leaves 8 loose, and 8 shifts out 11. Then 11 extends 10-9.
  join: example('0-1 2-3 4-12-11 6-5-13 7-8 9-10', '1-2 3-6 5-7 8-12 10-11'),
  // 13 is released and shifts out 10. 1 is released and shifts out 14, which shifts out 7. Then
  // 10 and 7 form 10-7.
  meet: example('0-9 1-2 4-5-7 6-3-14 8-13 10-15-16 11-12', '1-3 2-12 5-14 7-10 8-9 13-15'),
  // 8 is released. 10 is released and shifts out 1. Then 8 and 1 turn 4-7-9 into 8-9-1 and 4-7.
  'meet-at-end': example('0-2-1 3-6 4-7-9 5-8 10-12 11-13', '1-9 2-10 5-6 8-9 12-13'),
  // Each vertex of 2-7-5 extends a 2-path, which gives 2-1-0, 7-8-6 and 5-3-4.
  'share-out': example('0-1 2-7-5 3-4 6-8', '1-2 3-5 7-8'),
};
