/**
 * Helpers for writing and checking an *example*: a small graph, with a partition Q and a walk, on
 * which a step of the paper's text fails.
 */
import { checkPartition } from '../../src/certificates/partition';
import { Graph, type Edge, type Vertex } from '../../src/graph/graph';
import { edgesOf, Partition, type Path } from '../../src/graph/partition';
import { LegalRuns } from '../legal-runs/explorer';
import type { FindingExample } from './finding';

/** `vertices` lists names, as in "a b c". The other fields list edges or paths, as in "a-b c". */
type ExampleText = Record<'vertices' | 'edges' | 'q' | 'walk', string> & { optimum?: string };

/** Builds an example from text. A vertex that is listed as "w1=w3" may be called by either name. */
export function parseExample(text: ExampleText): FindingExample {
  const labels = text.vertices.split(' ');
  const vertexOf = (name: string): Vertex =>
    labels.findIndex((label) => label.split('=').includes(name));
  const pathsOf = (list: string): Path[] =>
    list.split(' ').map((path) => path.split('-').map(vertexOf));
  return {
    graph: Graph.fromEdges(labels.length, edgesOf(pathsOf(text.edges))),
    labels,
    partition: new Partition(pathsOf(text.q)),
    optimum: text.optimum === undefined ? undefined : new Partition(pathsOf(text.optimum)),
    walk: pathsOf(text.walk)[0],
  };
}

/** Whether u–v is an edge of one of the partition's paths. */
export function uses(partition: Partition, [u, v]: Edge): boolean {
  return edgesOf([partition.pathOf(u)]).some((edge) => edge.includes(u) && edge.includes(v));
}

/**
 * Whether the walk is an alternating path as the paper's footnote 1 defines it: it starts at a
 * singleton, and its edges are outside and inside Q in turn.
 */
export function isAlternating({ graph, partition, walk }: FindingExample): boolean {
  const alternates = (edge: Edge, i: number): boolean =>
    graph.hasEdge(...edge) && uses(partition, edge) === (i % 2 === 1);
  return partition.singletons.includes(walk[0]) && edgesOf([walk]).every(alternates);
}

/** Whether a vertex is an end of a 2-path, where the paper lets an alternating path stop. */
export function isOnTwoPath(partition: Partition, vertex: Vertex): boolean {
  return partition.pathOf(vertex).length === 2;
}

/**
 * Whether Q occurs in some run that the paper allows: at any point of Step 3 (`states`), or as the
 * output of Algorithm A (`outputsOfA`).
 */
export function occurs(
  { graph, partition }: FindingExample,
  stage: 'states' | 'outputsOfA',
): boolean {
  if (checkPartition(graph, partition.paths) !== undefined) return false;
  const runs = new LegalRuns(graph);
  return runs[stage].has(runs.table.intern(partition.paths));
}
