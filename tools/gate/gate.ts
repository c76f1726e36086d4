import { join } from 'node:path';
import type { Shard } from '../../exhaustive/graph-enum';
import { Checkpoint, noProgress } from './storage/checkpoint';
import { conclude } from './conclude';
import { addEvidence, type Evidence } from '../runner/evidence';
import { planJobs, type Job } from './jobs';
import type { Report } from '../runner/report/report';
import { commandFor, type Settings } from '../runner/settings';
import { checkCommand, showStall, stallOf, type Stall } from '../runner/threads/stall';
import { runJobs, type PoolOptions, type JobFailure } from '../runner/threads/workers';

/** How to run the gate. None of this changes what a finished run finds. */
export interface GateOptions extends Partial<PoolOptions> {
  readonly shard?: Shard;
  /** A file from which to resume, and in which to keep the progress. */
  readonly checkpoint?: string;
  /** Hears, before the first job and after each, the estimated core-seconds done and in all. */
  readonly onProgress?: (done: number, total: number) => void;
  /** Hears of what a user should know and the report must not hold. */
  readonly onNotice?: (notice: string) => void;
}

/** A job may be silent for this many times its estimate: one large graph can be most of it. */
const TIMES_THE_ESTIMATE = 10;

/** A rough cost of the formal tier on one core. */
const FORMAL_SECONDS = 100;

/** Runs the gate on a pool of threads. Only a run in which every job came back can pass. */
export async function runGate(settings: Settings, arrangements: GateOptions = {}): Promise<Report> {
  const { shard, signal, onProgress, onNotice, checkpoint: file } = arrangements;
  const jobs = planJobs(settings, shard);
  const checkpoint = file === undefined ? undefined : new Checkpoint(file, settings, shard);
  const progress = (await checkpoint?.resume(jobs, onNotice)) ?? noProgress();
  const waiting = jobs.filter(({ key }) => !progress.done.has(key));
  const isFormal = hasFormalTier(settings, shard);
  const total = secondsOf(jobs) + (isFormal ? FORMAL_SECONDS : 0);
  let secondsDone = secondsOf(jobs) - secondsOf(waiting);
  onProgress?.(secondsDone, total);

  const errands = waiting.map((job) => ({
    ...job,
    task: { settings, work: job.work },
    patience: TIMES_THE_ESTIMATE * job.seconds,
  }));
  const crew = { worker: join(__dirname, 'run-job'), ...arrangements };
  const [mishap] = await runJobs(errands, crew, (job, found: Evidence) => {
    addEvidence(progress.evidence, found);
    progress.done.add(job.key);
    checkpoint?.saveIfDue(progress);
    onProgress?.((secondsDone += job.seconds), total);
  });
  checkpoint?.save(progress);

  const stalled = mishap && stallIn(mishap, settings);
  const unfinished = stalled ? [showStall(stalled)] : [];
  if (progress.done.size < jobs.length) {
    const failed = `cut short by an error (${mishap?.job.key}: ${mishap?.reason})`;
    const cause = signal?.aborted ? 'interrupted' : stalled ? 'cut short' : failed;
    unfinished.push(`${cause} after ${progress.done.size} of ${jobs.length} jobs`);
  }
  const { evidence } = progress;
  if (isFormal && unfinished.length === 0) {
    const { runFormalTier } = await import('../prove/tier');
    evidence.formal = await runFormalTier({
      claims: settings.claims,
      seed: settings.seed,
      workers: arrangements.workers,
      signal,
      onProgress: (done, all) => onProgress?.(secondsDone + (FORMAL_SECONDS * done) / all, total),
    });
    unfinished.push(...evidence.formal.unfinished);
  }
  return { ...conclude(settings, evidence, { unfinished, shard }), stalled };
}

/** Coq runs programs of its own, so its tier is no job of the pool. It falls to the first shard. */
function hasFormalTier({ tiers, control, audits }: Settings, shard?: Shard): boolean {
  return tiers.includes('formal') && (control ?? audits) === undefined && (shard?.index ?? 0) === 0;
}

function secondsOf(jobs: readonly Job[]): number {
  return jobs.reduce((sum, { seconds }) => sum + seconds, 0);
}

/** A sweep's graph replays alone. Other jobs make random choices, so their tier is run again. */
function stallIn(
  { job, reason, stalledOn }: JobFailure<Job>,
  settings: Settings,
): Stall | undefined {
  if (stalledOn === undefined) return undefined;
  const { key, work, tier } = job;
  const alone = work.kind === 'sweep' ? checkCommand(stalledOn, settings) : undefined;
  const audits = work.kind === 'audit' ? [work.id] : undefined;
  const replay = alone ?? commandFor({ ...settings, tiers: [tier], audits });
  return stallOf(`the job "${key}" ${reason}`, stalledOn, replay);
}
