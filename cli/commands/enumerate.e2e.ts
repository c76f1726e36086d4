import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { enumerateGraphs, type Family } from '../../exhaustive/graph-enum';
import { toGraph6 } from '../../src/graph/graph6';
import { MAIN, scratchFolder, tripath } from '../cli.fixtures';

const folder = scratchFolder();
const enumerate = (flags: string) => tripath(['enumerate', ...flags.split(' ')]);
const linesOf = (family: Family) =>
  Array.from(enumerateGraphs(family), (graph) => `${toGraph6(graph)}\n`).join('');

test('prints one graph6 line a graph, and nothing else', () => {
  expect(enumerate('3')).toEqual({ status: 0, stdout: 'B?\nB_\nBo\nBw\n', stderr: '' });
});

test.each([
  ['8 --count', '12346\n'],
  ['11 --class connected --max-degree 3 --count', '5524\n'],
  ['3 --class trees --max-degree 1 --count', '0\n'],
  ['3 --shard 5/6', ''],
])('%s prints %j', (flags, stdout) => {
  expect(enumerate(flags)).toEqual({ status: 0, stdout, stderr: '' });
});

test.each<[string, Family]>([
  ['9 --shard 1/6', { order: 9, shard: { index: 1, count: 6 } }],
  ['17 --class trees', { order: 17, class: 'trees' }],
])('%s has the order of the library on any number of workers', (flags, family) => {
  const expected = linesOf(family);
  for (const workers of [1, 3]) {
    const { status, stdout } = enumerate(`${flags} --workers ${workers}`);
    // A diff of two such texts would take longer than the test.
    expect([status, stdout.length, stdout === expected]).toEqual([0, expected.length, true]);
  }
});

test.each([
  ['0', 'must be a whole number from 1'],
  ['17', 'order 17 is beyond the limit: 16 vertices'],
  ['5 --class forests', 'all, connected, trees'],
  ['5 --max-degree two', '--max-degree'],
  ['5 --shard 4/4', 'R/M'],
  ['5 --workers 0', '--workers'],
])('%s is refused', (flags, cause) => {
  expect(enumerate(flags)).toEqual({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(cause),
  });
});

test('a hopeless order is announced, and Ctrl-C ends it as unfinished', async () => {
  const child = spawn(process.execPath, [MAIN, 'enumerate', '13', '--workers', '1']);
  let stderr = '';
  child.stderr.on('data', (chunk) => (stderr += chunk));
  child.stdout.once('data', () => child.kill('SIGINT'));
  const [status] = await once(child, 'close');
  expect(stderr).toMatch(/^about 51,000,000,000,000 graphs, which may take [\d.]+ years/);
  expect(stderr).toMatch(/interrupted after \d+ graphs/);
  expect(status).toBe(3);
});

test.each([
  ['exits as it starts', 'process.exit(0)'],
  ['exits in the middle of its work', 'Math.clz32 = () => process.exit(0)'],
  ['throws', 'Math.clz32 = () => { throw new Error("fault") }'],
])('a worker that %s leaves no count, and status 3', (_, fault) => {
  const preload = join(folder, 'fault.js');
  writeFileSync(preload, `if (!require('node:worker_threads').isMainThread) ${fault};`);
  const env = { ...process.env, NODE_OPTIONS: `--require ${JSON.stringify(preload)}` };
  const run = spawnSync(process.execPath, [MAIN, 'enumerate', '9', '--count'], {
    env,
    encoding: 'utf8',
    timeout: 60_000,
  });
  expect([run.status, run.stdout]).toEqual([3, '']);
  expect(run.stderr).toMatch(/^error: the enumeration is incomplete: .*\n$/);
});
