/**
 * This claim (a statement with code that checks it) is a lemma of our own about local search. Q* is
 * an optimal partition. A set U of disjoint paths is *calm* if no two of them can be replaced by
 * one path on the same vertices, and no two with at most five vertices by two paths with more edges
 * inside paths of Q*. V(M) is the set of vertices outside U. The check is given U.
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
  // The least number of times that a full `tripath verify` must record each case with `recordCase`.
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
