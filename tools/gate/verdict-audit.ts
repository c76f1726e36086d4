/**
 * Tests the code that decides the verdict of the gate (`tripath verify`, which checks all the
 * mathematical claims). This test is an audit, which means that the gate itself runs it.
 *
 * Controls, which are deliberate errors, already show that a refuted claim fails the gate. This
 * audit covers every other reason not to pass. It takes a small run that passes, adds one kind of
 * bad evidence at a time, and expects the verdict to change. The text "planted" marks made-up
 * failures.
 *
 * A tier is a part of the gate that can be run alone: `exhaustive` checks every small graph, and
 * `formal` checks proofs with Coq. A gate is full if it has the default settings of `fullGate`.
 *
 * This audit does not use an `AuditLog` for its own results, because it tests that class too. The
 * step from the verdict to the exit status is tested by `cli/commands/verify.test.ts`.
 */
import type { Claim, DemonstrationResult } from '../../properties/claims/claim';
import { trivialRatio } from '../../properties/claims/problem/trivial-ratio';
import { RATIO } from '../../properties/claims/ratio/theorem-2';
import { CLAIMS } from '../../properties/claims/registry';
import { CONTROLS } from '../../properties/controls/registry';
import { AuditLog } from '../audits/log';
import { PROOFS } from '../../properties/case-analysis/registry';
import { defect } from '../../src/certificates/defect';
import { Graph } from '../../src/graph/graph';
import { runAudit, type Audit, type Audited } from '../runner/audit';
import { conclude, type RunStatus } from './conclude';
import { addEvidence, noEvidence, type Evidence } from '../runner/evidence';
import { refutations } from '../runner/report/problems';
import { runGate } from './gate';
import { VERDICT_AUDIT } from './jobs';
import { runControl } from './run-control';
import { fullGate, type Settings } from '../runner/settings';
import { doWork } from '../runner/work';

export const verdictAudit: Audit = {
  ...VERDICT_AUDIT,
  description: 'Each kind of bad evidence, added to a passing run, takes its pass away.',
  run: async () => {
    const onSmallRun = Object.entries(await smallRunExpectations());
    const expectations = [...onSmallRun, ...fullGateExpectations()];
    const problems = expectations.filter(([, isMet]) => !isMet).map(([name]) => `not so: ${name}`);
    return { cases: expectations.length, problems };
  },
};

const SEED = 1;
const { id } = trivialRatio;
/** A small run that passes: one simple claim, on every graph of three vertices. It is not full. */
const SMALL: Settings = {
  ...fullGate(SEED),
  tiers: ['exhaustive'],
  claims: [id],
  sweep: { class: 'all', minOrder: 3, maxOrder: 3 },
};

/** The evidence from checking `claim` on every graph of three vertices. */
function sweptWith(claim: Claim): Evidence {
  return doWork({ claims: [claim] }, SMALL, { kind: 'sweep', family: { class: 'all', order: 3 } });
}

/** The verdict on the small passing run, after its settings or its status are changed. */
function verdictOn(change: Partial<Settings>, status?: RunStatus): string {
  return conclude({ ...SMALL, ...change }, sweptWith(trivialRatio), status).verdict;
}

/** Whether the small passing run fails after this evidence is added. */
function fails(more: Partial<Evidence>): boolean {
  const evidence = sweptWith(trivialRatio);
  addEvidence(evidence, { ...noEvidence(), ...more });
  return conclude(SMALL, evidence).verdict === 'fail';
}

/** For each expectation about a small run, whether it is met. */
async function smallRunExpectations(): Promise<Record<string, boolean>> {
  const failsAudit = async (run: () => Audited): Promise<boolean> =>
    fails({ audits: [await runAudit({ ...verdictAudit, id: 'planted', run }, SEED)] });
  const crash = (): never => {
    throw new Error('planted');
  };
  // A demonstration checks a claim on graphs that the claim itself supplies. This one fails.
  const refutation = { graph: new Graph([[]]), defect: defect('planted') };
  const run = (): DemonstrationResult => ({ cases: 1, figures: [], refutation });
  const claim: Claim = { ...trivialRatio, demonstration: { evidence: 'instance', run } };
  const demonstrated = doWork({ claims: [claim] }, SMALL, { kind: 'demonstration', id });
  // This is the result of a formal tier in which Coq rejected something.
  const formal = { theorems: [], supporting: [], faults: ['planted'], unfinished: [] };
  // A proof goes through finitely many cases. It is run again without each hypothesis, and must
  // then fail. If it still passes, it may not be checking anything, so the gate fails.
  const proof = { ...PROOFS[0], cases: 1, holds: true, hypotheses: [] };
  const needless = { name: 'planted', needed: false };
  // A control counts as "caught" only if a check reports a wrong result, and the gate fails if one
  // is not caught. This control only throws, so it must not count as caught.
  const crashing = { ...trivialRatio, checks: { output: crash } };
  const crashed = runControl({ ...CONTROLS[0], driver: 'graphs', claim: crashing }, SEED);
  // Each of these five calls must record a problem.
  const logged = new AuditLog();
  logged.check(false, 'planted');
  logged.same('planted', [1], [2]);
  logged.accepted('planted', refutation.defect);
  logged.throws('planted', 'planted', () => undefined);
  logged.throws('planted', 'another reason', crash);
  const stopped = await runGate(SMALL, { signal: AbortSignal.abort() });
  const pass = conclude(SMALL, sweptWith(trivialRatio));
  const findings = pass.findings.map((finding) => ({ ...finding, confirmed: false }));
  return {
    'a sound run passes': verdictOn({}) === 'pass',
    'a check that throws fails': fails({ witnesses: sweptWith(crashing).witnesses }),
    'a refuted demonstration fails': fails(demonstrated),
    'a proof that does not hold fails': fails({ proofs: [{ ...proof, holds: false }] }),
    'a needless hypothesis fails': fails({ proofs: [{ ...proof, hypotheses: [needless] }] }),
    'a control that only crashes is not caught, and fails': fails({ controls: [crashed] }),
    'a fault in Coq fails': fails({ formal }),
    'a formal tier that never ran is incomplete':
      verdictOn({ tiers: ['exhaustive', 'formal'] }) === 'incomplete',
    'an audit with a problem fails': await failsAudit(() => ({ cases: 1, problems: ['planted'] })),
    'each way to log a problem logs one': logged.problems.length === 5 && logged.cases === 5,
    'a run that is stopped is incomplete': stopped.problems.join().startsWith('interrupted'),
    'an audit of nothing fails': await failsAudit(() => ({ cases: 0, problems: [] })),
    'an audit that throws fails': await failsAudit(crash),
    // A row of the census holds the number of graphs examined, and sums over them. `fails` adds the
    // given row to the equal row of the passing run. So the first row below doubles every figure,
    // and the second doubles the sums but leaves the number of graphs right.
    'graphs that are counted twice fail': fails({ census: sweptWith(trivialRatio).census }),
    'a wrong figure in the census fails': fails({ census: [{ ...pass.census[0], graphs: 0 }] }),
    // A finding is a mistake in the paper's text, which every run confirms on an example.
    'an unconfirmed finding fails': refutations({ ...pass, findings }).length === findings.length,
    'an unfinished run is incomplete': verdictOn({}, { unfinished: ['planted'] }) === 'incomplete',
    // The evidence has nothing about the claim whose id is "swap".
    'a named claim that is never met is incomplete':
      verdictOn({ claims: [id, 'swap'] }) === 'incomplete',
  };
}

/**
 * With almost no evidence, the full gate must fail, and must name each requirement that is not met.
 */
function fullGateExpectations(): [expectation: string, isMet: boolean][] {
  // The tally of a claim counts its checks: by method (`kinds`), by special situation (`cases`),
  // and those with no result. A full gate must check each claim 1000 times on inputs that meet its
  // premise, and must meet each of its `cases` a stated number of times. So one expected problem is
  // "too weak: trivial-ratio met its premise 999 times, of the 1000 required".
  const tallies = { [id]: { kinds: { sampled: 999 }, cases: {}, undecided: {} } };
  const { verdict, problems } = conclude(fullGate(SEED), { ...noEvidence(), tallies });
  const cases = CLAIMS.flatMap((claim) =>
    Object.keys(claim.cases ?? {}).map((name) => `${claim.id} met ${name} 0`),
  );
  const expectedProblems = [
    'the sweep saw 0',
    'a proof was not run',
    'a control was not run',
    `the audit ${VERDICT_AUDIT.id} was not run`,
    // A search for hard graphs must reach RATIO, the worst ratio of the output to the optimum.
    `did not reach ${RATIO}`,
    ...CLAIMS.map((claim) => `${claim.id} met its premise`),
    ...cases,
  ];
  return expectedProblems.map((words) => [
    `a full gate on no evidence fails with "${words}"`,
    verdict === 'fail' && problems.some((problem) => problem.includes(words)),
  ]);
}
