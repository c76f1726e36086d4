/**
 * This claim (a statement with code that checks it) is about Step 3 of the paper's algorithm, which
 * removes singletons. An alternating path starts at a singleton, and its edges are outside and
 * inside the partition in turn. It reaches a 3-path at the midpoint, and its depth is the number of
 * 3-paths that it passes. M* is a maximum matching. The check is given the partition before,
 * between or after the iterations of Step 3.
 */
import { defect } from '../../../src/certificates/defect';
import type { Vertex } from '../../../src/graph/graph';
import { isMidpoint } from '../../../src/graph/partition';
import { reachedThreePaths } from '../../legal-runs/saving-paths';
import type { Claim } from '../claim';

export const case2: Claim = {
  id: 'case-2',
  where: 'Section 2.3, Case 2',
  statement:
    'An end of a 3-path that an alternating path reaches, at any depth, is adjacent to no ' +
    'singleton and to no end of a 3-path.',
  why:
    'Swapping along the alternating path makes that end a singleton, and keeps |M*| longer ' +
    'paths. It would then be a singleton next to a singleton or to an end of a 3-path.',
  uses: ['lemma-2.2', 'singleton-neighbours'],
  // The least number of times that a full `tripath verify` must record each case with `recordCase`.
  cases: { 'reached directly': 1000, 'reached only through another 3-path': 1000 },
  checks: {
    state(partition, { graph }, recordCase) {
      if (partition.singletons.length === 0) return 'vacuous';
      const isSingleton = (vertex: Vertex): boolean => partition.pathOf(vertex).length === 1;
      const reached = reachedThreePaths(graph, partition, partition.singletons);
      for (const [u, midpoint, v] of reached) {
        const nextToSingleton = graph.neighbours(midpoint).some(isSingleton);
        recordCase(nextToSingleton ? 'reached directly' : 'reached only through another 3-path');
        for (const end of [u, v]) {
          for (const neighbour of graph.neighbours(end)) {
            const path = partition.pathOf(neighbour);
            if (path.length === 2 || isMidpoint(neighbour, path)) continue;
            const edge = [end, neighbour];
            return defect('a reached end is adjacent to a singleton or an end of a 3-path', edge);
          }
        }
      }
      return reached.length > 0 ? 'holds' : 'vacuous';
    },
  },
};
