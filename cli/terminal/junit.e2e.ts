import type { Report } from '../../tools/runner/report/report';
import { AWKWARD_TEXTS, elementsOf } from '../../tools/pages/markup.fixtures';
import { reportAsJunit } from './junit';
import {
  failingReport,
  passingReport,
  withCoq,
  withFailedAudit,
  withText,
} from './reports.fixtures';

const passing = passingReport();
const failing = failingReport();

/** The cases that hold such an element, after checking that the totals agree with them. */
function casesWith(element: 'failure' | 'error' | 'skipped', report: Report) {
  const all = elementsOf(reportAsJunit(report));
  const names = all
    .filter(({ children }) => children.some(({ name }) => name === element))
    .map(({ attributes }) => `${attributes.classname} ${attributes.name}`);
  const attribute = { failure: 'failures', error: 'errors', skipped: 'skipped' }[element];
  const bySuite = all[0].children.map(({ attributes }) => Number(attributes[attribute]));
  expect(Number(all[0].attributes[attribute])).toBe(names.length);
  expect(bySuite.reduce((sum, count) => sum + count)).toBe(names.length);
  return names;
}

test('a pass has a case for everything, and skips what was not exercised', () => {
  const { claims, proofs, controls, audits = [], findings } = passing;
  const [root] = elementsOf(reportAsJunit(passing));
  expect(root.children.map(({ attributes }) => Number(attributes.tests))).toEqual([
    1,
    ...[claims, proofs, controls, audits, findings].map(({ length }) => length),
  ]);
  expect([...casesWith('failure', passing), ...casesWith('error', passing)]).toEqual([]);
  expect(casesWith('skipped', passing)).toContain('tripath.claims swap');
  expect(casesWith('skipped', passing)).not.toContain('tripath.claims theorem-1');
});

test('a refuted claim fails, with the command that replays it', () => {
  expect(casesWith('failure', failing)).toEqual([
    'tripath.verdict verdict',
    'tripath.claims one-pass',
  ]);
  const failure = elementsOf(reportAsJunit(failing)).findLast(({ name }) => name === 'failure');
  expect(failure?.text).toContain("tripath check --graph6 'EqGO' --control no-step-4");
});

test.each([
  ['fail', 'failure'],
  ['incomplete', 'error'],
] as const)('the verdict %s is a %s though no claim is refuted', (verdict, element) => {
  const report = { ...passing, verdict, problems: ['first', 'second'] };
  expect(casesWith(element, report)).toEqual(['tripath.verdict verdict']);
  expect(elementsOf(reportAsJunit(report)).find(({ name }) => name === element)?.text).toBe(
    'first\nsecond',
  );
});

test('each way in which a proof, a control or a finding goes wrong is a failure', () => {
  const [first, second] = passing.proofs;
  const report = {
    ...passing,
    proofs: [
      { ...first, holds: false },
      { ...second, hypotheses: [{ name: 'idle', needed: false }] },
    ],
    controls: [{ ...passing.controls[0], caught: false }],
    findings: [{ ...passing.findings[0], confirmed: false }],
  };
  expect(casesWith('failure', report)).toEqual([
    `tripath.proofs ${first.claim}`,
    `tripath.proofs ${second.claim}`,
    'tripath.controls ratio-1',
    `tripath.findings ${passing.findings[0].id}`,
  ]);
});

test('a failed audit and a fault in Coq are failures, and a missing Coq is an error', () => {
  expect(casesWith('failure', withFailedAudit(passing))).toEqual(['tripath.audits sums']);
  const formal = { theorems: [], supporting: [], faults: [], unfinished: [] };
  const faulty = { ...passing, formal: { ...formal, faults: ['swap is admitted'] } };
  const missing = { ...passing, formal: { ...formal, unfinished: ['Coq is missing'] } };
  expect(casesWith('failure', faulty)).toEqual(['tripath.formal coq']);
  expect(casesWith('error', missing)).toEqual(['tripath.formal coq']);
});

test('it names the paper and the code, and gives a claim’s theorem and checker', () => {
  const all = elementsOf(reportAsJunit(withCoq(passing, 'theorem-1')));
  const valueOf = (name: string) => all.find(({ attributes }) => attributes.name === name);
  expect(valueOf('doi')?.attributes.value).toBe('10.1007/s10878-018-00372-z');
  expect(valueOf('fingerprint')?.attributes.value).toBe(passing.fingerprint);
  expect(valueOf('theorem-1')?.text).toMatch(/∀ G Q,[^]+theorem-1.ts[^]+checkFewestSingletons/);
});

test('no text of a report changes the structure', () => {
  const structure = (report: Report) => elementsOf(reportAsJunit(report)).map(({ name }) => name);
  for (const report of [passing, failing]) {
    expect(structure(withText(report, AWKWARD_TEXTS.join('')))).toEqual(structure(report));
  }
});
