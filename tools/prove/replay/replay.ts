/** Puts runs of our TypeScript to the replay checker that Coq has proved sound. */
import { join } from 'node:path';
import { z } from 'zod';
import { toGraph6 } from '../../../src/graph/graph6';
import { runJobs } from '../../runner/threads/workers';
import { Unfinished, type Coq } from '../coq';
import { evaluate, NoValue } from '../evaluate';
import type { Corpus, Question } from './corpus';
import { judgeReplay, type Answered, type Replayed } from './verdict';

export const REPLAY_MODULES = ['Statements', 'ReplayChecker'];

/** Each start of `coqc` costs about as much as a fifth of this. */
const CHARACTERS_PER_BATCH = 100_000;

/** Records the runs, and has Coq judge them. `onProgress` hears the share of each batch. */
export async function replay(
  coq: Coq,
  seed: number,
  onProgress: (share: number) => void,
): Promise<Replayed> {
  const corpus = await gatherInThread(seed, coq.stopped);
  const batches = batchesOf(corpus.questions);
  const answered = await Promise.all(
    batches.map(async (batch, i) => {
      const answers = await ask(coq, `replayed_${i}`, batch);
      onProgress(1 / batches.length);
      return answers;
    }),
  );
  return judgeReplay(corpus, answered.flat());
}

/** In a thread under the gate's watchdog, so that a solver that loops is stopped. */
async function gatherInThread(seed: number, signal: AbortSignal): Promise<Corpus> {
  let corpus: Corpus | undefined;
  const crew = { worker: join(__dirname, 'corpus'), workers: 1, signal };
  const [mishap] = await runJobs([{ task: seed }], crew, (_, found: Corpus) => (corpus = found));
  if (corpus !== undefined) return corpus;
  const graph = mishap?.stalledOn?.graph;
  const place = graph === undefined ? '' : ` on ${toGraph6(graph)}`;
  throw new Unfinished(`the runs to replay could not be recorded: ${mishap?.reason}${place}`);
}

function batchesOf(questions: readonly Question[]): Question[][] {
  const batches: Question[][] = [];
  let room = 0;
  for (const question of questions) {
    if (room <= 0) {
      batches.push([]);
      room = CHARACTERS_PER_BATCH;
    }
    batches[batches.length - 1].push(question);
    room -= question.term.length;
  }
  return batches;
}

/** Has Coq answer some questions, in a module of this name. */
export async function ask(
  coq: Coq,
  name: string,
  questions: readonly Question[],
): Promise<Answered[]> {
  const list = `[${questions.map(({ term }) => term).join(';\n')}]`;
  const printed = await evaluate(coq, name, REPLAY_MODULES, list);
  const answers = z.array(z.array(z.number())).length(questions.length).safeParse(printed).data;
  if (answers === undefined) throw new NoValue('the answers do not match the runs');
  return questions.map((question, i) => ({ ...question, answer: answers[i] }));
}
