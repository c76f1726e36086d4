/**
 * Tests a conjecture, a statement that a user's JavaScript module exports, on a pool of threads.
 * The graphs to try are divided into jobs, and the *plan* is the fixed list of those jobs. Jobs
 * finish in any order, but the result is the one that a single thread would reach: it ends at the
 * first job in the plan that refutes the conjecture or finds an error in the module.
 */
import { join } from 'node:path';
import { toGraph6 } from '../../../src/graph/graph6';
import { InputError } from '../../../src/input-error';
import { countOf } from '../../../src/printable';
import {
  runJobs,
  type PoolOptions,
  type PoolJob,
  type JobFailure,
} from '../../runner/threads/workers';
import { planConjecture, type ConjectureSettings } from '../plan';
import type { ConjectureRun } from '../make-report';
import type { ModuleSource } from './source';
import type { ModuleResult, ModuleTask } from './worker';

/** These options do not change what a finished run finds. */
export interface ModuleRunOptions extends Omit<PoolOptions, 'worker'> {
  /**
   * Is called before the first job and after each, with the estimated seconds of work done and in
   * all.
   */
  readonly onProgress?: (done: number, total: number) => void;
}

interface ModuleJob extends PoolJob<ModuleTask> {
  /** The job's position in the plan. */
  readonly index: number;
}

/**
 * The pool lets a job compute without progress for at least this many times its estimated seconds,
 * before it stops the job as stuck.
 */
const TIMES_THE_ESTIMATE = 10;

/** @throws InputError if the module has an error in a job before the first refutation. */
export async function runModule(
  source: ModuleSource,
  settings: ConjectureSettings,
  { signal, onProgress, ...poolOptions }: ModuleRunOptions = {},
): Promise<ConjectureRun> {
  const jobs = planConjecture(settings);
  const total = jobs.reduce((sum, { seconds }) => sum + seconds, 0);
  const replies: (ModuleResult | undefined)[] = [];
  /** The indices of the last job that is still needed, and of the first without a result. */
  let [last, firstPending] = [jobs.length - 1, 0];
  let secondsDone = 0;
  onProgress?.(secondsDone, total);

  function* poolJobs(): Generator<ModuleJob> {
    for (let index = 0; index <= last; index++) {
      const { work, seconds } = jobs[index];
      const task = { source, work, seed: settings.seed };
      yield { index, task, patience: TIMES_THE_ESTIMATE * seconds };
    }
  }
  const end = new AbortController();
  if (signal?.aborted) end.abort();
  signal?.addEventListener('abort', () => end.abort());
  const [failure] = await runJobs(
    poolJobs(),
    { ...poolOptions, worker: join(__dirname, 'worker'), signal: end.signal },
    ({ index }, result: ModuleResult) => {
      replies[index] = result;
      if ('error' in result || result.found.refuted) last = Math.min(last, index);
      while (replies[firstPending] !== undefined) firstPending++;
      if (firstPending > last) end.abort();
      onProgress?.((secondsDone += jobs[index].seconds), total);
    },
  );

  let statement = '';
  const results = replies.slice(0, last + 1).map((result) => {
    if (result === undefined) return undefined;
    if ('error' in result) throw new InputError(result.error);
    statement = result.statement;
    return result.found;
  });
  const cutShort = signal?.aborted ? 'interrupted' : failure && describeFailure(source, failure);
  return { statement, settings, jobs, results, cutShort };
}

function describeFailure(
  { name }: ModuleSource,
  { reason, stalledOn }: JobFailure<ModuleJob>,
): string {
  if (stalledOn === undefined) return `a thread that ran ${name} failed (${reason})`;
  const { order, graph } = stalledOn;
  // An order of 0 means that the thread had not yet started on any graph.
  if (order === 0) return `${name} ${reason} while it was loading`;
  const vertices = countOf(order, 'vertex', 'vertices');
  const which = graph ? `the graph ${toGraph6(graph)} (graph6, ${vertices})` : vertices;
  return `${name} ${reason} on ${which}`;
}
