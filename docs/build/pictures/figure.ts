/** What a picture is made from, and how a small graph is written down for one. */
import type { PictureContent } from '../../../tools/pages/draw';
import type { Subject } from '../../../tools/pages/explain/examples';
import { graphOfPaths } from '../../../properties/generators/specimen';
import type { Path } from '../../../src/graph/partition';

export interface Figure {
  readonly subject: Subject;
  readonly picture: PictureContent;
}

/** Figures by the names of their files. */
export type Figures = Record<string, Figure>;

/** Reads "a@0,0 b@1,0": the label and the position of each vertex in turn. */
export function placesOf(text: string): Required<Pick<Subject, 'labels' | 'positions'>> {
  const fields = text.split(' ').map((place) => place.split(/[@,]/));
  return {
    labels: fields.map(([label]) => label),
    positions: fields.map(([, x, y]) => ({ x: Number(x), y: Number(y) })),
  };
}

/** Reads "a-b-c d". */
export function pathsOf({ labels }: Pick<Subject, 'labels'>, text: string): Path[] {
  return text.split(' ').map((word) =>
    word.split('-').map((label) => {
      if (!labels.includes(label)) throw new Error(`no vertex of the picture is called ${label}`);
      return labels.indexOf(label);
    }),
  );
}

/** The graph with edges along `walks`. The order of the places settles the solver's ties. */
export function sketch(places: string, walks: string): Subject {
  const placed = placesOf(places);
  return { ...placed, graph: graphOfPaths(placed.labels.length, pathsOf(placed, walks)) };
}

/**
 * The prose beside a picture names its paths. This stops a refresh from drawing other ones under
 * the same words, should the solver come to break its ties differently.
 */
export function asDescribed(subject: Subject, paths: readonly Path[], described: string): void {
  const spelling = (some: readonly Path[]): string =>
    some
      .map((path) => (path[0] < path[path.length - 1] ? path : path.toReversed()))
      .map((path) => path.map((vertex) => subject.labels[vertex]).join('-'))
      .sort()
      .join(' ');
  if (spelling(paths) === spelling(pathsOf(subject, described))) return;
  throw new Error(`the docs describe ${described}, but the run gives ${spelling(paths)}`);
}
