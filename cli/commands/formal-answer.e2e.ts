/** `tripath certify --formal`, as a user runs it. */
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { MAIN, scratchFolder, tripath } from '../cli.fixtures';

jest.setTimeout(900_000);

const folder = scratchFolder();
function file(name: string, text: string) {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

function withoutCoq(...args: string[]) {
  const options = { encoding: 'utf8', env: { PATH: folder } } as const;
  return spawnSync(process.execPath, [MAIN, 'certify', ...args], options);
}

const hostile = '*) Axiom a : False. (*';
const star = file(
  'star.json',
  JSON.stringify([
    [hostile, 'b'],
    [hostile, 'c'],
    [hostile, 'd\te'],
  ]),
);
const starAnswer = file('star-answer.json', tripath(['solve', star, '--json']).stdout);

test('Coq proves an optimal answer, and coqc alone proves it again from the files of --out', () => {
  const out = join(folder, 'proof');
  const { status, stdout } = tripath([
    'certify',
    star,
    starAnswer,
    '--formal',
    '--json',
    '--out',
    out,
  ]);
  const { verdict, formal } = JSON.parse(stdout);
  expect([status, verdict, formal.faults]).toEqual([0, 'pass', []]);
  expect(formal.theorems).toMatchObject([
    { statement: 'is_partition the_graph the_answer', assumptions: [] },
    { statement: expect.stringContaining('count 1 the_answer ≤ count 1 P') },
    { statement: expect.stringContaining('9 * length the_answer ≤ 13 * length Opt') },
    { statement: expect.stringContaining('N.to_nat 2 ≤ length P') },
    { statement: 'optimum the_graph the_answer' },
  ]);
  expect(formal.notChecked).toEqual(['vertices', 'edges', 'matching', 'matchingBarrier']);

  const read = (name: string) => readFileSync(join(out, name), 'utf8');
  expect(read('labels.tsv')).toBe(`number\tlabel\n1\t"${hostile}"\n2\t"b"\n3\t"c"\n4\t"d\\te"\n`);
  expect(read('GivenStatements.v')).not.toContain('Axiom');
  const again = spawnSync('sh', [join(out, 'check.sh')], { encoding: 'utf8' });
  expect(again.status).toBe(0);
  expect(again.stdout.match(/Closed under the global context/g)).toHaveLength(5);
});

test('a bound with no certificate is listed as not checked by Coq', () => {
  // The optimum of this graph is 5, and the best weights prove only 4.
  const graph = file(
    'gap.txt',
    '0 1,0 2,2 3,1 4,2 5,4 6,4 7,6 8,8 9,9 10,8 11,1 3,9 11'.replaceAll(',', '\n'),
  );
  const solved = tripath(['solve', graph, '--algorithm', 'exact', '--json']).stdout;
  expect(JSON.parse(solved)).toMatchObject({ optimal: true, uncertifiedBound: expect.any(String) });
  const { status, stdout } = tripath(['certify', graph, file('gap.json', solved), '--formal']);
  expect(status).toBe(0);
  expect(stdout).toContain(`any partition is at least ${JSON.parse(solved).lowerBound - 1}.`);
  expect(stdout).not.toContain('answer_is_optimal');
  expect(stdout).toMatch(/Not checked by Coq: .*lowerBound, optimal/);
});

test('without Coq the status is 3, and --out still writes the files', () => {
  const out = join(folder, 'elsewhere');
  const { status, stdout } = withoutCoq(star, starAnswer, '--formal', '--json', '--out', out);
  const { verdict, formal } = JSON.parse(stdout);
  expect([status, verdict, formal.theorems]).toEqual([3, 'incomplete', []]);
  expect(formal.unfinished[0]).toContain('Install it with');
  expect(existsSync(join(out, 'GivenProofs.v'))).toBe(true);

  const wrong = withoutCoq(star, file('wrong.json', '{"paths":[["b"]]}'), '--formal', '--out', out);
  expect(wrong.status).toBe(1);
  expect(wrong.stdout).toContain('Coq proved nothing.');
  expect(existsSync(join(out, 'GivenProofs.v'))).toBe(false);
});

test.each([
  [[star, starAnswer, '--out', folder], '--out needs --formal'],
  [[star, starAnswer, '--formal', '--out', star], 'the Coq files cannot be written'],
  [[file('large.col', 'p edge 50001 0\n'), starAnswer, '--formal'], 'at most 50,000 vertices'],
])('bad usage is refused before Coq starts (%#)', (args, message) => {
  expect(withoutCoq(...args)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(message),
  });
});
