/**
 * Defines the figures of the paper's algorithm, which partitions a graph into paths of at most
 * three vertices. Step 1 finds a maximum matching, and Step 2 attaches unmatched vertices to its
 * edges. Step 3 removes singletons (paths of one vertex) by swapping edges along alternating paths,
 * called saving paths. Step 4 merges three 2-paths into two 3-paths.
 *
 * A barrier is a set of vertices which proves that no partition has fewer singletons. A blossom is
 * an odd cycle that the search for a matching contracts.
 */
import { Partition } from '../../../src/graph/partition';
import { EXAMPLES } from '../../../tools/pages/explain/examples';
import { pictureOf } from '../../../tools/pages/explain/partition-steps';
import { assertPaths, figureOfStep, pathsOf, placeGraph, type Figure } from './figure';

/**
 * In the strings, "a@0,0" places the vertex a, and "a-b-c" is a path. The last argument of
 * `figureOfStep` has the paths that the step must show.
 */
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
 * A graph on which vertex weights prove a better lower bound on the number of paths than the
 * barrier does. Four vertices have weight 1, and no path of at most three vertices has two of them.
 */
function weightsFigure(): Figure {
  const places = 'a@0,0 b@1,0 c@3,0 d@4,0 e@0,1.2 f@1,1.2 g@3,1.2 h@4,1.2 m@2,0.6';
  const subject = placeGraph(places, 'a-b-m-c-d e-f-m-g-h');
  const { picture } = figureOfStep(subject, 'output', 'a-b-m c-d e-f g-h');
  const notes = pathsOf(subject, 'a d e h').map((on) => ({ on, text: '1' }));
  return { subject, picture: { ...picture, notes }, step: 'output' };
}

/**
 * Two figures for the proof that Step 3 leaves the fewest singletons. The docs call the barrier S,
 * and call T the set of vertices whose only neighbours are in S.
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
  const shifted = new Partition(paths).recut(pathsOf(subject, 'z-w1-v1 u1-w2-v2 u2'));
  return {
    barrier: { ...figure, picture: { ...figure.picture, names: { highlight: 'T', barrier: 'S' } } },
    'barrier-shifted': {
      subject,
      picture: {
        ...pictureOf(shifted, pathsOf(subject, 'z-w1-u1-w2-u2')),
        title: 'The singleton moves from z to u2',
        names: { paths: 'Q′', highlight: 'swapped' },
      },
    },
  };
}
