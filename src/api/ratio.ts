/** Approximation ratios. A partition is *within* P/Q if it has at most P/Q times the fewest paths. */
import { Fraction } from '../graph/fraction';

/** The answer has at most this many times as many paths as an optimal partition. */
export type Ratio = '1' | '13/10' | '4/3' | '13/9';

/** From the strongest to the weakest. */
const RATIOS: readonly Ratio[] = ['1', '13/10', '4/3', '13/9'];

/** The lowest bound on the optimum which shows that `paths` is within a ratio "P/Q" or "P". */
export function boundNeededFor(ratio: string, paths: number): number {
  const { numerator, denominator } = Fraction.parse(ratio);
  return Math.ceil((paths * denominator) / numerator);
}

/** Whether a partition that is within `proved` is also within `ratio`. */
export function implies(proved: string, ratio: string): boolean {
  return !Fraction.parse(proved).exceeds(Fraction.parse(ratio));
}

/** `proved`, which a theorem gives, or a stronger ratio if the lower bound shows one. */
export function strongestRatio(proved: Ratio, paths: number, lowerBound: number): Ratio {
  const isSure = (ratio: Ratio): boolean =>
    ratio === proved || boundNeededFor(ratio, paths) <= lowerBound;
  return RATIOS.find(isSure) ?? proved;
}
