/**
 * This claim (a statement with code that checks it) is about Step 3 of the paper's algorithm, which
 * removes singletons by swapping the edges of alternating paths. M* is a maximum matching, and Q2
 * and Q3 are the 2-paths and 3-paths of the partition. The `state` check is given the partition at
 * any point of Step 3, and the `save` check is given one iteration.
 */
import { defect } from '../../../src/certificates/defect';
import { TRUE_VALUE_UNKNOWN, type Claim } from '../claim';
import { longPaths } from '../shared-checks';

export const invariant: Claim = {
  id: 'invariant',
  where: 'Section 2.3, Eq. (1)',
  statement:
    'Throughout Step 3 the partition has |M*| paths of 2 or 3 vertices, and each iteration ' +
    'removes one singleton.',
  why: 'A swap turns a singleton, i 3-paths and a 2-path into i + 1 3-paths.',
  uses: ['lemma-2.3', 'swap'],
  // The least number of times that a full `tripath verify` must record each case with `recordCase`.
  cases: { 'an iteration': 1000 },
  checks: {
    state(partition, { matchingNumber }) {
      if (matchingNumber === undefined) return TRUE_VALUE_UNKNOWN;
      if (longPaths(partition) === matchingNumber) return 'holds';
      return defect(`|Q2| + |Q3| is ${longPaths(partition)}, but |M*| is ${matchingNumber}`);
    },
    save({ before, along, after }, _, recordCase) {
      recordCase('an iteration');
      const saved = before.singletons.length - after.singletons.length;
      return saved === 1 ? 'holds' : defect(`an iteration removes ${saved} singletons`, along);
    },
  },
};
