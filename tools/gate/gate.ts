/**
 * The gate (`tripath verify`) checks every claim and gives one verdict. A claim is a mathematical
 * statement about the 3-path partition algorithms, with code that tests it. A tier is a part of the
 * gate that can be run alone. The formal tier checks proofs with the Coq proof assistant.
 *
 * The code in this folder computes that verdict from the settings of a run. `jobs.ts` plans
 * independent jobs, `run-job.ts` does one of them on a worker thread, and `conclude.ts` turns their
 * joined evidence into a report. `storage/` lets a run be resumed from a checkpoint, or be split
 * into shards (parts for separate processes) that are joined later. Two things must stay true:
 *
 * - A run passes only if every planned job has finished and none found anything wrong.
 * - The report of a finished run depends only on the settings and the code. It is the same for any
 *   number of threads or shards, and however often the run was interrupted.
 */
import { join } from 'node:path';
import type { Shard } from '../../exhaustive/graph-enum';
import { Checkpoint, noProgress } from './storage/checkpoint';
import { conclude } from './conclude';
import { addEvidence, type Evidence } from '../runner/evidence';
import { fingerprint } from '../runner/fingerprint';
import { planJobs, type Job } from './jobs';
import { Unfinished } from '../prove/coq';
import type { Report } from '../runner/report/report';
import { commandFor, type Settings } from '../runner/settings';
import * as stalls from '../runner/threads/stall';
import { runJobs, type PoolOptions, type JobFailure } from '../runner/threads/workers';

/** How to run the gate. None of this changes what a finished run finds. */
export interface GateOptions extends Partial<PoolOptions> {
  readonly shard?: Shard;
  /** A file in which to save the progress, and from which to resume if it exists. */
  readonly checkpoint?: string;
  /**
   * Called before the first job and after each, with the estimated core-seconds done and in all.
   */
  readonly onProgress?: (done: number, total: number) => void;
  /** Called with a message for the user that does not belong in the report. */
  readonly onNotice?: (notice: string) => void;
}

/**
 * A job is stopped if it makes no progress for this many times its estimated duration. The factor
 * is generous because a single graph can take most of the time of a job.
 */
const TIMES_THE_ESTIMATE = 10;

/** A rough cost of the formal tier on one core. */
const FORMAL_SECONDS = 200;

/** Runs the gate on a pool of threads, and returns its report. */
export async function runGate(settings: Settings, options: GateOptions = {}): Promise<Report> {
  const { shard, signal, onProgress, onNotice, checkpoint: file } = options;
  // The fingerprint is a hash of the code. It is taken now, since the files may change later.
  const codeFingerprint = fingerprint();
  const jobs = planJobs(settings, shard);
  const checkpoint = file === undefined ? undefined : new Checkpoint(file, settings, shard);
  const progress = (await checkpoint?.resume(jobs, onNotice)) ?? noProgress();
  const waiting = jobs.filter(({ key }) => !progress.done.has(key));
  const isFormal = hasFormalTier(settings, shard);
  const total = secondsOf(jobs) + (isFormal ? FORMAL_SECONDS : 0);
  let secondsDone = secondsOf(jobs) - secondsOf(waiting);
  onProgress?.(secondsDone, total);

  const poolJobs = waiting.map((job) => ({
    ...job,
    task: { settings, work: job.work },
    // This is the number of seconds for which the job may compute without progress.
    patience: TIMES_THE_ESTIMATE * job.seconds,
  }));
  const pool = { worker: join(__dirname, 'run-job'), ...options };
  const [failure] = await runJobs(poolJobs, pool, (job, found: Evidence) => {
    addEvidence(progress.evidence, found);
    progress.done.add(job.key);
    checkpoint?.saveIfDue(progress);
    secondsDone += job.seconds;
    onProgress?.(secondsDone, total);
  });
  checkpoint?.save(progress);

  const stalled = failure && stallIn(failure, settings);
  const unfinished = stalled ? [stalls.formatStall(stalled)] : [];
  if (progress.done.size < jobs.length) {
    const cause = signal?.aborted ? 'interrupted' : causeOf(failure);
    unfinished.push(`${cause} after ${progress.done.size} of ${jobs.length} jobs`);
  }
  const { evidence } = progress;
  if (isFormal && unfinished.length === 0) {
    const { runFormalTier } = await import('../prove/tier');
    evidence.formal = await runFormalTier({
      claims: settings.claims,
      seed: settings.seed,
      workers: options.workers,
      signal,
      runModule: runOnThread,
      onProgress: (done, all) => onProgress?.(secondsDone + (FORMAL_SECONDS * done) / all, total),
    });
    unfinished.push(...evidence.formal.unfinished);
  }
  return {
    ...conclude(settings, evidence, { unfinished, shard, doneBy: codeFingerprint }),
    stalled,
  };
}

/** Why the pool ended early. A stall has a line of its own in the report, so it is not repeated. */
function causeOf(failure?: JobFailure<Job>): string {
  if (failure?.stalledOn) return 'cut short';
  return `cut short by an error (${failure?.job.key}: ${failure?.reason})`;
}

/**
 * The formal tier starts Coq's own processes, so it is not a job of the pool. Shard 0 runs it. It
 * is left out if the run is only for a control (a deliberate error that must be caught) or for
 * audits (tests of our own code), since those do not involve the proofs.
 */
function hasFormalTier({ tiers, control, audits }: Settings, shard?: Shard): boolean {
  return tiers.includes('formal') && (control ?? audits) === undefined && (shard?.index ?? 0) === 0;
}

/**
 * The formal tier records runs of our solvers for Coq to check. This calls the recording module
 * `worker` on a thread, so that the pool can stop a solver that loops for ever.
 */
async function runOnThread(worker: string, seed: number, signal: AbortSignal): Promise<unknown> {
  let result: unknown;
  const pool = { worker, workers: 1, signal };
  const [failure] = await runJobs([{ task: seed }], pool, (_, found) => (result = found));
  if (result !== undefined) return result;
  const reason = stalls.describeStall(failure?.reason ?? 'interrupted', failure?.stalledOn);
  throw new Unfinished(`the runs to replay could not be recorded: ${reason}`);
}

function secondsOf(jobs: readonly Job[]): number {
  return jobs.reduce((sum, { seconds }) => sum + seconds, 0);
}

/**
 * Describes a job that was stopped for making no progress, with a command that repeats the stall. A
 * graph from a sweep (a check of every graph in a class) can be checked again alone. The other jobs
 * make random choices, so their command runs the whole tier of the job again.
 */
function stallIn(failure: JobFailure<Job>, settings: Settings): stalls.Stall | undefined {
  const { job, reason, stalledOn } = failure;
  if (stalledOn === undefined) return undefined;
  const { key, work, tier } = job;
  const alone = work.kind === 'sweep' ? stalls.checkCommand(stalledOn, settings) : undefined;
  const audits = work.kind === 'audit' ? [work.id] : undefined;
  const replay = alone ?? commandFor({ ...settings, tiers: [tier], audits });
  return stalls.stallOf(`the job "${key}" ${reason}`, stalledOn, replay);
}
