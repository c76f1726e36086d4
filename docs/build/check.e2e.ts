/**
 * Tests `npm run docs:check` itself. Each test damages one file in a temporary copy of the project,
 * and requires the check to report that fault.
 *
 * The last two tests are of `typeset`, which turns the formulas in plain text into TeX.
 */
import { appendFileSync, cpSync, existsSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder } from '../../cli/cli.fixtures';
import { faultsOfDocs, refresh } from './check';
import { filesUnder, pictureFile, PROJECT_ROOT, read } from './files';
import { drawAll, type Drawings } from './pictures';
import { typeset } from './typeset';

// Prettier loads ES modules, which Jest's module loader cannot do. So Node's own loader loads it.
jest.mock('prettier', () =>
  jest.requireActual('node:vm').runInThisContext('process').mainModule.require('prettier'),
);
jest.setTimeout(600_000);

const STEPS = 'docs/paper/steps.md';
const FINDINGS = 'docs/paper/findings.md';
const TIGHTNESS = 'docs/paper/tightness.md';
const PROOF = 'properties/coq/Theorem1.v';
const SOURCE = 'src/solver/approx.ts';
const PICTURE = pictureFile('blossom');

// This comes first, so that the copy is left before it is removed.
afterAll(() => process.chdir(PROJECT_ROOT));
const copy = scratchFolder();
let drawings: Drawings;
/** The faults of the undamaged copy, which the tests ignore. */
let faultsBefore: string[];

beforeAll(async () => {
  process.chdir(PROJECT_ROOT);
  for (const file of ['.prettierrc.json', ...filesUnder('.')]) cpSync(file, join(copy, file));
  process.chdir(copy);
  drawings = await drawAll();
  await refresh(drawings);
  faultsBefore = await faultsOfDocs(drawings);
});

/** Changes the file at a path. */
type Damage = (path: string) => void;

const append =
  (text: string): Damage =>
  (path) =>
    appendFileSync(path, text);

const replace =
  (pattern: string | RegExp, text: string): Damage =>
  (path) =>
    writeFileSync(path, read(path).replace(pattern, text));

/** The faults that some damage to one file adds. The file is put back afterwards. */
async function faultsAdded(file: string, damage: Damage): Promise<string> {
  const original = existsSync(file) ? read(file) : undefined;
  damage(file);
  const faults = await faultsOfDocs(drawings).catch((error) => [String(error)]);
  if (original === undefined) rmSync(file);
  else writeFileSync(file, original);
  return faults.filter((fault) => !faultsBefore.includes(fault)).join('\n');
}

/** Each row gives a file, a way to damage it, and the message that the check must then report. */
const FAULTS: readonly [file: string, damage: Damage, expected: RegExp][] = [
  [PICTURE, append(' '), /blossom.svg: stale picture/],
  [PICTURE, rmSync, /blossom.svg: missing picture/],
  [pictureFile('stray'), append('<svg/>'), /stray.svg: orphaned picture, which nothing draws/],
  [STEPS, replace(/!\[.*blossom.svg\)/, ''), /blossom.svg: orphaned picture, which no page shows/],
  [STEPS, replace('_Why._', '_Why not._'), /stale claim block/],
  [FINDINGS, replace('**Repair.**', '**Cure.**'), /stale finding block/],
  [SOURCE, replace('function approx(', 'function approx(extra: 1, '), /stale code block/],
  [SOURCE, replace('function approx(', 'function renamed('), /declares no approx/],
  [STEPS, replace(/<!-- generated: claim swap .*?end -->/s, ''), /presents the claim swap/],
  [FINDINGS, replace(/<!-- generated: finding odd-.*?end -->/s, ''), /presents the finding odd-/],
  [STEPS, replace('claim swap ', 'claim swop '), /there is no claim swop/],
  [STEPS, replace('<!-- end -->', ''), /marker has no partner/],
  [TIGHTNESS, replace(/(Different outputs +\| )1/, '$12'), /stale tight-outputs block/],
  [TIGHTNESS, replace(/(Largest output +\| )1/, '$12'), /stale tight-optima block/],
  [PROOF, replace('Theorem theorem_1 ', 'Lemma other '), /0 files .* have Theorem theorem_1/],
  [STEPS, append(`\n![A blossom](../pictures/blossom.svg)\n`), /steps.md:\d+: .* no caption/],
  ['notes.md', append('$`\\nonsense`$'), /bad formula \\nonsense/],
  ['notes.md', append('$`k`$th'), /bad formula k/],
  ['src/notes.md', append('[a](nowhere.md)'), /notes.md: broken link nowhere.md/],
  ['notes.md', append('<img src="nowhere.svg">'), /broken link nowhere.svg/],
  ['notes.md', append(`[a](${STEPS}#nowhere)`), /broken anchor .*steps.md#nowhere/],
  ['notes.md', append('# Here\n\n[a](#there)'), /broken anchor #there/],
];

for (const [file, damage, expected] of FAULTS) {
  test(`reports ${expected.source}`, async () => {
    expect(await faultsAdded(file, damage)).toMatch(expected);
  });
}

test('accepts sound links, and ignores code samples', async () => {
  const page = `# The \`Q*\` page\n\n[a](#the-q-page) [b](${STEPS}) \`[c](nowhere.md)\`\n`;
  expect(await faultsAdded('notes.md', append(page))).toBe('');
});

test('finds nothing stale after a refresh', () => {
  expect(faultsBefore.join('\n')).not.toMatch(/stale|missing picture/);
});

test('leaves the names of trades and item numbers as text', () => {
  expect(typeset('T1 to T4: (i) u is in U.')).toBe('T1 to T4: (i) $`u`$ is in $`U`$.');
});

test('typesets formulas, and leaves words and lone numbers alone', () => {
  expect(typeset('A 3-path of Q* has a–b, 4/3 or min(n, m) + 1, so 9|Q1| ≤ 13/3 |Q3*|.')).toBe(
    'A 3-path of $`Q^*`$ has $`a{-}b`$, 4/3 or $`\\min(n, m) + 1`$, so $`9|Q_1| \\le \\frac{13}{3}|Q_3^*|`$.',
  );
});
