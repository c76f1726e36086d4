/**
 * This claim (a statement with code that checks it) compares numbers of singletons. Q is the output
 * of APPROX, the paper's algorithm, and Q* is an optimal partition; Qi and Qi* are their paths of i
 * vertices. Algorithm A is Steps 1 to 3 of APPROX, and Step 4 turns triples of 2-paths into pairs
 * of 3-paths. The check is given Q and Q*.
 */
import type { Claim } from '../claim';
import { checkInequality, inequality } from '../inequalities';

/** The coefficients of |Q1|, |Q2| and |Q3|, and those of |Q1*|, |Q2*| and |Q3*|. */
export const EQ_4 = inequality('Eq. (4)', '1 0 0', '1 0 0');

export const eq4: Claim = {
  id: 'eq-4',
  where: 'Section 3, Eq. (4)',
  statement: '|Q1| ≤ |Q1*|.',
  why: 'Algorithm A leaves the fewest singletons, and Step 4 does not touch them.',
  uses: ['theorem-1', 'one-pass'],
  // The least number of times that a full `tripath verify` must record each case with `recordCase`.
  cases: { strict: 1000, 'equal, with singletons': 1000 },
  checks: {
    comparison({ output, optimum }, _, recordCase) {
      if (output.singletons.length < optimum.singletons.length) recordCase('strict');
      else if (output.singletons.length > 0) recordCase('equal, with singletons');
      return checkInequality(EQ_4, output.sizes, optimum.sizes) ?? 'holds';
    },
  },
};
