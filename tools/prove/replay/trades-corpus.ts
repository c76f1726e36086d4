/**
 * Records runs of `src/trades` for `TradeChecker.v`, a checker that runs in the proof assistant
 * Coq. The record of each run becomes a *question*: a Coq term (an expression), with the answer
 * that is expected. Some records are corrupted on purpose, and the checker must reject those.
 *
 * A *trade* improves a partition of a graph's vertices into paths of at most three vertices, by
 * replacing a few paths by one path fewer. A k-path has k vertices. A trade has up to two *chains*
 * of moves, and then a last change of paths. Each move leaves one vertex *loose*, that is, on no
 * path:
 *
 * - A *release* begins a chain. It turns the 2-paths a–b and c–d into a–b–c, with d loose.
 * - A *shift* puts the loose g on a 3-path, in place of one of its vertices. For example, u–p–q may
 *   become g–p–q or p–q–g, with u loose.
 * - A *relay* turns the loose g, a 3-path u–p–q and a 2-path x–e into g–q and u–p–x, with e loose.
 *
 * The four *short* trades are these, where g and h are the vertices that the chains leave loose:
 *
 * - T1: after a release, g and a 2-path v–w become g–v–w.
 * - T2: the same happens after a release and a shift.
 * - T3: after two releases, g, h and a 3-path u–p–q become g–q–h and u–p.
 * - T4: after two chains, each a release and a shift, g and h become g–h.
 *
 * The *long* trades `join`, `meet-at-end` and `meet` end as T1, T3 and T4 do, but allow longer
 * chains and relays. The fourth long trade, `share-out`, has no chain. Every example is run twice:
 * with the short trades only, and with all the trades.
 */
import { range } from '../../../properties/generators/families';
import { Random } from '../../../properties/generators/random';
import { graphOfPaths } from '../../../properties/generators/test-graph';
import * as worstCases from '../../../properties/generators/trade-worst-cases';
import { Graph } from '../../../src/graph/graph';
import { toGraph6 } from '../../../src/graph/graph6';
import { edgesOf, Partition } from '../../../src/graph/partition';
import { TRADE_EXAMPLES, type TradeExample } from '../../../src/trades/examples';
import type { Chain, Trade } from '../../../src/trades/trade';
import { makeAllTrades, makeShortTrades } from '../../../src/trades/trades';
import { graphTerm, toCoq } from '../evaluate';

/**
 * The answers of the checker, in the order of the numbers that Coq returns for them. "other result"
 * means that the trades do not lead to the recorded result, and "trade left" means that a trade is
 * still possible in that result.
 */
export const VERDICTS = ['accepted', 'illegal trade', 'other result', 'trade left'] as const;

/**
 * One input for the checker, with its expected answer. The value of `term` is the number of a
 * verdict.
 */
export interface TradeQuestion {
  readonly term: string;
  readonly expected: (typeof VERDICTS)[number];
  readonly graph6: string;
  readonly allowed: TradeRun['allowed'];
  /** The kinds of trade and of move that the run uses. */
  readonly kinds: readonly string[];
  /** What was changed in the record, if it was corrupted. */
  readonly corruption?: string;
}

/** A run, whose trades lead from the partition `start` to `result`, where no trade is left. */
interface TradeRun extends TradeExample {
  /** Whether only the short trades are allowed, or the long ones too. */
  readonly allowed: 'short' | 'long';
  readonly trades: readonly Trade[];
  readonly result: Partition;
}

interface Corruption {
  readonly name: string;
  readonly expected: TradeQuestion['expected'];
  /** The parts of the record to change, once for each corrupted copy. */
  readonly changes: (run: TradeRun) => Partial<TradeRun>[];
}

/** The ways to corrupt a run that has at least one trade. */
export const CORRUPTIONS: readonly Corruption[] = [
  {
    name: 'the graph lacks an edge that a trade adds',
    expected: 'illegal trade',
    // An edge of the result whose ends began on different paths was added by a trade. For each such
    // edge, this makes a copy of the graph with all the other edges.
    changes: ({ graph, start, result }) =>
      edgesOf(result.paths)
        .filter(([u, v]) => start.pathOf(u) !== start.pathOf(v))
        .map((added) => graph.edges().filter((edge) => !edge.every((v) => added.includes(v))))
        .map((edges) => ({ graph: Graph.fromEdges(graph.order, edges) })),
  },
  {
    name: 'a trade is made twice',
    expected: 'illegal trade',
    changes: ({ trades }) => [{ trades: [trades[0], ...trades] }],
  },
  {
    name: 'a long trade is called short',
    expected: 'illegal trade',
    // Only the names of the short trades start with T, so this applies if the first trade is long.
    changes: ({ trades }) => (trades[0].kind.startsWith('T') ? [] : [{ allowed: 'short' }]),
  },
  {
    name: 'the last trade is left out',
    expected: 'other result',
    changes: ({ trades }) => [{ trades: trades.slice(0, -1) }],
  },
  {
    name: 'the search overlooks a trade',
    expected: 'trade left',
    changes: ({ start }) => [{ trades: [], result: start }],
  },
];

const RANDOM_EXAMPLES = 100;

/**
 * Records all the runs. The fixed examples use every kind of trade and move, whatever the seed. The
 * corrupted records are made from the fixed examples only.
 */
export default function gatherTradeQuestions(seed: number): TradeQuestion[] {
  const fixed = [
    ...Object.values(TRADE_EXAMPLES),
    // This has 4 paths where 3 suffice. No short trade improves it, but a long one does.
    worstCases.tightForFourThirds(),
    worstCases.relayRing(3), // It is a ring of three equal parts, and every trade needs a relay.
    worstCases.nineSevenths(), // It has 9 paths where 7 suffice, but no trade improves it.
  ].flatMap(recordRuns);
  const random = new Random(seed);
  const sampled = range(RANDOM_EXAMPLES).flatMap(() => recordRuns(randomExample(random)));
  const corrupted = CORRUPTIONS.flatMap(({ name, expected, changes }) =>
    fixed
      .filter(({ trades }) => trades.length > 0)
      .flatMap((run) => changes(run).map((change) => questionOf({ ...run, ...change })))
      .map((question) => ({ ...question, corruption: name, expected })),
  );
  return [...[...fixed, ...sampled].map(questionOf), ...corrupted];
}

/**
 * A partition of 24 vertices into six paths of two and four paths of three. The graph gets only 8
 * to 15 random edges besides, so that the short trades are often not enough.
 */
function randomExample(random: Random): TradeExample {
  const order = 24;
  const vertices = random.shuffle(range(order));
  const paths = range(10).map((i) => vertices.splice(0, i < 6 ? 2 : 3));
  const edges = range(8 + random.below(8)).map(() => random.shuffle(range(order)).slice(0, 2));
  return { graph: graphOfPaths(order, [...paths, ...edges]), start: new Partition(paths) };
}

/**
 * Makes both runs. `makeAllTrades` is given no lower bound on the number of paths, so it goes on
 * until no trade is left.
 */
function recordRuns({ graph, start }: TradeExample): TradeRun[] {
  const short: Trade[] = [];
  const long: Trade[] = [];
  const afterShort = makeShortTrades(graph, start, (trade) => short.push(trade));
  const afterLong = makeAllTrades(graph, start, { onTrade: (trade) => long.push(trade) });
  return [
    { graph, start, allowed: 'short', trades: short, result: afterShort },
    { graph, start, allowed: 'long', trades: long, result: afterLong.partition },
  ];
}

function questionOf({ graph, start, allowed, trades, result }: TradeRun): TradeQuestion {
  const term =
    `${allowed}_verdict ${graphTerm(graph)} ${toCoq(start.paths)} ` +
    `[${trades.map(tradeTerm).join(';')}] ${toCoq(result.paths)}`;
  const kinds = trades.flatMap((trade) => [trade, ...trade.chains.flat()]).map(({ kind }) => kind);
  return { term, expected: 'accepted', graph6: toGraph6(graph), allowed, kinds };
}

/**
 * The constructor of the Coq type `recorded_trade` for each kind of trade. It names the last
 * change:
 *
 * - `Join`: the loose vertex of one chain joins a 2-path.
 * - `Meet`: the loose vertices of two chains form a 2-path.
 * - `Meet_at_end`: the loose vertices g and h of two chains and a 3-path u–p–q become g–q–h and
 *   u–p.
 * - `Share_out`: there is no chain, and each vertex of a 3-path joins a different 2-path.
 */
const CONSTRUCTORS: Readonly<Record<Trade['kind'], string>> = {
  T1: 'Join',
  T2: 'Join',
  T3: 'Meet_at_end',
  T4: 'Meet',
  join: 'Join',
  meet: 'Meet',
  'meet-at-end': 'Meet_at_end',
  'share-out': 'Share_out',
};

/**
 * A trade's `before` holds the paths that its last change replaces. The term omits the paths that
 * this change makes. Coq works them out itself, and compares them with the result at the end of the
 * run.
 */
function tradeTerm({ kind, chains, before }: Trade): string {
  return [CONSTRUCTORS[kind], ...chains.map(chainTerm), ...before.flat()].join(' ');
}

/**
 * Each move after the release has the earlier part of its chain as its first argument. The paths
 * `before` a release or a relay determine its result. A shift can be made in several ways, so its
 * term also has the new 3-path and the loose vertex.
 */
function chainTerm(chain: Chain): string {
  return chain.reduce((earlier, { kind, before, after, loose }) => {
    const vertices = before.flat().join(' ');
    if (kind === 'release') return `(Release ${vertices})`;
    if (kind === 'relay') return `(Relay ${earlier} ${vertices})`;
    return `(Shift ${earlier} ${vertices} ${after[0].join(' ')} ${loose})`;
  }, '');
}
