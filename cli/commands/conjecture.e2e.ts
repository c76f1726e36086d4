import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { text } from 'node:stream/consumers';
import { MAIN, scratchFolder, tripath } from '../cli.fixtures';

const ROOT = join(__dirname, '..', '..');
const folder = scratchFolder();

function written(name: string, content: string) {
  const file = join(folder, name);
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, content);
  return file;
}

/** A module whose `holds` is on line 3. */
const moduleWith = (holds: string, start = 'export default') =>
  `${start} {\n  statement: 'Mine.',\n  holds: ${holds},\n};\n`;
const OPTIMAL = '({ output, optimum }) => output.size === optimum.size';

const conjecture = (file: string, ...flags: string[]) =>
  tripath(['conjecture', file, '--workers', '1', ...flags]);

function inShell(command: string) {
  const script = `tripath() { "${process.execPath}" "${MAIN}" "$@"; }; ${command}`;
  return spawnSync('sh', ['-c', script], { cwd: ROOT, encoding: 'utf8' });
}

describe('docs/your-own.md', () => {
  const page = readFileSync(join(ROOT, 'docs', 'your-own.md'), 'utf8');
  const sessions = [...page.matchAll(/```text\n\$ (.*)\n([^]*?)```/g)].map((match) =>
    match.slice(1),
  );

  test.each(['degree-three', 'approx-plus-move'])('shows %s as in its file', (name) => {
    expect(page).toContain(readFileSync(join(ROOT, 'docs', 'examples', `${name}.mjs`), 'utf8'));
  });

  test.each(sessions)('%s', (command, shown) => {
    const { status, stdout, stderr } = inShell(command);
    expect([stdout, stderr]).toEqual([shown, '']);
    expect(stdout).not.toMatch(/proved/i);
    const replay = /^ {2}replay +(.*)/m.exec(stdout)?.[1];
    expect(status).toBe(replay ? 1 : 0);
    const witnessIn = (output: string) => /^Witness[^]*replay.*/m.exec(output)?.[0];
    if (replay) expect(witnessIn(inShell(replay).stdout)).toBe(witnessIn(stdout));
  });
});

test.each([
  ['ten-sevenths', ['--max-n', '4'], { verdict: 'fail', witness: { vertices: 27 } }],
  ['degree-three', ['--max-n', '4'], { verdict: 'fail', witness: { vertices: 15 } }],
  ['lonely-ends', [], { verdict: 'pass', exercised: expect.closeTo(278.5e6, -6) }],
])('the example %s gives its known result', (name, flags, report) => {
  const file = join(ROOT, 'docs', 'examples', `${name}.mjs`);
  expect(JSON.parse(tripath(['conjecture', file, '--json', ...flags]).stdout)).toMatchObject(
    report,
  );
});

test('the report does not depend on the workers', () => {
  const holds = `({ graph, output, optimum }) =>
    graph.order < 7 || graph.size % 4 !== 1 || output.paths[1][0] + optimum.paths[1][0] !== 6`;
  const args = ['conjecture', written('paths.mjs', moduleWith(holds)), '--json', '--workers'];
  const [one, three] = ['1', '3'].map((workers) => tripath([...args, workers]));
  expect(JSON.parse(one.stdout)).toMatchObject({ verdict: 'fail', witness: { vertices: 7 } });
  expect(three).toEqual(one);
});

test.each([
  ['bare/a b.js', undefined, 'export default'],
  ['untyped/a.js', {}, 'export default'],
  ['commonjs/a.js', { type: 'commonjs' }, "import './other.cjs';\nexport default"],
  ['module/a.js', { type: 'module' }, 'await 0;\nexport default'],
  ['bare/b.js', undefined, 'module.exports ='],
  ['module/b.cjs', { type: 'module' }, 'exports.default ='],
  ['bare/c.mjs', undefined, 'export const { statement, holds } ='],
])('%s loads beside the package.json %j', (name, manifest, start) => {
  if (manifest) written(join(dirname(name), 'package.json'), JSON.stringify(manifest));
  written(join(dirname(name), 'other.cjs'), '');
  const file = written(name, moduleWith(OPTIMAL, start));
  expect(conjecture(file, '--graph6', 'EhCG')).toMatchObject({ status: 0, stderr: '' });
});

test('a module may come on standard input', () => {
  const { status, stderr } = tripath(['conjecture', '-', '--max-n', '1'], moduleWith('() => 1'));
  expect([status, stderr]).toEqual([
    2,
    expect.stringContaining('standard input:3: holds returned'),
  ]);
});

test.each([
  [
    'a.mjs',
    moduleWith('(c) =>\n c.graph.order < 3 || c.nothing.size'),
    /:4: holds threw TypeError.* B\? /,
  ],
  [
    'b %.js',
    moduleWith('() => { throw new Error("a\\nb") }'),
    /:3: holds threw Error: a\\u000ab, on/,
  ],
  ['c.cjs', moduleWith('() => { throw "up" }', 'module.exports ='), /:3: holds threw 'up', on/],
  ['d.mjs', moduleWith('() => process.exit(0)'), /:3: holds threw Error: process.exit\(0\)/],
  ['e.mjs', moduleWith('async () => { throw 1 }'), /:3: holds returned a Promise/],
  [
    'f.mjs',
    moduleWith('() => null'),
    /:3: holds returned null, not true, false or a string, on the graph @/,
  ],
  [
    'f2.mjs',
    moduleWith('() => true,\n  improve: () => []'),
    /:4: improve returned an invalid partition/,
  ],
  ['g.mjs', moduleWith('function f() { return !f() }'), /:3: holds threw RangeError/],
  ['h.mjs', moduleWith('({ output }) => output.paths.pop() > 0'), /:3: .* is frozen/],
  ['i.mjs', moduleWith('() => )'), /:3: the module does not load: SyntaxError/],
  ['commonjs/j.js', moduleWith('() => )'), /:3: the module does not load: SyntaxError/],
  ['k.cjs', moduleWith('() => )', 'module.exports ='), /:3: the module does not load: SyntaxError/],
  ['l.mjs', "\nimport './absent.js';", /:2: the module does not load: Error: Cannot find/],
  ['m.cjs', "\nrequire('./absent.js');", /:2: the module does not load: Error: Cannot find/],
  ['n.mjs', '\nprocess.exit(0);', /:2: the module does not load: Error: process.exit/],
  ['o.mjs', moduleWith('true'), /:3: holds must be a function, not true/],
  ['p.mjs', 'export const x = 1;', /:1: it must "export default/],
  [
    'q.mjs',
    moduleWith('() => !!Promise.reject(new Error("late"))'),
    /:3: the module threw Error: late/,
  ],
])('%s is at fault, which is status 2 and one line', (name, content, message) => {
  const file = written(name, content);
  const { status, stdout, stderr } = conjecture(file, '--json', '--max-n', '3');
  expect([status, stdout, stderr.split('\n').length]).toEqual([2, '', 2]);
  expect(stderr).toContain(`error: ${file}:`);
  expect(stderr).toMatch(message);
});

test('what a module prints stays out of the JSON, is text, and is bounded', () => {
  const holds = `() => (console.log('\\x1b[2J'.repeat(9000)), process.stdout.write('{'), true)`;
  const file = written('loud.mjs', `console.log('hello');${moduleWith(holds)}`);
  const { stdout, stderr } = conjecture(file, '--json', '--graph6', '@');
  expect(JSON.parse(stdout)).toMatchObject({ verdict: 'pass', exercised: 1 });
  expect(stderr).toMatch(/^hello\n\\u001b\[2J[^]*left out\n$/);
});

test('--out has a picture of a witness and of nothing older, and the statement stays text', () => {
  const hostile = moduleWith('({ graph }) => graph.size < 2').replace(
    'Mine.',
    '<script>\\x1b\\nPASS',
  );
  const [file, out] = [written("it's.mjs", hostile), join(folder, 'out')];
  const { status, stdout } = conjecture(file, '--out', out, '--max-n', '3');
  expect([status, stdout.split('\n')[0]]).toEqual([1, 'Conjecture: <script>\\u001b\\u000aPASS']);
  expect(readFileSync(join(out, 'witness.svg'), 'utf8')).toMatch(/^<svg[^]*&lt;script/);
  const { witness } = JSON.parse(readFileSync(join(out, 'conjecture.json'), 'utf8'));
  expect(inShell(witness.replay).status).toBe(1);
  expect(conjecture(file, '--out', out, '--graph6', '@').status).toBe(0);
  expect(existsSync(join(out, 'witness.svg'))).toBe(false);
});

test('a premise that is never met is status 3', () => {
  const file = written('never.mjs', moduleWith('() => false, when: () => false'));
  const { status, stdout } = conjecture(file, '--max-n', '2');
  expect([status, stdout]).toEqual([3, expect.stringMatching(/the premise was never met\n$/)]);
});

describe('a function that never ends', () => {
  const holds = `({ graph }) => { if (graph.order === 2) { console.error('stuck'); for (;;); } return true }`;

  test('is stopped, and its graph is named', () => {
    const path = written('loop.mjs', moduleWith(holds));
    const script = `require(${JSON.stringify(join(dirname(MAIN), '../tools/conjecture/module/run'))})
      .runModule({ name: 'loop.mjs', path: process.argv[1], text: '' }, { seed: 1 }, { workers: 1, patience: 2 })
      .then(({ cutShort }) => console.log(cutShort))`;
    const { stdout } = spawnSync(process.execPath, ['-e', script, path], { encoding: 'utf8' });
    expect(stdout).toBe('loop.mjs made no progress on the graph A? (graph6, 2 vertices)\n');
  });

  test('does not keep Ctrl-C from giving status 3 and a report', async () => {
    const args = [MAIN, 'conjecture', written('loop.mjs', moduleWith(holds)), '--json'];
    const child = spawn(process.execPath, args);
    await once(child.stderr, 'data');
    child.kill('SIGINT');
    const [[status], stdout] = await Promise.all([once(child, 'close'), text(child.stdout)]);
    expect([status, JSON.parse(stdout).reason]).toEqual([3, expect.stringMatching(/^interrupted/)]);
  });
});

test.each(['0', '3/4', '4/0', '1.5', '4/3/2', '-4/3', ''])(
  'conform refuses --ratio %j',
  (ratio) => {
    const { status, stderr } = tripath(['conform', `--ratio=${ratio}`, '--', 'true']);
    expect([status, stderr]).toEqual([2, expect.stringContaining('such as 4/3')]);
  },
);
