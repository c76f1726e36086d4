/**
 * This file states and checks the paper's Eq. (5), which counts the n vertices of the graph in two
 * ways.
 *
 * APPROX, the algorithm of the paper (Chen et al., 2019), partitions the vertices of a graph into
 * few paths of at most three vertices. Q is its output, and Q* is an optimal partition. Qi and Qi*
 * are their paths of i vertices.
 *
 * The check is given Q and Q*.
 */
import { defect } from '../../../src/certificates/defect';
import { Fraction } from '../../../src/graph/fraction';
import type { Claim } from '../claim';
import { inequality, valueOf } from '../inequalities';

/**
 * After the name come the coefficients of |Q1|, |Q2| and |Q3|, and then those of |Q1*|, |Q2*| and
 * |Q3*|. The check below tests that both sums equal n. They are stored as an inequality, first sum
 * ≤ second sum, because `case-analysis/arithmetic.ts` adds it to other inequalities to derive the
 * approximation ratio.
 */
export const EQ_5 = inequality('Eq. (5)', '1 2 3', '1 2 3');

export const eq5: Claim = {
  id: 'eq-5',
  where: 'Section 3, Eq. (5)',
  statement: '|Q1| + 2|Q2| + 3|Q3| = n = |Q1*| + 2|Q2*| + 3|Q3*|.',
  why: 'Both partitions cover each vertex once.',
  uses: ['partition-valid'],
  checks: {
    comparison({ output, optimum }, { graph }) {
      const sides = [valueOf(EQ_5.left, output.sizes), valueOf(EQ_5.right, optimum.sizes)];
      for (const counted of sides) {
        if (counted.equals(new Fraction(graph.order))) continue;
        return defect(`a partition counts ${counted} of ${graph.order} vertices`);
      }
      return 'holds';
    },
  },
};
