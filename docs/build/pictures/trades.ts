/**
 * Defines the figures of docs/paper/beyond.md, which describes our own improvements to an algorithm
 * that partitions a graph into few paths of at most three vertices. A k-path has k vertices. Q is
 * the algorithm's partition, and an optimal path is a path of one fixed partition with the fewest
 * paths.
 *
 * A trade replaces a few paths of Q by one path fewer on the same vertices. Most trades are built
 * from three changes, each of which frees one vertex, that is, leaves it on no path:
 * - A release turns the 2-paths a–b and c–g into a–b–c, and frees g.
 * - A shift puts the free vertex g on a 3-path in place of another vertex. For example, it turns
 *   u–p–q into g–p–q, and frees u.
 * - A relay turns the free vertex g and the paths u–p–q and x–e into g–q and u–p–x, and frees e.
 *
 * A chain is a release, perhaps followed by a relay and by shifts. Such a trade makes one or two
 * chains, and then puts the free vertices on paths. Our algorithm with the ratio 4/3 to the optimum
 * makes the trades T1 to T4. The one with the ratio 13/10 also makes `join`, `meet`, `meet-at-end`
 * and `share-out`. `TRADES` has an example of each.
 *
 * In the strings, "a@0,1" places the vertex a, and "a-b-c" is a path. Each picture of a trade is
 * checked against what the search in src/trades does on its graph.
 */
import { stablePartitions } from '../../../properties/generators/stable-partitions';
import { Partition } from '../../../src/graph/partition';
import type { Trade, TradeKind } from '../../../src/trades/trade';
import { makeAllTrades } from '../../../src/trades/trades';
import { assertPaths, pathsOf, placeGraph, type Figure } from './figure';

/** The positions, as "label@x,y", of the four vertices of a release. */
const RELEASE = 'a@0,1 b@1,1 c@2,1 g@3,1';
/** The positions for two releases, one below the other. */
const TWO_RELEASES = `${RELEASE} d@0,2.2 e@1,2.2 f@2,2.2 h@3,2.2`;

/** For each trade: the places of its vertices, its paths before, and its paths after. */
const TRADES: Readonly<Record<TradeKind, readonly [string, string, string]>> = {
  // The released vertex g joins a 2-path.
  T1: [`${RELEASE} v@4,1 w@5,1`, 'a-b c-g v-w', 'a-b-c g-v-w'],
  // The released vertex g frees u by a shift, and u joins a 2-path.
  T2: [`${RELEASE} p@4,1 q@4,0 u@5,1 v@6,1 w@7,1`, 'a-b c-g u-p-q v-w', 'a-b-c g-p-q u-v-w'],
  // Two released vertices, g and h, form a 3-path with the end q of another 3-path.
  T3: [`${TWO_RELEASES} q@4,1.6 p@5,1.6 u@6,1.6`, 'a-b c-g d-e f-h u-p-q', 'a-b-c d-e-f g-q-h u-p'],
  // Two released vertices free u and t by shifts, and u and t form a 2-path.
  T4: [
    `${TWO_RELEASES} q@4,1 p@5,1 u@6,1 s@4,2.2 r@4,3.2 t@6,2.2`,
    'a-b c-g d-e f-h u-p-q r-s-t',
    'a-b-c d-e-f g-q-p h-s-r u-t',
  ],
  // This is T2 with a longer chain: g frees e by a relay, e frees t by a shift, and t joins the
  // 2-path v–w.
  join: [
    `${RELEASE} q@4,1 p@5,1 u@6,1 x@5,2.2 e@4,2.2 r@3,2.2 s@2,2.2 t@1,2.2 v@0,2.2 w@-1,2.2`,
    'a-b c-g u-p-q x-e r-s-t v-w',
    'a-b-c g-q u-p-x e-r-s t-v-w',
  ],
  // This is T4 with a longer chain: g frees u, u frees z, and h frees t, all by shifts. The graph
  // also allows `meet-at-end`, but with the vertices in this order the search finds `meet` first.
  meet: [
    'd@0,2.2 g@3,1 c@2,1 p@4,1 x@6,0 y@6,1 q@4,0 z@7,1 f@2,2.2 e@1,2.2 t@7,2.2 a@0,1 b@1,1 ' +
      'h@3,2.2 u@5,1 s@4,2.2 r@4,3.2',
    'a-b c-g d-e f-h u-p-q x-y-z r-s-t',
    'a-b-c d-e-f g-p-q u-y-x h-s-r z-t',
  ],
  // This is T3 with a longer chain: g frees t by a shift, and then t and h form a 3-path with q.
  'meet-at-end': [
    `${TWO_RELEASES} s@4,1 r@4,0 t@5,1 q@5,2.2 p@6,2.2 u@7,2.2`,
    'a-b c-g d-e f-h r-s-t u-p-q',
    'a-b-c d-e-f g-s-r t-q-h u-p',
  ],
  // Each of three 2-paths takes one vertex of a 3-path. This trade has no chain.
  'share-out': [
    'u@0,0 p@1.5,0 q@3,0 a@0,1 b@1.5,1 c@3,1 d@0,2 e@1.5,2 f@3,2',
    'u-p-q a-d b-e c-f',
    'u-a-d p-b-e q-c-f',
  ],
};

export function tradeFigures(): Record<string, Figure> {
  const kinds = Object.keys(TRADES) as TradeKind[];
  // A partition is t-stable if no t or fewer of its paths can be replaced by fewer paths. Here
  // `start` is a 5-stable partition with 15 paths, and `optimum` has 11.
  const [{ graph, start, optimum }] = stablePartitions().filter(({ t }) => t === 5);
  return {
    ...Object.fromEntries(kinds.map((kind) => [`trade-${kind.toLowerCase()}`, tradeFigure(kind)])),
    // An optimal path is "full" if it has three vertices and all lie on 2-paths of Q. The proof of
    // the ratio 4/3 counts the full paths by giving each a different vertex, its "target". A
    // release along an edge of the full path frees a vertex g outside it. If g is not an end of an
    // optimal 3-path, g is the target. Otherwise g makes a shift along its edge of that optimal
    // path, and the vertex that the shift frees is the target.
    //
    // Here a–b–c is full, and g is an end of the optimal path g–q–v. So the shift uses the edge
    // g–q, and turns q–p–u into g–q–p, which the title calls passing through q–p–u. The target is
    // u, whose optimal path is u–x–y. The picture shows Q before the release and the shift.
    'trade-target': againstOptimum(
      'The full path a–b–c releases g, which passes through q–p–u',
      `${RELEASE} q@4,1 v@4,2.2 p@5,1 u@6,1 x@6,2.2 y@7,2.2`,
      'a-b c-g u-p-q',
      'a-b-c g-q-v u-x-y',
    ),
    // The worst known result of the 13/10 algorithm: Q allows no trade, and has 9 paths where 7
    // suffice.
    'nine-sevenths': againstOptimum(
      'Nine paths against seven, with no trade left',
      'l@2,2 m@3.5,2 n@5,2 p@2,1 q@3.5,1 r@5,1 s@5,3 t@3.5,3 u@2,3 a@0.5,1.4 b@2.3,0 c@3.1,0 ' +
        'd@3.9,0 e@4.7,0 f@6.5,1.4 g@6.5,2.6 h@4.7,4 i@3.9,4 j@3.1,4 k@2.3,4 z@0.5,2.6',
      'p-l-u q-m-t r-n-s b-c d-e f-g h-i j-k z-a',
      'l-m-n a-p-b c-q-d e-r-f g-s-h i-t-j k-u-z',
    ),
    // The figure for Lemma A of the docs. A "move" rearranges two paths, with at most five vertices
    // in all, into two that have more edges within optimal paths. The lemma is about "calm" sets of
    // paths, which allow no move. One of its conclusions is that if an optimal path has an edge u–v
    // between the paths w–u and v–m–e of such a set, then it also contains m. The figure shows why:
    // here m is not on the optimal path, so the move in the title gains u–v and loses only v–m.
    'calm-edge': againstOptimum(
      'A move turns w–u and v–m–e into w–u–v and m–e',
      'w@0,0 u@1.2,0 v@2.4,0 m@3.6,0 e@4.8,0',
      'w-u v-m-e',
      'w-u-v',
    ),
    'five-stable': {
      subject: { graph, labels: graph.vertices().map(String) },
      picture: { title: 'A 5-stable partition', paths: start.paths, optimum: optimum.paths },
    },
  };
}

/**
 * The paths before a trade, with the paths after it highlighted. It throws unless the search makes
 * exactly this one trade and ends with the paths that `TRADES` lists.
 */
function tradeFigure(kind: TradeKind): Figure {
  const [places, before, after] = TRADES[kind];
  const subject = placeGraph(places, `${before} ${after}`);
  const paths = pathsOf(subject, before);
  const made: TradeKind[] = [];
  const onTrade = (trade: Trade): number => made.push(trade.kind);
  const { partition } = makeAllTrades(subject.graph, new Partition(paths), { onTrade });
  if (made.join() !== kind) throw new Error(`the picture of ${kind} shows ${made.join(' and ')}`);
  assertPaths(subject, partition.paths, after);
  const names = { highlight: 'after the trade' };
  const picture = { title: `The trade ${kind}`, paths, highlight: partition.paths, names };
  return { subject, picture };
}

/** Some paths of Q and some paths of an optimum, on the graph that has just their edges. */
function againstOptimum(title: string, places: string, pathsOfQ: string, optimal: string): Figure {
  const subject = placeGraph(places, `${pathsOfQ} ${optimal}`);
  const picture = { title, paths: pathsOf(subject, pathsOfQ), optimum: pathsOf(subject, optimal) };
  return { subject, picture };
}
