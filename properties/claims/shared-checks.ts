/**
 * This file has checks that several claims (the statements that this project tests) share.
 *
 * Q is the partition of a graph into paths of at most three vertices that an algorithm returns, and
 * Q* is an optimal one. A k-path has k vertices. In the analysis of the paper (Chen et al., 2019),
 * each 2-path of Q shares one *token*, a unit of weight, among the paths of Q* that contain its
 * ends. A `TokenDistribution` records the shares.
 *
 * A `Verdict` is `holds`, `vacuous` (the premise was false), a reason for being undecided, or a
 * `Defect`, which describes a failure. `Facts` has true values about the graph, such as its
 * optimum.
 */
import { total, type TokenDistribution } from '../../src/analysis/tokens';
import { defect, type Defect } from '../../src/certificates/defect';
import type { Fraction } from '../../src/graph/fraction';
import type { Partition, Path } from '../../src/graph/partition';
import { NO_OPTIMUM, type Verdict } from './claim';
import type { Facts } from './facts';

/** The number of paths with two or three vertices. */
export function countLongPaths(partition: Partition): number {
  return partition.twoPaths.length + partition.threePaths.length;
}

/**
 * Selects the items on which to run a check that takes linear time for each: all of them if the
 * graph is small enough for exhaustive search, and otherwise the first three.
 */
export function allOrFirstFew<Item>(items: readonly Item[], facts: Facts): readonly Item[] {
  return facts.searchable ? items : items.slice(0, 3);
}

/** Checks |Q*| ≤ |Q|. A wrong optimum that is too large would let every upper bound hold. */
export function checkAtLeastOptimum(partition: Partition, optimum?: Partition): Defect | undefined {
  if (optimum === undefined || optimum.size <= partition.size) return undefined;
  return defect(`the optimum in use has ${optimum.size} paths, but ${partition.size} suffice`);
}

/**
 * Checks |Q*| ≤ |Q| ≤ ratio · |Q*|. Where no optimum is known, the check still holds if |Q| is
 * within the ratio of a lower bound, and is otherwise undecided.
 */
export function withinRatio(partition: Partition, ratio: Fraction, facts: Facts): Verdict {
  const { optimum } = facts;
  const least = optimum?.size ?? facts.lowerBound;
  if (ratio.denominator * partition.size <= ratio.numerator * least) {
    return checkAtLeastOptimum(partition, optimum) ?? 'holds';
  }
  if (optimum === undefined) return NO_OPTIMUM;
  return defect(`${partition.size} paths against an optimum of ${least} is more than ${ratio}`);
}

/**
 * Checks that no optimal path of `pathLength` vertices receives more than `tokens`, and calls
 * `onEquality` for each that receives exactly that much.
 *
 * The rules that divide the token of a 2-path u–v treat u and v differently, and either end may be
 * called u. `largestShares` uses whichever naming gives the path the larger share.
 */
export function receivesAtMost(
  distribution: TokenDistribution,
  { pathLength, tokens: bound }: { pathLength: number; tokens: Fraction },
  onEquality: (shares: readonly Fraction[], path: Path) => void,
): Verdict {
  let verdict: Verdict = 'vacuous';
  for (const path of distribution.optimum.paths) {
    if (path.length !== pathLength) continue;
    const shares = distribution.largestShares(path);
    const received = total(shares);
    if (received.exceeds(bound)) {
      return defect(`an optimal ${pathLength}-path receives ${received}, more than ${bound}`, path);
    }
    if (received.equals(bound)) onEquality(shares, path);
    if (shares.length > 0) verdict = 'holds';
  }
  return verdict;
}
