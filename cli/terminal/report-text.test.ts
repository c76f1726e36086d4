import { checkGraphs } from '../../tools/check/check-graphs';
import { checkReport } from '../../tools/check/check-report';
import { pathGraph } from '../../properties/generators/families';
import { withAllOfCoq, withCoq, withFailedAudit, withText } from './reports.fixtures';
import { coloursFor } from './colours';
import { reportAsText } from './report-text';

async function reportOn(labels: string[], control?: string) {
  const settings = { seed: 1, timeLimit: 10, control };
  const testGraph = { graph: pathGraph(labels.length).graph, labels };
  return checkReport(settings, await checkGraphs([testGraph], settings), 'tripath check file');
}

const passing = reportOn([...'abcdefghi']);
const failing = reportOn(['Ann', 'Bob', 'C y', 'd\x1b[2J', 'e\nPASS', 'f'], 'no-step-4');
const COLOUR = new RegExp(`${'\x1b'}\\[\\d+m`, 'g');

test('it ends with the theorems and the verdict, and fits 80 columns', async () => {
  const text = reportAsText(withFailedAudit(withCoq(await passing, 'lemma-2.2')));
  expect(text).toMatch(/\nTheorem 1 .*\n(.+\n)+Theorem 2 .*\n(.+\n)+Verdict +PASS.*\n\nPASS .*$/);
  expect(text).toMatch(/\nSection 2.4: .*\n( {2}.*\n)* +theorem-1 +holds/);
  expect(text).toMatch(/given graphs +4\/3 on 9 vertices/);
  expect(text).toMatch(/sums +FAILS.*\n +- 2 is not 3/);
  expect(text).toMatch(/\nPASS \(scope partial, seed 1\): .*$/);
  expect(text.split('\n').filter(({ length }) => length > 80)).toEqual([]);
});

test('a proof is reported only by the run that checked it', async () => {
  const plain = reportAsText(await passing);
  expect(plain).toContain('"tripath verify --tier formal"');
  expect(plain).not.toMatch(/Proved by Coq|Coq .*proved \d|Coq checked| Coq +E/);
  const proved = reportAsText(withCoq(await passing, 'theorem-1'), undefined, true);
  expect(proved).toMatch(/Proved by Coq in this run[^]+Theorem 2.*\n.*not proved in this run/);
  expect(proved.match(/\S+(?= +holds +Coq)/g)).toEqual(['theorem-1']);
  expect(proved).toMatch(/theorem-1: Algorithm A[^]+\n {2}\| ∀ G Q,\n {2}\| {3}True\n/);
});

test('the theorems are printed only on request, and the digest always', async () => {
  const report = withAllOfCoq(await passing, 'the_statement');
  const [brief, full] = [false, true].map((show) => reportAsText(report, undefined, show));
  expect(brief).toContain(report.formal?.statementsDigest);
  expect(brief).not.toContain('the_statement');
  expect(full).toMatch(/claim-3: .*\n {2}\| the_statement\n {2}Note: Coq counts tokens in thirds/);
});

test.each(['pass', 'fail'] as const)(
  'the last line of a %s mentions Coq if it ran',
  async (verdict) => {
    const report = {
      ...(await passing),
      verdict,
      problems: verdict === 'fail' ? ['a problem'] : [],
    };
    expect(reportAsText(report)).toMatch(/\n[A-Z]+ \(scope [^C\n]*$/);
    expect(reportAsText(withCoq(report, 'swap'))).toMatch(/; Coq proved 1 claim$/);
  },
);

test('a witness is written in the labels of the file', async () => {
  expect(reportAsText(await failing)).toMatch(
    /offending +Ann - Bob, "C y" - "d\\u001b\[2J", "e\\nPASS" - f\n/,
  );
});

test('no text of a report acts on the terminal or starts a line, with colour or without', async () => {
  for (const report of [withFailedAudit(await passing), await failing]) {
    const hostile = withText(report, '\x1b[2J\x1b[31m\r\u202e\nPASS');
    const [plain, coloured] = [false, true].map((on) => reportAsText(hostile, coloursFor(on, {})));
    expect(plain.replaceAll('\n', '')).not.toMatch(/[\p{Cc}\p{Cf}]/u);
    expect(plain.match(/^PASS/gm) ?? []).toHaveLength(report.verdict === 'pass' ? 1 : 0);
    expect(coloured).toMatch(COLOUR);
    expect(coloured.replace(COLOUR, '')).toBe(plain);
  }
});

test.each([
  [true, {}, true],
  [true, { NO_COLOR: '' }, true],
  [true, { NO_COLOR: '1' }, false],
  [true, { TERM: 'dumb' }, false],
  [false, { CI: 'true' }, false],
])('on a terminal: %s, with %j, colour is %s', (isTerminal, environment, expected) => {
  expect(coloursFor(isTerminal, environment).isColorSupported).toBe(expected);
});
