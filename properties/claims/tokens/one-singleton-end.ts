/**
 * This file states and checks a step of the paper's proof of its approximation ratio.
 *
 * The paper (Chen et al., 2019) proves that its algorithm's partition Q of a graph, into paths of
 * at most three vertices, has at most 13/9 times as many paths as an optimal partition Q*. A k-path
 * has k vertices, and a *singleton* has one.
 *
 * The check is called `tokens` after the units of weight that this proof counts, but it reads only
 * the 2-paths of Q and the partition Q*. It returns 'vacuous', which means that nothing was tested,
 * if no end of a 2-path is a singleton of Q*.
 */
import { defect } from '../../../src/certificates/defect';
import type { Vertex } from '../../../src/graph/graph';
import type { Claim } from '../claim';

export const oneSingletonEnd: Claim = {
  id: 'one-singleton-end',
  where: 'Section 3, before Claim 1',
  statement: 'No 2-path of Q has singletons of Q* at both ends.',
  why: 'Joining the two would give a smaller partition than Q*.',
  uses: ['partition-valid'],
  checks: {
    tokens({ twoPaths, optimum }) {
      const isSingleton = (vertex: Vertex): boolean => optimum.pathOf(vertex).length === 1;
      const both = twoPaths.find((twoPath) => twoPath.every(isSingleton));
      if (both) return defect('both ends of a 2-path are singletons of Q*', both);
      return twoPaths.some((twoPath) => twoPath.some(isSingleton)) ? 'holds' : 'vacuous';
    },
  },
};
