import { execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder, tripath } from '../cli.fixtures';
import { commitOf } from './report-files';

const folder = scratchFolder();
const FILES = ['junit.xml', 'report.html', 'report.json'];
const check = (out: string) => tripath(['check', '--graph6', 'Ch', '--json', '--out', out]);
const contents = (out: string) => FILES.map((name) => readFileSync(join(out, name), 'utf8'));

test('--out writes three files, which are the same on every run apart from the page’s date', () => {
  const [first, second] = ['first', 'second'].map((name) => join(folder, name));
  const { status, stdout } = check(first);
  check(second);
  expect(status).toBe(0);
  expect(readdirSync(first).sort()).toEqual(FILES);
  expect(contents(first)[2]).toBe(stdout);
  expect(contents(first)[1]).toContain('A check of 1 given graph');
  const DATE = / · \d{4}-\d\d-\d\d/;
  expect(contents(first).map((text) => DATE.test(text))).toEqual([false, true, false]);
  const undated = (out: string) => contents(out).map((text) => text.replace(DATE, ''));
  expect(undated(second)).toEqual(undated(first));
});

test('a file that cannot be written is an error, and leaves no older page behind', () => {
  const out = join(folder, 'blocked');
  mkdirSync(join(out, 'junit.xml'), { recursive: true });
  writeFileSync(join(out, 'report.html'), 'an earlier pass');
  const { status, stderr } = check(out);
  expect(status).toBe(2);
  expect(stderr).toContain('junit.xml cannot be written');
  expect(readdirSync(out).sort()).toEqual(['junit.xml', 'report.json']);
});

test('the commit is that of a clone, and never that of a repository around the package', () => {
  const clone = join(folder, 'clone');
  mkdirSync(join(clone, 'installed'), { recursive: true });
  writeFileSync(join(clone, 'file'), 'one');
  const git = (...args: string[]) =>
    execFileSync('git', ['-c', 'user.name=test', '-c', 'user.email=test@example.org', ...args], {
      cwd: clone,
      // In a git hook, the inherited variables would point to another repository.
      env: { PATH: process.env.PATH },
      encoding: 'utf8',
    }).trim();
  git('init', '--quiet');
  git('add', 'file');
  git('commit', '--quiet', '--message', 'Add a file');
  const commit = git('rev-parse', 'HEAD');
  expect([commitOf(clone), commitOf(join(clone, 'installed'))]).toEqual([commit, undefined]);
  writeFileSync(join(clone, 'file'), 'changed');
  expect(commitOf(clone)).toBe(`${commit} with uncommitted changes`);
});
