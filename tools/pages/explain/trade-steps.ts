/**
 * Explains the trades that our algorithms four-thirds and thirteen-tenths make after APPROX, the
 * paper's algorithm for partitioning a graph into paths of at most three vertices. They are named
 * after their worst ratio to the optimum. A k-path has k vertices.
 *
 * To recut some paths is to divide their vertices into new paths. A trade recuts a few paths of the
 * partition Q into one path fewer. It consists of up to two chains (sequences) of moves, and a last
 * recut. Each move leaves one vertex loose, that is, on no path. The next move of its chain places
 * that vertex, and the last recut places those that remain. `TRADES` and `MOVES` below describe
 * each kind.
 *
 * The algorithm four-thirds makes only the short trades T1 to T4, whose chains have one or two
 * moves. The algorithm thirteen-tenths also makes the long trades, whose chains have up to four.
 */
import { checkNoShortTradeLeft } from '../../../src/certificates/no-trade';
import { checkPartition } from '../../../src/certificates/partition';
import { Deadline } from '../../../src/exact/deadline';
import type { Vertex } from '../../../src/graph/graph';
import type { Partition, Path } from '../../../src/graph/partition';
import { countOf } from '../../../src/printable';
import { looseAfter, type Trade, type TradeKind, type TradeMove } from '../../../src/trades/trade';
import { makeAllTrades, makeShortTrades, type Traded } from '../../../src/trades/trades';
import { isDrawable } from '../draw/limits';
import type { ExplainedAlgorithm } from './example-names';
import type { GraphFormatter } from './graph-formatter';
import { pictureOf, type AppliedMerge } from './partition-steps';
import type { RecordedRun } from './runs';
import type { ExplanationStep } from './step';

/** Which trades to make after APPROX. */
export interface TradeStepOptions {
  /**
   * `explainTrades` needs it to be `four-thirds` or `thirteen-tenths`. It is optional because
   * `explainRun` takes the same options, and makes no trades if it is absent or `approx`.
   */
  readonly algorithm?: ExplainedAlgorithm;
  /** How many seconds the search for long trades may take. */
  readonly timeLimit?: number;
}

const WHAT_A_TRADE_IS =
  'A trade recuts a few paths of Q into one path fewer. While it is being made, a vertex that is on no path is called loose.';

/**
 * Short and long trades share three kinds of last recut, in which g and h are the loose vertices.
 *
 * - T1, T2 and `join` turn v–w into g–v–w.
 * - T3 and `meet-at-end` turn u–p–q into g–q–h and u–p.
 * - T4 and `meet` form g–h.
 *
 * `share-out` has no chain, and so no loose vertex.
 */
const TRADES: Record<TradeKind, string> = {
  T1: 'In the short trade T1, a release leaves a vertex loose, which joins a 2-path. This is the merge of Step 4 (Fig. 3).',
  T2: 'In the short trade T2, a release and a shift leave a vertex loose, which joins a 2-path.',
  T3: 'In the short trade T3, two releases leave two vertices loose. Both are adjacent to the same end of a 3-path, and form a new 3-path with it.',
  T4: 'In the short trade T4, a release and a shift are made twice. The two loose vertices are adjacent, and form a 2-path.',
  join: 'In the long trade “join”, a release and up to three more moves leave a vertex loose, which joins a 2-path.',
  meet: 'In the long trade “meet”, two sequences of moves each leave a vertex loose. The two are adjacent, and form a 2-path.',
  'meet-at-end':
    'In the long trade “meet at an end”, two sequences of moves each leave a vertex loose. Both are adjacent to the same end of a 3-path, and form a new 3-path with it.',
  'share-out': 'In the long trade “share out”, three 2-paths each take one vertex of a 3-path.',
};

/**
 * In these examples, g is the vertex that is loose before the move.
 *
 * - A release turns a–b and c–d into a–b–c, and leaves d loose.
 * - A shift turns u–p–q into g–p–q, and leaves u loose.
 * - A relay turns u–p–q and x–e into g–q and u–p–x, and leaves e loose.
 */
const MOVES: Record<TradeMove['kind'], string> = {
  release: 'In a release, a 2-path takes one vertex of an adjacent 2-path and becomes a 3-path.',
  shift: 'In a shift, the loose vertex takes the place of one vertex of a 3-path.',
  relay:
    'In a relay, the loose vertex takes an end of a 3-path, and the rest of that path takes one vertex of a 2-path.',
};

/** The partition that one or more trades leave, with the steps that explain them. */
interface ExplainedTrades {
  readonly partition: Partition;
  readonly steps: ExplanationStep[];
}

/**
 * Makes the trades on APPROX's partition, checks the result, and explains them. It returns the
 * final `partition`, the `ratio` to the optimum that is guaranteed for it (both are fields of
 * `Traded`), the `steps` of the explanation, and whether the search reached its time limit.
 */
export function explainTrades(
  { format, solution }: RecordedRun,
  { algorithm, timeLimit = Infinity }: TradeStepOptions,
): Traded & ExplainedTrades & { readonly isTimedOut: boolean } {
  const { graph } = format;
  const trades: Trade[] = [];
  const onTrade = (trade: Trade): void => void trades.push(trade);
  // Given a lower bound on the optimum, the search stops once it is within 13/10 of that bound.
  // On a small graph this would skip nearly every long trade, so only a large graph gets the bound.
  const lowerBound = isDrawable(graph) ? undefined : solution.lowerBound;
  const options = { onTrade, lowerBound, deadline: new Deadline(timeLimit) };
  const { partition, ratio }: Traded =
    algorithm === 'four-thirds'
      ? { partition: makeShortTrades(graph, solution.partition, onTrade), ratio: '4/3' }
      : makeAllTrades(graph, solution.partition, options);
  const defect = checkPartition(graph, partition.paths) ?? checkNoShortTradeLeft(graph, partition);
  if (defect !== undefined) throw new Error(`the trades gave a wrong answer: ${defect.reason}`);

  // On a large graph only the first few trades are explained, and `countWithShown` says how many.
  let current = solution.partition;
  const steps = trades.slice(0, format.maxShown).flatMap((trade) => {
    const explained = explainTrade(format, trade, current);
    current = explained.partition;
    return explained.steps;
  });
  // `makeAllTrades` guarantees only 4/3 if it reaches its time limit.
  const isTimedOut = algorithm === 'thirteen-tenths' && ratio === '4/3';
  steps.push({
    kind: 'traded',
    title: 'The answer Q after the trades',
    text: [
      `After APPROX, the algorithm ${algorithm} makes ${format.countWithShown(trades.length, 'trade')}, and returns ${countOf(partition.size, 'path')}.`,
      ...(isTimedOut ? ['The search for long trades reached its time limit before it ended.'] : []),
      `By the ${ratio} theorem, which is ours and not the paper’s, Q has at most ${ratio} times as many paths as an optimum.`,
    ],
    items: format.pathsBySize(partition),
    picture: pictureOf(partition),
  });
  return { partition, ratio, steps, isTimedOut };
}

/**
 * Explains a merge of APPROX's Step 4 as the trade T1, which has the same effect. If `sixPath` is
 * a–b–c–d–e–f, the merge turns a–b, c–d and e–f into a–b–c and d–e–f. As a trade, it is a release
 * that makes a–b–c and leaves d loose, and a last recut in which d joins e–f.
 */
export function mergeAsTrade(format: GraphFormatter, merge: AppliedMerge): ExplanationStep[] {
  const [first, second, third] = [0, 2, 4].map((i) => merge.sixPath.slice(i, i + 2));
  const [left, right] = merge.paths;
  const loose = second[1];
  const release: TradeMove = { kind: 'release', before: [first, second], after: [left], loose };
  const trade: Trade = { kind: 'T1', chains: [[release]], before: [third], after: [right] };
  return explainTrade(format, trade, merge.before).steps;
}

/** One step that introduces a trade, one for each of its moves, and one for its last recut. */
function explainTrade(format: GraphFormatter, trade: Trade, start: Partition): ExplainedTrades {
  const name = `Trade ${trade.kind.replace('at-end', 'at an end').replaceAll('-', ' ')}`;
  // The fields `before` and `after` of the trade itself describe only its last recut.
  const touched = [...trade.chains.flat().flatMap((move) => move.before), ...trade.before].flat();
  const involved = [...new Set(touched.map((vertex) => start.pathOf(vertex)))];
  const introduction: ExplanationStep = {
    kind: 'trade',
    title: name,
    text: [WHAT_A_TRADE_IS, TRADES[trade.kind]],
    items: [`paths to recut: ${format.paths(involved)}`],
    picture: pictureOf(start, involved, 'paths to recut'),
  };
  const steps = [introduction];
  let partition = start;
  // Puts `paths` into the partition, and adds a step that shows the result. A loose vertex is held
  // as a path of one vertex, but it is drawn with a note and not as a singleton.
  const recut = (title: string, text: string, paths: readonly Path[], loose: Vertex[]): void => {
    partition = partition.recut([...paths, ...loose.map((vertex) => [vertex])]);
    const items = [`new paths: ${format.paths(paths)}`];
    const notes = loose.map((vertex) => ({ on: [vertex], text: 'loose' }));
    const { singletons } = start;
    const picture = { ...pictureOf(partition, paths, 'new paths'), singletons, notes };
    steps.push({ kind: 'trade-move', title: `${name}: ${title}`, text: [text], items, picture });
  };
  for (const [i, chain] of trade.chains.entries()) {
    const looseFromEarlierChains = trade.chains.slice(0, i).map(looseAfter);
    for (const { kind, before, after, loose } of chain) {
      const text = `${MOVES[kind]} Here it recuts ${format.paths(before)}, and leaves ${format.vertex(loose)} loose.`;
      recut(kind, text, after, [...looseFromEarlierChains, loose]);
    }
  }
  const conclusion = 'Every vertex is now on a path, and Q has one path fewer.';
  recut('the last recut', conclusion, trade.after, []);
  return { steps, partition };
}
