/**
 * This file states and checks a step of the paper's proof of its approximation ratio.
 *
 * The paper (Chen et al., 2019) proves that its algorithm's partition Q of a graph, into paths of
 * at most three vertices, has at most 13/9 times as many paths as an optimal partition Q*. A k-path
 * has k vertices. Step 4 of the algorithm turns any three 2-paths that lie along a path of six
 * vertices (Fig. 3) into two 3-paths.
 *
 * The proof assigns a unit of weight, or *token*, from each 2-path of Q to the paths of Q* at its
 * ends. The check is given these `assignments`, with one entry for each 2-path. An entry is a pair
 * of records `{ twoPath, u, v }`, one for each direction of the 2-path. `u` and `v` describe its
 * two ends: `path` is the path of Q* that contains the end, and `full` says whether all vertices of
 * that path lie on 2-paths of Q.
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
  // These are the ids of the claims that three 2-paths can become two 3-paths only as in Fig. 3,
  // and that Step 4 leaves no such three.
  uses: ['fig-3-only', 'one-pass'],
  // The check calls `recordCase` whenever it meets the situation named here. A complete run of
  // `tripath verify` must meet it at least this many times, to show that the claim was really
  // tested.
  cases: { 'one of the two 3-paths is full': 1000 },
  checks: {
    tokens({ assignments }, _, recordCase) {
      // 'vacuous' means that nothing was tested: no 2-path joins two different 3-paths of Q*.
      let verdict: Verdict = 'vacuous';
      // The test is symmetric in u and v, so the first direction of each 2-path suffices.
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
