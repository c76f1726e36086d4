/**
 * This claim (a statement with code that checks it) gives the trivial approximation ratio. n is the
 * number of vertices. The check is given an output of the paper's algorithm and an optimal
 * partition Q*.
 */
import { defect } from '../../../src/certificates/defect';
import type { Claim } from '../claim';
import { checkNoBetter } from '../shared-checks';

export const trivialRatio: Claim = {
  id: 'trivial-ratio',
  where: 'Section 1',
  statement: 'The partition into singletons is within 3 of the optimum.',
  why: 'A path covers at most three vertices, so n ≤ 3|Q*|.',
  uses: [],
  checks: {
    comparison({ output, optimum }, { graph }) {
      if (graph.order <= 3 * optimum.size) return checkNoBetter(output, optimum) ?? 'holds';
      return defect(`${graph.order} vertices are covered by only ${optimum.size} paths`);
    },
  },
};
