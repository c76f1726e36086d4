/**
 * Faults in the code between a failed check and the exit status, and solvers that never end.
 * `plant.fixtures.ts` explains the rows.
 */
import type { PlantedFault } from './plant.fixtures';

const REPORT = 'tools/runner/report/report.ts';
const PROBLEMS = 'tools/runner/report/problems.ts';
const STATUS = 'cli/terminal/exit-status.ts';
const LOG = 'tools/audits/log.ts';
const APPROX = 'src/solver/approx.ts';
const SOLVE = 'const solution = algorithmA(graph, onMove);';

const CONTROLS = '--tier controls';
const STATUS_TEST = 'cli/commands/verify.test.ts';
const RELEASED_TEST = 'tools/gate/jobs.test.ts';

// prettier-ignore
export const VERDICT_FAULTS: readonly PlantedFault[] = [
  ['the verdict is always pass', '', REPORT, "failures.length > 0 ? 'fail' :", "true ? 'pass' :"],
  ['a refuted claim is no problem', CONTROLS, PROBLEMS, 'witness ? [`${id} is refuted', 'false ? [`${id} is refuted'],
  ['a refuted claim is listed as holding', CONTROLS, REPORT, "witness ? 'refuted' :", ''],
  ['the evidence loses its witnesses', CONTROLS, 'tools/runner/evidence.ts', 'Object.entries(more.witnesses)', '[]'],
  ['a failure exits with 0', STATUS_TEST, STATUS, 'fail: EXIT.refuted', 'fail: EXIT.holds'],
  ['the exit status is never set', STATUS_TEST, 'cli/terminal/output-report.ts', 'process.exitCode =', ''],
  ['an incomplete run exits with 0', STATUS_TEST, STATUS, 'incomplete: EXIT.unfinished', 'incomplete: EXIT.holds'],
  ['a control that gets through is no problem', 'verdict', PROBLEMS, '({ caught }) => !caught', '() => false'],
  ['a crash counts as catching a control', 'verdict', 'tools/gate/run-control.ts', '!witness?.isBreakdown', 'true'],
  ['an unfinished run passes', 'verdict', REPORT, "unfinished.length > 0 ? 'incomplete' :", ''],
  ['no minimum count is enforced', 'verdict', PROBLEMS, 'met < minimum', 'false'],
  ['the census is not compared', 'verdict', 'tools/gate/conclude.ts', 'control === undefined &&', 'false &&'],
  ['a failed audit is no problem', 'verdict', PROBLEMS, 'audits.filter(({ holds }) => !holds)', 'audits.filter(() => false)'],
  ['every audit holds', 'verdict', 'tools/runner/audit.ts', 'holds: problems.length === 0', 'holds: true'],
  ['the log of the audits keeps no problem', 'verdict', LOG, 'if (!holds &&', 'if (false &&'],
  ['the log takes any two values for the same', 'verdict', LOG, 'if (found === expected ||', 'if (true ||'],
  ['jobs that never came back are not missed', 'verdict', 'tools/gate/gate.ts', 'progress.done.size < jobs.length', 'false'],
  ['audits fall out of the registry', RELEASED_TEST, 'tools/audits/registry.ts', '...LARGE_GRAPH_AUDITS,', ''],
  ['a claim falls out of the registry', RELEASED_TEST, 'properties/claims/registry.ts', 'unionDegree,', ''],
  ['the solver loops for ever on some graphs', '', APPROX, SOLVE, 'while (graph.order === 7 && graph.size === 19); $&'],
  ['the solver fills a list for ever', '--max-n 5', APPROX, SOLVE, 'for (const list = []; graph.order === 5 && graph.size === 9; ) list.push(0); $&'],
];
