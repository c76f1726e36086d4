/**
 * This file records a *finding*: a step of the paper that is wrong as written. The field `slip`
 * describes the mistake. `tripath verify` confirms it by checking that all the `conditions` are
 * true of a small example graph, in which `q` is the partition of the paper's algorithm.
 *
 * Algorithm A, the first three steps of the paper's algorithm, improves its partition Q along
 * alternating paths. Such a path starts at a singleton, and its edges are outside and inside Q in
 * turn. Swapping them is meant to *save* the singleton, that is, to put it on a longer path and
 * make no new singleton. In the example, the swap turns another vertex into a singleton.
 */
import { edgesOf } from '../../src/graph/partition';
import { checkSavingPath } from '../legal-runs/saving-paths';
import { containsEdge, isAlternating, isOnTwoPath, parseExample } from './examples';
import type { Finding } from './finding';

export const augmentingFootnote: Finding = {
  id: 'augmenting-footnote',
  grade: 'wording',
  where: 'Section 2.3, footnotes 1 and 2',
  slip:
    'The footnotes admit any alternating path from a singleton to an end of a 2-path. One ' +
    'that runs along a 2-path and ends there saves nothing. One that crosses a 2-path and ends ' +
    'on another does save the singleton, but the cases in the text do not cover it.',
  repair:
    'Stop at the first 2-path that the alternating path meets. Algorithm A has the same ' +
    'outputs under either reading.',
  example: parseExample({ vertices: 'a b v0', edges: 'a-b a-v0', q: 'a-b v0', walk: 'v0-a-b' }),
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
