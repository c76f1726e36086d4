/**
 * This claim (a statement with code that checks it) is about Step 3 of the paper's algorithm, which
 * removes singletons. The paper's Case 1 is that of a singleton next to a 2-path. M1 is the maximum
 * matching by which Step 2 has attached singletons to 2-paths. The check is given the partition
 * before, between or after the iterations of Step 3.
 */
import { defect } from '../../../src/certificates/defect';
import type { Claim } from '../claim';

export const case1Never: Claim = {
  id: 'case-1-never',
  where: 'Section 2.3, the remark before Case 1',
  statement: 'In Step 3, no singleton is adjacent to an end of a 2-path, so Case 1 never occurs.',
  why:
    'Step 3 makes no new singleton and no new 2-path. Both were left out of M1, which such an ' +
    'edge would enlarge.',
  uses: ['matching-maximum', 'swap'],
  checks: {
    state(partition, { graph }) {
      if (partition.singletons.length === 0 || partition.twoPaths.length === 0) return 'vacuous';
      for (const singleton of partition.singletons) {
        const end = graph.neighbours(singleton).find((x) => partition.pathOf(x).length === 2);
        if (end !== undefined) {
          return defect('a singleton is adjacent to a 2-path', [singleton, end]);
        }
      }
      return 'holds';
    },
  },
};
