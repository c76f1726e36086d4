/**
 * Helpers for writing and checking an *exhibit*: a small graph, with a partition Q and a walk, on
 * which a step of the paper's text fails.
 */
import { checkPartition } from '../../src/certificates/partition';
import { Graph, type Edge, type Vertex } from '../../src/graph/graph';
import { edgesOf, Partition, type Path } from '../../src/graph/partition';
import { LegalRuns } from '../legal-runs/explorer';
import type { Exhibit } from './finding';

function digits(text: string): Path[] {
  return text.split(' ').map((word) => [...word].map(Number));
}

/** An exhibit in short form: each word is an edge or a path, and each digit a vertex. */
export function exhibit(text: {
  edges: string;
  q: string;
  optimum?: string;
  walk: string;
}): Exhibit {
  const partition = new Partition(digits(text.q));
  return {
    graph: Graph.fromEdges(partition.paths.flat().length, edgesOf(digits(text.edges))),
    partition,
    optimum: text.optimum === undefined ? undefined : new Partition(digits(text.optimum)),
    walk: digits(text.walk)[0],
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
export function isAlternating({ graph, partition, walk }: Exhibit): boolean {
  const alternates = (edge: Edge, i: number): boolean =>
    graph.hasEdge(...edge) && uses(partition, edge) === (i % 2 === 1);
  return partition.singletons.includes(walk[0]) && edgesOf([walk]).every(alternates);
}

/** Whether a vertex is an end of a 2-path, where footnote 2 lets an alternating path stop. */
export function isOnTwoPath(partition: Partition, vertex: Vertex): boolean {
  return partition.pathOf(vertex).length === 2;
}

/**
 * Whether some run that the paper allows has this partition during Step 3 (`states`), or at its end
 * (`outputsOfA`).
 */
export function occurs({ graph, partition }: Exhibit, stage: 'states' | 'outputsOfA'): boolean {
  if (checkPartition(graph, partition.paths) !== undefined) return false;
  const runs = new LegalRuns(graph);
  return runs[stage].has(runs.table.intern(partition.paths));
}
