import { Fraction } from '../graph/fraction';
import { edges, partition, written } from '../graph/notation.fixtures';
import { PAPER_TOKEN_RULES } from './token-rules';
import { TokenDistribution, shareOf, total } from './tokens';

const distribution = (twoPaths: string, optimum: string) =>
  new TokenDistribution(edges(twoPaths), partition(optimum));

test.each([
  ['01', '0 12', 'Case 1: 1, 0', 'Case 1: 0, 1'],
  ['01', '0 123', 'Case 1: 1, 0', 'Case 1: 0, 1'],
  ['01', '0 1', 'Case 1 and Case 1: 1, 1', 'Case 1 and Case 1: 1, 1'],
  ['12', '01 23', 'Case 2.1: 0, 1', 'Case 2.1: 0, 1'],
  ['01', '01', 'Case 2.1: 1, 1', 'Case 2.1: 1, 1'],
  ['12', '01 234', 'Case 2.2: 1, 0', 'Case 2.1: 0, 1'],
  ['01', '012', 'Case 3.1: 1, 1', 'Case 3.1: 1, 1'],
  ['23 01', '012 345', 'Case 3.2: 1/3, 2/3', 'Case 3.3: 2/3, 1/3'],
  ['23', '012 345', 'Case 3.3: 2/3, 1/3', 'Case 3.3: 2/3, 1/3'],
])('the first 2-path of %s against %s', (twoPaths, optimum, ...expected) => {
  const told = distribution(twoPaths, optimum).assignments[0].map((assignment) => {
    const shares = [assignment.u, assignment.v].map(({ path }) => shareOf(assignment, path));
    return `${assignment.rules.map(({ name }) => name).join(' and ')}: ${shares.join(', ')}`;
  });
  expect(told).toEqual(expected);
});

test('the two namings of a 2-path exchange its ends', () => {
  expect(written(distribution('12', '01 23').assignments[0].map(({ twoPath }) => twoPath))).toBe(
    '12 21',
  );
});

test.each([
  ['01 23', '012 345', ['1 1/3', '2/3']],
  ['10 32', '012 345', ['1 1/3', '2/3']],
  ['03 26', '012 345 678', ['2/3 2/3', '2/3', '2/3']],
  ['12', '01 23 4', ['1', '1', '']],
])('the largest shares of %s against %s', (twoPaths, optimum, expected) => {
  const each = distribution(twoPaths, optimum);
  expect(each.optimum.paths.map((path) => each.largestShares(path).join(' '))).toEqual(expected);
});

test('the largest shares add up to the most that any naming of all the 2-paths gives', () => {
  const each = distribution('01 23 56 8a 9c', '012 345 678 9a bc');
  for (const path of each.optimum.paths) {
    const sums = Array.from({ length: 32 }, (_, naming) =>
      total(each.assignments.map((both, i) => shareOf(both[(naming >> i) & 1], path))),
    );
    expect(total(each.largestShares(path))).toEqual(sums.reduce((a, b) => (a.exceeds(b) ? a : b)));
  }
});

test('another scheme can take the place of Fig. 8', () => {
  const scheme = [{ ...PAPER_TOKEN_RULES[0], applies: () => true, toU: new Fraction(5) }];
  const each = new TokenDistribution(edges('01'), partition('012'), scheme);
  expect(`${total(each.largestShares(each.optimum.paths[0]))}`).toBe('5');
});
