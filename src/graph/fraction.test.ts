import fc from 'fast-check';
import { Fraction } from './fraction';

test('fractions whose cross products pass 2⁵³ are still ordered exactly', () => {
  const [larger, smaller] = ['999999998/999999997', '999999999/999999998'].map(Fraction.parse);
  expect([larger.exceeds(smaller), smaller.exceeds(larger)]).toEqual([true, false]);
  expect(larger.exceeds(larger)).toBe(false);
});

const offset = fc.integer({ min: -3, max: 3 });
/** Two fractions of large terms that are nearly equal, or nearly opposite. */
const closePairs = fc
  .tuple(fc.integer({ min: 1e7, max: 2e9 }), fc.constantFrom(1, -1), offset, offset, offset)
  .map(([n, sign, a, b, c]) => [new Fraction(n, n + a), new Fraction(sign * (n + b), n + c)]);
const crossProducts = ([x, y]: Fraction[]) => [
  BigInt(x.numerator) * BigInt(y.denominator),
  BigInt(y.numerator) * BigInt(x.denominator),
];

test('the order of close fractions agrees with bigint arithmetic', () => {
  for (const pair of fc.sample(closePairs, { seed: 1, numRuns: 1000 })) {
    const [left, right] = crossProducts(pair);
    expect(pair[0].exceeds(pair[1])).toBe(left > right);
  }
});

test('a sum is refused if its terms would be rounded, although they nearly cancel', () => {
  const large = Number.MAX_SAFE_INTEGER;
  expect(() => new Fraction(large, 3).plus(new Fraction(2 - large, 3))).toThrow(RangeError);
});
