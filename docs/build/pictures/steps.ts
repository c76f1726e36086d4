/**
 * Defines the figures of the paper's algorithm, which partitions a graph into few paths of at most
 * three vertices. A k-path has k vertices, and a singleton has one.
 *
 * `figureOfStep(graph, kind, paths)` runs the algorithm and takes the picture of the first moment
 * of that kind. It throws unless the picture has those paths. The kinds are:
 * - `blossom`: Step 1, which finds a maximum matching, contracts an odd cycle.
 * - `matching`: Step 1 has finished.
 * - `attach`: Step 2 has attached unmatched vertices to the edges of the matching.
 * - `save` and `saved`: before and after Step 3 removes a singleton, by swapping the edges of an
 *   alternating path that is called a saving path.
 * - `singleton-barrier`: Step 3 has finished, and proves that it left the fewest singletons.
 * - `merge` and `merged`: before and after Step 4 turns three 2-paths into two 3-paths.
 * - `output`: the algorithm has finished.
 *
 * In the strings, "a@0,0" places the vertex a, and "a-b-c" is a path.
 */
import { Partition } from '../../../src/graph/partition';
import { EXAMPLES } from '../../../tools/pages/explain/examples';
import { pictureOf } from '../../../tools/pages/explain/partition-steps';
import { assertPaths, figureOfStep, pathsOf, placeGraph, type Figure } from './figure';

export function stepFigures(): Record<string, Figure> {
  const places = 'a@0,0 b@1,0 c@4,0 d@3,0 x@2.4,1.1 y@1.4,1.1 z@0.4,1.1';
  const small = placeGraph(places, 'a-b-x-d-c y-b-z');
  const blossom = EXAMPLES.blossom();
  const saving = EXAMPLES['saving-path']();
  const merge = EXAMPLES.merge();
  return {
    matching: figureOfStep(small, 'matching', 'a-b c-d'),
    attachments: figureOfStep(small, 'attach', 'a-b-y c-d-x z'),
    'saving-path': figureOfStep(saving, 'save', 'v0 u1-w1-v1 u2-w2-v2 u3-w3-v3 u4-v4'),
    'saving-path-swapped': figureOfStep(saving, 'saved', 'v0-w1-v1 u1-w2-v2 u2-w3-v3 u3-u4-v4'),
    merge: figureOfStep(merge, 'merge', 'v1-u1 v2-u2 v3-u3'),
    'merge-done': figureOfStep(merge, 'merged', 'v1-u1-v2 u2-v3-u3'),
    blossom: figureOfStep(blossom, 'blossom', 'a-b c-d e-f g-h'),
    'blossom-augmented': figureOfStep(blossom, 'matching', 'r-a b-f e-d c-g h-t'),
    ...barrierFigures(),
    weights: weightsFigure(),
  };
}

/**
 * A figure of a lower bound from vertex weights. If no path weighs more than 1, then every
 * partition has at least as many paths as the total weight. Here a, d, e and h weigh 1 and the
 * others 0, so four paths are needed. Counting the nine vertices shows only that three are.
 */
function weightsFigure(): Figure {
  const places = 'a@0,0 b@1,0 c@3,0 d@4,0 e@0,1.2 f@1,1.2 g@3,1.2 h@4,1.2 m@2,0.6';
  const subject = placeGraph(places, 'a-b-m-c-d e-f-m-g-h');
  const { picture } = figureOfStep(subject, 'output', 'a-b-m c-d e-f g-h');
  const notes = pathsOf(subject, 'a d e h').map((on) => ({ on, text: '1' }));
  return { subject, picture: { ...picture, notes }, step: 'output' };
}

/**
 * Two figures for the proof that Step 3 leaves the fewest singletons.
 *
 * The first shows two sets. S, called the barrier, has the midpoints of 3-paths that alternating
 * paths from the singletons reach. T has the singletons and the ends of those 3-paths. The proof
 * shows that T has no neighbour outside S. Each vertex of S can share a path with at most two of T,
 * so every partition has at least |T| − 2|S| singletons.
 *
 * The second helps to show that a vertex of T has no neighbour outside S. Swapping the edges of an
 * alternating path gives a partition, called Q′ in the docs, in which that vertex is a singleton.
 * Such a neighbour would then give Step 3 a way to remove a singleton.
 */
function barrierFigures(): Record<string, Figure> {
  const subject = placeGraph(
    'w1@1.5,0 u1@2.5,1.2 w2@3.9,0 u2@4.5,1.2 p@5.5,0 q@5.5,1.2 v1@1.7,1.2 v2@3.5,1.2 y@0,1.2 z@0.85,1.2',
    'y-w1-z v1-w1-u1-w2-u2 v2-w2-p-q',
  );
  const figure = figureOfStep(subject, 'singleton-barrier', 'y z v1-w1-u1 v2-w2-u2 p-q');
  const { paths = [], barrier = [], highlight = [] } = figure.picture;
  const oneVertexPaths = barrier.map((vertex) => [vertex]);
  assertPaths(subject, oneVertexPaths, 'w1 w2');
  assertPaths(subject, highlight, 'y z v1 u1 v2 u2');
  // `recut` replaces the paths that cover these vertices by the given paths.
  const swapped = new Partition(paths).recut(pathsOf(subject, 'z-w1-v1 u1-w2-v2 u2'));
  return {
    barrier: { ...figure, picture: { ...figure.picture, names: { highlight: 'T', barrier: 'S' } } },
    'barrier-shifted': {
      subject,
      picture: {
        ...pictureOf(swapped, pathsOf(subject, 'z-w1-u1-w2-u2')),
        title: 'The singleton moves from z to u2',
        names: { paths: 'Q′', highlight: 'swapped' },
      },
    },
  };
}
