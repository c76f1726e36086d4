/** From what the jobs found to a report. */
import type { Attempt } from './attempt';
import { noCounts, type ConjectureCounts } from './counts';
import type { ConjectureJob, ConjectureSettings } from './plan';
import type { ConjectureCoverage, ConjectureReport, ConjectureWitness } from './report';

/** A run, as far as it came. */
export interface ConjectureRun {
  readonly statement: string;
  readonly settings: ConjectureSettings;
  readonly jobs: readonly ConjectureJob[];
  /** By the job's place in the plan. */
  readonly attempts: readonly (Attempt | undefined)[];
  /** Why some jobs were not done, if no refutation explains it. */
  readonly cutShort?: string;
}

/**
 * Jobs after the first refutation in the plan are left out, since which of them were done depends
 * on the workers. `replayOf` words the way to run with some settings.
 */
export function conjectureReportOf(
  run: ConjectureRun,
  replayOf: (settings: ConjectureSettings) => string,
): ConjectureReport {
  const { statement, settings, jobs, attempts } = run;
  const sums = new Map<string, ConjectureCounts>();
  let witness: ConjectureWitness | undefined;
  for (const [i, { source }] of jobs.entries()) {
    const { counts, refuted } = attempts[i] ?? {};
    if (counts === undefined) continue;
    const sum = sums.get(source) ?? noCounts();
    for (const key of Object.keys(sum) as (keyof ConjectureCounts)[]) sum[key] += counts[key];
    sums.set(source, sum);
    if (refuted === undefined) continue;
    witness = { ...refuted.witness, replay: replayOf(refuted.by ?? settings) };
    break;
  }
  const coverage = [...sums].map(([source, counts]) => ({ source, ...counts }));
  const exercised = coverage.reduce((sum, each) => sum + each.exercised, 0);
  const covered = { statement, seed: settings.seed, exercised, coverage };
  if (witness !== undefined) return { verdict: 'fail', ...covered, witness };
  const reason = shortfall(run, coverage);
  return reason ? { verdict: 'incomplete', ...covered, reason } : { verdict: 'pass', ...covered };
}

function shortfall(
  { jobs, attempts, cutShort = 'cut short' }: ConjectureRun,
  coverage: readonly ConjectureCoverage[],
): string | undefined {
  const done = attempts.filter((each) => each !== undefined).length;
  if (done < jobs.length) return `${cutShort}, after ${done} of ${jobs.length} jobs`;
  if (coverage.some(({ exercised }) => exercised > 0)) return undefined;
  return coverage.some(({ premiseMet }) => premiseMet > 0)
    ? 'the premise was met only where no optimum is known'
    : 'the premise was never met';
}
