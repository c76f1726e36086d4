/**
 * Tests a conjecture, a statement that a user's JavaScript module exports, on a pool of threads.
 * The graphs to try are divided into a fixed list of jobs. Jobs finish in any order, but the result
 * is the one that a single thread would reach: it ends at the first job in the list that refutes
 * the conjecture or finds an error in the module.
 */
import { join } from 'node:path';
import { toGraph6 } from '../../../src/graph/graph6';
import { InputError } from '../../../src/input-error';
import { countOf } from '../../../src/printable';
import { runJobs, type JobFailure, type PoolOptions } from '../../runner/threads/workers';
import { jobsFor, type ConjectureSettings } from '../jobs';
import type { ConjectureRun } from '../make-report';
import type { ModuleFile } from './source';
import type { ModuleResult, ModuleTask } from './worker';

/** These options do not change what a finished run finds. */
export interface ModuleRunOptions extends Omit<PoolOptions, 'worker'> {
  /**
   * Is called before the first job and after each, with the estimated seconds of the finished jobs
   * and of all jobs.
   */
  readonly onProgress?: (done: number, total: number) => void;
}

/**
 * The pool lets a job compute without progress for at least this many times its estimated seconds,
 * before it stops the job as stuck.
 */
const TIMES_THE_ESTIMATE = 10;

/** @throws InputError if the module has an error in a job before the first refutation. */
export async function runModule(
  source: ModuleFile,
  settings: ConjectureSettings,
  { signal, onProgress, ...poolOptions }: ModuleRunOptions = {},
): Promise<ConjectureRun> {
  const jobs = jobsFor(settings);
  const total = jobs.reduce((sum, { seconds }) => sum + seconds, 0);
  const replies: (ModuleResult | undefined)[] = [];
  /** The index of the last job that is still needed. */
  let last = jobs.length - 1;
  /** The index of the first job that has no reply yet. */
  let firstPending = 0;
  let secondsDone = 0;
  onProgress?.(secondsDone, total);

  function* poolJobs(): Generator<{ index: number; task: ModuleTask; patience: number }> {
    for (let index = 0; index <= last; index++) {
      const task = { source, work: jobs[index].work, seed: settings.seed };
      yield { index, task, patience: TIMES_THE_ESTIMATE * jobs[index].seconds };
    }
  }
  const end = new AbortController();
  if (signal?.aborted) end.abort();
  signal?.addEventListener('abort', () => end.abort());
  const pool = { ...poolOptions, worker: join(__dirname, 'worker'), signal: end.signal };
  const [failure] = await runJobs(poolJobs(), pool, ({ index }, reply: ModuleResult) => {
    replies[index] = reply;
    if ('error' in reply || reply.refuted) last = Math.min(last, index);
    while (replies[firstPending] !== undefined) firstPending++;
    if (firstPending > last) end.abort();
    secondsDone += jobs[index].seconds;
    onProgress?.(secondsDone, total);
  });

  const results = replies.slice(0, last + 1).map((reply) => {
    if (reply !== undefined && 'error' in reply) throw new InputError(reply.error);
    return reply;
  });
  const cutShort = signal?.aborted ? 'interrupted' : failure && describeFailure(source, failure);
  return { settings, jobs, results, cutShort };
}

/** Says why a job gave no reply. `stalledOn` is the graph on which it was stopped as stuck. */
function describeFailure({ name }: ModuleFile, { reason, stalledOn }: JobFailure<unknown>): string {
  if (stalledOn === undefined) return `a thread that ran ${name} failed (${reason})`;
  const { order, graph } = stalledOn;
  // An order of 0 means that the thread had not yet started on any graph.
  if (order === 0) return `${name} ${reason} while it was loading`;
  const vertices = countOf(order, 'vertex', 'vertices');
  // Of a very large graph, the thread records only the size, so `graph` is absent.
  const which = graph ? `the graph ${toGraph6(graph)} (graph6, ${vertices})` : vertices;
  return `${name} ${reason} on ${which}`;
}
