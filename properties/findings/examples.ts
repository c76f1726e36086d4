/**
 * These functions build and check an *example*: a small graph on which a step of the paper's text
 * (Chen et al., 2019) fails.
 *
 * The paper's algorithm keeps a partition Q of the vertices into paths of at most three vertices. A
 * k-path has k vertices, and a *singleton* has one. An example includes such a partition, and the
 * walk that the step is about.
 */
import { checkPartition } from '../../src/certificates/partition';
import { Graph, type Edge, type Vertex } from '../../src/graph/graph';
import { edgesOf, Partition, type Path } from '../../src/graph/partition';
import { LegalRuns } from '../legal-runs/explorer';

/** A graph, partitions and a walk on which a step of the paper goes wrong. */
export interface FindingExample {
  readonly graph: Graph;
  /** The name of each vertex, as in the paper. "w1=w3" is one vertex that has two names there. */
  readonly labels: readonly string[];
  /** The algorithm's partition, which the paper calls Q. */
  readonly partition: Partition;
  /** The optimal partition Q*, if the step uses one. */
  readonly optimum?: Partition;
  /** The walk or path that the step is about. */
  readonly walk: Path;
}

/**
 * An example as text. `vertices` lists names, as in "a b c". The other fields list edges or paths,
 * as in "a-b c".
 */
interface ExampleText extends Record<'vertices' | 'edges' | 'partition' | 'walk', string> {
  readonly optimum?: string;
}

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
    partition: new Partition(pathsOf(text.partition)),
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
 * `outputsOfA`, Q must be a result of Steps 1 to 3, which the paper calls Algorithm A.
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
