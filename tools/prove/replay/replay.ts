/**
 * This file is the *replay*: the proof assistant Coq checks recorded runs of our TypeScript against
 * its own definition of APPROX, the approximation algorithm that this project implements. It uses
 * the checker in `ReplayChecker.v`, which is proved sound.
 *
 * If Coq's definition allowed too few runs, the theorems would not cover all real ones. So Coq must
 * accept every run of the *explorer*, our code that tries every choice that APPROX allows, and of
 * the *reference solver*, our ordinary implementation. If the definition allowed too many runs, the
 * proof that APPROX can reach its worst-case ratio could use a run that is not real. So Coq must
 * reject the runs of solvers that we made faulty on purpose.
 */
import { join } from 'node:path';
import { z } from 'zod';
import type { Coq } from '../coq';
import { evaluate } from '../evaluate';
import { MOVE_KINDS, type ReplayCounts } from '../result';
import { REPLAY_CLAIM } from '../theorems';
import type { Comparison } from './comparison';
import type { Corpus, Question } from './corpus';

export const REPLAY_MODULES = ['Statements', 'ReplayChecker'];

/**
 * Runs are sent in batches, since starting Coq's compiler costs as much as reading 20,000
 * characters.
 */
const CHARACTERS_PER_BATCH = 100_000;

/**
 * A question, which is one run written as a Coq term, with the value that Coq computed. The value
 * is [0] if Coq accepts the run.
 *
 * APPROX has four steps, numbered from 1. A faulty solver's run comes with an *objection*, which is
 * data that shows one step to be wrong. An example is a matching that is larger than the one from
 * Step 1, which should be maximum. The value should then be [step, 1]: the number of the step that
 * Coq rejects, and 1 because Coq has also confirmed ("upheld") the objection.
 */
export interface Answered extends Question {
  readonly answer: readonly number[];
}

export const replayOfApprox: Comparison = {
  name: 'the replay',
  neededBy: [REPLAY_CLAIM],
  modules: REPLAY_MODULES,
  estimatedSeconds: 50,
  async run({ coq, generate, onProgress }) {
    // `generate` calls the default export of `corpus.ts`, which records the runs, in a thread.
    const corpus = await generate<Corpus>(join(__dirname, 'corpus'));
    const batches = batchesOf(corpus.questions);
    const answered = await Promise.all(
      batches.map((batch, i) =>
        ask(coq, `replayed_${i}`, batch).finally(() => onProgress(1 / batches.length)),
      ),
    );
    return judgeReplay(corpus, answered.flat());
  },
};

function batchesOf(questions: readonly Question[]): Question[][] {
  const batches: Question[][] = [];
  let charactersLeft = 0;
  for (const question of questions) {
    if (charactersLeft <= 0) {
      batches.push([]);
      charactersLeft = CHARACTERS_PER_BATCH;
    }
    batches[batches.length - 1].push(question);
    charactersLeft -= question.term.length;
  }
  return batches;
}

/** Has Coq answer some questions, in a new module of this name. */
export async function ask(
  coq: Coq,
  name: string,
  questions: readonly Question[],
): Promise<Answered[]> {
  const list = `[${questions.map(({ term }) => term).join(';\n')}]`;
  const shape = z.array(z.array(z.number())).length(questions.length);
  const answers = await evaluate(coq, name, REPLAY_MODULES, list, shape);
  return questions.map((question, i) => ({ ...question, answer: answers[i] }));
}

/**
 * Compares Coq's answers with the expected ones, and counts the runs on which they agree.
 * `explored` counts the explorer's graphs and outputs, and `faulty` lists the solvers that are
 * wrong on purpose. The returned `faults` are messages about real failures of the replay.
 */
export function judgeReplay(
  { explored, faulty: wrongSolvers }: Omit<Corpus, 'questions'>,
  answered: readonly Answered[],
): { replay: ReplayCounts; faults: string[] } {
  const faults: string[] = [];
  // Returns the runs that have the expected answer. Any other answer, or no run, is a fault.
  const runsAnswered = (by: string, expected: readonly number[], name: string): Answered[] => {
    const runs = answered.filter((run) => run.by === by);
    const isExpected = ({ answer }: Answered): boolean => answer.join() === expected.join();
    const wrong = runs.filter((run) => !isExpected(run));
    if (runs.length === 0) faults.push(`the replay has no run of ${name}`);
    if (wrong.length > 0) {
      const first = `on ${wrong[0].graph6}, Coq ${describe(wrong[0].answer, expected[0])}`;
      faults.push(
        `the replay fails on ${wrong.length} of ${runs.length} runs of ${name}: ${first}`,
      );
    }
    return runs.filter(isExpected);
  };
  const explorer = runsAnswered('explorer', [0], 'the explorer');
  const reference = runsAnswered('reference', [0], 'the reference solver');
  const rejected = wrongSolvers.map(({ solver, step }) => {
    const runs = runsAnswered(solver, [step, 1], `the faulty solver ${solver}`);
    return { solver, step, runs: runs.length };
  });
  // A move is one operation of APPROX, such as enlarging a matching along an augmenting path. Each
  // kind of move must occur in some accepted run.
  const moves = MOVE_KINDS.map((kind) => {
    const runs = [...explorer, ...reference].filter((run) => run.moves.includes(kind)).length;
    if (runs === 0) faults.push(`the replay is too weak: no accepted run has any ${kind}`);
    return { kind, runs };
  });
  const largestOrder = Math.max(0, ...reference.map(({ order }) => order));
  const replay = {
    explorer: { ...explored, accepted: explorer.length },
    reference: { accepted: reference.length, largestOrder },
    moves,
    rejected,
  };
  return { replay, faults };
}

/** Says what Coq did with a run whose answer is not the expected one. */
function describe([rejectedStep]: readonly number[], expectedStep: number): string {
  if (rejectedStep === 0) return 'accepts the run';
  if (rejectedStep !== expectedStep) return `rejects Step ${rejectedStep}`;
  return `rejects Step ${rejectedStep}, but does not uphold the objection to it`;
}
