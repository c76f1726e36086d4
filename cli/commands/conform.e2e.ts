import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { graphSources } from '../../tools/conform/graph-sources';
import { reportOn } from '../../tools/conform/programs.fixtures';
import { MAIN, scratchFolder, tripath } from '../cli.fixtures';
import { programOf } from '../../tools/conform/child';
import { idsIn, survivors } from './processes.fixtures';

const DOCS = join(__dirname, '..', '..', 'docs');
const EXAMPLE = join(DOCS, 'examples', 'solver.js');
const source = readFileSync(EXAMPLE, 'utf8');
const folder = scratchFolder();

describe('the example solver', () => {
  test('passes on generated graphs of every size', async () => {
    const testGraphs = [...graphSources(1, { expect: 'approx' })[2].testGraphs].filter(
      (_, i) => i % 13 === 0,
    );
    const program = programOf([process.execPath, EXAMPLE], new AbortController().signal);
    expect(await reportOn(program, testGraphs)).toMatchObject({ verdict: 'pass', undecided: 0 });
  });

  test('passes on one graph, and the report says that it was only one', () => {
    const args = ['--json', '--graph6', 'EhCG', '--', process.execPath, EXAMPLE];
    const { status, stdout } = tripath(['conform', ...args]);
    expect(status).toBe(0);
    expect(JSON.parse(stdout)).toMatchObject({ verdict: 'pass', scope: 'partial' });
  });

  test('without its merges fails on six vertices, and the replay shows it again', () => {
    writeFileSync(join(folder, 'my solver.js'), source.replace('merge(pathOf[v]);', ';'));
    const inShell = (command: string) => {
      const script = `tripath() { "${process.execPath}" "${MAIN}" "$@"; }; ${command}`;
      return spawnSync('sh', ['-c', script], { cwd: folder, encoding: 'utf8' });
    };
    const first = inShell(`tripath conform -- node 'my solver.js'`);
    expect(first.status).toBe(1);
    expect(first.stdout).toMatch(
      /can still be merged[^]*vertices +6\n[^]*\nFAIL \(expect approx, seed 1\)/,
    );
    const again = inShell(/replay +(.*)/.exec(first.stdout)?.[1] ?? '');
    const witnessIn = (output: string) => /Witness[^]*replay.*/.exec(output)?.[0];
    expect(again.status).toBe(1);
    expect(witnessIn(again.stdout)).toBe(witnessIn(first.stdout));
  });
});

test('no shell reads the command, and one that cannot be started is bad usage', () => {
  const file = join(folder, 'touched');
  const { status, stdout, stderr } = tripath(['conform', '--', `touch ${file}; true`]);
  expect([status, stdout, existsSync(file)]).toEqual([2, '', false]);
  expect(stderr).toMatch(/^error: "touch .*" cannot be started: no such program.*\n$/);
});

test('standard error is shown as text', () => {
  const script = `printf '\\033[31mPASS\\n' >&2; exit 1`;
  const { status, stdout } = tripath(['conform', '--graph6', '@', '--', 'sh', '-c', script]);
  expect(status).toBe(1);
  expect(stdout).toContain('\n  | \\u001b[31mPASS\n');
});

test.each(['SIGINT', 'SIGTERM', 'a time limit and a closed pipe'] as const)(
  'after %s the status is 3, and no process is left',
  async (ending) => {
    const file = join(folder, ending);
    const isSignal = ending === 'SIGINT' || ending === 'SIGTERM';
    const script = `sleep 600 & echo $! >> "$0"; echo $$ >> "$0"; wait`;
    const flags = ['--json', '--graph6', '@', '--timeout', isSignal ? '600' : '2'];
    const child = spawn(process.execPath, [
      MAIN,
      'conform',
      ...flags,
      '--',
      'sh',
      '-c',
      script,
      file,
    ]);
    const ended = Promise.all([once(child, 'close'), text(child.stderr)]);
    if (!isSignal) child.stdout.destroy();
    const ids = await idsIn(file, 2);
    if (isSignal) {
      child.kill(ending);
      expect(JSON.parse(await text(child.stdout))).toMatchObject({ reason: 'interrupted' });
    }
    expect(await ended).toEqual([[3, null], '']);
    expect(await survivors(ids)).toEqual([]);
  },
);
