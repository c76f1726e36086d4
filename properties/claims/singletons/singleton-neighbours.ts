/**
 * This file states and checks what a singleton can be adjacent to during Step 3 of the paper's
 * algorithm, which removes singletons.
 *
 * The paper (Chen et al., 2019) partitions the vertices of a graph into few paths of at most three
 * vertices. A k-path has k vertices, a *singleton* has one, and the *midpoint* of a 3-path is its
 * middle vertex.
 *
 * Throughout Step 3, the number of paths with two or three vertices is |M*|, the size of a maximum
 * matching. No partition has more, because one edge from each such path would be a matching larger
 * than M*.
 *
 * The check is given the partition before, between or after the iterations of Step 3.
 */
import { defect } from '../../../src/certificates/defect';
import { isMidpoint } from '../../../src/graph/partition';
import type { Claim, Verdict } from '../claim';

export const singletonNeighbours: Claim = {
  id: 'singleton-neighbours',
  where: 'Section 2.3, before Case 1',
  statement: 'In Step 3, no singleton is adjacent to another singleton or to an end of a 3-path.',
  why: 'The two would form a new 2-path, and leave |M*| + 1 paths of 2 or 3 vertices.',
  uses: ['lemma-2.2', 'invariant'],
  checks: {
    state(partition, { graph }) {
      // The verdict stays vacuous, which means that nothing was tested, if no singleton has a
      // neighbour.
      let verdict: Verdict = 'vacuous';
      for (const singleton of partition.singletons) {
        for (const neighbour of graph.neighbours(singleton)) {
          const path = partition.pathOf(neighbour);
          if (path.length !== 2 && !isMidpoint(neighbour, path)) {
            const edge = [singleton, neighbour];
            return defect('a singleton is adjacent to a singleton or an end of a 3-path', edge);
          }
          verdict = 'holds';
        }
      }
      return verdict;
    },
  },
};
