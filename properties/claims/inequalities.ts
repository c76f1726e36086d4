/**
 * This file represents the paper's inequalities. Q is the partition of a graph into paths of at
 * most three vertices that the paper's algorithm returns, and Q* is an optimal one. Each inequality
 * compares their numbers of 1-paths, 2-paths and 3-paths, where a k-path has k vertices.
 *
 * The files in `ratio` define the inequalities and check them on real partitions, and
 * `case-analysis/arithmetic.ts` checks that the later ones follow from the earlier ones.
 */
import { defect, type Defect } from '../../src/certificates/defect';
import { Fraction } from '../../src/graph/fraction';
import type { Sizes } from '../../src/graph/partition';

/** The coefficients of the numbers of 1-paths, 2-paths and 3-paths in a partition. */
export type Coefficients = readonly Fraction[];

/** A statement about sizes: a sum over Q on the left is at most a sum over Q* on the right. */
export interface Inequality {
  readonly name: string;
  readonly left: Coefficients;
  readonly right: Coefficients;
}

/** An inequality from its coefficients, written as in "1 2 4/3". */
export function inequality(name: string, left: string, right: string): Inequality {
  const parse = (text: string): Coefficients => text.split(' ').map((word) => Fraction.parse(word));
  return { name, left: parse(left), right: parse(right) };
}

/** The value of one side of an inequality, for a partition with these numbers of paths. */
export function valueOf([a, b, c]: Coefficients, sizes: Sizes): Fraction {
  return a
    .times(new Fraction(sizes.singletons))
    .plus(b.times(new Fraction(sizes.twoPaths)))
    .plus(c.times(new Fraction(sizes.threePaths)));
}

/** Checks an inequality on the sizes of Q and Q*. It calls `onEquality` if the sides are equal. */
export function checkInequality(
  { name, left, right }: Inequality,
  output: Sizes,
  optimum: Sizes,
  onEquality?: () => void,
): Defect | undefined {
  const [leftValue, rightValue] = [valueOf(left, output), valueOf(right, optimum)];
  if (leftValue.equals(rightValue)) onEquality?.();
  if (!leftValue.exceeds(rightValue)) return undefined;
  return defect(`${name} would say ${leftValue} ≤ ${rightValue}`);
}
