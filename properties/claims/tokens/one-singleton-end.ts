/**
 * This file states and checks a step of the paper's proof of its approximation ratio.
 *
 * The paper (Chen et al., 2019) proves that its algorithm's partition Q of a graph, into paths of
 * at most three vertices, has at most 13/9 times as many paths as an optimal partition Q*. A k-path
 * has k vertices, and a *singleton* has one.
 *
 * The check is given a `TokenDistribution`, the record of that proof's counting argument. It reads
 * only the 2-paths of Q and the partition Q*.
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
