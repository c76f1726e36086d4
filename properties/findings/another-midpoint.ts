/**
 * This file records a *finding*: a step of the paper (Chen et al., 2019) that is wrong as written.
 * `slip` describes the mistake, and `grade` says how serious it is. `tripath verify` confirms it by
 * checking that all the `conditions` are true of the `example`: a small graph, with a partition and
 * the walk that the step is about.
 *
 * The paper's algorithm keeps a partition Q of the vertices into paths of at most three vertices. A
 * k-path has k vertices, a *singleton* has one, and the *midpoint* of a 3-path is its middle
 * vertex. Step 3 removes singletons. It follows an *alternating path*, whose edges are outside and
 * inside Q in turn, from a singleton v0 through the midpoint w1 of a 3-path to its end u1, and then
 * on to a neighbour u2. The paper calls this situation Case 2. In the example, the only neighbour
 * of u1 is w1 itself.
 */
import { isMidpoint } from '../../src/graph/partition';
import { isAlternating, occursInSomeRun, parseExample } from './examples';
import type { Finding } from './finding';

export const anotherMidpoint: Finding = {
  id: 'another-midpoint',
  // The meaning is clear, but the words are imprecise.
  grade: 'wording',
  where: 'Section 2.3, Case 2',
  slip:
    'A neighbour u2 of the end u1 is said to lie on a 2-path or to be the midpoint of another ' +
    '3-path. It can be w1, the midpoint of the same one.',
  repair: 'Exclude u2 = w1. That edge is in Q, so no alternating path takes it next.',
  example: parseExample({
    // "w1=u2" is one vertex that has two names in the paper's argument.
    vertices: 'v0 u1 v1 w1=u2',
    edges: 'v0-w1 u1-w1 v1-w1',
    partition: 'v0 u1-w1-v1',
    walk: 'v0-w1-u1-u2',
  }),
  conditions: (example) => {
    const { graph, partition, walk } = example;
    const [v0, w1, u1, u2] = walk;
    return {
      // The `states` of a run are its partitions at any point of Step 3.
      'Q occurs in Step 3': occursInSomeRun(example, 'states'),
      'v0, w1, u1 are as in Case 2':
        isAlternating({ ...example, walk: [v0, w1, u1] }) && isMidpoint(w1, partition.pathOf(u1)),
      'u2 is a neighbour of u1 on the same 3-path': graph.hasEdge(u1, u2) && u2 === w1,
      'the repair: no alternating path goes on to u2': !isAlternating(example),
    };
  },
};
