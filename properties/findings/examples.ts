/**
 * These functions build and check an *example*: a small graph on which a step of the paper's text
 * fails. An example includes a walk and a partition Q, which stands for the partition of the
 * paper's algorithm.
 */
import { checkPartition } from '../../src/certificates/partition';
import { Graph, type Edge, type Vertex } from '../../src/graph/graph';
import { edgesOf, Partition, type Path } from '../../src/graph/partition';
import { LegalRuns } from '../legal-runs/explorer';
import type { FindingExample } from './finding';

/**
 * An example as text. `vertices` lists names, as in "a b c". The other fields list edges or paths,
 * as in "a-b c". `q` is the partition Q.
 */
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
export function containsEdge(partition: Partition, [u, v]: Edge): boolean {
  return edgesOf([partition.pathOf(u)]).some((edge) => edge.includes(u) && edge.includes(v));
}

/**
 * Whether the walk is an alternating path as the paper's footnote 1 defines it: it starts at a
 * singleton, and its edges are outside and inside Q in turn.
 */
export function isAlternating({ graph, partition, walk }: FindingExample): boolean {
  const alternates = (edge: Edge, i: number): boolean =>
    graph.hasEdge(...edge) && containsEdge(partition, edge) === (i % 2 === 1);
  return partition.singletons.includes(walk[0]) && edgesOf([walk]).every(alternates);
}

/** Whether a vertex is an end of a 2-path, where the paper lets an alternating path stop. */
export function isOnTwoPath(partition: Partition, vertex: Vertex): boolean {
  return partition.pathOf(vertex).length === 2;
}

/**
 * Whether Q occurs in some run of the algorithm, with any way of making the choices that the paper
 * leaves open. With `states`, Q may occur at any point of Step 3, which removes singletons. With
 * `outputsOfA`, Q must be the result of Step 3.
 */
export function occursInSomeRun(
  { graph, partition }: FindingExample,
  stage: 'states' | 'outputsOfA',
): boolean {
  if (checkPartition(graph, partition.paths) !== undefined) return false;
  const runs = new LegalRuns(graph);
  // `intern` gives one shared object for equal partitions, so the set can compare by identity.
  return runs[stage].has(runs.table.intern(partition.paths));
}
