/**
 * This file states and checks a step of the paper's proof of its approximation ratio.
 *
 * The paper (Chen et al., 2019) proves that its algorithm's partition Q of a graph, into paths of
 * at most three vertices, has at most 13/9 times as many paths as an optimal partition Q*. A k-path
 * has k vertices, and the *midpoint* of a 3-path is its middle vertex. E(Q2) is the set of edges of
 * the 2-paths of Q, and E(Q*) is the set of edges of Q*.
 *
 * The check is given a `TokenDistribution`, the record of that proof's counting argument. It reads
 * only the 2-paths of Q and the partition Q*.
 */
import { defect } from '../../../src/certificates/defect';
import { isMidpoint } from '../../../src/graph/partition';
import type { Claim } from '../claim';

export const unionDegree: Claim = {
  id: 'union-degree',
  where: 'Section 3, before Claim 1',
  statement:
    'In the multiset E(Q2) ∪ E(Q*), only a midpoint of Q* has degree 3, and no vertex has more.',
  why: 'A vertex has at most one edge in E(Q2), and only a midpoint has two in E(Q*).',
  uses: ['partition-valid'],
  // A full `tripath verify` must call `recordCase` with each name at least this many times.
  cases: { 'a vertex of degree 3': 1000 },
  checks: {
    tokens({ twoPaths, optimum }, _, recordCase) {
      if (twoPaths.length === 0) return 'vacuous';
      // There is an entry for each vertex, since no optimal path has more than three vertices.
      const edgesInQ2 = new Array<number>(3 * optimum.size).fill(0);
      for (const twoPath of twoPaths) for (const end of twoPath) edgesInQ2[end]++;
      for (const path of optimum.paths) {
        for (let i = 0; i < path.length; i++) {
          const degree = edgesInQ2[path[i]] + (i > 0 ? 1 : 0) + (i < path.length - 1 ? 1 : 0);
          if (degree < 3) continue;
          if (degree > 3 || !isMidpoint(path[i], path)) {
            return defect(`a vertex has degree ${degree} in the union`, [path[i]]);
          }
          recordCase('a vertex of degree 3');
        }
      }
      return 'holds';
    },
  },
};
