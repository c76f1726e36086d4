/**
 * This file states and checks Theorem 2, the paper's main result.
 *
 * APPROX, the algorithm of the paper (Chen et al., 2019), partitions the vertices of a graph into
 * few paths of at most three vertices. Q is its output, and Q* is an optimal partition. Qi and Qi*
 * are their paths of i vertices, and |Q| is the number of paths of Q. The theorem follows from Eq.
 * (7), which says that 3|Q1| + 3|Q2| + 3|Q3| ≤ 4|Q1*| + 4|Q2*| + 13/3 |Q3*|.
 *
 * The check is given Q.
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
  // A full `tripath verify` must call `recordCase` with each name at least this many times.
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
