/**
 * This file states and checks Lemma 2.3 of the paper (Chen et al., 2019), which is about Step 2 of
 * its algorithm.
 *
 * A *3-path partition* divides the vertices of a graph into paths of at most three vertices. Q2 and
 * Q3 are its paths of two and of three vertices.
 *
 * M* is a maximum matching, and V0 is the set of vertices that M* does not cover. Step 2 finds a
 * maximum matching M1 in the bipartite graph whose sides are V0 and the edges of M*, where a vertex
 * is joined to an edge if it is adjacent to one of its ends. M2, the *attachments*, has one edge of
 * the graph for each pair in M1.
 *
 * The check is called `start` because it is given the result of Step 2, from which Step 3 starts:
 * M*, M2 and the partition that they form.
 */
import { defect } from '../../../src/certificates/defect';
import { checkDisjointPaths } from '../../../src/certificates/partition';
import type { Edge } from '../../../src/graph/graph';
import type { Partition } from '../../../src/graph/partition';
import type { Claim } from '../claim';
import { countLongPaths } from '../shared-checks';

export const lemma23: Claim = {
  id: 'lemma-2.3',
  where: 'Section 2.2, Lemma 2.3',
  statement:
    'M2 is a matching, and M* ∪ M2 is a 3-path partition with exactly |M*| paths of 2 or 3 ' +
    'vertices.',
  why: 'M1 gives each edge of M* at most one vertex of V0, and each vertex of V0 at most one edge.',
  uses: ['matching-maximum', 'partition-valid'],
  // A full `tripath verify` must call `recordCase` with each name at least this many times.
  cases: { 'two or more attachments': 1000 },
  checks: {
    start({ matching, attachments, partition }, { graph }, recordCase) {
      if (attachments.length > 1) recordCase('two or more attachments');
      const notMatching = checkDisjointPaths(graph, attachments);
      if (notMatching) {
        return defect(`M2 is no matching: ${notMatching.reason}`, ...notMatching.offending);
      }

      const isMissing = (edge: Edge): boolean => !isEdgeOf(partition, edge);
      const missing = matching.find(isMissing) ?? attachments.find(isMissing);
      if (missing) return defect('an edge of M* ∪ M2 is not in the partition', missing);
      // A partition into k paths has k edges fewer than it has vertices.
      if (matching.length + attachments.length !== graph.order - partition.size) {
        return defect('the partition has an edge outside M* ∪ M2');
      }
      if (countLongPaths(partition) === matching.length) return 'holds';
      return defect(`|Q2| + |Q3| is ${countLongPaths(partition)}, but |M*| is ${matching.length}`);
    },
  },
};

/**
 * Whether the edge belongs to a path of the partition. Every edge of a path of 2 or 3 vertices has
 * the path's second vertex as an end.
 */
function isEdgeOf(partition: Partition, edge: Edge): boolean {
  const path = partition.pathOf(edge[0]);
  return path === partition.pathOf(edge[1]) && (path[1] === edge[0]) !== (path[1] === edge[1]);
}
