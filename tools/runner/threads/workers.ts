import { once } from 'node:events';
import { join } from 'node:path';
import { createPool, defaultWorkers } from '../../../exhaustive/pool';
import { currentGraphOf, type CurrentGraph } from '../../../properties/heartbeat';
import { PATIENCE_SECONDS, Watchdog } from './watchdog';
import type { Assignment } from './worker-entry';

/** Something for a worker to do. */
export interface PoolJob<Task> {
  readonly task: Task;
  /** The seconds that it may fairly compute with no heartbeat, if the watchdog allows fewer. */
  readonly patience?: number;
}

/** Who does the jobs, and until when. */
export interface PoolOptions {
  /** The module whose default export does a task, without its extension. */
  readonly worker: string;
  readonly workers?: number;
  readonly signal?: AbortSignal;
  /** In place of the watchdog's own patience. */
  readonly patience?: number;
}

/** A job that did not come back. */
export interface JobFailure<Job> {
  readonly job: Job;
  readonly reason: string;
  /** Set if it would never have ended: it made no progress, or ate all its memory. */
  readonly stalledOn?: CurrentGraph;
}

/** A broken solver may crash one job and be refuted by the next, so a few are passed over. */
const MOST_MISHAPS = 50;

/**
 * Works through the jobs on a pool of threads, until all are tried, one stalls, or the signal
 * comes. Returns the mishaps, with a stall first. An error of `jobs` or `onDone` is thrown.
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
  const end = new AbortController();
  const mishaps: JobFailure<Job>[] = [];

  const attempt = async (job: Job): Promise<void> => {
    const stall = (reason: string): void => {
      if (!end.signal.aborted)
        mishaps.unshift({ job, reason, stalledOn: currentGraphOf(heartbeat) });
      end.abort();
    };
    const heartbeat = watchdog.watch(Math.max(patience, job.patience ?? 0), stall);
    let result: Result;
    try {
      result = await pool.run({ module: worker, task: job.task, heartbeat });
    } catch (error) {
      const { code, message = String(error) } = Object(error) as NodeJS.ErrnoException;
      if (code === 'ERR_WORKER_OUT_OF_MEMORY') stall('ran out of memory');
      else if (!end.signal.aborted && mishaps.push({ job, reason: message }) >= MOST_MISHAPS) {
        end.abort();
      }
      return;
    } finally {
      watchdog.release(heartbeat);
    }
    if (!end.signal.aborted) onDone(job, result);
  };

  const queue = inTurn(jobs);
  const lane = async (): Promise<void> => {
    for (
      let next = await queue.next();
      !next.done && !end.signal.aborted;
      next = await queue.next()
    ) {
      await attempt(next.value);
    }
  };
  try {
    // Twice as many lanes as threads, so that a thread never waits for its next job.
    const lanes = Promise.all(Array.from({ length: 2 * workers }, lane));
    const stops = [end.signal, ...(signal ? [signal] : [])].map((each) => once(each, 'abort'));
    await Promise.race([lanes, ...stops]);
  } finally {
    end.abort();
    watchdog.stop();
    await pool.destroy();
  }
  return mishaps;
}

/** An asynchronous generator serves callers that ask at once one after the other. */
async function* inTurn<Job>(jobs: Iterable<Job> | AsyncIterable<Job>): AsyncGenerator<Job> {
  yield* jobs;
}
