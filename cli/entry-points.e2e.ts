import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { VERSION } from '../src/api/version';
import { MAIN, scratchFolder } from './cli.fixtures';

const ROOT = join(__dirname, '..');
const manifest = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));

/** Each name here is a promise to users. */
const EXPORTS = {
  tripath: `ALGORITHMS EXPECTATIONS Graph InputError Partition algorithmA approx attach certify
    checkFewestSingletons checkMaximumMatching checkNoMergeLeft checkPartition fromGraph6
    maximumMatching mergeTwoPaths monnotToulouse provenLowerBound saveSingletons solve solveExactly
    toGraph6`,
  'tripath/claims': 'checkClaims claims',
  'tripath/conjecture': 'FIG_8 analyseScheme testConjecture',
  'tripath/arbitraries': `badOutputs blossoms dense forests longSavingPaths lopsided planted
    relabellings sparse unions`,
  'tripath/graph-enum': 'countGraphs enumerateGraphs',
};

const consumer = scratchFolder();
mkdirSync(join(consumer, 'node_modules'));
symlinkSync(join(MAIN, '..', '..', '..'), join(consumer, 'node_modules', 'tripath'));
symlinkSync(join(ROOT, 'node_modules', 'fast-check'), join(consumer, 'node_modules', 'fast-check'));

/** What a script prints in a project that depends on the built package. */
function run(type: 'module' | 'commonjs', input: string) {
  const options = { cwd: consumer, input, encoding: 'utf8' } as const;
  const { status, stdout, stderr } = spawnSync(process.execPath, [`--input-type=${type}`], options);
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  return stdout;
}

test('src/api/version.ts has the version of package.json', () => {
  expect(VERSION).toBe(manifest.version);
});

test('each entry point exports exactly these names, and nothing else can be imported', () => {
  const entries = Object.keys(manifest.exports).map((path) => path.replace('.', 'tripath'));
  expect(entries).toEqual([...Object.keys(EXPORTS), 'tripath/package.json']);
  const script = `for (const entry of ${JSON.stringify(Object.keys(EXPORTS))}) {
    const { default: _, __esModule, 'module.exports': __, ...named } = await import(entry);
    console.log(Object.keys(named).sort().join(' '));
  }`;
  const lines = Object.values(EXPORTS).map((names) => `${names.replace(/\s+/g, ' ')}\n`);
  expect(run('module', script)).toBe(lines.join(''));
});

test('requiring tripath and solving loads only src/', () => {
  const script = `require('tripath').solve([[1, 2]]); console.log(Object.keys(require.cache).join('\\n'))`;
  const loaded = run('commonjs', script).trim().split('\n');
  expect(loaded.filter((file) => !file.includes(join('dist', 'src')))).toEqual([]);
});

test('the examples of docs/api.md run', () => {
  const page = readFileSync(join(ROOT, 'docs', 'api.md'), 'utf8');
  const examples = [...page.matchAll(/```js\n([^]*?)```/g)].map(([, code]) => code);
  expect(examples).toHaveLength(5);
  for (const example of examples) run('module', example);
});
