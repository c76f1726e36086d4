/**
 * This claim (a statement with code that checks it) is the paper's main result. Q is the output of
 * APPROX, the paper's algorithm, and Q* is an optimal partition. |Q| and |Q*| are their numbers of
 * paths. The check is given Q.
 */
import { Fraction } from '../../../src/graph/fraction';
import type { Claim } from '../claim';
import { withinRatio } from '../shared-checks';

/** The approximation ratio of APPROX. */
export const RATIO = new Fraction(13, 9);

export const theorem2: Claim = {
  id: 'theorem-2',
  where: 'Section 3, Theorem 2',
  statement: 'APPROX is within 13/9 of the optimum: 9|Q| ≤ 13|Q*|.',
  why: 'The left side of Eq. (7) is 3|Q|, and its right side is at most 13/3 |Q*|.',
  uses: ['eq-7'],
  // The least number of times that a full `tripath verify` must record each case with `recordCase`.
  cases: { 'not optimal': 1000, 'above 4/3': 10, 'exactly 13/9': 1 },
  checks: {
    output(output, facts, recordCase) {
      const optimalSize = facts.optimum?.size;
      if (optimalSize !== undefined && output.size > optimalSize) {
        recordCase('not optimal');
        if (3 * output.size > 4 * optimalSize) recordCase('above 4/3');
        if (9 * output.size === 13 * optimalSize) recordCase('exactly 13/9');
      }
      return withinRatio(output, RATIO, facts);
    },
  },
};
