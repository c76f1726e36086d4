/**
 * Builds the report on a conjecture, which is a user's statement that is tested on many graphs. The
 * graphs are divided into a fixed list of jobs, and this file adds up the results of those jobs. If
 * a job refuted the conjecture, the report has its *witness*: the counterexample, with a command
 * that finds it again. The *premise* is the condition that selects the graphs that the conjecture
 * is about.
 */
import type { JobResult } from './run-job';
import type { ConjectureJob, ConjectureSettings } from './plan';
import { noCounts, type ConjectureCounts, type ConjectureCoverage } from './report';
import type { ConjectureReport, ConjectureWitness } from './report';

/** The jobs of a run, and the results of those that finished. */
export interface ConjectureRun {
  readonly statement: string;
  readonly settings: ConjectureSettings;
  readonly jobs: readonly ConjectureJob[];
  /** The result of each job, at the same index as in `jobs`. */
  readonly results: readonly (JobResult | undefined)[];
  /** Why the run stopped early, if it was not because of a refutation. */
  readonly cutShort?: string;
}

/**
 * The report leaves out the jobs after the first refutation in the list, because which of them
 * finished depends on the timing of the threads. `replayOf` returns the command line, or the
 * function call, that runs the test with the given settings.
 */
export function conjectureReportOf(
  run: ConjectureRun,
  replayOf: (settings: ConjectureSettings) => string,
): ConjectureReport {
  const { statement, settings, jobs, results } = run;
  const sums = new Map<string, ConjectureCounts>();
  let witness: ConjectureWitness | undefined;
  for (const [i, { source }] of jobs.entries()) {
    const { counts, refuted } = results[i] ?? {};
    if (counts === undefined) continue;
    const sum = sums.get(source) ?? noCounts();
    for (const key of Object.keys(sum) as (keyof ConjectureCounts)[]) sum[key] += counts[key];
    sums.set(source, sum);
    if (refuted === undefined) continue;
    witness = { ...refuted.witness, replay: replayOf(refuted.replayedBy ?? settings) };
    break;
  }
  const coverage = [...sums].map(([source, counts]) => ({ source, ...counts }));
  const exercised = coverage.reduce((sum, each) => sum + each.exercised, 0);
  const covered = { statement, seed: settings.seed, exercised, coverage };
  if (witness !== undefined) return { verdict: 'fail', ...covered, witness };
  const reason = whyIncomplete(run, coverage);
  return reason ? { verdict: 'incomplete', ...covered, reason } : { verdict: 'pass', ...covered };
}

/** Why a run that found no counterexample still does not pass, or undefined if it passes. */
function whyIncomplete(
  { jobs, results, cutShort = 'cut short' }: ConjectureRun,
  coverage: readonly ConjectureCoverage[],
): string | undefined {
  const done = results.filter((each) => each !== undefined).length;
  if (done < jobs.length) return `${cutShort}, after ${done} of ${jobs.length} jobs`;
  if (coverage.some(({ exercised }) => exercised > 0)) return undefined;
  return coverage.some(({ premiseMet }) => premiseMet > 0)
    ? 'the premise was met only where no optimum is known'
    : 'the premise was never met';
}
