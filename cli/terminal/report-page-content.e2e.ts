import type { Report } from '../../tools/runner/report/report';
import type { Witness } from '../../properties/drivers/witness';
import { CLAIMS } from '../../properties/claims/registry';
import { AWKWARD_TEXTS, elementsOf } from '../../tools/pages/markup.fixtures';
import { reportAsPage } from '../../tools/pages/report/page';
import {
  failingReport,
  passingReport,
  reportOfRun,
  withAllOfCoq,
  withCoq,
  withFailedAudit,
  withText,
} from './reports.fixtures';

const passing = passingReport();
const failing = failingReport();

/** The body is also well-formed XML. */
async function bodyOf(report: Report) {
  const all = elementsOf(/<body>[^]*<\/body>/.exec(await reportAsPage(report))?.[0] ?? '');
  const where = (attribute: string, value: string) =>
    all.filter(({ attributes }) => attributes[attribute] === value);
  const texts = (name: string) =>
    all.filter((element) => element.name === name).map(({ text }) => text);
  return { all, where, texts, textOf: (id: string) => where('id', id)[0].text };
}

const withWitness = (change: Partial<Witness>): Report => ({
  ...failing,
  claims: failing.claims.map((claim) => ({
    ...claim,
    witness: { ...(claim.witness as Witness), ...change },
  })),
});

test('a narrowed pass says that it is one, and what was not checked', async () => {
  const { texts, textOf } = await bodyOf(passing);
  expect(texts('h1')).toEqual(['✓ PASS (partial)']);
  expect(texts('h2')[0]).toBe('What the verdict rests on');
  for (const note of passing.notes) expect(textOf('basis')).toContain(note);
  expect(textOf('not-checked')).toMatch(/ \d+ of the \d+ controls\..* never tested: .*swap/);
  expect(textOf('not-checked')).toMatch(/running times.*Only you.*reconstruction of Fig\. 9/);
  expect(textOf('reproduce')).toContain(passing.command);
});

test('the graph has each claim with this run’s evidence in words, and each use', async () => {
  const { all, textOf } = await bodyOf(passing);
  for (const box of [
    'theorem-1● exhaustive',
    'claim-3■ proved by cases',
    'theorem-2□ proved from',
    'swap○ unexercised',
  ]) {
    expect(textOf('uses')).toContain(box);
  }
  const arrows = all.filter(({ attributes }) => 'marker-end' in attributes);
  expect(arrows).toHaveLength(passing.claims.flatMap(({ uses }) => uses).length);
});

test('the page names the paper and the code, and quotes each checker', async () => {
  const { textOf } = await bodyOf(passing);
  expect(textOf('paper')).toContain('doi:10.1007/s10878-018-00372-z');
  expect(textOf('reproduce')).toContain(passing.fingerprint);
  expect(textOf('claim-claim-3')).toMatch(/claims\/tokens\/claim-3.ts[^]+\n +receivesAtMost\(/);
  expect(textOf('helpers')).toContain('export function receivesAtMost(');
});

test('only what Coq proved in this run is shown as proved by it', async () => {
  expect(await reportAsPage(passing)).not.toMatch(/proved by Coq/i);
  const { textOf } = await bodyOf(withCoq(passing, 'theorem-1'));
  expect(textOf('uses').match(/[\w-]+★ proved by Coq/g)).toEqual([
    expect.stringContaining('theorem-1★'),
  ]);
  for (const id of ['uses', 'claim-theorem-1']) expect(textOf(id)).toContain('∀ G Q,\n');
  expect(textOf('theorems')).toMatch(/Proved by Coq in this run.*Theorem 2.*not proved/);
});

test('the box of Theorem 1 gives the gap, and says whether Coq checked the other proof', async () => {
  expect((await bodyOf(passing)).textOf('theorems')).toMatch(/has a gap.*did not check.*Theorem 2/);
  const { textOf } = await bodyOf(withAllOfCoq(passing));
  expect(textOf('theorems')).toMatch(/has a gap\. Coq checked a different proof.*Theorem 2/);
  expect(textOf('findings')).toMatch(/w3 = w1[^]*w1=w3/);
});

test('a theorem comes with its note, its definitions and their digest', async () => {
  const report = withAllOfCoq(passing);
  const { textOf } = await bodyOf(report);
  expect(textOf('claim-claim-3')).toContain('tokens in thirds');
  expect(textOf('claim-lower-bound')).toContain('The theorem says less');
  expect(textOf('statement-files')).toContain('Definition received Q Opt N p :=');
  expect(textOf('summary')).toContain(report.formal?.statementsDigest);
});

test('our own claims are not presented as the paper’s', async () => {
  const { textOf } = await bodyOf(passing);
  const [ofPaper, ours] = textOf('overview').split('Our own claims, which are not in the paper');
  expect(ofPaper).toContain('theorem-2');
  for (const id of ['four-thirds', 'thirteen-tenths', 'weighted-bound']) {
    expect([ofPaper.includes(id), ours.includes(id)]).toEqual([false, true]);
  }
});

test('a failed audit shows its problems', async () => {
  expect((await bodyOf(withFailedAudit(passing))).textOf('audits')).toMatch(/✕ fails.*2 is not 3/);
});

test('every link leads somewhere on the page', async () => {
  for (const report of [passing, failing, withAllOfCoq(passing, 'approx G Q')]) {
    const { all } = await bodyOf(report);
    const ids = all.flatMap(({ attributes }) => attributes.id ?? []);
    const targets = all.flatMap(({ attributes }) => attributes.href?.match(/(?<=^#).*/) ?? []);
    expect(new Set(ids).size).toBe(ids.length);
    expect(targets.filter((target) => !ids.includes(target))).toEqual([]);
  }
});

test('a claim shows its counts, and a case that is below its minimum', async () => {
  const cases = [
    { name: 'rare', met: 7, minimum: 1000 },
    { name: 'common', met: 1000, minimum: 1000 },
  ];
  const undecided = [{ reason: 'no optimum is known', count: 12 }];
  const claim = {
    ...passing.claims[0],
    evidence: { sampled: 12345 },
    cases,
    undecided,
    figures: ['41 outputs'],
  };
  const text = (await bodyOf({ ...passing, claims: [claim] })).textOf(`claim-${claim.id}`);
  for (const part of [
    claim.statement,
    claim.where,
    '41 outputs',
    '12,345sampled',
    '7case: rare (below the minimum of 1,000)',
    '1,000case: common (minimum 1,000)',
    '12undecided, where no optimum is known',
  ]) {
    expect(text).toContain(part);
  }
});

test('proofs, findings and controls come with their witnesses', async () => {
  const { textOf, where } = await bodyOf(passing);
  for (const { leftToReader } of passing.proofs) expect(textOf('proofs')).toContain(leftToReader);
  const hypotheses = passing.proofs.flatMap((proof) => proof.hypotheses);
  const findings = ['gap', 'minor', 'wording'].flatMap((grade) =>
    passing.findings.filter((finding) => finding.grade === grade),
  );
  const witnesses = [...findings, ...hypotheses, ...passing.controls].map(
    ({ witness }) => witness as Witness,
  );
  expect(witnesses.some(({ vertices }) => vertices === 0)).toBe(true);
  expect(where('class', 'reason').map(({ text }) => text)).toEqual(
    witnesses.map(({ reason }) => reason),
  );
  const drawnOrders = where('role', 'img')
    .map(
      ({ children }) =>
        children.at(-1)?.children.filter(({ attributes }) => attributes.class?.startsWith('vertex'))
          .length,
    )
    .filter(Boolean);
  expect(drawnOrders).toEqual(witnesses.map(({ vertices }) => vertices).filter(Boolean));
});

test('the plot puts 13/9 on the line, less under it and more over it', async () => {
  const ratios = ['4/3', '13/9', '3/2'].map((ratio, i) => ({
    source: 'given' as const,
    n: 9 * (i + 1),
    ratio,
  }));
  const { where } = await bodyOf({ ...passing, ratios });
  const line = Number(/ ([\d.]+)H/.exec(where('stroke-width', '2')[0].attributes.d)?.[1]);
  const heights = where('class', 'point').map(({ children }) =>
    Number(/ ([\d.]+)\)/.exec(children[1].attributes.transform)?.[1]),
  );
  expect(heights.map((y) => Math.sign(line - y))).toEqual([-1, 0, 1]);
});

test('a failing report leads with the drawn counterexample', async () => {
  const { texts, where, textOf } = await bodyOf(failing);
  expect(texts('h1')).toEqual(['✕ FAIL']);
  expect(texts('header')[0]).toContain('the control no-step-4, a deliberate error');
  expect(texts('h2').slice(0, 2)).toEqual(['Counterexample to one-pass', 'Why it fails']);
  expect(where('class', 'witness')[0].children[0].name).toBe('figure');
  expect(textOf('not-checked')).toContain(
    `left out ${CLAIMS.length - 1} of the ${CLAIMS.length} claims`,
  );
  expect(textOf('uses')).toContain('not in this run');
});

test('an incomplete report leads with its problems', async () => {
  const { texts, textOf } = await bodyOf({
    ...passing,
    verdict: 'incomplete',
    problems: ['interrupted'],
  });
  expect(texts('h1')).toEqual(['… INCOMPLETE']);
  expect(textOf('problems')).toBe('Why it is not finished\ninterrupted');
});

test('a shard claims no exhaustive sweep', async () => {
  const { texts, textOf } = await bodyOf(
    reportOfRun('verify --max-n 4 --tier exhaustive --shard 0/2 --workers 1'),
  );
  expect(texts('header')[0]).toContain('Shard 0/2');
  expect(textOf('uses')).toContain('part of a sweep');
  expect(textOf('uses')).not.toContain('exhaustive');
});

test.each([
  [{ vertices: 5000, replay: '~'.repeat(2_000_000) }, 'Not drawn: pictures are limited'],
  [{ vertices: 2 }, 'Not drawn: an edge names a vertex'],
])('a witness that cannot be drawn is still told (%#)', async (change, message) => {
  const [{ text }] = (await bodyOf(withWitness(change))).where('class', 'counterexample');
  expect(text).toContain(message);
  expect(text).toContain('three 2-paths can still be merged');
  expect(text.length).toBeLessThan(3000);
});

test('no text of a report becomes an element or an attribute', async () => {
  for (const report of [passing, failing]) {
    const { all, textOf } = await bodyOf(withText(report, AWKWARD_TEXTS.join('')));
    const names = all.flatMap(({ name, attributes }) => [name, ...Object.keys(attributes)]);
    expect(names.filter((name) => /^(img|script|on)/.test(name))).toEqual([]);
    expect(textOf('reproduce')).toContain(AWKWARD_TEXTS.slice(0, 4).join(''));
  }
});
