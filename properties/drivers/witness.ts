/**
 * A *witness* is a graph on which a check fails, in the form in which reports store it: the graph,
 * the reason, the paths that are wrong, and a command that repeats the failure. The checks are
 * about partitions of the graph into paths of at most three vertices. This file builds witnesses.
 */
import type { Defect } from '../../src/certificates/defect';
import { toGraph6 } from '../../src/graph/graph6';
import type { Edge, Graph, Vertex } from '../../src/graph/graph';
import type { Path } from '../../src/graph/partition';
import type { LabelledTestGraph } from '../generators/test-graph';
import type { Failure, Suite } from './tester';
import { replayCommand } from './replay-command';
import { shrinkFailure } from './shrink';

/** A graph on which something fails. It is plain data, and its vertices are numbered from 0. */
export interface Witness {
  /** The graph in graph6, a standard one-line format. */
  readonly graph6: string;
  readonly vertices: number;
  readonly edges: readonly Edge[];
  readonly reason: string;
  /** The paths that the reason is about. A single vertex is given as a path of one vertex. */
  readonly offending: readonly Path[];
  /** The algorithm's partition, or the part of it that matters. */
  readonly paths?: readonly Path[];
  /** The optimal partition with which `paths` was compared. */
  readonly optimum?: readonly Path[];
  /** A command that repeats the failure. */
  readonly replay: string;
  /** Set if the solver or the check threw an exception, instead of giving a wrong result. */
  readonly isBreakdown?: true;
  /** The name of each vertex, if the graph came from a user's file. */
  readonly labels?: readonly string[];
  /** The lists above, written with those names. It is present whenever `labels` is. */
  readonly labelled?: WitnessLists;
}

/** The lists of a witness, with a name in place of each vertex number. */
export interface WitnessLists {
  readonly edges: readonly (readonly string[])[];
  readonly offending: readonly (readonly string[])[];
  readonly paths?: readonly (readonly string[])[];
  readonly optimum?: readonly (readonly string[])[];
}

/** Writes the lists of a witness with its labels, or with its vertex numbers if it has none. */
export function listsOf({ edges, offending, paths, optimum, labels }: Witness): WitnessLists {
  // A faulty solver may return a vertex number that is out of range. Mark such a number, so that
  // it is not mistaken for a label.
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

/** Adds the fields `labels` and `labelled` to a witness, if the vertices have labels. */
export function withLabels(witness: Witness, labels?: readonly string[]): Witness {
  return labels ? { ...witness, labels, labelled: listsOf({ ...witness, labels }) } : witness;
}

/** Makes a witness from a graph and the defect that a check found in it. */
export function witnessOf(
  graph: Graph,
  { reason, offending, isBreakdown }: Defect & Pick<Witness, 'isBreakdown'>,
  replay: string,
  { paths, optimum }: Pick<Witness, 'paths' | 'optimum'> = {},
): Witness {
  const [graph6, vertices, edges] = [toGraph6(graph), graph.order, graph.edges()];
  return { graph6, vertices, edges, reason, offending, paths, optimum, replay, isBreakdown };
}

/**
 * Looks for a smaller graph on which the check still fails, and returns the smallest that it finds
 * as a witness that `tripath check` replays. `suite` says what was being checked. `suite.control`
 * is set if the checked claim or code has a deliberate error. `runs` is the number of random runs
 * of the algorithm on each graph, if the user chose one.
 */
export function shrunkWitness(failure: Failure, suite: Suite, runs?: number): Witness {
  const shrunk = shrinkFailure(failure, suite, runs);
  // The graph may come with a known optimum, and with a partition from which the algorithm starts.
  const { graph, optimum, start, labels }: LabelledTestGraph = shrunk.testGraph;
  const replay = replayCommand('check', {
    graph6: graph,
    ...(suite.control ? { control: suite.control } : { claim: shrunk.claim.id }),
    seed: shrunk.seed,
    samples: runs,
    start: start?.paths,
    optimum: optimum?.paths,
  });
  // The witness takes `shrunk.paths` and `shrunk.optimum`, the partitions that the failed check
  // compared. That optimum may be present even if the graph came with none.
  return withLabels(witnessOf(graph, shrunk.defect, replay, shrunk), labels);
}

/**
 * Chooses the witness with the smaller graph. Ties are broken by content, so that the choice does
 * not depend on which of the two was found first.
 */
export function smallerWitness(a: Witness, b: Witness): Witness {
  const difference = a.vertices - b.vertices || a.edges.length - b.edges.length;
  if (difference !== 0) return difference < 0 ? a : b;
  if (a.replay !== b.replay) return a.replay < b.replay ? a : b;
  return JSON.stringify(a) <= JSON.stringify(b) ? a : b;
}
