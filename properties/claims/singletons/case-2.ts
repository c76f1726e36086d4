/**
 * This file states and checks the paper's Case 2, which says what the ends of certain 3-paths can
 * be adjacent to.
 *
 * The paper (Chen et al., 2019) partitions the vertices of a graph into few paths of at most three
 * vertices. A k-path has k vertices, a *singleton* has one, and the *midpoint* of a 3-path is its
 * middle vertex.
 *
 * Step 3 of its algorithm removes singletons along *alternating paths*. Such a path starts at a
 * singleton, and its edges are outside and inside the partition in turn. It reaches a 3-path at the
 * midpoint, and its *depth* is the number of 3-paths that it passes.
 *
 * The partition has |M*| paths of two or three vertices ("longer paths" in `why`), where M* is a
 * maximum matching. *Swapping* along an alternating path adds its outside edges to the partition
 * and removes its inside edges, which keeps that number. An edge that the statement forbids would
 * then allow one more such path, and one edge from each would be a matching larger than M*.
 *
 * The check is given the partition before, between or after the iterations of Step 3.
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
  // A full `tripath verify` must call `recordCase` with each name at least this many times.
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
