import { pathGraph } from '../generators/families';
import { replayCommand } from './replay-command';

test('words and flags keep their order, and an undefined flag is left out', () => {
  const flags = { graph6: pathGraph(3).graph, claim: undefined, seed: 0, start: [[0, 1, 2]] };
  expect(replayCommand('check', flags, '--', 'a/b')).toBe(
    "tripath check --graph6 'Bg' --seed 0 --start '0-1-2' -- a/b",
  );
});

test.each([
  ['', "''"],
  ['a $b', "'a $b'"],
  ["it's", "'it'\\''s'"],
  ['é\n', "$'\\303\\251\\012'"],
])('%j is quoted, as a word and as the value of a flag', (word, quoted) => {
  expect(replayCommand(word, { out: word })).toBe(`tripath ${quoted} --out ${quoted}`);
});
