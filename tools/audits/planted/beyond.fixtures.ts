/**
 * Faults in the trades (the recuts that improve the ratio beyond the paper's 13/9), and in the
 * lower bound from vertex weights. `plant.fixtures.ts` explains the rows.
 */
import type { PlantedFault } from './plant.fixtures';

const SHORT = 'src/trades/short-trades.ts';
const LONG = 'src/trades/long-trades.ts';
const NO_TRADE = 'src/certificates/no-trade.ts';
const WEIGHTS = 'src/certificates/weights.ts';
const TRADES_TEST = 'src/trades/trades.test.ts';
const WEIGHTS_TEST = 'src/certificates/weights.test.ts';

// prettier-ignore
export const BEYOND_FAULTS: readonly PlantedFault[] = [
  ['the short search never tries T4', TRADES_TEST, SHORT, '?? this.findT4(end, releases, v)', ''],
  ['the short search keeps three releases of a vertex', TRADES_TEST, SHORT, '2 * MAX_ON_ONE_PATH + 1', '3'],
  ['a chain that ends in a join has one move too few', TRADES_TEST, LONG, 'releasesWithPivot(pivot), 3,', 'releasesWithPivot(pivot), 2,'],
  ['the long search never shares out a 3-path', TRADES_TEST, LONG, '?? this.findShareOut(v)', ''],
  ['a search that was stopped claims 13/10', TRADES_TEST, 'src/trades/trades.ts', '!isStopped || isProvedByBound()', 'true'],
  ['the checker of trades keeps one release of a vertex', TRADES_TEST, NO_TRADE, 'avoided.length === 2', 'true'],
  ['the checker of trades looks at one end of a 3-path', TRADES_TEST, NO_TRADE, 'of [path[0], path[2]]', 'of [path[0]]'],
  ['four-thirds makes no trade', 'solve', 'src/api/checked.ts', 'makeShortTrades(graph, start.partition)', 'start.partition'],
  ['an excess leaves out the second neighbour', WEIGHTS_TEST, WEIGHTS, 'largest + second - one', 'largest - one'],
  ['an excess may be negative', WEIGHTS_TEST, WEIGHTS, 'excess > 0n ? excess : 0n', 'excess'],
  ['a whole bound is rounded up', WEIGHTS_TEST, WEIGHTS, 'sum % one > 0n', 'sum % one >= 0n'],
  ['a vertex may have two weights', WEIGHTS_TEST, WEIGHTS, 'isListed[vertex] = 1;', ''],
  ['an answer gives each weight to the next vertex', 'solve', 'src/api/answer.ts', '[input.labels[v], k]', '[input.labels[(v + 1) % input.labels.length], k]'],
];
