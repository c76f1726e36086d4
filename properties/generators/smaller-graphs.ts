/**
 * This file lists the candidates for shrinking a counterexample: the graphs that result from
 * deleting a part of it. `drivers/shrink.ts` tries them one by one, and `tripath conform` sends
 * them in batches to a user's program. A graph may come with an `optimum`, a partition into the
 * fewest paths of at most three vertices, which is restricted to the vertices that remain.
 */
import { Graph, type Edge, type Vertex } from '../../src/graph/graph';
import { range } from './families';
import { restrictedTo, type TestGraph } from './test-graph';

/**
 * Each candidate costs a whole check. So if a graph has more vertices and edges together than this,
 * only large blocks are deleted from it.
 */
const LARGEST_FULLY_SHRUNK = 1500;
/** Up to this order, deleting blocks of vertices first would save no checks. */
const SMALL_ORDER = 40;

/** Whether `smallerGraphs` includes every graph that lacks one vertex or one edge. */
export function canShrinkFully(graph: Graph): boolean {
  return graph.order + graph.size <= LARGEST_FULLY_SHRUNK;
}

/**
 * Yields the graph without a block of vertices, without one path of its `optimum`, without
 * one vertex, and without one edge, in that order. A block is a half, a quarter, an eighth or a
 * sixteenth of a list. Deleting a whole optimal path leaves the rest of the optimum optimal.
 *
 * With `inFewSteps`, blocks are deleted from small graphs too, and so are blocks of edges. That
 * suits a caller for whom each successful step is costly, but each candidate is cheap.
 */
export function* smallerGraphs(testGraph: TestGraph, inFewSteps = false): Generator<TestGraph> {
  const { graph, optimum } = testGraph;
  const [vertices, edges] = [graph.vertices(), graph.edges()];
  const withoutVertices = (deleted: readonly Vertex[]): TestGraph =>
    restrictedTo(testGraph, without(vertices, deleted));
  const withoutEdges = (deleted: readonly Edge[]): TestGraph => ({
    ...testGraph,
    graph: Graph.fromEdges(graph.order, without(edges, deleted)),
  });
  if (inFewSteps || graph.order > SMALL_ORDER) {
    for (const block of blocksOf(vertices)) yield withoutVertices(block);
  }
  for (const block of inFewSteps ? blocksOf(edges) : []) yield withoutEdges(block);
  if (!canShrinkFully(graph)) return;
  for (const path of optimum?.paths ?? []) yield withoutVertices(path);
  for (const vertex of vertices) yield withoutVertices([vertex]);
  for (const edge of edges) yield withoutEdges([edge]);
}

function without<Item>(items: readonly Item[], deleted: readonly Item[]): Item[] {
  const isDeleted = new Set(deleted);
  return items.filter((item) => !isDeleted.has(item));
}

/**
 * The halves, quarters, eighths and sixteenths of a list, as far as they have two items or more.
 */
function blocksOf<Item>(items: readonly Item[]): Item[][] {
  const at = (i: number, parts: number): number => Math.floor((i * items.length) / parts);
  return [2, 4, 8, 16]
    .flatMap((parts) => range(parts).map((i) => items.slice(at(i, parts), at(i + 1, parts))))
    .filter((block) => block.length > 1);
}
