/**
 * This claim (a statement with code that checks it) is the inequality from which the ratio 13/9
 * follows. Q is the output of APPROX, the paper's algorithm, and Q* is an optimal partition; Qi and
 * Qi* are their paths of i vertices. The check is given Q and Q*.
 */
import type { Claim } from '../claim';
import { checkInequality, inequality } from '../inequalities';

/** The coefficients of |Q1|, |Q2| and |Q3|, and those of |Q1*|, |Q2*| and |Q3*|. */
export const EQ_7 = inequality('Eq. (7)', '3 3 3', '4 4 13/3');

export const eq7: Claim = {
  id: 'eq-7',
  where: 'Section 3, Eq. (7)',
  statement: '3|Q1| + 3|Q2| + 3|Q3| ≤ 4|Q1*| + 4|Q2*| + 13/3 |Q3*|.',
  why: 'Add Eq. (5), Eq. (6) and twice Eq. (4).',
  uses: ['eq-4', 'eq-5', 'eq-6'],
  // The least number of times that a full `tripath verify` must record each case with `recordCase`.
  cases: { equality: 1 },
  checks: {
    comparison: ({ output, optimum }, _, recordCase) =>
      checkInequality(EQ_7, output.sizes, optimum.sizes, () => recordCase('equality')) ?? 'holds',
  },
};
