/**
 * This file states and checks that an output of Algorithm A stays an output if one of its
 * singletons is deleted from the graph.
 *
 * The paper (Chen et al., 2019) partitions the vertices of a graph G into few paths of at most
 * three vertices. A k-path has k vertices, and a *singleton* has one. Algorithm A is the first
 * three steps of its algorithm:
 * 1. Find a maximum matching M*.
 * 2. Attach uncovered vertices to adjacent edges of M*, by a maximum matching M1 in the bipartite
 *    graph whose two sides are those vertices and those edges.
 * 3. Remove singletons along *saving paths*. Such a path leads from a singleton to a 2-path, and
 *    its edges are outside and inside the partition in turn.
 *
 * An augmenting path for M1 also leads from a singleton to a 2-path, and gives a saving path. So
 * where no saving path is left, M1 is maximum.
 *
 * An output is *legal* if some way of making the choices that the paper leaves open produces it.
 * The check is given an output of Algorithm A.
 */
import { defect } from '../../../src/certificates/defect';
import { Partition } from '../../../src/graph/partition';
import { splitIntoMatchingAndAttachments, findAugmentableEdge } from '../../legal-runs/attachments';
import { canSave } from '../../legal-runs/saving-paths';
import { TRUE_VALUE_UNKNOWN, type Claim } from '../claim';
import { allOrFirstFew } from '../shared-checks';

export const restriction: Claim = {
  id: 'restriction',
  where: 'Section 2.4, before Eq. (3)',
  statement:
    'An output of Algorithm A, less one of its singletons v, is a legal output of Algorithm A ' +
    'on G − v.',
  why:
    'It still has |M*| paths of 2 or 3 vertices, so Steps 1 and 2 can build it. Deleting v makes ' +
    'no new saving path, and an augmenting path for M1 would be one.',
  uses: ['invariant', 'lemma-2.4'],
  checks: {
    outputOfA(output, facts) {
      if (output.singletons.length === 0) return 'vacuous';
      // The check is undecided if the size of a maximum matching is not known.
      if (facts.matchingNumber === undefined) return TRUE_VALUE_UNKNOWN;
      // On a large graph only the first three singletons are tried, to keep the time linear.
      for (const v of allOrFirstFew(output.singletons, facts)) {
        // Check that Steps 1 and 2 can build `rest` on G − v, and that Step 3 then does nothing.
        // In `graph`, v remains as an isolated vertex, so that the others keep their numbers.
        const graph = facts.without(v);
        const rest = new Partition(output.paths.filter((path) => path[0] !== v));
        const start = splitIntoMatchingAndAttachments(rest);
        // G − v has no larger matching than G has.
        if (start.matching.length !== facts.matchingNumber) {
          return defect('without a singleton, M* is not maximum', [v]);
        }
        // This finds the edge of M* at which an augmenting path for M1 ends, if there is one.
        if (findAugmentableEdge(graph, start)) {
          return defect('without a singleton, M1 is not maximum', [v]);
        }
        if (canSave(graph, rest, rest.singletons)) {
          return defect('without a singleton, Step 3 goes on', [v]);
        }
      }
      return 'holds';
    },
  },
};
