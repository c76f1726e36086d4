/**
 * Builds the graphs and partitions that the audits (the tests of our own code in `tripath verify`)
 * use as inputs.
 *
 * Small inputs are written as text, in which each word is a path and each base-36 digit is a
 * vertex. For example, "012 3a" is the paths 0–1–2 and 3–10.
 */
import type { EdgeList } from '../../properties/generators/large-families';
import { graphOfPaths } from '../../properties/generators/test-graph';
import { recordCurrentGraph } from '../../properties/heartbeat';
import { Graph } from '../../src/graph/graph';
import { Partition, type Path } from '../../src/graph/partition';

export function readPaths(text: string): Path[] {
  const words = text.split(' ').filter((word) => word !== '');
  return words.map((word) => [...word].map((digit) => parseInt(digit, 36)));
}

export function readPartition(text: string): Partition {
  return new Partition(readPaths(text));
}

/** The number of vertices of the graph in a text, which is one more than its highest vertex. */
export function readOrder(text: string): number {
  return Math.max(-1, ...readPaths(text).flat()) + 1;
}

/** The graph that has the edges of the paths in a text. For example, "0120" is a triangle. */
export function readGraph(text: string): Graph {
  return graphOfPaths(readOrder(text), readPaths(text));
}

/** Builds a graph from its edge list, and records it as the graph to report if the audit hangs. */
export function buildGraph({ order, edges }: EdgeList): Graph {
  const graph = Graph.fromEdges(order, edges);
  recordCurrentGraph(graph);
  return graph;
}
