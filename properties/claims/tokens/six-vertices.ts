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
  cases: { 'one of the two 3-paths is full': 1000 },
  checks: {
    ledger({ assignments }, _, meet) {
      let verdict: Verdict = 'vacuous';
      for (const [{ twoPath, u, v }] of assignments) {
        if (u.path.length !== 3 || v.path.length !== 3 || u.path === v.path) continue;
        if (u.full && v.full) {
          return defect('all six vertices lie on 2-paths', twoPath, u.path, v.path);
        }
        if (u.full || v.full) meet('one of the two 3-paths is full');
        verdict = 'holds';
      }
      return verdict;
    },
  },
};
