/**
 * This file states and checks the trivial approximation ratio.
 *
 * The problem is to partition the vertices of a graph into the fewest paths of at most three
 * vertices. The trivial solution makes each of the n vertices a *singleton*, a path of one vertex.
 * It has at most 3 times as many paths as an optimal partition Q*.
 *
 * The check is given Q* and an output of the paper's algorithm.
 */
import { defect } from '../../../src/certificates/defect';
import type { Claim } from '../claim';
import { checkAtLeastOptimum } from '../shared-checks';

export const trivialRatio: Claim = {
  id: 'trivial-ratio',
  where: 'Section 1',
  statement: 'The partition into singletons is within 3 of the optimum.',
  why: 'A path covers at most three vertices, so n ≤ 3|Q*|.',
  uses: [],
  checks: {
    comparison({ output, optimum }, { graph }) {
      if (graph.order > 3 * optimum.size) {
        return defect(`${graph.order} vertices are covered by only ${optimum.size} paths`);
      }
      // A wrong Q* with too many paths would pass the test above, so compare it with the output.
      return checkAtLeastOptimum(output, optimum) ?? 'holds';
    },
  },
};
