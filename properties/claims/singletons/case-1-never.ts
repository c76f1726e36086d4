/**
 * This file states and checks that the paper's Case 1, a singleton next to a 2-path, cannot occur.
 *
 * The paper (Chen et al., 2019) partitions the vertices of a graph into few paths of at most three
 * vertices. A k-path has k vertices, and a *singleton* has one.
 *
 * Step 2 of its algorithm attaches singletons to adjacent 2-paths by a maximum matching M1, and
 * Step 3 removes further singletons. A singleton and a 2-path that still exist during Step 3 were
 * both left unmatched by M1, so an edge between them would have made M1 larger.
 *
 * The check is given the partition before, between or after the iterations of Step 3.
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
  // These are the ids of the claims that M1 is maximum, and that Step 3 makes only 3-paths.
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
