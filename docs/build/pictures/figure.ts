/**
 * Defines the type of a figure of the docs, and functions that build one from short strings. Most
 * figures show one step of a run of the solver, which partitions a graph into paths of at most
 * three vertices.
 */
import { graphOfPaths } from '../../../properties/generators/test-graph';
import type { Path } from '../../../src/graph/partition';
import { approx } from '../../../src/solver/approx';
import type { PictureContent } from '../../../tools/pages/draw';
import { placesOf, type PlacedGraph } from '../../../tools/pages/explain/examples';
import { runSteps } from '../../../tools/pages/explain/explanation';
import { recordRun } from '../../../tools/pages/explain/runs';
import { contentOf, type StepKind } from '../../../tools/pages/explain/step';

export interface Figure {
  /** The graph, with the labels and positions of its vertices. */
  readonly subject: PlacedGraph;
  readonly picture: PictureContent;
  /**
   * The step of the solver's run on this graph that the figure illustrates, if there is one. The
   * site then lets the reader step through the run from there. If `step` is set and the picture has
   * an `optimum`, that must be a partition of the whole graph, because the steps use it as the
   * optimal partition. In other figures it may cover only part of the graph.
   */
  readonly step?: StepKind;
}

/** Reads paths that are written with the graph's labels, as in "a-b-c d". */
export function pathsOf({ labels }: Pick<PlacedGraph, 'labels'>, text: string): Path[] {
  return text.split(' ').map((word) =>
    word.split('-').map((label) => {
      if (!labels.includes(label)) throw new Error(`no vertex of the picture is called ${label}`);
      return labels.indexOf(label);
    }),
  );
}

/**
 * Builds a graph from `places` such as "a@0,0 b@1,0", which give each vertex a label and a
 * position, and `walks` such as "a-b", which give the edges. The vertices are numbered in the order
 * of the places, which determines how the solver breaks ties.
 */
export function placeGraph(places: string, walks: string): PlacedGraph {
  const placed = placesOf(places);
  return { ...placed, graph: graphOfPaths(placed.labels.length, pathsOf(placed, walks)) };
}

/**
 * Runs the solver, and returns the picture that `tripath explain` draws for the first step of this
 * kind. It throws unless the picture has the paths `described`, which the docs' text names.
 */
export function figureOfStep(subject: PlacedGraph, kind: StepKind, described: string): Figure {
  const steps = runSteps(recordRun(subject, approx));
  const step = steps.find((each) => each.kind === kind);
  if (step === undefined) throw new Error(`the run of a figure has no step of kind ${kind}`);
  assertPaths(subject, step.picture.paths ?? [], described);
  return { subject, picture: contentOf(step), step: kind };
}

/**
 * Throws unless `paths` are the ones that the text beside a picture names. If the solver ever
 * breaks its ties differently, regenerating the pictures then fails instead of drawing a picture
 * that contradicts the text.
 */
export function assertPaths(subject: PlacedGraph, paths: readonly Path[], described: string): void {
  const canonicalText = (some: readonly Path[]): string =>
    some
      .map((path) => (path[0] < path[path.length - 1] ? path : path.toReversed()))
      .map((path) => path.map((vertex) => subject.labels[vertex]).join('-'))
      .sort()
      .join(' ');
  if (canonicalText(paths) === canonicalText(pathsOf(subject, described))) return;
  throw new Error(`the docs describe ${described}, but the run gives ${canonicalText(paths)}`);
}
