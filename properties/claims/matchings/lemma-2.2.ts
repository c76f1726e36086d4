/**
 * This claim (a statement with code that checks it) bounds the number of paths that are not
 * singletons. The check is given M*, the maximum matching from Step 1 of the paper's algorithm, and
 * compares its size with the result of exhaustive search.
 */
import { defect } from '../../../src/certificates/defect';
import { TOO_LARGE, type Claim } from '../claim';

export const lemma22: Claim = {
  id: 'lemma-2.2',
  where: 'Section 2.1, Lemma 2.2',
  statement: 'No 3-path partition has more than |M*| paths of 2 or 3 vertices.',
  why: 'One edge from each such path gives a matching.',
  uses: ['matching-maximum'],
  checks: {
    matching(matching, facts) {
      // The search minimises a cost, which is here minus the number of paths of 2 or 3 vertices.
      const cost = facts.least('longPaths');
      if (cost === undefined) return TOO_LARGE;
      const most = -cost;
      const edgeCount = matching.length;
      if (most <= edgeCount) return 'holds';
      return defect(`a partition has ${most} paths of 2 or 3 vertices, but |M*| is ${edgeCount}`);
    },
  },
};
