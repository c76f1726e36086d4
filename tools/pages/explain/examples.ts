/** Small graphs on which the reference solver does one notable thing. */
import { deadEndChain, savingChain } from '../../../properties/generators/families';
import { graphOfPaths } from '../../../properties/generators/specimen';
import { tightInstance } from '../../../properties/generators/tight-instance';
import type { LabelledGraph } from '../../../src/graph/labelled-graph';
import type { Graph } from '../../../src/graph/graph';
import type { Point } from '../draw/geometry';
import type { ExampleName } from './example-names';

/** A graph to explain. It also serves as the options of `layOut`. */
export interface Subject extends LabelledGraph {
  readonly positions?: readonly Point[];
}

/** Each vertex in turn, as "label@x,y". */
function placed(graph: Graph, places: string): Subject {
  const fields = places.split(' ').map((place) => place.split(/[@,]/));
  return {
    graph,
    labels: fields.map(([label]) => label),
    positions: fields.map(([, x, y]) => ({ x: Number(x), y: Number(y) })),
  };
}

/** The spine runs down the middle, with an arm to each side of each of its vertices. */
function tight(): Subject {
  const arms = [0, 1, 2, 3, 4, 5].flatMap((arm) =>
    [...'abcd'].map((letter, i) => {
      const x = arm % 2 === 0 ? -(i + 1) : i + 1;
      return `${letter}${arm + 1}@${x},${1.25 * Math.floor(arm / 2)}`;
    }),
  );
  return placed(tightInstance().graph, ['m1@0,0', 'm2@0,1.25', ...arms, 'm3@0,2.5'].join(' '));
}

export const EXAMPLES: Record<ExampleName, () => Subject> = {
  // A stem r–a–b, the 5-cycle b–c–d–e–f, and a tail c–g–h–t that only the long way round reaches.
  blossom: () =>
    placed(
      graphOfPaths(10, [
        [8, 0, 1, 2, 3, 5, 4, 1],
        [2, 6, 7, 9],
      ]),
      'a@1,1.8 b@2,1.8 c@2.7,1 d@3.7,1.3 f@2.7,2.6 e@3.7,2.3 g@2.7,0 h@3.7,0 r@0,1.8 t@4.7,0',
    ),
  'saving-path': () =>
    placed(
      savingChain(3).graph,
      'w1@1,0 u1@2,0 v1@1,1 w2@3,0 u2@4,0 v2@3,1 w3@5,0 u3@6,0 v3@5,1 u4@7,0 v4@7,1 v0@0,0',
    ),
  barrier: () => placed(deadEndChain(2).graph, 'w1@1,0 u1@2,0 v1@1,1 w2@3,0 u2@4,0 v2@3,1 v0@0,0'),
  merge: () =>
    placed(graphOfPaths(6, [[0, 1, 2, 3, 4, 5]]), 'v1@0,1 u1@0,0 v2@1,0 u2@2,0 v3@3,0 u3@3,1'),
  // The first graph on which a legal run is not optimal. The reference solver is lucky on it.
  path: () =>
    placed(
      graphOfPaths(9, [[0, 1, 2, 3, 4, 5, 6, 7, 8]]),
      'a@0,0 b@1,0 c@2,0 d@3,0 e@4,0 f@4,1 g@3,1 h@2,1 i@1,1',
    ),
  tight,
};
