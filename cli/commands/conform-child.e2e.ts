import { join } from 'node:path';
import { reportOn } from '../../tools/conform/programs.fixtures';
import { Graph } from '../../src/graph/graph';
import { scratchFolder } from '../cli.fixtures';
import { programOf } from '../../tools/conform/child';
import { idsIn, survivors } from './processes.fixtures';

const folder = scratchFolder();
const empty = (order: number) => ({ graph: Graph.fromEdges(order, []) });

/** Graphs without edges keep the scripts short. graph6 writes these as "@", "A?" and "B?". */
const GRAPHS = [1, 2, 1, 2, 2, 3, 1].map(empty);
const ANSWER = `sed -e 's/^@$/{"paths":[[0]]}/' -e 's/^A?$/{"paths":[[0],["1"]]}/' -e 's/^B?$/{"paths":[[0],[1],[2]]}/'`;

/** Reads all its input first, and on seeing "B?" does `action` before it has printed anything. */
const buffered = (action: string) =>
  `all=$(cat); case "$all" in *B*) ${action};; esac; echo "$all" | ${ANSWER}`;

const shell = (script: string) => programOf(['sh', '-c', script], new AbortController().signal);

test.each([
  ['reads everything first', buffered(':')],
  ['ends lines with CR LF and adds blank ones', `${ANSWER} | awk '{ printf "%s\\r\\n\\n", $0 }'`],
  ['leaves out the last line end', `printf %s "$(${ANSWER})"`],
  ['floods standard error first', `head -c 20000000 /dev/zero >&2; ${ANSWER}`],
])('a program that %s passes', async (_, script) => {
  expect(await reportOn(shell(script), GRAPHS)).toMatchObject({
    verdict: 'pass',
    accepted: { test: 7 },
  });
});

test.each([buffered(':'), ANSWER])('more than a pipe holds is no deadlock: %#', async (script) => {
  const lines = shell(script)(Array(100_000).fill('A?'), 60, () => undefined);
  const received = [];
  for await (const line of lines) received.push(line);
  expect(received).toHaveLength(100_000);
  expect(new Set(received)).toEqual(new Set(['{"paths":[[0],["1"]]}']));
});

test.each([
  [buffered('exit 7'), 'B?', 'after 0 answers to 1 graph, the program exited with status 7'],
  [buffered("printf '{\"pa'; kill -KILL $$"), 'B?', 'was ended by SIGKILL'],
  [buffered('exit 0'), 'B?', 'stopped early'],
  [`${ANSWER}; exit 1`, '@', 'after 1 answer to 1 graph, the program exited with status 1'],
  [`${ANSWER}; echo done`, '@', 'printed a line too many: done'],
  [`yes '{"paths":[[0]]}'`, '@', 'printed a line too many'],
  [`printf '\\033[2Jhello\\n'`, '@', ': \\u001b[2Jhello'],
  [buffered('cat /dev/zero'), 'B?', 'printed a line of over 1000000 characters'],
])('%#: a crash or a protocol error fails, and names its graph', async (script, graph6, reason) => {
  expect(await reportOn(shell(script), GRAPHS)).toMatchObject({
    verdict: 'fail',
    witness: { graph6, reason: expect.stringContaining(reason), minimal: true },
  });
});

test('a program that ends without reading a large input is no error of ours', async () => {
  const lines = shell('exit 3')(Array(500_000).fill('A?'), 60, () => undefined);
  await expect(lines[Symbol.asyncIterator]().next()).rejects.toThrow('exited with status 3');
});

test.each([
  ['never reads', 'sleep 600'],
  ['answers but never ends', `${ANSWER}; sleep 600`],
  ['closes its output but never ends', `${ANSWER}; exec >&- 2>&-; sleep 600`],
  ['prints only blank lines', 'yes ""'],
  ['floods standard error for ever', 'yes >&2'],
])('a program that %s is incomplete', async (_, script) => {
  const report = await reportOn(shell(script), [empty(1)], { timeout: 0.3 });
  expect(report).toMatchObject({ verdict: 'incomplete', witness: { graph6: '@' } });
  expect(report.stderr?.length ?? 0).toBeLessThanOrEqual(2000);
});

test('a hang behind a buffer is traced to its graph', async () => {
  const report = await reportOn(shell(buffered('sleep 600')), [1, 3].map(empty), { timeout: 2 });
  expect(report).toMatchObject({ verdict: 'incomplete', witness: { graph6: 'B?' } });
});

test('a background process that holds the output open is ended, and the program passes', async () => {
  const file = join(folder, 'background');
  const report = await reportOn(shell(`sleep 600 & echo $! > ${file}; ${ANSWER}`), GRAPHS);
  expect(report.verdict).toBe('pass');
  expect(await survivors(await idsIn(file, 1))).toEqual([]);
});

(process.platform === 'linux' ? test : test.skip)(
  'descendants in a group or a session of their own are ended too',
  async () => {
    const file = join(folder, 'descendants');
    const sleeper = `sh -c 'echo $$ >> ${file}; exec sleep 600'`;
    const interrupt = new AbortController();
    const script = `(timeout 600 ${sleeper} &); setsid ${sleeper} & wait`;
    const report = reportOn(programOf(['sh', '-c', script], interrupt.signal), GRAPHS);
    const ids = await idsIn(file, 2);
    interrupt.abort(new Error('interrupted'));
    await expect(report).rejects.toThrow('interrupted');
    expect(await survivors(ids)).toEqual([]);
  },
);
