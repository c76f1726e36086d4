/**
 * Explains the trades that our algorithms four-thirds and thirteen-tenths make after APPROX, the
 * paper's algorithm. They are named after their worst ratio to the optimum. The first makes only
 * the short trades T1 to T4, and the second also makes long ones.
 *
 * A trade recuts (replaces) a few paths of the partition Q so that it has one path fewer. It
 * consists of chains of moves, where each move leaves one vertex loose (on no path), and a last
 * recut that places the loose vertices. The trades are defined in src/trades/trade.ts.
 */
import { checkNoShortTradeLeft } from '../../../src/certificates/no-trade';
import { checkPartition } from '../../../src/certificates/partition';
import { Deadline } from '../../../src/exact/deadline';
import { Fraction } from '../../../src/graph/fraction';
import type { Vertex } from '../../../src/graph/graph';
import type { Partition, Path } from '../../../src/graph/partition';
import { countOf } from '../../../src/printable';
import type { Solution } from '../../../src/solver/approx';
import type { Trade, TradeKind, TradeMove } from '../../../src/trades/trade';
import { makeAllTrades, makeShortTrades, type Traded } from '../../../src/trades/trades';
import { isDrawable } from '../draw/limits';
import type { ExplainedAlgorithm } from './example-names';
import type { GraphFormatter } from './graph-formatter';
import { ratioOf } from './optimum-steps';
import { pictureOf, type MergeSteps } from './partition-steps';
import type { ExplanationStep } from './step';

/** Which trades to make after APPROX. */
export interface TradeStepOptions {
  readonly algorithm?: ExplainedAlgorithm;
  /** How many seconds the search for long trades may take. */
  readonly timeLimit?: number;
}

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

const MOVES: Record<TradeMove['kind'], string> = {
  release: 'In a release, a 2-path takes one vertex of an adjacent 2-path and becomes a 3-path.',
  shift: 'In a shift, the loose vertex takes the place of one vertex of a 3-path.',
  relay:
    'In a relay, the loose vertex takes an end of a 3-path, and the rest of that path takes one vertex of a 2-path.',
};

/** Makes the trades on APPROX's partition, checks the result, and explains them. */
export function explainTrades(
  format: GraphFormatter,
  { partition: start, lowerBound }: Solution,
  { algorithm, timeLimit = Infinity }: TradeStepOptions,
): Traded & { readonly steps: readonly ExplanationStep[] } {
  const { graph } = format;
  const trades: Trade[] = [];
  const onTrade = (trade: Trade): void => void trades.push(trade);
  // Given a lower bound on the optimum, the search stops once it is within 13/10 of that bound.
  // On a small graph this would skip nearly every long trade, so only a large graph gets the bound.
  const limits = { deadline: new Deadline(timeLimit), ...(!isDrawable(graph) && { lowerBound }) };
  const { partition, ratio }: Traded =
    algorithm === 'four-thirds'
      ? { partition: makeShortTrades(graph, start, onTrade), ratio: '4/3' }
      : makeAllTrades(graph, start, { onTrade, ...limits });
  const defect = checkPartition(graph, partition.paths) ?? checkNoShortTradeLeft(graph, partition);
  if (defect !== undefined) throw new Error(`the trades gave a wrong answer: ${defect.reason}`);

  let current = start;
  const steps = trades.slice(0, format.limit).flatMap((trade) => {
    const made = tradeSteps(format, trade, current);
    current = made.after;
    return made.steps;
  });
  const isStopped = algorithm === 'thirteen-tenths' && ratio === '4/3';
  steps.push({
    kind: 'traded',
    title: 'The answer Q after the trades',
    text: [
      `After APPROX, the algorithm ${algorithm} makes ${format.count(trades.length, 'trade')}, and returns ${countOf(partition.size, 'path')}.`,
      ...(isStopped ? ['The search for long trades reached its time limit before it ended.'] : []),
      `By the ${ratio} theorem, which is ours and not the paper’s, Q has at most ${ratio} times as many paths as an optimum.`,
    ],
    items: format.pathsBySize(partition),
    picture: pictureOf(partition),
  });
  return { partition, ratio, steps };
}

/**
 * Explains a merge, by which Step 4 of APPROX turns three 2-paths into two 3-paths, as the trade
 * T1, which has the same effect.
 */
export const mergeAsTrade: MergeSteps = (format, { sixPath, paths }, partition) => {
  const [first, second, third] = [0, 2, 4].map((i) => sixPath.slice(i, i + 2));
  const [after, loose] = [[paths[0]], second[1]];
  const release: TradeMove = { kind: 'release', before: [first, second], after, loose };
  const trade: Trade = { kind: 'T1', chains: [[release]], before: [third], after: [paths[1]] };
  return tradeSteps(format, trade, partition).steps;
};

/** One step that introduces a trade, one for each of its moves, and one for its last recut. */
function tradeSteps(
  format: GraphFormatter,
  trade: Trade,
  partition: Partition,
): { steps: ExplanationStep[]; after: Partition } {
  const name = `Trade ${trade.kind.replace('at-end', 'at an end').replaceAll('-', ' ')}`;
  const touched = [...trade.chains.flat(), trade].flatMap(({ before }) => before.flat());
  const involved = [...new Set(touched.map((vertex) => partition.pathOf(vertex)))];
  const steps: ExplanationStep[] = [
    {
      kind: 'trade',
      title: name,
      text: [
        'A trade recuts a few paths of Q into one path fewer. While it is being made, a vertex that is on no path is called loose.',
        TRADES[trade.kind],
      ],
      items: [`paths to recut: ${format.paths(involved)}`],
      picture: pictureOf(partition, involved, 'paths to recut'),
    },
  ];
  let current = partition;
  const recut = (title: string, text: string, paths: readonly Path[], loose: Vertex[]): void => {
    current = current.recut([...paths, ...loose.map((vertex) => [vertex])]);
    const notes = loose.map((vertex) => ({ on: [vertex], text: 'loose' }));
    steps.push({
      kind: 'trade-move',
      title: `${name}: ${title}`,
      text: [text],
      items: [`new paths: ${format.paths(paths)}`],
      picture: {
        ...pictureOf(current, paths, 'new paths'),
        singletons: partition.singletons,
        notes,
      },
    });
  };
  const looseFromEarlierChains: Vertex[] = [];
  for (const chain of trade.chains) {
    for (const { kind, before, after, loose } of chain) {
      const text = `${MOVES[kind]} Here it recuts ${format.paths(before)}, and leaves ${format.vertex(loose)} loose.`;
      recut(kind, text, after, [...looseFromEarlierChains, loose]);
    }
    looseFromEarlierChains.push(chain[chain.length - 1].loose);
  }
  recut(
    'the last recut',
    'Every vertex is now on a path, and Q has one path fewer.',
    trade.after,
    [],
  );
  return { steps, after: current };
}

/** The step that compares the answer with the ratio that the trades guarantee. */
export function tradedRatioStep({ partition, ratio }: Traded, optimum: Partition): ExplanationStep {
  const found = ratioOf(partition, optimum);
  const refutes = found.exceeds(ratio === '4/3' ? new Fraction(4, 3) : new Fraction(13, 10));
  return {
    kind: 'inequalities',
    title: 'The ratio',
    text: [
      `Here |Q| = ${partition.size} and |Q*| = ${optimum.size}: a ratio of ${found}, ${refutes ? 'ABOVE' : 'within'} the bound of the ${ratio} theorem.`,
    ],
    picture: { paths: partition.paths, optimum: optimum.paths },
    refutes,
  };
}
