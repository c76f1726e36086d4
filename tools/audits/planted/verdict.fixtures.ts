import type { Fault } from './plant.fixtures';

/** The default gate's tier of controls, which has the guards of the verdict. */
const CONTROLS = '--tier controls';

/** Faults on the road from a failed check to the exit status, and solvers that never end. */
export const VERDICT_FAULTS: Fault[] = [
  [
    'the verdict is always pass',
    '',
    'tools/runner/report/report.ts',
    "faults.length > 0 ? 'fail' :",
    "true ? 'pass' :",
  ],
  [
    'a refuted claim is no fault',
    CONTROLS,
    'tools/runner/report/faults.ts',
    'witness ? [`${id} is refuted',
    'false ? [`${id} is refuted',
  ],
  [
    'a refuted claim is listed as holding',
    CONTROLS,
    'tools/runner/report/report.ts',
    "witness ? 'refuted' :",
    '',
  ],
  [
    'the evidence loses its witnesses',
    CONTROLS,
    'tools/runner/evidence.ts',
    'Object.entries(more.witnesses)',
    '[]',
  ],
  [
    'a failure exits with 0',
    CONTROLS,
    'cli/terminal/exit-status.ts',
    'fail: EXIT.refuted',
    'fail: EXIT.holds',
  ],
  ['the exit status is never set', CONTROLS, 'cli/terminal/deliver.ts', 'process.exitCode =', ''],
  [
    'an incomplete run exits with 0',
    CONTROLS,
    'cli/terminal/exit-status.ts',
    'incomplete: EXIT.unfinished',
    'incomplete: EXIT.holds',
  ],
  [
    'a control that gets through is no fault',
    'verdict',
    'tools/runner/report/faults.ts',
    '({ caught }) => !caught',
    '() => false',
  ],
  [
    'an unfinished run passes',
    'verdict',
    'tools/runner/report/report.ts',
    "unfinished.length > 0 ? 'incomplete' :",
    '',
  ],
  [
    'no minimum count is enforced',
    'verdict',
    'tools/runner/report/faults.ts',
    'met < minimum',
    'false',
  ],
  [
    'the census is not compared',
    'verdict',
    'tools/gate/conclude.ts',
    'control === undefined &&',
    'false &&',
  ],
  [
    'a failed audit is no fault',
    'verdict',
    'tools/runner/report/faults.ts',
    'audits.filter(({ holds }) => !holds)',
    'audits.filter(() => false)',
  ],
  [
    'every audit holds',
    'verdict',
    'tools/gate/run-audit.ts',
    'holds: problems.length === 0',
    'holds: true',
  ],
  [
    'the log of the audits keeps no problem',
    'verdict',
    'tools/audits/checks/log.ts',
    'if (!holds &&',
    'if (false &&',
  ],
  [
    'the log takes any two values for the same',
    'verdict',
    'tools/audits/checks/log.ts',
    'if (found === expected ||',
    'if (true ||',
  ],
  [
    'jobs that never came back are not missed',
    'verdict',
    'tools/gate/gate.ts',
    'progress.done.size < jobs.length',
    'false',
  ],
  ['audits fall out of the registry', '', 'tools/audits/registry.ts', '...LARGE_GRAPH_AUDITS,', ''],
  [
    'the solver spins on some graphs',
    '',
    'src/solver/approx.ts',
    'const solution = algorithmA(graph, onMove);',
    'while (graph.order === 7 && graph.size === 19); const solution = algorithmA(graph, onMove);',
  ],
  [
    'the solver fills a list for ever',
    '--max-n 5',
    'src/solver/approx.ts',
    'const solution = algorithmA(graph, onMove);',
    'for (const list = []; graph.order === 5 && graph.size === 9; ) list.push(0); const solution = algorithmA(graph, onMove);',
  ],
];
