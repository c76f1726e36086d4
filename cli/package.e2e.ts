/** Installs the package outside the checkout, as a user would. The git install takes HEAD. */
import { spawnSync } from 'node:child_process';
import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { graphOfPaths } from '../properties/generators/test-graph';
import { tightInstance } from '../properties/generators/tight-instance';
import { toGraph6 } from '../src/graph/graph6';
import { scratchFolder } from './cli.fixtures';

jest.setTimeout(900_000);

const ROOT = join(__dirname, '..');

/** Runs a command that must succeed, and returns what it prints. */
function run(cwd: string, file: string, ...args: string[]) {
  const options = { cwd, encoding: 'utf8', maxBuffer: 2 ** 28, timeout: 900_000 } as const;
  const { status, stdout, stderr, error } = spawnSync(file, args, options);
  if (status === 0) return stdout;
  throw new Error(`${file} ${args.join(' ')}: ${error ?? `status ${status}`}\n${stdout}${stderr}`);
}

function pack(folder: string) {
  run(ROOT, 'npm', 'pack', '--pack-destination', folder);
  return `./${readdirSync(folder).find((name) => name.endsWith('.tgz'))}`;
}

const SOURCES: Record<string, (folder: string) => string> = {
  'a tarball': pack,
  'a git URL': () => `git+${pathToFileURL(ROOT)}`,
};

const USES = `
const star = fromGraph6('Cs');
console.log(solve(star.edges()).paths.length, countGraphs({ order: 5 }), claims[0].id, typeof planted.map);`;

const IMPORTS = `
import { fromGraph6, solve } from 'tripath';
import { planted } from 'tripath/arbitraries';
import { claims } from 'tripath/claims';
import { countGraphs } from 'tripath/graph-enum';`;

/** Each expected error is one only if that entry point's types were found. */
const TYPED = `${IMPORTS}
import type { Answer, Graph } from 'tripath';
export const answer: Answer = solve([['a', 1]], { algorithm: 'least-singletons' });
export const graphs = planted.map(({ graph }): Graph => graph);
// @ts-expect-error
fromGraph6(5);
// @ts-expect-error
planted.map(({ start }) => start);
// @ts-expect-error
claims[0].checks;
// @ts-expect-error
countGraphs({ order: '5' });`;

describe.each(Object.keys(SOURCES))('installed from %s', (source) => {
  const folder = scratchFolder();
  const write = (name: string, content: string) => {
    writeFileSync(join(folder, name), content);
    return name;
  };
  const tripath = (...args: string[]) =>
    run(folder, join(folder, 'node_modules', '.bin', 'tripath'), ...args, '--json');

  beforeAll(() => {
    write('package.json', '{ "private": true }');
    run(folder, 'npm', 'install', '--no-audit', '--prefer-offline', SOURCES[source](folder));
  });

  test('it holds no tests, fixtures or benchmarks', () => {
    const installed = join(folder, 'node_modules', 'tripath', 'dist');
    const files = readdirSync(installed, { recursive: true, encoding: 'utf8' });
    expect(files).toContain(join('src', 'index.d.ts'));
    const unwanted = /\.(test|e2e|fixtures|bench)\.|(^|\/)bench(\/|$)|tsbuildinfo/;
    expect(files.filter((file) => unwanted.test(file))).toEqual([]);
  });

  if (source === 'a tarball') {
    test('the full gate passes', () => {
      expect(JSON.parse(tripath('verify'))).toMatchObject({ verdict: 'pass', scope: 'full' });
    });
  }

  test('a narrow gate gives the same report on one worker as on two', () => {
    const narrow = ['verify', '--tier', 'exhaustive,properties', '--max-n', '5', '--samples', '2'];
    const [one, two] = ['1', '2'].map((workers) => tripath(...narrow, '--workers', workers));
    expect(JSON.parse(one)).toMatchObject({ verdict: 'pass', scope: 'partial' });
    expect(two).toBe(one);
  });

  test('solve reads DOT', () => {
    const answer = JSON.parse(tripath('solve', write('path.dot', 'graph { a -- b -- c; d }')));
    expect(answer).toMatchObject({ vertices: 4, edges: 2, lowerBound: 2, optimal: true });
  });

  test('solve finds an optimum that needs HiGHS', () => {
    // Connected, too large for the search over subsets, not a forest, and APPROX misses the bound.
    const tail = [26, 27, 28, 29, 30, 31, 32, 27];
    const graph = graphOfPaths(33, [...tightInstance().graph.edges(), tail]);
    const file = write('hard.g6', toGraph6(graph));
    expect(JSON.parse(tripath('solve', file))).toMatchObject({ optimal: false });
    const answer = JSON.parse(tripath('solve', file, '--algorithm', 'exact'));
    expect([answer.paths.length, answer.optimal]).toEqual([11, true]);
  });

  test.each([
    ['import.mjs', IMPORTS],
    ['require.cjs', IMPORTS.replace(/import (.*) from (.*);/g, 'const $1 = require($2);')],
  ])('%s loads every entry point', (name, header) => {
    const output = run(folder, process.execPath, write(name, header + USES));
    expect(output).toBe('2 34 partition-valid function\n');
  });

  test.each([
    // The declarations of fast-check itself do not resolve under node10.
    ['node10', '--module commonjs --skipLibCheck', ['typed.ts']],
    ['node16', '--module node16', ['typed.cts', 'typed.mts']],
    ['bundler', '--module esnext', ['typed.ts']],
  ])('the types resolve under %s', (resolution, modules, names) => {
    const compiler = require.resolve('typescript/bin/tsc');
    const common = '--noEmit --strict --target es2022 --skipDefaultLibCheck';
    const flags = `${common} ${modules} --moduleResolution ${resolution}`.split(' ');
    const files = names.map((name) => write(name, TYPED));
    expect(run(folder, process.execPath, compiler, ...flags, ...files)).toBe('');
  });
});
