import type { Defect } from '../../src/certificates/defect';
import { toGraph6 } from '../../src/graph/graph6';
import type { Edge, Graph, Vertex } from '../../src/graph/graph';
import type { Path } from '../../src/graph/partition';
import type { LabelledSpecimen } from '../generators/specimen';
import type { Failure, Trial } from './examiner';
import { shrinkFailure } from './shrink';

/** A graph that shows something, in the form that reports store. */
export interface Witness {
  readonly graph6: string;
  readonly vertices: number;
  readonly edges: readonly Edge[];
  readonly reason: string;
  /** The paths at fault. A lone vertex is a path of one. */
  readonly offending: readonly Path[];
  /** Q, or the part of it that matters. */
  readonly paths?: readonly Path[];
  /** Q*. */
  readonly optimum?: readonly Path[];
  /** A command that shows it again. */
  readonly replay: string;
  /** On a user's file: what it calls each vertex. The fields above, and the replay, count from 0. */
  readonly labels?: readonly string[];
  /** With `labels`: the lists above once more, in those labels. */
  readonly labelled?: WitnessLists;
}

/** The lists of a witness, with a name for each vertex. */
export interface WitnessLists {
  readonly edges: readonly (readonly string[])[];
  readonly offending: readonly (readonly string[])[];
  readonly paths?: readonly (readonly string[])[];
  readonly optimum?: readonly (readonly string[])[];
}

/** The lists of a witness in its labels, or in its numbers if it has none. */
export function listsOf({ edges, offending, paths, optimum, labels }: Witness): WitnessLists {
  // A faulty solver's path may hold a number that is no vertex. It must not pass for a label.
  const nameOf = (vertex: Vertex): string =>
    labels ? (labels[vertex] ?? `(no vertex: ${vertex})`) : String(vertex);
  const named = (some: readonly Path[]): string[][] => some.map((path) => path.map(nameOf));
  return {
    edges: named(edges),
    offending: named(offending),
    paths: paths && named(paths),
    optimum: optimum && named(optimum),
  };
}

/** The witness, told also in the labels of its vertices if there are any. */
export function withLabels(witness: Witness, labels?: readonly string[]): Witness {
  return labels ? { ...witness, labels, labelled: listsOf({ ...witness, labels }) } : witness;
}

/** A witness from a graph and what is wrong with it. */
export function witnessOf(
  graph: Graph,
  { reason, offending }: Defect,
  replay: string,
  { paths, optimum }: Pick<Witness, 'paths' | 'optimum'> = {},
): Witness {
  const [graph6, vertices, edges] = [toGraph6(graph), graph.order, graph.edges()];
  return { graph6, vertices, edges, reason, offending, paths, optimum, replay };
}

/** Paths as "0-1-2 3-4 5". */
export function showPaths(paths: readonly Path[]): string {
  return paths.map((path) => path.join('-')).join(' ');
}

/** Shrinks a failure, and writes it down with the `tripath check` command that replays it. */
export function shrunkWitness(failure: Failure, trial: Trial, runs?: number): Witness {
  const shrunk = shrinkFailure(failure, trial, runs);
  const { graph, optimum, start, labels }: LabelledSpecimen = shrunk.specimen;
  // graph6 never holds a single quote, so quoting it is enough for a POSIX shell.
  const replay = [
    `tripath check --graph6 '${toGraph6(graph)}'`,
    trial.control ? `--control ${trial.control}` : `--claim ${shrunk.claim.id}`,
    `--seed ${shrunk.seed}`,
    ...(runs ? [`--samples ${runs}`] : []),
    ...(start ? [`--start '${showPaths(start.paths)}'`] : []),
    ...(optimum ? [`--optimum '${showPaths(optimum.paths)}'`] : []),
  ].join(' ');
  return withLabels(witnessOf(graph, shrunk.defect, replay, shrunk), labels);
}

/** The witness on the smaller graph. Ties are settled by content, never by order of arrival. */
export function smallerWitness(a: Witness, b: Witness): Witness {
  const difference = a.vertices - b.vertices || a.edges.length - b.edges.length;
  if (difference !== 0) return difference < 0 ? a : b;
  if (a.replay !== b.replay) return a.replay < b.replay ? a : b;
  return JSON.stringify(a) <= JSON.stringify(b) ? a : b;
}
