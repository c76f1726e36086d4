import { numberPairs } from './number-pairs';

function taken(text: string, accepts = true) {
  const pairs: number[][] = [];
  const fastPath = numberPairs(
    text,
    { prefix: 'e ', separator: ' ' },
    (u, v) => accepts && pairs.push([u, v]) > 0,
  );
  return [fastPath(0), pairs];
}

test('a plain line is taken, up to the start of the next', () => {
  expect(taken('e 0 120\ne 1 2\n')).toEqual([8, [[0, 120]]]);
});

test.each([
  'a 1 2\n',
  'e 01 2\n',
  'e 1 02\n',
  'e 1  2\n',
  'e 1 2 3\n',
  'e 1 2',
  'e 1 \n',
  'e 1 2x\n',
  'e -1 2\n',
  'e 1 5000001\n',
])('%j is left to the general reader', (text) => expect(taken(text)).toEqual([undefined, []]));

test('so is a pair that is declined', () => {
  expect(taken('e 1 2\n', false)).toEqual([undefined, []]);
});
