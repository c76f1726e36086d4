/**
 * Builds the report on a conjecture, which is a user's statement that is tested on many graphs. The
 * graphs are divided into a fixed list of jobs, and this file adds up the results of those jobs. If
 * a job refuted the conjecture, the report has its *witness*: the counterexample, with a command
 * that finds it again. The *premise* is the condition that selects the graphs that the conjecture
 * is about.
 *
 * The statement compares an algorithm's output with an *optimum*, a partition of the graph into the
 * fewest paths, so it can be tested only where an optimum is known. `exercised` counts the pairs of
 * an output and an optimum that were tested.
 */
import type { JobResult } from './run-job';
import type { ConjectureJob, ConjectureSettings } from './jobs';
import { noCounts, type ConjectureCounts, type ConjectureReport } from './report';

/** The jobs of a run, and the results of those that finished. */
export interface ConjectureRun {
  readonly settings: ConjectureSettings;
  readonly jobs: readonly ConjectureJob[];
  /**
   * The result of each job, at the same index as in `jobs`. The list must end at the first
   * refutation, because which later jobs finished depends on the timing of the threads.
   */
  readonly results: readonly (JobResult | undefined)[];
  /** Why the run stopped early, if it was not because of a refutation. */
  readonly cutShort?: string;
}

/**
 * `replayOf` returns the command line, or the function call, that runs the test with the given
 * settings.
 */
export function conjectureReportOf(
  run: ConjectureRun,
  replayOf: (settings: ConjectureSettings) => string,
): ConjectureReport {
  const { settings, results } = run;
  // Every result has the same statement, and only the last one can hold a refutation.
  const { statement = '', refuted } = results.findLast((result) => result !== undefined) ?? {};
  const coverage = coverageOf(run);
  const exercised = coverage.reduce((sum, each) => sum + each.exercised, 0);
  const covered = { statement, seed: settings.seed, exercised, coverage };
  if (refuted !== undefined) {
    // `replayedBy` holds the settings that test only the counterexample's graph. It is absent if
    // that test does not find the counterexample again, and then the whole test must be repeated.
    const replay = replayOf(refuted.replayedBy ?? settings);
    return { verdict: 'fail', ...covered, witness: { ...refuted.witness, replay } };
  }
  const reason = whyIncomplete(run);
  return reason ? { verdict: 'incomplete', ...covered, reason } : { verdict: 'pass', ...covered };
}

/** Adds up the counts of the finished jobs, for each source of graphs. */
function coverageOf({ jobs, results }: ConjectureRun): ConjectureReport['coverage'] {
  const sums = new Map<string, ConjectureCounts>();
  for (const [i, result] of results.entries()) {
    if (result === undefined) continue;
    const sum = sums.get(jobs[i].source) ?? noCounts();
    for (const key of Object.keys(sum) as (keyof typeof sum)[]) sum[key] += result.counts[key];
    sums.set(jobs[i].source, sum);
  }
  return [...sums].map(([source, counts]) => ({ source, ...counts }));
}

/** Why a run that found no counterexample still does not pass, or undefined if it passes. */
function whyIncomplete(run: ConjectureRun): string | undefined {
  const { jobs, results, cutShort = 'cut short' } = run;
  const done = results.filter((result) => result !== undefined).length;
  if (done < jobs.length) return `${cutShort}, after ${done} of ${jobs.length} jobs`;
  const coverage = coverageOf(run);
  if (coverage.some(({ exercised }) => exercised > 0)) return undefined;
  return coverage.some(({ premiseMet }) => premiseMet > 0)
    ? 'the premise was met only where no optimum is known'
    : 'the premise was never met';
}
