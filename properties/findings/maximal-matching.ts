/**
 * This file records a *finding*: a step of the paper (Chen et al., 2019) that is wrong as written.
 * `slip` describes the mistake, and `grade` says how serious it is. `tripath verify` confirms it by
 * checking that all the `conditions` are true of the `example`: a small graph, with a partition and
 * the walk that the step is about.
 *
 * The paper's algorithm keeps a partition of the vertices into paths of at most three vertices. A
 * k-path has k vertices, and a *singleton* has one. M* is the matching that its Step 1 finds, and a
 * vertex that M* does not cover is *exposed*. Lemma 2.1 says in part that the two ends of a
 * matching edge are not adjacent to different exposed vertices. Lemma 2.2 says that no partition
 * has more than |M*| paths of 2 or 3 vertices (*long* paths). The paper says that both follow from
 * the maximality of M*.
 *
 * In the example, the middle edge of a path of four vertices is a maximal matching that is not
 * maximum. It is given as the only 2-path of the partition.
 */
import { checkDisjointPaths } from '../../src/certificates/partition';
import { Facts } from '../claims/facts';
import { containsEdge, isOnTwoPath, parseExample } from './examples';
import type { Finding } from './finding';

export const maximalMatching: Finding = {
  id: 'maximal-matching',
  // The meaning is clear, but the words are imprecise.
  grade: 'wording',
  where: 'Section 2.1, before Lemma 2.1',
  slip:
    'Lemmas 2.1 and 2.2 are put down to the maximality of M*. Both fail for a matching that ' +
    'is merely maximal, one to which no edge can be added.',
  repair: 'Read it as maximum size, which is what Step 1 computes.',
  example: parseExample({
    vertices: 'x u v y',
    edges: 'x-u u-v v-y',
    partition: 'u-v x y',
    walk: 'x-u-v-y',
  }),
  conditions: ({ graph, partition, walk }) => ({
    'no edge can be added to the matching': graph
      .edges()
      .every((edge) => edge.some((end) => isOnTwoPath(partition, end))),
    'the ends of the matching edge u–v are adjacent to the exposed vertices x and y':
      // The checker returns undefined if it finds no fault: here, if the walk is a path of the
      // graph.
      checkDisjointPaths(graph, [walk]) === undefined &&
      containsEdge(partition, [walk[1], walk[2]]) &&
      [walk[0], walk[3]].every((end) => partition.singletons.includes(end)),
    'some partition has more 2-paths and 3-paths than the matching has edges':
      (new Facts(graph).mostLongPaths ?? 0) > partition.twoPaths.length,
  }),
};
