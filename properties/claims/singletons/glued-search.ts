/**
 * This claim (a statement with code that checks it) is about Step 3 of the paper's algorithm. A
 * saving path is an alternating path from a singleton to a 2-path, along which Step 3 swaps edges
 * to remove the singleton. The *glued* search starts from all singletons at once, as if they were
 * one vertex. The check is given the partition before, between or after the iterations of Step 3.
 */
import { defect } from '../../../src/certificates/defect';
import { canSave, checkSavingPath } from '../../legal-runs/saving-paths';
import type { Claim } from '../claim';

export const gluedSearch: Claim = {
  id: 'glued-search',
  where: 'Section 2.4, the running time in Theorem 1',
  statement:
    'One search from all the singletons finds a saving path exactly when a search from one of ' +
    'them does.',
  why:
    'The arcs beyond the first do not depend on the singleton, so the glued search reaches ' +
    'what the separate ones reach together.',
  uses: ['lemma-2.4'],
  // The least number of times that a full `tripath verify` must record each case with `recordCase`.
  cases: { 'a path is found': 1000, 'none is found': 1000 },
  checks: {
    state(partition, facts, recordCase) {
      const { graph } = facts;
      const { singletons } = partition;
      if (singletons.length < 2) return 'vacuous';
      const [found] = facts.implementation.searchIn(graph, partition).from(singletons);
      recordCase(found ? 'a path is found' : 'none is found');
      if (found) return checkSavingPath(graph, partition, found) ?? 'holds';
      if (!canSave(graph, partition, singletons)) return 'holds';
      return defect('the glued search misses a saving path');
    },
  },
};
