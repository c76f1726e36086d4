/**
 * This claim (a statement with code that checks it) is about Algorithm A, which is Steps 1 to 3 of
 * the paper's algorithm. Step 1 finds a maximum matching M*, Step 2 attaches uncovered vertices to
 * it by a maximum matching M1, and Step 3 removes singletons along alternating paths, called saving
 * paths. An output is legal if some way of making the choices that the paper leaves open produces
 * it. The check is given an output of Algorithm A on the graph G, which is a partition into paths
 * of at most three vertices. A singleton is a path of one vertex.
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
      if (facts.matchingNumber === undefined) return TRUE_VALUE_UNKNOWN;
      for (const v of allOrFirstFew(output.singletons, facts)) {
        // Check that Steps 1 and 2 can build `rest` on G − v, and that Step 3 then does nothing.
        const graph = facts.without(v);
        const rest = new Partition(output.paths.filter((path) => path[0] !== v));
        const start = splitIntoMatchingAndAttachments(rest);
        // G − v has no larger matching than G has.
        if (start.matching.length !== facts.matchingNumber) {
          return defect('without a singleton, M* is not maximum', [v]);
        }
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
