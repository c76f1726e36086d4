/**
 * This file states and checks Lemma 2.2 of the paper (Chen et al., 2019).
 *
 * A *3-path partition* divides the vertices of a graph into paths of at most three vertices. The
 * check is given M*, the maximum matching from Step 1 of the paper's algorithm, and compares its
 * size with the result of exhaustive search.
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
    matching({ length: edgeCount }, facts) {
      const most = facts.mostLongPaths;
      if (most === undefined) return TOO_LARGE;
      if (most <= edgeCount) return 'holds';
      return defect(`a partition has ${most} paths of 2 or 3 vertices, but |M*| is ${edgeCount}`);
    },
  },
};
