/**
 * This file records a *finding*: a step of the paper (Chen et al., 2019) that is wrong or imprecise
 * as written. `slip` describes the mistake, and `grade` says how serious it is. `tripath verify`
 * confirms it by checking that all the `conditions` are true of the `example`: a small graph, with
 * a partition and `walk`, the alternating path (defined below) that the step is about.
 *
 * The paper's algorithm keeps a partition Q of the vertices into paths of at most three vertices. A
 * k-path has k vertices, and a *singleton* has one. Algorithm A, its first three steps, improves Q
 * along *alternating paths*. Such a path starts at a singleton, and its edges are outside and
 * inside Q in turn. Swapping them is meant to *save* the singleton, that is, to put it on a longer
 * path and make no new singleton. The paper's footnotes define alternating paths, and call one
 * *augmenting* if it ends on a 2-path, implying that it saves the singleton.
 *
 * A path *runs along* a 2-path if it uses that 2-path's edge, and *crosses* it if it then goes on.
 * In the example the path stops after that edge, so the swap turns its last vertex into a
 * singleton.
 */
import { edgesOf } from '../../src/graph/partition';
import { checkSavingPath } from '../legal-runs/saving-paths';
import { containsEdge, isAlternating, isOnTwoPath, parseExample } from './examples';
import type { Finding } from './finding';

export const augmentingFootnote: Finding = {
  id: 'augmenting-footnote',
  // This grade means that the paper's meaning is clear, but its words are imprecise.
  grade: 'wording',
  where: 'Section 2.3, footnotes 1 and 2',
  slip:
    'The footnotes admit any alternating path from a singleton to an end of a 2-path. One ' +
    'that runs along a 2-path and ends there saves nothing. One that crosses a 2-path and ends ' +
    'on another does save the singleton, but the cases in the text do not cover it.',
  // The two readings are that an alternating path may cross a 2-path, and that it may not.
  repair:
    'Stop at the first 2-path that the alternating path meets. Algorithm A has the same ' +
    'outputs under either reading.',
  example: parseExample({
    vertices: 'a b v0',
    edges: 'a-b a-v0',
    partition: 'a-b v0',
    walk: 'v0-a-b',
  }),
  conditions: (example) => {
    const { graph, partition, walk } = example;
    // The edges of the partition after the swap. A vertex on none of them is a singleton.
    const afterSwap = [
      ...edgesOf(partition.paths).filter((edge) => !edge.every((v) => walk.includes(v))),
      ...edgesOf([walk]).filter((edge) => !containsEdge(partition, edge)),
    ];
    return {
      'the path meets the definition in the footnotes':
        isAlternating(example) && isOnTwoPath(partition, walk[walk.length - 1]),
      'swapping along it leaves as many singletons':
        graph.order - new Set(afterSwap.flat()).size === partition.singletons.length,
      'the repair: if it stops at the first 2-path, it saves the singleton':
        checkSavingPath(graph, partition, walk.slice(0, 2)) === undefined,
    };
  },
};
