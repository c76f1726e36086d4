/**
 * This file has the checks that the claims (tested statements) about our local searches share.
 *
 * The searches improve a partition of a graph into paths of at most three vertices. A k-path has k
 * vertices, and a *singleton* has one. A *trade* replaces a few paths by one path fewer on the same
 * vertices; see `src/trades`. A *start* is a partition with the fewest singletons, from which the
 * trades are made.
 */
import { defect, type Defect } from '../../src/certificates/defect';
import { checkPartition } from '../../src/certificates/partition';
import type { Graph } from '../../src/graph/graph';
import type { Partition } from '../../src/graph/partition';
import type { PlantedGraph } from '../generators/test-graph';
import type { DemonstrationResult } from './claim';

/**
 * Checks that `result` is a valid partition, with as many singletons as `start` and with one path
 * fewer for each trade.
 */
export function checkResultOfTrades(
  graph: Graph,
  start: Partition,
  result: Partition,
  trades: number,
): Defect | undefined {
  const invalid = checkPartition(graph, result.paths);
  if (invalid) return invalid;
  if (result.singletons.length !== start.singletons.length) {
    return defect('the trades change the number of singletons', ...result.paths);
  }
  const saved = start.size - result.size;
  return saved === trades ? undefined : defect(`${trades} trades save ${saved} paths`);
}

/**
 * Checks the two partitions that come with a generated graph. `start` must have `startSize` paths
 * and no singleton. `optimum` must consist of `optimalSize` 3-paths, which proves it optimal.
 */
export function checkStartAndOptimum(
  { graph, start, optimum }: PlantedGraph,
  startSize: number,
  optimalSize: number,
): Defect | undefined {
  const invalid = checkPartition(graph, start.paths) ?? checkPartition(graph, optimum.paths);
  if (invalid) return invalid;
  if (start.singletons.length > 0) return defect('the start has a singleton', start.singletons);
  const isOptimal = optimum.size === optimalSize && graph.order === 3 * optimalSize;
  if (start.size === startSize && isOptimal) return undefined;
  return defect(`the instance does not have ${startSize} paths against ${optimalSize} 3-paths`);
}

/**
 * Checks that the algorithm `trade` cannot improve the graph's start, which has `startSize` paths,
 * although the optimum has only `optimalSize`. The result has the number of graphs checked
 * (`cases`), lines for the report (`figures`), and the failure, if any (`refutation`).
 */
export function demonstrateWorstCase(
  testGraph: PlantedGraph,
  startSize: number,
  optimalSize: number,
  trade: (graph: Graph, start: Partition) => Partition,
): DemonstrationResult {
  const { graph, start } = testGraph;
  const wrong =
    checkStartAndOptimum(testGraph, startSize, optimalSize) ??
    (trade(graph, start).size === startSize
      ? undefined
      : defect('a trade improves the worst case'));
  const reportLine = `the worst known case: ${startSize} paths against ${optimalSize}`;
  return { cases: 1, figures: [reportLine], refutation: wrong && { graph, defect: wrong } };
}
