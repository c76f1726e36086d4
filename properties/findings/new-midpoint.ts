/**
 * This file records a *finding*: a step of the paper (Chen et al., 2019) that is wrong as written.
 * `slip` describes the mistake, and `grade` says how serious it is. `tripath verify` confirms it by
 * checking that all the `conditions` are true of the `example`: a small graph, with a partition and
 * the walk that the step is about.
 *
 * The paper's algorithm keeps a partition Q of the vertices into paths of at most three vertices. A
 * k-path has k vertices, a *singleton* has one, and the *midpoint* of a 3-path is its middle
 * vertex. Theorem 1 says that Algorithm A, the first three steps, leaves the fewest singletons. Q
 * is its output, and Q*, called `optimum` in the code, is a partition with the fewest singletons.
 * It need not have the fewest paths.
 *
 * The proof takes a smallest counterexample, and shows that in it no vertex is a singleton of both
 * Q and Q*, which is its Eq. (3). It then walks from a singleton v0 along an edge of Q* to a
 * midpoint w1, along Q to an end u1, along Q* to w2, and so on.
 *
 * In the repair, an *alternating path* starts at a singleton, and its edges are outside and inside
 * Q in turn. A *singleton barrier* is a set of vertices that proves that no partition has fewer
 * singletons; see `src/certificates/singletons.ts`.
 */
import { checkPartition } from '../../src/certificates/partition';
import { checkFewestSingletons } from '../../src/certificates/singletons';
import { edgesOf, isMidpoint, type Partition } from '../../src/graph/partition';
import { Facts } from '../claims/facts';
import { reachedThreePaths } from '../legal-runs/saving-paths';
import { containsEdge, isAlternating, occursInSomeRun, parseExample } from './examples';
import type { Finding } from './finding';

export const newMidpoint: Finding = {
  id: 'new-midpoint',
  // The proof needs a new argument.
  grade: 'gap',
  where: 'Section 2.4, the proof of Theorem 1',
  slip:
    'The walk that follows Q* and Q in turn is said to reach a new 3-path each time, and so ' +
    'never to end. It can return to an earlier midpoint: here w3 = w1.',
  repair:
    'Take all the midpoints that alternating paths reach. They are a singleton barrier, which ' +
    'proves the theorem directly for every run.',
  example: parseExample({
    // "w1=w3" is one vertex that has two names in the paper's argument.
    vertices: 'v2 w2 w1=w3 u2 u1 v1 v0',
    edges: 'v2-w2 w2-u2 w2-u1 w1-u2 w1-u1 w1-v1 w1-v0',
    partition: 'v2-w2-u2 u1-w1-v1 v0',
    optimum: 'v2-w2-u1 u2-w1-v0 v1',
    walk: 'v0-w1-u1-w2-u2-w3',
  }),
  conditions: (example) => {
    const { graph, partition, walk } = example;
    const optimum = example.optimum as Partition;
    const [v0, w1, u1, w2, u2, w3] = walk;
    const barrier = reachedThreePaths(graph, partition, [v0]).map(([, midpoint]) => midpoint);
    const common = optimum.singletons.filter((vertex) => partition.singletons.includes(vertex));
    return {
      'Q is an output of Algorithm A': occursInSomeRun(example, 'outputsOfA'),
      'Q* has the fewest singletons':
        checkPartition(graph, optimum.paths) === undefined &&
        optimum.singletons.length === new Facts(graph).fewestSingletons,
      'they share no singleton, as in Eq. (3)': common.length === 0,
      'the walk follows Q* and Q in turn':
        isAlternating(example) &&
        edgesOf([walk]).every((edge, i) => containsEdge(optimum, edge) === (i % 2 === 0)),
      'it passes from midpoints to ends':
        isMidpoint(w1, partition.pathOf(u1)) && isMidpoint(w2, partition.pathOf(u2)),
      'w3 is the earlier midpoint w1': w3 === w1,
      'the repair: the midpoints that are reached prove that Q has the fewest singletons':
        checkFewestSingletons(graph, partition, barrier) === undefined,
    };
  },
};
