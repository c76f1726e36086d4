/**
 * Approximation ratios for the problem of partitioning a graph into the fewest paths of at most
 * three vertices. A partition is *within* P/Q if it has at most P/Q times the optimal number of
 * paths. A smaller ratio is *stronger*.
 */
import { Fraction } from '../graph/fraction';

/** The answer has at most this many times as many paths as an optimal partition. */
export type Ratio = '1' | '13/10' | '4/3' | '13/9';

/** From the strongest to the weakest. */
const RATIOS: readonly Ratio[] = ['1', '13/10', '4/3', '13/9'];

/**
 * The least lower bound on the optimum that proves a partition with this many paths to be within
 * `ratio`, which is written "P/Q" or "P".
 */
export function boundNeededFor(ratio: string, paths: number): number {
  const { numerator, denominator } = Fraction.parse(ratio);
  return Math.ceil((paths * denominator) / numerator);
}

/** Whether a partition that is within `proved` is also within `ratio`. */
export function implies(proved: string, ratio: string): boolean {
  return !Fraction.parse(proved).exceeds(Fraction.parse(ratio));
}

/**
 * Returns the strongest ratio that the lower bound proves for this many paths, or `proved`, the
 * ratio that a theorem gives, if that is stronger.
 */
export function strongestRatio(proved: Ratio, paths: number, lowerBound: number): Ratio {
  const isSure = (ratio: Ratio): boolean =>
    ratio === proved || boundNeededFor(ratio, paths) <= lowerBound;
  return RATIOS.find(isSure) ?? proved;
}
