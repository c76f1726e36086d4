/**
 * This file records a *finding*: a step of the paper (Chen et al., 2019) that is wrong as written.
 * `slip` describes the mistake, and `grade` says how serious it is. `tripath verify` confirms it by
 * checking that all the `conditions` are true of the `example`: a small graph, with a partition and
 * the walk that the step is about.
 *
 * The paper's algorithm keeps a partition Q of the vertices into paths of at most three vertices. A
 * k-path has k vertices, a *singleton* has one, and the *midpoint* of a 3-path is its middle
 * vertex. M* is a maximum matching. The algorithm *saves* a singleton, that is, puts it on a longer
 * path, by swapping the edges of an *alternating path*.
 *
 * The paper's footnotes admit any such path that starts at the singleton, has its edges outside and
 * inside Q in turn, and ends on a 2-path. It may repeat vertices, and may pass other 2-paths on the
 * way. The proof of Lemma 2.4 removes cycles from it to get a simple path, but only the removal of
 * an even cycle keeps the edges alternating. In the example the path passes the 2-path a–b, and
 * then goes round the triangle b–c–d.
 *
 * The repair stops at the first 2-path. Before that the path meets only 3-paths, and passes each
 * from its midpoint to one of its ends. So every second vertex is a midpoint, and a cycle is even.
 */
import { Facts } from '../claims/facts';
import { countLongPaths } from '../claims/shared-checks';
import { checkSavingPath } from '../legal-runs/saving-paths';
import { isAlternating, isOnTwoPath, parseExample } from './examples';
import type { Finding } from './finding';

export const oddCycle: Finding = {
  id: 'odd-cycle',
  // The meaning is clear, but the words are imprecise.
  grade: 'wording',
  where: 'Section 2.3, the proof of Lemma 2.4',
  slip:
    'A cycle on an alternating path is said to have even length, so that it can be cut out. ' +
    'On a path that the footnotes admit it can be odd.',
  repair:
    'Stop at the first 2-path. Until then midpoints and other vertices alternate, so every ' +
    'cycle is even.',
  example: parseExample({
    vertices: 'v0 a b c d',
    edges: 'v0-a a-b b-c c-d b-d',
    partition: 'v0 a-b c-d',
    walk: 'v0-a-b-c-d-b',
  }),
  conditions: (example) => {
    const { graph, partition, walk } = example;
    const last = walk.length - 1;
    return {
      'Q has |M*| paths of 2 or 3 vertices, as the lemma assumes':
        countLongPaths(partition) === new Facts(graph).matchingNumber,
      'the walk meets the definition in the footnotes':
        isAlternating(example) && isOnTwoPath(partition, walk[last]),
      'it closes an odd cycle': (last - walk.indexOf(walk[last])) % 2 === 1,
      'the repair: if it stops at the first 2-path, it saves the singleton':
        // The slice is v0–a, the walk up to its first vertex on a 2-path.
        checkSavingPath(graph, partition, walk.slice(0, 2)) === undefined,
    };
  },
};
