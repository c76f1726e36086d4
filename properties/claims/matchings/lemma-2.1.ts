/**
 * This file states and checks Lemma 2.1 of the paper (Chen et al., 2019).
 *
 * Step 1 of the paper's algorithm finds a maximum matching M*. V0 is the set of *exposed* vertices,
 * which M* does not cover. The second half of the statement says that no edge u–v of M* lies on a
 * path x–u–v–y with x and y in V0. One end alone may have several neighbours in V0.
 *
 * The check is given M*. In its messages, "sees" means "is adjacent to".
 */
import { defect } from '../../../src/certificates/defect';
import { exposedVertices } from '../../../src/graph/matching';
import type { Claim } from '../claim';

export const lemma21: Claim = {
  id: 'lemma-2.1',
  where: 'Section 2.1, Lemma 2.1',
  statement:
    'No two vertices of V0 are adjacent, and the two ends of an edge of M* are not adjacent ' +
    'to two different vertices of V0.',
  why: 'Either would be an augmenting path, of one edge or of three.',
  uses: ['matching-maximum'],
  // A full `tripath verify` must call `recordCase` with each name at least this many times.
  cases: { 'two or more exposed vertices': 1000, 'both ends see the same exposed vertex': 1000 },
  checks: {
    matching(matching, { graph }, recordCase) {
      const exposed = exposedVertices(graph.order, matching);
      if (exposed.length === 0) return 'vacuous';
      if (exposed.length > 1) recordCase('two or more exposed vertices');
      const isExposed = new Array<boolean>(graph.order);
      for (const x of exposed) isExposed[x] = true;

      for (const x of exposed) {
        const y = graph.neighbours(x).find((vertex) => isExposed[vertex]);
        if (y !== undefined) return defect('two exposed vertices are adjacent', [x, y]);
      }
      for (const [u, v] of matching) {
        for (const x of graph.neighbours(u)) {
          if (!isExposed[x]) continue;
          const y = graph.neighbours(v).find((vertex) => isExposed[vertex] && vertex !== x);
          if (y !== undefined) {
            return defect('a matching edge sees two exposed vertices', [x, u, v, y]);
          }
          if (graph.hasEdge(v, x)) recordCase('both ends see the same exposed vertex');
        }
      }
      return 'holds';
    },
  },
};
