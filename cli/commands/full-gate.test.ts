import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { weaknesses } from '../../tools/runner/report/problems';
import type { Report } from '../../tools/runner/report/report';
import { CLAIMS } from '../../properties/claims/registry';
import { CONTROLS } from '../../properties/controls/registry';
import { FINDINGS } from '../../properties/findings/registry';
import { tripath } from '../cli.fixtures';
import { reportAsText } from '../terminal/report-text';
import { EXPECTED_CENSUS } from './census.fixtures';

// The whole gate, once, with a test for each thing in its report: `npm test` gates a release too.

let report: Report;
let status: number | null;

beforeAll(() => {
  const run = tripath(['verify', '--json']);
  [report, status] = [JSON.parse(run.stdout), run.status];
});

test('the gate passes', () => {
  const { verdict, scope, problems } = report;
  expect({ status, verdict, scope, problems }).toEqual({
    status: 0,
    verdict: 'pass',
    scope: 'full',
    problems: [],
  });
});

test('the sample in the README is what the gate prints, less the lines marked "…"', () => {
  const readme = readFileSync(join(__dirname, '..', '..', 'README.md'), 'utf8');
  const sample = /```text\n(Theorem 1[^]*?)\n```/.exec(readme)?.[1] ?? 'no sample';
  for (const piece of sample.split('\n…\n')) expect(reportAsText(report)).toContain(piece);
});

test.each(CLAIMS)('$id holds', ({ id }) => {
  const claim = report.claims.find((each) => each.id === id);
  expect(claim?.witness).toBeUndefined();
  expect(claim?.status).toBe('holds');
});

test.each(CONTROLS)('the control $id is caught', ({ id }) => {
  expect(report.controls.find((each) => each.id === id)).toMatchObject({ caught: true });
});

test.each(FINDINGS)('the finding $id is confirmed', ({ id }) => {
  expect(report.findings.find((each) => each.id === id)).toMatchObject({ confirmed: true });
});

test('the census equals the independent one in every figure', () => {
  expect(report.census).toEqual(EXPECTED_CENSUS);
});

test('the false claims fall at the smallest orders known', () => {
  const orders = Object.fromEntries(
    report.controls.map(({ id, witness }) => [id, witness?.vertices]),
  );
  expect(orders).toMatchObject({
    'ratio-1': 9,
    'ratio-4/3': 15,
    'ratio-7/5': 21,
    'ratio-below-13/9': 27,
    'start-has-fewest': 6,
    'short-paths-suffice': 9,
  });
});

test.each(['ratio-below-13/9', 'no-blossoms', 'step-3-depth-4', 'case-3.2-exchanged'])(
  'the replay of %s fails again',
  (id) => {
    const witness = report.controls.find((each) => each.id === id)?.witness;
    const words =
      witness?.replay.match(/'[^']*'|\S+/g)?.map((word) => word.replaceAll("'", '')) ?? [];
    const replayed = tripath([...words.slice(1), '--json']);
    expect(replayed.status).toBe(1);
    expect(JSON.parse(replayed.stdout).claims[0].witness).toMatchObject({
      graph6: witness?.graph6,
      reason: witness?.reason,
    });
  },
);

test('the same report would be too weak with a rare case, premise, control or ratio missing', () => {
  const claims = report.claims.map((claim) => {
    if (claim.id === 'lemma-2.1') return { ...claim, exercised: 999 };
    return {
      ...claim,
      cases: claim.cases.map((each) =>
        each.name === 'depth 6 or more' ? { ...each, met: 9 } : each,
      ),
    };
  });
  const ratios = report.ratios.filter(({ ratio }) => ratio !== '13/9');
  expect(
    weaknesses(
      { ...report, claims, ratios, controls: report.controls.slice(1), proofs: [] },
      { proofs: ['eq-7'], controls: [CONTROLS[0].id], audits: ['verdict', 'absent'] },
    ),
  ).toEqual([
    'too weak: lemma-2.1 met its premise 999 times, of the 1000 required',
    'too weak: swap met depth 6 or more 9 times, of the 10 required',
    'too weak: a proof was not run',
    'too weak: a control was not run',
    'too weak: the audit absent was not run',
    'too weak: the guided search did not reach 13/9',
  ]);
});
