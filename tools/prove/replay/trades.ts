/**
 * Has the proof assistant Coq check recorded runs of `src/trades`. That code improves a partition
 * of a graph's vertices into paths of at most three vertices by *trades*, each of which replaces a
 * few paths by one path fewer on the same vertices. A run may be allowed only the *short* trades,
 * which change at most six paths, or also the *long* ones, which change up to eleven.
 *
 * A trade is made in *moves*, each of which leaves one vertex on no path. A *release* turns two
 * paths of two vertices into one path of three and a free vertex. A *shift* exchanges the free
 * vertex for a vertex of one path, and a *relay* does so by changing two paths.
 *
 * The checker is `TradeChecker.v`, which is proved sound. It must accept each trade as legal by
 * Coq's definition of the trades, in `BeyondStatements.v`, and its own search must find no trade
 * left at the end. It must also reject records that we corrupted on purpose. A *question* is one
 * record, written as a Coq expression, with the expected answer.
 */
import { join } from 'node:path';
import { z } from 'zod';
import { TRADE_EXAMPLES } from '../../../src/trades/examples';
import { evaluate } from '../evaluate';
import type { Comparison, ComparisonResult } from './comparison';
import { CORRUPTIONS, VERDICTS, type TradeQuestion } from './trades-corpus';

export const TRADE_MODULES = ['Statements', 'ReplayChecker', 'TradeChecker'];

/** Every kind of trade and of move. Each must occur in some uncorrupted record. */
const REQUIRED_KINDS = [...Object.keys(TRADE_EXAMPLES), 'release', 'shift', 'relay'];

/** The check described above, as a `Comparison`: one test that our TypeScript agrees with Coq. */
export const replayOfTrades: Comparison = {
  name: 'the replay of trades',
  // These are the ids of the statements that the short and the long trades reach the approximation
  // ratios 4/3 and 13/10. If the user checks only other statements, this comparison is skipped.
  neededBy: ['four-thirds', 'thirteen-tenths'],
  modules: TRADE_MODULES,
  estimatedSeconds: 5,
  async run({ coq, generate }) {
    // `generate` calls the default export of `trades-corpus.ts` in a thread.
    const questions = await generate<TradeQuestion[]>(join(__dirname, 'trades-corpus'));
    const list = `[${questions.map(({ term }) => term).join(';\n')}]`;
    const shape = z.array(z.number()).length(questions.length);
    return judgeTrades(questions, await evaluate(coq, 'trades', TRADE_MODULES, list, shape));
  },
};

/**
 * Compares Coq's answers with the expected ones, and checks that the questions cover every case.
 * Each answer is an index into `VERDICTS`, which lists "accepted" and three reasons for rejection.
 */
export function judgeTrades(
  questions: readonly TradeQuestion[],
  answers: readonly number[],
): ComparisonResult {
  const faults: string[] = [];
  const wrong = questions.flatMap(({ graph6, allowed: shortOrLong, corruption, expected }, i) => {
    if (VERDICTS[answers[i]] === expected) return [];
    const record = `the ${shortOrLong} trades on ${graph6}${corruption ? `, where ${corruption}` : ''}`;
    return `of ${record}, Coq says "${VERDICTS[answers[i]]}" instead of "${expected}"`;
  });
  if (wrong.length > 0) {
    const count = `${wrong.length} of ${questions.length} records`;
    faults.push(`the replay of trades fails on ${count}: ${wrong[0]}`);
  }

  const genuine = questions.filter(({ corruption }) => corruption === undefined);
  for (const kind of REQUIRED_KINDS) {
    if (genuine.some(({ kinds }) => kinds.includes(kind))) continue;
    faults.push(`the replay of trades is too weak: no run has any ${kind}`);
  }
  for (const { name } of CORRUPTIONS) {
    if (questions.some(({ corruption }) => corruption === name)) continue;
    faults.push(`the replay of trades is too weak: it has no record where ${name}`);
  }
  const summary =
    `Coq accepts the trades of ${genuine.length} runs, which use every kind of trade and move, ` +
    `and finds no trade left. It rejects ${questions.length - genuine.length} corrupted records.`;
  return { faults, summary };
}
