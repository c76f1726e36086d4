/**
 * This file states and checks that one search from all singletons can replace a search from each.
 *
 * The paper (Chen et al., 2019) partitions the vertices of a graph into few paths of at most three
 * vertices. A k-path has k vertices, and a *singleton* has one. Step 3 of the paper's algorithm
 * removes a singleton by swapping the edges of a *saving path*. That path leads from the singleton
 * to a 2-path, and its edges are outside and inside the partition in turn.
 *
 * The *glued* search starts from all singletons at once, as if they were one vertex. An *arc* is an
 * edge in the direction in which a search follows it. After the first arc, the ways to continue a
 * path do not depend on the singleton at which it started.
 *
 * The check is given the partition before, between or after the iterations of Step 3.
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
  // A full `tripath verify` must call `recordCase` with each name at least this many times.
  cases: { 'a path is found': 1000, 'none is found': 1000 },
  checks: {
    state(partition, facts, recordCase) {
      const { graph } = facts;
      const { singletons } = partition;
      // With fewer than two singletons the searches are the same, so nothing is tested ('vacuous').
      if (singletons.length < 2) return 'vacuous';
      const [found] = facts.implementation.searchIn(graph, partition).from(singletons);
      recordCase(found ? 'a path is found' : 'none is found');
      if (found) return checkSavingPath(graph, partition, found) ?? 'holds';
      // `canSave` is written independently of the search. It says whether any one of the
      // singletons has a saving path.
      if (!canSave(graph, partition, singletons)) return 'holds';
      return defect('the glued search misses a saving path');
    },
  },
};
