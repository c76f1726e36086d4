/**
 * This claim (a statement with code that checks it) bounds the number of 2-paths. Q is the output
 * of APPROX, the paper's algorithm, and Q* is an optimal partition; Qi and Qi* are their paths of i
 * vertices. In the proof, each 2-path of Q shares one *token*, a unit of weight, among the paths of
 * Q* that contain its ends. The check is given Q and Q*.
 */
import type { Claim } from '../claim';
import { checkInequality, inequality } from '../inequalities';

/** The coefficients of |Q1|, |Q2| and |Q3|, and those of |Q1*|, |Q2*| and |Q3*|. */
export const EQ_6 = inequality('Eq. (6)', '0 1 0', '1 2 4/3');

export const eq6: Claim = {
  id: 'eq-6',
  where: 'Section 3, Eq. (6)',
  statement: '|Q2| ≤ |Q1*| + 2|Q2*| + 4/3 |Q3*|.',
  why: 'The left side counts the tokens given out, and the right side bounds those received.',
  uses: ['tokens-conserved', 'claim-1', 'claim-2', 'claim-3'],
  // The least number of times that a full `tripath verify` must record each case with `recordCase`.
  cases: { equality: 1 },
  checks: {
    comparison: ({ output, optimum }, _, recordCase) =>
      checkInequality(EQ_6, output.sizes, optimum.sizes, () => recordCase('equality')) ?? 'holds',
  },
};
