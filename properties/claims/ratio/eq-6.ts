/**
 * This file states and checks the paper's Eq. (6), which bounds the number of paths with two
 * vertices.
 *
 * APPROX, the algorithm of the paper (Chen et al., 2019), partitions the vertices of a graph into
 * few paths of at most three vertices. Q is its output, and Q* is an optimal partition. Qi and Qi*
 * are their paths of i vertices. In the proof, each path of Q2 shares one *token*, a unit of
 * weight, among the paths of Q* that contain its ends. A path of Q* with 1, 2 or 3 vertices
 * receives at most 1, 2 or 4/3 tokens, by the paper's Claims 1 to 3.
 *
 * The check is given Q and Q*.
 */
import type { Claim } from '../claim';
import { checkInequality, inequality } from '../inequalities';

/**
 * After the name come the coefficients of |Q1|, |Q2| and |Q3|, and then those of |Q1*|, |Q2*| and
 * |Q3*|. The first sum is at most the second.
 */
export const EQ_6 = inequality('Eq. (6)', '0 1 0', '1 2 4/3');

export const eq6: Claim = {
  id: 'eq-6',
  where: 'Section 3, Eq. (6)',
  statement: '|Q2| ≤ |Q1*| + 2|Q2*| + 4/3 |Q3*|.',
  why: 'The left side counts the tokens given out, and the right side bounds those received.',
  uses: ['tokens-conserved', 'claim-1', 'claim-2', 'claim-3'],
  // A full `tripath verify` must call `recordCase` with each name at least this many times.
  cases: { equality: 1 },
  checks: {
    // The callback runs if the two sides are equal.
    comparison: ({ output, optimum }, _, recordCase) =>
      checkInequality(EQ_6, output.sizes, optimum.sizes, () => recordCase('equality')) ?? 'holds',
  },
};
