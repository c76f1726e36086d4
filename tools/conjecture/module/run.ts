/** Tries a user's module on a pool of threads, with the result that one thread would reach. */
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
import type { ConjectureRun } from '../conclude';
import type { ModuleSource } from './source';
import type { ModuleResult, ModuleTask } from './worker';

/** None of this changes what a finished run finds. */
export interface ModuleRunOptions extends Omit<PoolOptions, 'worker'> {
  /** Hears, before the first job and after each, the estimated core-seconds done and in all. */
  readonly onProgress?: (done: number, total: number) => void;
}

interface ModuleErrand extends PoolJob<ModuleTask> {
  /** In the plan. */
  readonly place: number;
}

/** A job may be silent for this many times its estimate: one large graph can be most of it. */
const TIMES_THE_ESTIMATE = 10;

/** Ends at the first job of the plan that refutes. Throws an `InputError` if an error comes first. */
export async function runModule(
  source: ModuleSource,
  settings: ConjectureSettings,
  { signal, onProgress, ...crew }: ModuleRunOptions = {},
): Promise<ConjectureRun> {
  const jobs = planConjecture(settings);
  const total = jobs.reduce((sum, { seconds }) => sum + seconds, 0);
  const results: (ModuleResult | undefined)[] = [];
  /** The first job known to end the run, and the first that has not come back. */
  let [last, awaited] = [jobs.length - 1, 0];
  let secondsDone = 0;
  onProgress?.(secondsDone, total);

  function* errands(): Generator<ModuleErrand> {
    for (let place = 0; place <= last; place++) {
      const { work, seconds } = jobs[place];
      const task = { source, work, seed: settings.seed };
      yield { place, task, patience: TIMES_THE_ESTIMATE * seconds };
    }
  }
  const end = new AbortController();
  if (signal?.aborted) end.abort();
  signal?.addEventListener('abort', () => end.abort());
  const [mishap] = await runJobs(
    errands(),
    { ...crew, worker: join(__dirname, 'worker'), signal: end.signal },
    ({ place }, result: ModuleResult) => {
      results[place] = result;
      if ('error' in result || result.attempt.refuted) last = Math.min(last, place);
      while (results[awaited] !== undefined) awaited++;
      if (awaited > last) end.abort();
      onProgress?.((secondsDone += jobs[place].seconds), total);
    },
  );

  let statement = '';
  const attempts = results.slice(0, last + 1).map((result) => {
    if (result === undefined) return undefined;
    if ('error' in result) throw new InputError(result.error);
    statement = result.statement;
    return result.attempt;
  });
  const cutShort = signal?.aborted ? 'interrupted' : mishap && showMishap(source, mishap);
  return { statement, settings, jobs, attempts, cutShort };
}

function showMishap(
  { name }: ModuleSource,
  { reason, stalledOn }: JobFailure<ModuleErrand>,
): string {
  if (stalledOn === undefined) return `a thread that ran ${name} failed (${reason})`;
  const { order, graph } = stalledOn;
  if (order === 0) return `${name} ${reason} while it was loading`;
  const vertices = countOf(order, 'vertex', 'vertices');
  const which = graph ? `the graph ${toGraph6(graph)} (graph6, ${vertices})` : vertices;
  return `${name} ${reason} on ${which}`;
}
