/**
 * This file states and checks the paper's Eq. (4), which compares numbers of *singletons*, the
 * paths of one vertex.
 *
 * APPROX, the algorithm of the paper (Chen et al., 2019), partitions the vertices of a graph into
 * few paths of at most three vertices. Q is its output, and Q* is an optimal partition. Qi and Qi*
 * are their paths of i vertices. Algorithm A is Steps 1 to 3 of APPROX, and Step 4 turns three
 * paths of two vertices into two paths of three.
 *
 * The check is given Q and Q*.
 */
import type { Claim } from '../claim';
import { checkInequality, inequality } from '../inequalities';

/**
 * After the name come the coefficients of |Q1|, |Q2| and |Q3|, and then those of |Q1*|, |Q2*| and
 * |Q3*|. The first sum is at most the second.
 */
export const EQ_4 = inequality('Eq. (4)', '1 0 0', '1 0 0');

export const eq4: Claim = {
  id: 'eq-4',
  where: 'Section 3, Eq. (4)',
  statement: '|Q1| ≤ |Q1*|.',
  why: 'Algorithm A leaves the fewest singletons, and Step 4 does not touch them.',
  // These are the ids of the claims that state the two halves of `why`.
  uses: ['theorem-1', 'one-pass'],
  // A full `tripath verify` must call `recordCase` with each name at least this many times.
  cases: { strict: 1000, 'equal, with singletons': 1000 },
  checks: {
    comparison({ output, optimum }, _, recordCase) {
      if (output.singletons.length < optimum.singletons.length) recordCase('strict');
      else if (output.singletons.length > 0) recordCase('equal, with singletons');
      return checkInequality(EQ_4, output.sizes, optimum.sizes) ?? 'holds';
    },
  },
};
