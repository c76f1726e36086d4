/**
 * Runs a stream of jobs on a pool of threads, under the watchdog, which stops a job that makes no
 * progress. The stream is read only as fast as the jobs are done, so it may be of any length.
 */
import { once } from 'node:events';
import { join } from 'node:path';
import { createPool, defaultWorkers } from '../../../exhaustive/pool';
import { readCurrentGraph, type CurrentGraph } from '../../../properties/heartbeat';
import { PATIENCE_SECONDS, Watchdog } from './watchdog';
import type { Assignment } from './worker-entry';

/** A task for a worker thread. It must be plain data. */
export interface PoolJob<Task> {
  readonly task: Task;
  /**
   * How many seconds it may compute without making progress, if it needs more than the default.
   */
  readonly patience?: number;
}

/** The worker module, the number of threads, and the signal that cancels them. */
export interface PoolOptions {
  /** The module whose default export does a task, without its extension. */
  readonly worker: string;
  readonly workers?: number;
  readonly signal?: AbortSignal;
  /** Replaces the watchdog's default for the seconds that a job may compute without progress. */
  readonly patience?: number;
}

/** A job that gave no result, because it threw, its thread died, or it was stopped. */
export interface JobFailure<Job> {
  readonly job: Job;
  readonly reason: string;
  /** The graph that the job was on, if it stalled (made no progress or ran out of memory). */
  readonly stalledOn?: CurrentGraph;
}

/**
 * The pool stops after this many failed jobs. It does not stop at the first, because a faulty
 * solver may crash one job and give a useful counterexample in the next.
 */
const MAX_FAILURES = 50;

/**
 * Runs the jobs until all have been tried, one stalls, too many fail, or the signal is aborted.
 * Calls `onDone` with each result, and returns the failures, with a stalled job first. An error
 * thrown by `jobs` or `onDone` is rethrown. All threads have ended by the time this returns.
 */
export async function runJobs<Job extends PoolJob<unknown>, Result>(
  jobs: Iterable<Job> | AsyncIterable<Job>,
  { worker, workers = defaultWorkers(), signal, patience = PATIENCE_SECONDS }: PoolOptions,
  onDone: (job: Job, result: Result) => void,
): Promise<JobFailure<Job>[]> {
  if (signal?.aborted) return [];
  const pool = createPool<Assignment, Result>(join(__dirname, 'worker-entry'), workers, {
    minThreads: 1,
    idleTimeout: Infinity,
  });
  // A thread that dies while idle loses no work, and the pool replaces it.
  pool.on('error', () => undefined);
  const watchdog = new Watchdog();
  // This is aborted when no more jobs are to start, and no more results are wanted.
  const end = new AbortController();
  const failures: JobFailure<Job>[] = [];

  const runOne = async (job: Job): Promise<void> => {
    const stall = (reason: string): void => {
      if (end.signal.aborted) return;
      failures.unshift({ job, reason, stalledOn: readCurrentGraph(heartbeat) });
      end.abort();
    };
    // The heartbeat is shared memory in which the job records its progress and its current graph.
    const heartbeat = watchdog.watch(Math.max(patience, job.patience ?? 0), stall);
    let result: Result;
    try {
      result = await pool.run({ module: worker, task: job.task, heartbeat });
    } catch (error) {
      // A task may throw a value that is not an `Error`.
      const { code, message = String(error) } = Object(error) as NodeJS.ErrnoException;
      if (code === 'ERR_WORKER_OUT_OF_MEMORY') stall('ran out of memory');
      else if (!end.signal.aborted) failures.push({ job, reason: message });
      if (failures.length >= MAX_FAILURES) end.abort();
      return;
    } finally {
      watchdog.release(heartbeat);
    }
    if (!end.signal.aborted) onDone(job, result);
  };

  const queue = asQueue(jobs);
  const consume = async (): Promise<void> => {
    for (;;) {
      const next = await queue.next();
      if (next.done || end.signal.aborted) return;
      await runOne(next.value);
    }
  };
  try {
    // There are two consumers for each thread, so that a thread never waits for its next job.
    const consumers = Promise.all(Array.from({ length: 2 * workers }, consume));
    const stops = [end.signal, ...(signal ? [signal] : [])].map((each) => once(each, 'abort'));
    await Promise.race([consumers, ...stops]);
  } finally {
    end.abort();
    watchdog.stop();
    await pool.destroy();
  }
  return failures;
}

/**
 * Several consumers can share an asynchronous generator, because it queues their calls of `next`.
 */
async function* asQueue<Job>(jobs: Iterable<Job> | AsyncIterable<Job>): AsyncGenerator<Job> {
  yield* jobs;
}
