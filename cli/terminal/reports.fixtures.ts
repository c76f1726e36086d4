import type { Report } from '../../tools/runner/report/report';
import { withSources } from '../../tools/runner/report/with-sources';
import { pinnedFiles, statementsDigest } from '../../tools/prove/pin';
import { requiredTheorems } from '../../tools/prove/theorems';
import { fingerprint } from '../../tools/runner/fingerprint';
import { runControl } from '../../tools/gate/run-control';
import { CONTROLS } from '../../properties/controls/registry';
import { tripath } from '../cli.fixtures';

/** The report of a real run of the command. */
export function reportOfRun(command: string): Report {
  return JSON.parse(tripath([...command.split(' '), '--json']).stdout);
}

/** A pass with something in every section, at a small part of the cost of the full gate. */
export function passingReport(): Report {
  const report = reportOfRun('verify --max-n 4 --tier exhaustive,proofs --workers 1');
  const cheap = CONTROLS.filter(({ id }) => ['ratio-1', 'greedy-matching'].includes(id));
  return { ...report, controls: cheap.map((control) => runControl(control, 1)) };
}

export function failingReport(): Report {
  return reportOfRun('check --graph6 EqGO --control no-step-4');
}

/** The report as it would be had Coq proved one claim. */
export function withCoq(report: Report, id: string): Report {
  const theorem = { claim: id, name: 'a_theorem', statement: '∀ G Q,\n  True', assumptions: [] };
  return {
    ...report,
    claims: report.claims.map((claim) =>
      claim.id === id
        ? { ...claim, exercised: claim.exercised + 1, evidence: { formal: 1, ...claim.evidence } }
        : claim,
    ),
    formal: { coq: '8.16.1', theorems: [theorem], supporting: [], faults: [], unfinished: [] },
  };
}

/** The report as it would be had Coq proved every theorem from our statement files. */
export function withAllOfCoq(report: Report, statement = 'True') {
  const proved = requiredTheorems().map((each) => ({ ...each, statement, assumptions: [] }));
  const theorems = proved.filter((each) => 'claim' in each);
  const formal = {
    coq: '8.16.1',
    statementsDigest: statementsDigest(pinnedFiles()),
    theorems,
    supporting: proved.filter((each) => 'description' in each),
    faults: [],
    unfinished: [],
  };
  const { claims } = theorems.reduce((sofar, { claim }) => withCoq(sofar, claim), report);
  return withSources({ ...report, claims, formal, fingerprint: fingerprint() });
}

export function withFailedAudit(report: Report): Report {
  const audit = { id: 'sums', description: 'Sums add up.', cases: 5, problems: ['2 is not 3'] };
  return { ...report, audits: [{ ...audit, holds: false }] };
}

/** The report with `text` added to each of its free texts, as a damaged shard could do. */
export function withText(report: Report, text: string): Report {
  const fixed = ['verdict', 'scope', 'status', 'source', 'ratio', 'worstRatio', 'grade'];
  return JSON.parse(JSON.stringify(report), (key, value) =>
    typeof value === 'string' && !fixed.includes(key) ? value + text : value,
  );
}
