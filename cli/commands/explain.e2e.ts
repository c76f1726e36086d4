import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder, tripath } from '../cli.fixtures';
import { AWKWARD_TEXTS } from '../../tools/pages/markup.fixtures';

const folder = scratchFolder();
const page = join(folder, 'run.html');
const pathEdges = (order: number) =>
  Array.from({ length: order - 1 }, (_, i) => `${i} ${i + 1}\n`).join('');

test('explains a run with the labels of the file', () => {
  const { status, stdout, stderr } = tripath(['explain', '-'], 'ann bob\nbob cy\n');
  expect([status, stderr]).toEqual([0, '']);
  expect(stdout).toContain('cy joins at bob: cy–bob–ann');
  expect(stdout).toContain('Eq. (5) holds: 3 = 3');
});

test('the page has a picture for each step of the text', () => {
  const { status, stdout } = tripath(['explain', '--example', 'tight', '--html', page]);
  const titles = stdout.match(/^\S.*/gm)?.slice(1);
  const html = readFileSync(page, 'utf8');
  expect(status).toBe(0);
  expect(titles).toHaveLength(11);
  expect(html.match(/(?<=<h2>)[^<]*/g)).toEqual(titles);
  expect(html.match(/<figure>/g)).toHaveLength(11);
});

test('labels stay text in the terminal and on the page', () => {
  const links = AWKWARD_TEXTS.map((target) => ({ source: 'hub', target }));
  const input = JSON.stringify({ nodes: ['hub', ...AWKWARD_TEXTS].map((id) => ({ id })), links });
  const { status, stdout } = tripath(['explain', '-', '--html', page], input);
  const html = readFileSync(page, 'utf8');
  expect(status).toBe(0);
  expect(stdout).toContain('"\\u001b[2J\\u0000\\u0007"');
  expect(stdout.match(/^The answer Q/gm)).toHaveLength(1);
  expect((stdout + html).replaceAll('\n', '')).not.toMatch(/[\p{Cc}\p{Cf}]/u);
  expect(html.match(/<\/script|<img|<!--/g)).toEqual(['</script']);
});

test('a graph too large to draw gets the text and a message', () => {
  const { status, stderr } = tripath(['explain', '-', '--html', page], pathEdges(300));
  const html = readFileSync(page, 'utf8');
  expect(status).toBe(0);
  expect(stderr).toContain('the page has text only');
  expect(html).toContain('Eq. (7) holds');
  expect(html).not.toContain('<svg');
});

test('without an optimum in time, it stops after Q and exits 3', () => {
  // Arms on each vertex of a cycle: no forest, and APPROX does not meet the lower bound.
  const edges = Array.from({ length: 40 }, (_, i) => {
    const arm = `m${i} a${i}\na${i} b${i}\nb${i} c${i}\nc${i} d${i}\n`;
    return `${arm}${arm.replace(/[a-d]/g, '$&x')}m${i} m${(i + 1) % 40}\nm${i} t${i}\nt${i} u${i}\n`;
  });
  const { status, stdout, stderr } = tripath(
    ['explain', '-', '--time-limit', '0.000001'],
    edges.join(''),
  );
  expect(status).toBe(3);
  expect(stderr).toContain('no optimum was proved');
  expect(stdout).toContain('The answer Q');
  expect(stdout).not.toContain('Tokens:');
});

test('of several graphs it takes the first and says so, or the one asked for', () => {
  const first = tripath(['explain', '-', '--format', 'graph6'], 'Bw\nCh\n');
  expect(first.stdout).toMatch(/^APPROX on graph 1 of standard input[^]*G has 3 vertices/);
  expect(first.stderr).toContain('holds more graphs');
  const second = tripath(['explain', '-', '--format', 'graph6', '--graph', '2'], 'Bw\nCh\n');
  expect(second.stdout).toMatch(/^APPROX on graph 2 of standard input[^]*G has 4 vertices/);
  expect(second.stderr).toBe('');
});

test.each([
  [[], 'give either FILE or --example'],
  [['-', '--example', 'tight'], 'give either FILE or --example'],
  [['-', '--graph6', 'Bw'], 'give either FILE or --example'],
  [['--example', 'tihgt'], 'there is no example "tihgt" (did you mean "tight"?)'],
  [['-', '--control', 'no-step4'], 'there is no control "no-step4"'],
  [['-', '--start', '0-1'], '--start and --optimum go with --graph6'],
  [['--graph6', 'Bw', '--start', '0-1'], 'it is not a partition of the graph'],
  [['--graph6', 'Bw', '--start', '0 1 2'], 'but a maximum matching has 1'],
  [['--graph6', 'Bw', '--start', '0-1 2'], 'Step 2 would attach one more vertex'],
  [['--graph6', 'Bw', '--start', '0-1-2', '--run', 'worst'], 'cannot be used with'],
  [['-', '--control', 'no-step-4', '--run', 'worst'], 'has only its own run'],
  [['-', '--algorithm', 'exact'], 'approx, four-thirds, thirteen-tenths'],
  [['-', '--algorithm', 'four-thirds', '--claim', 'theorem-2'], 'cannot be used with --claim'],
  [['-', '--graph', '2'], 'standard input holds 1 graph, so there is no graph 2'],
  [['-', '--html', join(folder, 'absent', 'run.html')], 'cannot be written (ENOENT)'],
])('explain %j is bad usage', (args, message) => {
  const { status, stdout, stderr } = tripath(['explain', ...args], 'a b\n');
  expect([status, stdout]).toEqual([2, '']);
  expect(stderr).toContain(message);
});

test('--algorithm shows the trades, and without it only an example of a trade does', () => {
  const input = '0 1\n2 3\n4 5\n4 6\n7 8\n1 2\n3 4\n5 7\n';
  const traded = tripath(['explain', '-', '--algorithm', 'four-thirds', '--html', page], input);
  expect([traded.status, traded.stderr]).toEqual([0, '']);
  expect(traded.stdout).toMatch(/^four-thirds on standard input[^]*\nTrade T2: shift\n/);
  expect(readFileSync(page, 'utf8')).toContain('>loose</text>');
  expect(tripath(['explain', '-'], input).stdout).not.toMatch(/trade/i);
  expect(tripath(['explain', '--example', 'meet']).stdout).toContain('\nTrade meet\n');
});

test('a search for long trades that runs out of time exits 3', () => {
  const { status, stderr } = tripath(['explain', '--example', 'meet', '--time-limit', '0.000001']);
  expect([status, stderr]).toEqual([3, expect.stringContaining('not finished')]);
});

test('the page never overwrites the input', () => {
  const file = join(folder, 'graph.txt');
  writeFileSync(file, 'a b\n');
  expect(tripath(['explain', file, '--html', file]).stderr).toContain('is the input');
  expect(readFileSync(file, 'utf8')).toBe('a b\n');
});

test('the replay command of every control shows its fault, with explain in place of check', () => {
  const { controls } = JSON.parse(tripath(['verify', '--tier', 'controls', '--json']).stdout);
  const replays = controls.filter(({ witness }) => witness.replay.startsWith('tripath check'));
  expect(replays.length).toBeGreaterThan(20);
  for (const { id, claim, witness } of replays) {
    const words = witness.replay.match(/'[^']*'|\S+/g).map((word) => word.replaceAll("'", ''));
    const { status, stdout, stderr } = tripath(['explain', ...words.slice(2)]);
    expect({ id, status, stderr }).toEqual({ id, status: 1, stderr: '' });
    expect(stdout).toContain(`\nThe fault: ${claim} fails\n`);
    expect(stdout.replace(/\s+/g, ' ')).toContain(witness.reason);
    expect(stdout).not.toMatch(/undefined|NaN/);
  }
}, 600_000);

test('the page of a witness draws the fault', () => {
  const args = ['--graph6', 'EhCG', '--control', 'no-step-4', '--html', page];
  expect(tripath(['explain', ...args]).status).toBe(1);
  expect(readFileSync(page, 'utf8')).toMatch(/✗ The fault: one-pass fails[^]*at fault<\/span>/);
});

test('the worst run is shown where every run can be followed, and refused elsewhere', () => {
  const worst = (input: string) => tripath(['explain', '-', '--run', 'worst'], input);
  expect(worst(pathEdges(9)).stdout).toContain('|Q| = 4 and |Q*| = 3');
  expect(tripath(['explain', '-'], pathEdges(9)).stdout).toContain('|Q| = 3 and |Q*| = 3');
  expect(worst(pathEdges(31))).toEqual({
    status: 3,
    stdout: '',
    stderr: 'error: the worst run can be found on at most 30 vertices, and this graph has 31\n',
  });
});
