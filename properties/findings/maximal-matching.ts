/**
 * A finding, which is a step of the paper that is wrong as written. `exhibit` is a graph that shows
 * it, with one digit for each vertex, and the gate checks that all the `conditions` are true of it.
 *
 * M* is the matching of Step 1, and a vertex that it does not cover is exposed. In the exhibit, the
 * middle edge of a path of four vertices is a maximal matching that is not maximum.
 */
import { checkDisjointPaths } from '../../src/certificates/partition';
import { Facts } from '../claims/facts';
import { exhibit, isOnTwoPath, uses } from './exhibits';
import type { Finding } from './finding';

export const maximalMatching: Finding = {
  id: 'maximal-matching',
  grade: 'wording',
  where: 'Section 2.1, before Lemma 2.1',
  slip:
    'Lemmas 2.1 and 2.2 are put down to the maximality of M*. Both fail for a matching that ' +
    'is merely maximal, one to which no edge can be added.',
  repair: 'Read it as maximum size, which is what Step 1 computes.',
  exhibit: exhibit({ edges: '01 12 23', q: '12 0 3', walk: '0123' }),
  conditions: ({ graph, partition, walk }) => ({
    'no edge can be added to the matching': graph
      .edges()
      .every((edge) => edge.some((end) => isOnTwoPath(partition, end))),
    'a matching edge sees two exposed vertices':
      checkDisjointPaths(graph, [walk]) === undefined &&
      uses(partition, [walk[1], walk[2]]) &&
      [walk[0], walk[3]].every((end) => partition.singletons.includes(end)),
    'a partition has more paths of 2 or 3 vertices':
      -(new Facts(graph).least('longPaths') ?? 0) > partition.twoPaths.length,
  }),
};
