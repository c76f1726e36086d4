/**
 * This file records a *finding*: a step of the paper that is wrong as written. The field `slip`
 * describes the mistake. `tripath verify` confirms it by checking that all the `conditions` are
 * true of a small example graph, in which `q` is the partition of the paper's algorithm.
 *
 * The paper's algorithm *saves* a singleton, that is, puts it on a longer path, by swapping the
 * edges of an alternating path. Such a path starts at the singleton, and its edges are outside and
 * inside the algorithm's partition Q in turn. In the example it crosses a 2-path and then goes
 * round a triangle. M* is a maximum matching.
 */
import { Facts } from '../claims/facts';
import { longPaths } from '../claims/shared-checks';
import { checkSavingPath } from '../legal-runs/saving-paths';
import { isAlternating, isOnTwoPath, parseExample } from './examples';
import type { Finding } from './finding';

export const oddCycle: Finding = {
  id: 'odd-cycle',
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
    q: 'v0 a-b c-d',
    walk: 'v0-a-b-c-d-b',
  }),
  conditions: (example) => {
    const { graph, partition, walk } = example;
    const last = walk.length - 1;
    return {
      'Q has |M*| paths of 2 or 3 vertices, as the lemma assumes':
        longPaths(partition) === new Facts(graph).matchingNumber,
      'the walk meets the definition in the footnotes':
        isAlternating(example) && isOnTwoPath(partition, walk[last]),
      'it closes an odd cycle': (last - walk.indexOf(walk[last])) % 2 === 1,
      'the repair: if it stops at the first 2-path, it saves the singleton':
        checkSavingPath(graph, partition, walk.slice(0, 2)) === undefined,
    };
  },
};
