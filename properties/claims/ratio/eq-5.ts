/**
 * This claim (a statement with code that checks it) counts the n vertices of the graph in two ways.
 * Q is the output of APPROX, the paper's algorithm, and Q* is an optimal partition; Qi and Qi* are
 * their paths of i vertices. The check is given Q and Q*.
 */
import { defect } from '../../../src/certificates/defect';
import { Fraction } from '../../../src/graph/fraction';
import type { Claim } from '../claim';
import { inequality, valueOf } from '../inequalities';

/**
 * The coefficients of the two sides, as an inequality: the proof of Eq. (7) needs only "at most".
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
