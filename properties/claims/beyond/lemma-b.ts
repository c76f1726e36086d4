/**
 * This file states and checks Lemma B, a lemma of our own about sets of paths that cannot be
 * improved two at a time. It helps to prove that a local search can return at most 6/5 + ε times
 * the optimal number of paths.
 *
 * The problem is to partition the vertices of a graph into the fewest paths of at most three
 * vertices. Q* is an optimal partition, and an *optimal path* is one of its paths.
 *
 * A set U of disjoint paths is *calm* if no two of its paths can be improved in either of these
 * ways:
 * - Their vertices form a single path of at most three vertices.
 * - They have at most five vertices in total, and these can be divided into two new paths that have
 *   more edges inside paths of Q* than the two old paths have. An edge is *inside* a path if both
 *   its ends are on it, even if they are not consecutive there.
 *
 * Take a partition that consists of a calm set U and of other paths M. |U| and |Q*| are numbers of
 * paths, and |V(M)| is the number of vertices on the paths of M.
 *
 * The proof uses Lemma A, which is about an edge of Q* that joins two different paths of U. Neither
 * of these paths has only one vertex, and they do not both have two. If one has two and the other
 * three, then the optimal path of that edge contains the middle vertex of the longer one.
 *
 * The check, `calmPart`, is given U as `calmSet`. The proof in `why` gives the vertices of each
 * path of U weights that sum to 10, so that all weights together sum to 10|U| − 8|V(M)|.
 */
import { defect } from '../../../src/certificates/defect';
import { NO_OPTIMUM, type Claim } from '../claim';

export const lemmaB: Claim = {
  id: 'lemma-b',
  where: 'Not in the paper: a step towards the ratio 6/5 + ε',
  statement:
    'If a partition consists of a calm set U of paths, as in Lemma A, and other paths M, then ' +
    '10|U| ≤ 12|Q*| + 8|V(M)|.',
  why:
    'Share 10 over the vertices of each path of U, as (10), (5, 5) or (4, 2, 4), and give each ' +
    'vertex of M the weight −8. By Lemma A no optimal path weighs more than 12.',
  uses: ['lemma-a'],
  // A full `tripath verify` must call `recordCase` with each name at least this many times.
  cases: { 'U has more paths than Q*': 1000, equality: 10 },
  checks: {
    calmPart(calmSet, { graph, optimum }, recordCase) {
      if (optimum === undefined) return NO_OPTIMUM;
      if (calmSet.size === 0) return 'vacuous';
      const verticesOfM = calmSet.paths.reduce((rest, path) => rest - path.length, graph.order);
      const [left, right] = [10 * calmSet.size, 12 * optimum.size + 8 * verticesOfM];
      if (left > right) return defect(`Lemma B would say ${left} ≤ ${right}`);
      if (calmSet.size > optimum.size) recordCase('U has more paths than Q*');
      if (left === right) recordCase('equality');
      return 'holds';
    },
  },
};
