/**
 * A finding, which is a step of the paper that is wrong as written. `exhibit` is a graph that shows
 * it, with one digit for each vertex, and the gate checks that all the `conditions` are true of it.
 *
 * Q is the algorithm's partition, and Q* is one with the fewest singletons. The proof walks from a
 * singleton v0 along an edge of Q* to a midpoint w1, along Q to an end u1, along Q* to w2, and so
 * on. A singleton barrier is the certificate that `src/certificates/singletons.ts` checks.
 */
import { checkPartition } from '../../src/certificates/partition';
import { checkFewestSingletons } from '../../src/certificates/singletons';
import { edgesOf, isMidpoint, type Partition } from '../../src/graph/partition';
import { Facts } from '../claims/facts';
import { reachedThreePaths } from '../legal-runs/saving-paths';
import { exhibit, isAlternating, occurs, uses } from './exhibits';
import type { Finding } from './finding';

export const newMidpoint: Finding = {
  id: 'new-midpoint',
  grade: 'gap',
  where: 'Section 2.4, the proof of Theorem 1',
  slip:
    'The walk that follows Q* and Q in turn is said to reach a new 3-path each time, and so ' +
    'never to end. It can return to an earlier midpoint: here w3 = w1.',
  repair:
    'Take all the midpoints that alternating paths reach. They are a singleton barrier, which ' +
    'proves the theorem directly for every run.',
  exhibit: exhibit({
    edges: '01 13 14 23 24 25 26',
    q: '013 425 6',
    optimum: '014 326 5',
    walk: '624132',
  }),
  conditions: (shown) => {
    const { graph, partition, walk } = shown;
    const optimum = shown.optimum as Partition;
    const [v0, w1, u1, w2, u2, w3] = walk;
    const barrier = reachedThreePaths(graph, partition, [v0]).map(([, midpoint]) => midpoint);
    return {
      'Q is an output of Algorithm A': occurs(shown, 'outputsOfA'),
      'Q* has the fewest singletons':
        checkPartition(graph, optimum.paths) === undefined &&
        optimum.singletons.length === new Facts(graph).fewestSingletons,
      'they share no singleton, as in Eq. (3)': !optimum.singletons.some((v) =>
        partition.singletons.includes(v),
      ),
      'the walk follows Q* and Q in turn':
        isAlternating(shown) &&
        edgesOf([walk]).every((edge, i) => uses(optimum, edge) === (i % 2 === 0)),
      'it passes from midpoints to ends':
        isMidpoint(w1, partition.pathOf(u1)) && isMidpoint(w2, partition.pathOf(u2)),
      'w3 is not new': w3 === w1,
      'the repair: the barrier proves Q right':
        checkFewestSingletons(graph, partition, barrier) === undefined,
    };
  },
};
