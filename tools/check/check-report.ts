/**
 * Builds the report of `tripath check`, which tests claims (mathematical statements) on a user's
 * graphs. The claims are about APPROX, an algorithm that partitions a graph's vertices into few
 * paths. An optimum is a partition with the fewest paths. If a claim needed one and none was found
 * in time, the check is unfinished.
 *
 * The report has the same form as that of `tripath verify`, the project's full test. Its scope is
 * always `partial`, which tells the reader that a pass is no substitute for the full test, and that
 * some claims may not have been tested at all.
 */
import { NO_OPTIMUM } from '../../properties/claims/claim';
import { DEFAULT_RUNS } from '../../properties/drivers/graph-driver';
import { countOf } from '../../src/printable';
import type { CheckResult, CheckSettings } from './check-graphs';
import { refutations } from '../runner/report/problems';
import { buildReport, resultsOf, type Checked, type Report } from '../runner/report/report';
import { suiteFor } from '../runner/settings';

/**
 * Builds the report. `command` is the command line that repeats the check, and `unfinished` gives
 * the reasons why some graphs were not checked, if any were not.
 */
export function checkReport(
  settings: CheckSettings,
  { evidence, checked }: CheckResult,
  command: string,
  unfinished: readonly string[] = [],
): Report {
  const results = resultsOf(suiteFor(settings).claims, evidence);
  const lackingOptimum = results.claims.filter(({ undecided }) =>
    undecided.some(({ reason }) => reason === NO_OPTIMUM.undecided),
  );
  const timedOut =
    `no optimum was proved within the time limit of ${settings.timeLimit} s, ` +
    `which leaves undecided: ${lackingOptimum.map(({ id }) => id).join(', ')}`;
  const report = buildReport(results, {
    scope: 'partial',
    seed: settings.seed,
    command,
    notes: notesOnCheck(settings, checked),
    failures: refutations(results),
    unfinished: lackingOptimum.length > 0 ? [...unfinished, timedOut] : unfinished,
  });
  return { ...report, checked };
}

/**
 * Says on which runs of APPROX the claims were tested, and with how many optima each run was
 * paired. A legal run breaks the ties of APPROX in any permitted way, and the reference run is the
 * one that our solver makes. A run is followed "against" an optimum if the claims are tested on
 * that pair.
 */
function notesOnCheck(settings: CheckSettings, checked: Checked): string[] {
  const ways: [number, string][] = [
    [checked.everyRun, 'every legal run was followed, against every optimum.'],
    [
      checked.sampledRuns,
      `too many runs to follow, so the reference run and ${settings.runs ?? DEFAULT_RUNS} random ` +
        'ones were sampled, against one optimum.',
    ],
    [checked.referenceRun, 'only the solver’s own run was followed, against one optimum.'],
  ];
  const used = ways.filter(([count]) => count > 0);
  const notes = [
    ...used.map(([count, way]) => `${countOf(count, 'graph')}: ${way}`),
    'A claim is unexercised where its premise was never met, or where it is listed as undecided.',
  ];
  // `checks` holds the tests that a claim applies to each graph.
  const notAboutAGraph = suiteFor(settings).claims.filter(({ checks }) => !checks);
  if (notAboutAGraph.length === 0) return notes;
  const ids = notAboutAGraph.map(({ id }) => id).join(', ');
  return [...notes, `Not about a given graph, so left to "tripath verify": ${ids}.`];
}
