/**
 * This file states and checks the paper's Eq. (7), from which the approximation ratio 13/9 follows.
 *
 * APPROX, the algorithm of the paper (Chen et al., 2019), partitions the vertices of a graph into
 * few paths of at most three vertices. Q is its output, and Q* is an optimal partition. Qi and Qi*
 * are their paths of i vertices. Eq. (7) is the sum of these three, with the first taken twice:
 * - Eq. (4): |Q1| ≤ |Q1*|.
 * - Eq. (5): |Q1| + 2|Q2| + 3|Q3| = |Q1*| + 2|Q2*| + 3|Q3*|.
 * - Eq. (6): |Q2| ≤ |Q1*| + 2|Q2*| + 4/3 |Q3*|.
 *
 * The check is given Q and Q*.
 */
import type { Claim } from '../claim';
import { checkInequality, inequality } from '../inequalities';

/**
 * After the name come the coefficients of |Q1|, |Q2| and |Q3|, and then those of |Q1*|, |Q2*| and
 * |Q3*|. The first sum is at most the second.
 */
export const EQ_7 = inequality('Eq. (7)', '3 3 3', '4 4 13/3');

export const eq7: Claim = {
  id: 'eq-7',
  where: 'Section 3, Eq. (7)',
  statement: '3|Q1| + 3|Q2| + 3|Q3| ≤ 4|Q1*| + 4|Q2*| + 13/3 |Q3*|.',
  why: 'Add Eq. (5), Eq. (6) and twice Eq. (4).',
  uses: ['eq-4', 'eq-5', 'eq-6'],
  // A full `tripath verify` must call `recordCase` with each name at least this many times.
  cases: { equality: 1 },
  checks: {
    // The callback runs if the two sides are equal.
    comparison: ({ output, optimum }, _, recordCase) =>
      checkInequality(EQ_7, output.sizes, optimum.sizes, () => recordCase('equality')) ?? 'holds',
  },
};
