import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { Command } from 'commander';
import { InputError } from '../../src/input-error';
import { addInputOptions, readGraphs, readText } from './input';
import { printMessage } from './output';

jest.mock('./output');

const folder = mkdtempSync(join(tmpdir(), 'tripath-input-'));
afterAll(() => rmSync(folder, { recursive: true }));

function saved(name: string, content: string | Buffer) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

function flags(...words: string[]) {
  const command = new Command().exitOverride().configureOutput({ writeErr: () => {} });
  return addInputOptions(command).parse(words, { from: 'user' }).opts();
}

async function labelsIn(file: string, ...words: string[]) {
  const found = [];
  for await (const { labels } of readGraphs(file, flags(...words))) found.push(labels);
  return found;
}

test('one warning names the file and counts what is dropped', async () => {
  const file = saved('loops.txt', '1 2\n2 1\n3 3\n');
  expect(await labelsIn(file)).toEqual([['1', '2', '3']]);
  expect(jest.mocked(printMessage).mock.calls).toEqual([
    [`warning: ${file}: dropped 1 loop, 1 repeated edge`],
  ]);
});

test('the flags reach the reader', async () => {
  const file = saved('flags', Buffer.from('x\ty\tz\n0\té\tb\n', 'latin1'));
  const words = ['--encoding', 'latin1', '--delimiter', 'tab', '--header', '--columns', 'y,3'];
  expect(await labelsIn(file, ...words)).toEqual([['é', 'b']]);
});

test('--labels reaches the reader', async () => {
  const file = saved('named.gml', 'graph [ node [ id 1 label "Ann" ] ]');
  expect([await labelsIn(file), await labelsIn(file, '--labels', 'label')]).toEqual([
    [['1']],
    [['Ann']],
  ]);
});

test('a header is neither assumed nor denied without a flag', () => {
  expect([flags().header, flags('--header').header, flags('--no-header').header]).toEqual([
    undefined,
    true,
    false,
  ]);
});

test.each([
  ['--format', 'pajek', 'Allowed choices'],
  ['--encoding', 'klingon', 'must name an encoding'],
  ['--delimiter', '::', 'one character'],
  ['--columns', '1,1', 'two different columns'],
])('%s %s is refused', (flag, value, reason) => {
  expect(() => flags(flag, value)).toThrow(reason);
});

test.each([
  ['there is no such file', join(folder, 'absent')],
  ['this is a directory, not a file', folder],
  ['the input is empty', saved('empty', '')],
  ['the file is packed with gzip; unpack it first', saved('g.gz', gzipSync('1 2\n'))],
  ['line 2: an end of the edge is missing', saved('cut.col', 'p edge 2 1\ne 1')],
])('an error names the file and says: %s', async (cause, file) => {
  await expect(labelsIn(file)).rejects.toStrictEqual(new InputError(`${file}: ${cause}`));
});

test('readText decodes as a graph file is decoded', async () => {
  expect(await readText(saved('wide.json', Buffer.from('\ufeff["é"]\r\n', 'utf16le')))).toBe(
    '["é"]\n',
  );
  await expect(readText(saved('legacy.json', Buffer.from('\n["é"]', 'latin1')))).rejects.toThrow(
    /legacy.json: line 2: .* UTF-8/,
  );
  await expect(readText(folder)).rejects.toThrow('this is a directory');
});
