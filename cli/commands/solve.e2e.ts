import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { gapChain, randomGraph, sun } from '../../src/exact/graphs.fixtures';
import { Graph, type Edge } from '../../src/graph/graph';
import { disjointUnion } from '../../src/graph/operations';
import { toGraph6 } from '../../src/graph/graph6';
import { certify } from '../../src/api/certify';
import { solve } from '../../src/api/solve';
import { approx } from '../../src/solver/approx';
import { MAIN, tripath } from '../cli.fixtures';

const EXACT = ['solve', '-', '--algorithm', 'exact', '--json'];
const LOCAL = ['solve', '-', '--algorithm', 'local-search', '--json'];
const ENDLESS = ['--steps', `${Number.MAX_SAFE_INTEGER}`];
const answersIn = (text: string) =>
  text
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));

test('--json prints what the library returns', () => {
  const { status, stdout } = tripath(['solve', '-', '--json'], '1 2\n1 3\n1 4\n');
  expect([status, stdout]).toEqual([
    0,
    `${JSON.stringify(
      solve([
        [1, 2],
        [1, 3],
        [1, 4],
      ]),
    )}\n`,
  ]);
});

test('--json prints a large answer whole, as the library gives it for the same seed and steps', () => {
  const edges = randomGraph(20_000, 30_000, 1).edges();
  const input = edges.map((edge) => edge.join(' ')).join('\n');
  const answer = solve(edges, { algorithm: 'local-search', seed: 7, steps: 50_000 });
  const { status, stdout } = tripath([...LOCAL, '--seed', '7', '--steps', '50000'], input);
  expect([status, answer.optimal, 'weights' in answer.certificate]).toEqual([0, false, true]);
  expect(stdout).toBe(`${JSON.stringify(answer)}\n`);
});

test('the text of approx names local search just when a gap is left', () => {
  const hasHint = (graph6: string, ...flags: string[]) =>
    tripath(['solve', '-', ...flags], graph6).stdout.includes('hint: --algorithm local-search');
  const gap = toGraph6(sun(3));
  expect([hasHint(gap), hasHint('EhCG'), hasHint(gap, '--algorithm', 'local-search')]).toEqual([
    true,
    false,
    false,
  ]);
});

test('the text has a summary and a line for each path', () => {
  const input = `${toGraph6(sun(3))}\n@\n`;
  expect(
    tripath(['solve', '-', '--algorithm', 'least-singletons'], input).stdout.split('\n'),
  ).toEqual([
    'graph 1: 6 vertices, 6 edges',
    'least-singletons: 3 paths (0 of three vertices, 3 of two, 0 of one)',
    'lower bound: 2, so this is not proved optimal',
    ...['  0 - 3', '  1 - 4', '  2 - 5', ''],
    'graph 2: 1 vertex, 0 edges',
    'least-singletons: 1 path (0 of three vertices, 0 of two, 1 of one)',
    'lower bound: 1, so this is optimal',
    ...['  0', ''],
  ]);
});

test('a label can neither drive the terminal nor fake a line or a path', () => {
  const labels = ['\u001b[2J', 'x\ngraph 2: fake', 'a - b', '\u009b\u202e\u2028', 'Zoë'];
  const file = JSON.stringify({ nodes: labels.map((id) => ({ id })), links: [] });
  expect(tripath(['solve', '-'], file).stdout.split('\n').slice(3, -1)).toEqual([
    '  "\\u001b[2J"',
    '  "x\\ngraph 2: fake"',
    '  "a - b"',
    '  "\\u009b\\u202e\\u2028"',
    '  Zoë',
  ]);
  const { stdout } = tripath(['solve', '-', '--json'], file);
  expect(stdout).toMatch(/^[ -~ë]+\n$/);
  expect(JSON.parse(stdout).paths.flat()).toEqual(labels);
});

test('exact answers come a line a graph', () => {
  const { status, stdout } = tripath(EXACT, [20, 4, 25].map((k) => toGraph6(sun(k))).join('\n'));
  expect(status).toBe(0);
  expect(answersIn(stdout)).toMatchObject(
    [20, 4, 25].map((lowerBound) => ({ lowerBound, optimal: true })),
  );
});

test('at the time limit, the best answer is printed and the status is 3', () => {
  const input = `${toGraph6(sun(30))}\n@\n`;
  const { status, stdout, stderr } = tripath([...EXACT, '--time-limit', '0.000001'], input);
  expect(status).toBe(3);
  expect(answersIn(stdout)).toMatchObject([{ lowerBound: 20, optimal: false }, { optimal: true }]);
  expect(stderr).toContain('graph 1: the search met its limit');
});

test('the text gives the ratio, and says when the bound rests on HiGHS', () => {
  const summary = (algorithm: string) =>
    tripath(['solve', '-', '--algorithm', algorithm], toGraph6(gapChain(3))).stdout;
  expect(summary('local-search')).toMatch(/\nguaranteed ratio: 13\/10 .*\n {2}\d/);
  expect(summary('exact')).toMatch(
    /\nguaranteed ratio: 1 .*\nnote: .* HiGHS and has no certificate/,
  );
});

test.each([
  [[], 0, '13/10'],
  [['--time-limit', '0.000001'], 3, '4/3'],
])('thirteen-tenths with %j has status %i and claims %s', (flags, status, ratio) => {
  const command = ['solve', '-', '--algorithm', 'thirteen-tenths', '--json', ...flags];
  const result = tripath(command, toGraph6(sun(30)));
  expect([result.status, answersIn(result.stdout)[0].ratio]).toEqual([status, ratio]);
});

test('local search that the time limit cuts short has status 3', () => {
  const flags = [...LOCAL, ...ENDLESS, '--time-limit', '0.2'];
  const { status, stdout, stderr } = tripath(flags, toGraph6(sun(30)));
  expect([status, answersIn(stdout)[0].paths.length]).toEqual([3, 30]);
  expect(stderr).toContain('graph 1: the search met its limit of time;');
});

test.each([
  ['gets no memory for WebAssembly', 'ulimit -v 4000000; exec "$@"'],
  ['has hardly the memory for a thread', 'ulimit -v 1700000; exec "$@"'],
])('where HiGHS %s, the best answer is printed and the status is 3', (_, script) => {
  const input = toGraph6(disjointUnion([gapChain(3), gapChain(4)]));
  const command = ['-c', script, 'sh', process.execPath, MAIN, ...EXACT];
  const { status, stdout, stderr } = spawnSync('sh', command, { input, encoding: 'utf8' });
  expect([status, stderr]).toEqual([3, expect.stringContaining('between 28 and 35')]);
  expect(answersIn(stdout)).toMatchObject([{ paths: { length: 35 }, optimal: false }]);
});

describe.each(['exact', 'local-search'])('%s keeps its best partition', (algorithm) => {
  const graph = disjointUnion([randomGraph(600, 1200, 1), sun(30)]);

  /** Undefined if the signal came before the search had gained anything, as on a busy machine. */
  async function stoppedAfter(milliseconds: number, signal: NodeJS.Signals) {
    const flags = ['--algorithm', algorithm, '--json', '--time-limit', '900', ...ENDLESS];
    const child = spawn(process.execPath, [MAIN, 'solve', '-', '--format', 'graph6', ...flags]);
    let stdout = '';
    child.stdout.on('data', (text) => (stdout += text));
    child.stdin.write(`@\n${toGraph6(graph)}\n`);
    await once(child.stdout, 'data');
    setTimeout(() => child.kill(signal), milliseconds);
    expect(await once(child, 'close')).toEqual([3, null]);
    const [, answer] = answersIn(stdout);
    return answer?.paths.length < approx(graph).partition.size ? answer : undefined;
  }

  test.each(['SIGINT', 'SIGTERM'] as const)('on %s', async (signal) => {
    const answer = (await stoppedAfter(500, signal)) ?? (await stoppedAfter(10_000, signal));
    const options = { vertices: graph.vertices(), expect: 'approx' } as const;
    expect(await certify(graph.edges(), answer, options)).toMatchObject({ verdict: 'pass' });
  });
});

test('thirteen-tenths prints its best partition on SIGTERM, and claims 4/3', async () => {
  // The search for long trades does not finish on this graph, and the bound is too low to stop it.
  const dense = Array.from({ length: 150 }, (_, i) => 4 + i).flatMap((middle) =>
    [3, ...Array.from({ length: 300 }, (_, i) => 154 + i)].map((end): Edge => [middle, end]),
  );
  const hostile = Graph.fromEdges(454, [[0, 1], [1, 2], [2, 3], ...dense]);
  const graph = disjointUnion([hostile, sun(1500)]);
  const flags = ['--format', 'graph6', '--algorithm', 'thirteen-tenths', '--json'];

  /** Undefined if the signal came before APPROX had finished, as it may on a busy machine. */
  async function stoppedAfter(milliseconds: number) {
    const child = spawn(process.execPath, [MAIN, 'solve', '-', ...flags]);
    let stdout = '';
    child.stdout.on('data', (text) => (stdout += text));
    child.stdin.write(`@\n${toGraph6(graph)}\n`);
    await once(child.stdout, 'data');
    setTimeout(() => child.kill('SIGTERM'), milliseconds);
    expect(await once(child, 'close')).toEqual([3, null]);
    return answersIn(stdout)[1];
  }

  const answer = (await stoppedAfter(1500)) ?? (await stoppedAfter(15_000));
  expect(answer.ratio).toBe('4/3');
  expect(await certify(graph.edges(), answer)).toMatchObject({ verdict: 'pass' });
});

test.each([
  ['waits for input', ''],
  ['searches', `${toGraph6(randomGraph(3000, 4500, 1))}\n`],
])('Ctrl-C while it %s gives status 3', async (_, more) => {
  const child = spawn(process.execPath, [
    MAIN,
    ...EXACT,
    '--format',
    'graph6',
    '--time-limit',
    '900',
  ]);
  child.stdin.on('error', () => undefined).write(`@\n${more}`);
  await once(child.stdout, 'data');
  child.stdout.resume();
  setTimeout(() => child.kill('SIGINT'), 500);
  expect(await once(child, 'exit')).toEqual([3, null]);
});

test.each([
  [['--algorithm', 'best'], 'Allowed choices are approx, '],
  [['--steps', '1.5'], 'must be a whole number'],
  [['--seed', '4294967296'], 'must be a whole number'],
  [['--time-limit', '0'], 'positive number of seconds'],
])('%j is bad usage', (flags, message) => {
  const result = tripath(['solve', '-', ...flags], '@\n');
  expect(result).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining(message) });
});

test('--help gives the default limit and an example', () => {
  expect(tripath(['solve', '--help']).stdout).toMatch(
    /default:\s+60[^]*Examples:\n {2}tripath solve/,
  );
});
