/**
 * This file states and checks the solution of an easier problem than the paper's.
 *
 * The paper (Chen et al., 2019) partitions the vertices of a graph G into few paths of at most
 * three vertices. Here a path may have only one vertex (a *singleton*) or two (a *2-path*). G has n
 * vertices.
 *
 * The check is given M*, the maximum matching from Step 1 of the paper's algorithm, and compares n
 * − |M*| with the result of exhaustive search.
 */
import { defect } from '../../../src/certificates/defect';
import { TOO_LARGE, type Claim } from '../claim';

export const twoPathPartition: Claim = {
  id: 'two-path-partition',
  where: 'Section 1',
  statement: 'With paths of at most 2 vertices, the fewest paths that cover G is n − |M*|.',
  why:
    'The 2-paths of such a partition are a matching, and each of them saves one path over ' +
    'singletons.',
  uses: ['matching-maximum'],
  checks: {
    matching(matching, facts) {
      const fewest = facts.least('pathsOfAtMostTwo');
      if (fewest === undefined) return TOO_LARGE;
      const claimed = facts.graph.order - matching.length;
      if (fewest === claimed) return 'holds';
      return defect(`n − |M*| is ${claimed}, but the fewest is ${fewest}`);
    },
  },
};
