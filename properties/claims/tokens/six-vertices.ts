/**
 * This claim (a statement with code that checks it) is part of the paper's proof of the ratio 13/9.
 * Q is the algorithm's partition, and Q* is an optimal one. Step 4 of the algorithm turns any three
 * 2-paths that lie along a path of six vertices (Fig. 3) into two 3-paths. The check is given a
 * `TokenDistribution`, whose `assignments` name, for each end of each 2-path of Q, the optimal
 * `path` that contains it. That path is `full` if all its vertices lie on 2-paths of Q.
 */
import { defect } from '../../../src/certificates/defect';
import type { Claim, Verdict } from '../claim';

export const sixVertices: Claim = {
  id: 'six-vertices',
  where: 'Section 3, before Claim 3',
  statement:
    'A 2-path of Q never joins two different 3-paths of Q* whose six vertices all lie on ' +
    '2-paths of Q.',
  why:
    'Edges of the two optimal paths would join three of those 2-paths as in Fig. 3, and Step ' +
    '4 leaves no such three.',
  uses: ['fig-3-only', 'one-pass'],
  // The least number of times that a full `tripath verify` must record each case with `recordCase`.
  cases: { 'one of the two 3-paths is full': 1000 },
  checks: {
    tokens({ assignments }, _, recordCase) {
      let verdict: Verdict = 'vacuous';
      // Each 2-path is listed in both directions. The test is symmetric, so the first suffices.
      for (const [{ twoPath, u, v }] of assignments) {
        if (u.path.length !== 3 || v.path.length !== 3 || u.path === v.path) continue;
        if (u.full && v.full) {
          return defect('all six vertices lie on 2-paths', twoPath, u.path, v.path);
        }
        if (u.full || v.full) recordCase('one of the two 3-paths is full');
        verdict = 'holds';
      }
      return verdict;
    },
  },
};
