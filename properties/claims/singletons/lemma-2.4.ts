/**
 * This file states and checks Lemma 2.4, which says how to find a saving path.
 *
 * The paper (Chen et al., 2019) partitions the vertices of a graph into few paths of at most three
 * vertices. A k-path has k vertices, a *singleton* has one, and the *midpoint* of a 3-path is its
 * middle vertex. Step 3 of the paper's algorithm removes a singleton by swapping the edges of a
 * *saving path*. That path leads from the singleton to a 2-path, and its edges are outside and
 * inside the partition in turn. Swapping adds the outside edges to the partition, and removes the
 * inside ones.
 *
 * The search runs in a directed graph on the same vertices. Its arcs are the edges that lead
 * - from the singleton to a neighbour,
 * - from a midpoint to an end of its 3-path,
 * - from such an end to another midpoint, and
 * - from such an end to a 2-path.
 *
 * The check, named `state`, is given the partition at any point of Step 3, and `facts`, which holds
 * the graph and the code under test. It compares our search with `canSave`, which is written
 * independently.
 */
import { defect } from '../../../src/certificates/defect';
import { canSave, checkSavingPath } from '../../legal-runs/saving-paths';
import type { Claim } from '../claim';
import { allOrFirstFew } from '../shared-checks';

export const lemma24: Claim = {
  id: 'lemma-2.4',
  where: 'Section 2.3, Lemma 2.4',
  statement:
    'Breadth-first search in the digraph of the four kinds of arc finds a saving path for a ' +
    'singleton exactly when there is one, and the path is simple.',
  why:
    'Every edge of a saving path is an arc of one of the four kinds, and every directed path ' +
    'from the singleton to a 2-path is a saving path. A search never repeats a vertex.',
  // The argument relies on the claims with these ids. They limit the neighbours of a singleton, and
  // of an end of a 3-path that the search reaches.
  uses: ['singleton-neighbours', 'case-2'],
  // A full `tripath verify` must call `recordCase` with each name at least this many times.
  cases: { 'a path is found': 1000, 'none is found': 1000 },
  checks: {
    state(partition, facts, recordCase) {
      const { graph } = facts;
      if (partition.singletons.length === 0) return 'vacuous';
      const search = facts.implementation.searchIn(graph, partition);
      // On a large graph only the first three singletons are tried, to keep the time linear.
      for (const singleton of allOrFirstFew(partition.singletons, facts)) {
        const [found] = search.from([singleton]);
        recordCase(found ? 'a path is found' : 'none is found');
        if (found) {
          if (found[0] !== singleton) return defect('the path starts at another vertex', found);
          const illegal = checkSavingPath(graph, partition, found);
          if (illegal) return illegal;
        }
        if ((found !== undefined) !== canSave(graph, partition, [singleton])) {
          return defect('the search and the definition disagree on a singleton', [singleton]);
        }
      }
      return 'holds';
    },
  },
};
