import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { toGraph6 } from '../../src/graph/graph6';
import { Graph, type Edge } from '../../src/graph/graph';
import { pathGraph, range } from '../../properties/generators/families';
import { Random } from '../../properties/generators/random';
import { scratchFolder, tripath } from '../cli.fixtures';

const out = scratchFolder();

function check(input: string, ...flags: string[]) {
  const { status, stdout } = tripath(['check', '-', '--json', ...flags], input);
  const report = JSON.parse(stdout);
  return {
    status,
    report,
    claim: (id: string) => report.claims.find((each: { id: string }) => each.id === id),
  };
}

function randomGraph(order: number, size: number) {
  const random = new Random(1);
  return toGraph6(
    Graph.fromEdges(
      order,
      range(size).map((): Edge => [random.below(order), random.below(order)]),
    ),
  );
}

test('it follows every run on small graphs, samples larger ones, and says which', () => {
  const { status, report, claim } = check(
    [9, 40].map((order) => toGraph6(pathGraph(order).graph)).join('\n'),
  );
  expect([status, report.verdict, report.scope]).toEqual([0, 'pass', 'partial']);
  expect(report.checked).toEqual({ everyRun: 1, sampledRuns: 1, referenceRun: 0 });
  expect(report.ratios[0]).toMatchObject({ n: 9, ratio: '4/3' });
  expect(Object.keys(claim('claim-3').evidence)).toEqual(['exhaustive', 'sampled']);
  expect(claim('lemma-2.2').undecided).toEqual([
    { reason: 'the graph is too large for exhaustive search', count: 21 },
  ]);
  expect(claim('tightness').status).toBe('unexercised');
});

test('any number of workers gives the same report, even one that fails', () => {
  const graphs = tripath(['enumerate', '6']).stdout;
  for (const flags of [[], ['--control', 'no-step-4']]) {
    const [one, three] = ['1', '3'].map((workers) => check(graphs, ...flags, '--workers', workers));
    expect(one.status).toBe(flags.length === 0 ? 0 : 1);
    expect(JSON.stringify(three.report)).toBe(JSON.stringify(one.report));
  }
});

test('a failure on a file is told in its labels, and --out draws the whole graph', () => {
  const input = 'x y\nAnn Bob\nBob Cy\nCy Dee\nDee Eve\nEve Fay\n';
  const { report, claim } = check(input, '--control', 'no-step-4', '--out', out);
  expect(claim('one-pass').witness.labelled.offending.flat().sort().join()).toBe(
    'Ann,Bob,Cy,Dee,Eve,Fay',
  );
  expect(report.given).toMatchObject([
    { position: 1, labels: { length: 8 }, paths: { length: 4 } },
  ]);
  const page = readFileSync(join(out, 'report.html'), 'utf8');
  const [witness, given] = [/class="counterexample"[^]*?<\/svg>/, /id="given"[^]*?<\/svg>/].map(
    (part) => part.exec(page)?.[0],
  );
  expect([witness, given]).toEqual([
    expect.stringContaining('>Fay<'),
    expect.stringContaining('>x<'),
  ]);
  expect(witness).not.toContain('>x<');
});

test('it follows the solver’s run on a huge graph', () => {
  const { status, report, claim } = check(
    range(30_000)
      .map((v) => `${v} ${v + 1}`)
      .join('\n'),
  );
  expect([status, report.checked.referenceRun, claim('theorem-1').evidence.certified]).toEqual([
    0, 1, 1,
  ]);
});

test('it finds an optimum for the tokens, or says that it ran out of time', () => {
  expect(check(randomGraph(60, 90)).claim('claim-3')).toMatchObject({
    status: 'holds',
    undecided: [],
  });
  const { status, report, claim } = check(
    randomGraph(600, 900),
    '--time-limit',
    '0.001',
    '--samples',
    '1',
  );
  expect([status, report.verdict]).toEqual([3, 'incomplete']);
  expect(claim('claim-3')).toMatchObject({
    status: 'unexercised',
    undecided: [{ reason: 'no optimum is known' }],
  });
});

test.each([
  [['-'], 'A_\nB~~~\n', 'line 2'],
  [[], '', 'give either FILE or --graph6'],
  [['--graph6', 'B~~'], '', 'graph6'],
  [['--graph6', 'A_', '--start', 'a-b'], '', 'must be paths'],
])('%j is refused', (args, input, message) => {
  expect(tripath(['check', ...args], input)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(message),
  });
});

test('the catalogue lists everything, describes one entry, and refuses an unknown id', () => {
  expect(tripath(['claims']).stdout).toMatch(
    /^Claims\n[^]+ theorem-2 [^]+ ratio-4\/3 [^]+ new-midpoint /,
  );
  expect(tripath(['claims', 'claim-3']).stdout).toMatch(
    /statement +A 3-path of Q\* receives at most 4\/3[^]+uses +tokens-conserved/,
  );
  expect(tripath(['claims', 'new-midpoint']).stdout).toMatch(
    /confirmed +true[^]+offending +v0 - "w1=w3" - u1 - w2 - u2 - "w1=w3"/,
  );
  expect(tripath(['claims', 'nothing']).status).toBe(2);
  expect(tripath(['claims', 'odd-cicle']).stderr).toContain('did you mean "odd-cycle"?');
});
