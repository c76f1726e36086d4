/**
 * This file states and checks the invariant of Step 3 of the paper's algorithm.
 *
 * The paper (Chen et al., 2019) partitions the vertices of a graph into few paths of at most three
 * vertices. A k-path has k vertices, and a *singleton* has one. Q2 and Q3 are the 2-paths and
 * 3-paths of the partition, and M* is a maximum matching. Step 3 removes a singleton by a *swap*
 * along a path whose edges are outside and inside the partition in turn. That path leads from the
 * singleton through some 3-paths, i of them, to a 2-path. The swap turns all of these into 3-paths,
 * one more than before.
 *
 * The `state` check is given the partition at any point of Step 3, and the `save` check is given
 * one iteration.
 */
import { defect } from '../../../src/certificates/defect';
import { TRUE_VALUE_UNKNOWN, type Claim } from '../claim';
import { countLongPaths } from '../shared-checks';

export const invariant: Claim = {
  id: 'invariant',
  where: 'Section 2.3, Eq. (1)',
  statement:
    'Throughout Step 3 the partition has |M*| paths of 2 or 3 vertices, and each iteration ' +
    'removes one singleton.',
  why: 'A swap turns a singleton, i 3-paths and a 2-path into i + 1 3-paths.',
  uses: ['lemma-2.3', 'swap'],
  // A full `tripath verify` must call `recordCase` with each name at least this many times.
  cases: { 'an iteration': 1000 },
  checks: {
    state(partition, { matchingNumber }) {
      if (matchingNumber === undefined) return TRUE_VALUE_UNKNOWN;
      if (countLongPaths(partition) === matchingNumber) return 'holds';
      return defect(`|Q2| + |Q3| is ${countLongPaths(partition)}, but |M*| is ${matchingNumber}`);
    },
    save({ before, along, after }, _, recordCase) {
      recordCase('an iteration');
      const saved = before.singletons.length - after.singletons.length;
      return saved === 1 ? 'holds' : defect(`an iteration removes ${saved} singletons`, along);
    },
  },
};
