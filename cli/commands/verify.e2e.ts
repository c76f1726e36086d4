import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { MAIN, scratchFolder, tripath } from '../cli.fixtures';

const folder = scratchFolder();
const words = (text: string) => text.split(' ');
const verify = (flags: string) => tripath(['verify', ...words(flags)]);

function saved(name: string, text: string) {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

test('the seed comes first, then a row for each statement, and the verdict last', () => {
  const { status, stdout } = verify('--tier exhaustive --max-n 4 --claim lemma-2.2,swap --seed 7');
  expect(status).toBe(3);
  expect(stdout).toMatch(
    /^seed 7\n\nclaim +verdict[^]+\n +lemma-2.2 +holds +E +48\nSection 2.3.*\n +swap +unexercised\n\n +E +exhaustive to 4/,
  );
  expect(stdout).toMatch(/graphs that small cannot\s+test the ratio/);
  expect(stdout).toMatch(
    /\nVerdict +INCOMPLETE.*\n.* never exercised the claim swap\n\nINCOMPLETE \(scope partial, seed 7\): 1 holds, 1 unexercised\n$/,
  );
});

test.each([
  ['--tier proofs --claim theorem-1', 'the claim theorem-1'],
  ['--tier proofs --control no-step-4', 'the control no-step-4'],
  ['--tier proofs --audit verdict', 'the audit verdict'],
])('%s tests nothing, and is incomplete', (flags, what) => {
  const { status, stdout } = verify(`${flags} --json`);
  expect([status, JSON.parse(stdout).problems]).toEqual([
    3,
    [`these settings never exercised ${what}`],
  ]);
});

test('a refutation shows its graph, the offending paths and a replay, and exits 1', () => {
  const { status, stdout } = verify('--tier exhaustive --max-n 6 --control no-step-4');
  expect(status).toBe(1);
  expect(stdout).toMatch(
    /REFUTED one-pass[^]+graph6 +E\S+\n[^]+edges( +\d-\d){5}\n[^]+offending( +\d-\d){3}\n +replay +tripath check/,
  );
});

test.each([
  ['--audit nothing', 'there is no audit "nothing"'],
  ['--tier most', 'Each must be one of exhaustive'],
  ['--claim lemma-9', 'there is no claim "lemma-9"'],
  ['--claim theorm-1', 'did you mean "theorem-1"?'],
  ['--control no-step4', 'did you mean "no-step-4"?'],
  ['--claim ratio-1', 'use --control ratio-1'],
  ['--control swap', 'there is no control "swap"'],
  ['--seed 1.5', 'must be a whole number'],
  ['--samples 0', 'must be a whole number from 1'],
  ['--shard 2/2', '0 ≤ R < M'],
  ['--min-n 5 --max-n 4', '--min-n 5 is above --max-n 4'],
  ['--min-n 17', 'order 17 is beyond the limit'],
  ['--bogus', "unknown option '--bogus'"],
  [`--out ${__filename}`, 'cannot be used as a folder'],
  [`--checkpoint ${join(folder, 'no', 'folder')}`, 'the checkpoint cannot be written'],
])('%s is refused', (flags, message) => {
  const { status, stderr } = verify(flags);
  expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
  expect(stderr).not.toMatch(/\n +at /);
});

describe('shards', () => {
  const FLAGS =
    '--json --tier exhaustive,proofs --class trees --max-n 10 --claim theorem-2,eq-7,swap';
  let files: string[];

  beforeAll(() => {
    files = [0, 1, 2].map((index) => {
      const { status, stdout } = verify(`${FLAGS} --shard ${index}/3`);
      expect(status).toBe(0);
      return saved(`shard-${index}.json`, stdout);
    });
  });

  test('merge, in any order, into the bytes of one run on any number of workers', () => {
    const merged = tripath(['merge', '--json', ...files.toReversed()]);
    expect(merged.status).toBe(0);
    for (const workers of [1, 3])
      expect(verify(`${FLAGS} --workers ${workers}`).stdout).toBe(merged.stdout);
  });

  test('that refute a claim merge into the same failing report', () => {
    const failing = '--json --tier exhaustive --class trees --max-n 11 --control ratio-1';
    const parts = [0, 1].map((index) =>
      saved(`failing-${index}.json`, verify(`${failing} --shard ${index}/2`).stdout),
    );
    expect(tripath(['merge', '--json', ...parts])).toMatchObject({
      status: 1,
      stdout: verify(failing).stdout,
    });
  });

  test('are incomplete with one missing or unfinished', () => {
    const cut = saved(
      'cut.json',
      readFileSync(files[2], 'utf8').replace('"finished":true', '"finished":false'),
    );
    const { status, stdout } = tripath(['merge', '--json', files[0], cut]);
    expect([status, JSON.parse(stdout).verdict]).toEqual([3, 'incomplete']);
    expect(JSON.parse(stdout).problems).toEqual([
      'shard 2/3 is unfinished',
      'missing 1 of 3 shards: 1',
    ]);
  });

  test.each<[string, (text: string) => string]>([
    ['shard 1/3 is repeated', (text) => text.replace('"shard":{"index":0', '"shard":{"index":1')],
    ['--seed 2', (text) => text.replaceAll('"seed":1', '"seed":2')],
    ['in 4 shards', (text) => text.replace('"count":3', '"count":4')],
    ['version 9', (text) => text.replace(/"version":"/, '"version":"9')],
    ['reads format version 1', (text) => text.replace('"formatVersion":1', '"formatVersion":2')],
    ['does not bear out', (text) => text.replace('"verdict":"pass"', '"verdict":"fail"')],
    [
      'only "verify --shard R/M" writes',
      (text) => text.replace('"shard":{"index"', '"other":{"index"'),
    ],
    ['is not the JSON report of a shard', (text) => text.slice(0, 100)],
  ])('are refused: %s', (message, damage) => {
    const damaged = saved('damaged.json', damage(readFileSync(files[0], 'utf8')));
    expect(tripath(['merge', damaged, files[1]])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(message),
    });
  });
});

describe('a long sweep', () => {
  function started(flags: string) {
    const child = spawn(process.execPath, [MAIN, 'verify', ...words(flags)]);
    const output = { stdout: '', stderr: '' };
    child.stdout.on('data', (chunk) => (output.stdout += chunk));
    child.stderr.on('data', (chunk) => (output.stderr += chunk));
    return { child, output, closed: once(child, 'close') };
  }

  async function until(isSo: () => boolean) {
    while (!isSo()) await sleep(10);
  }

  test('is announced with an estimate, and Ctrl-C gives an incomplete report', async () => {
    const { child, output, closed } = started('--json --tier exhaustive --min-n 10');
    await until(() => output.stderr.includes('estimate'));
    child.kill('SIGINT');
    expect((await closed)[0]).toBe(3);
    expect(output.stderr).toMatch(/^seed 1\nestimate: this will take about \d+ (hours|days)/);
    expect(JSON.parse(output.stdout)).toMatchObject({
      verdict: 'incomplete',
      problems: [expect.stringMatching(/^interrupted/)],
    });
  });

  test('that is killed resumes to the same report, and refuses other settings', async () => {
    const flags = '--json --tier exhaustive --class trees --max-n 14 --claim theorem-2 --workers 1';
    const file = join(folder, 'checkpoint.json');
    const done = () => (existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')).done.length : 0);
    const { child, closed } = started(`${flags} --checkpoint ${file}`);
    await until(() => done() > 0);
    child.kill('SIGKILL');
    await closed;

    const before = readFileSync(file, 'utf8');
    expect(verify(`${flags} --seed 2 --checkpoint ${file}`)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('from other settings'),
    });
    expect(readFileSync(file, 'utf8')).toBe(before);
    expect(verify(`${flags} --checkpoint ${file}`)).toMatchObject({
      status: 0,
      stdout: verify(flags).stdout,
    });
  });

  test('leaves a file that is no checkpoint alone', () => {
    const file = saved('notes.txt', 'my notes');
    expect(verify(`--checkpoint ${file}`)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('is not a checkpoint'),
    });
    expect(readFileSync(file, 'utf8')).toBe('my notes');
  });
});
