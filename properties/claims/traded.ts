/**
 * What the claims about `src/trades` share. A *trade* recuts a few paths into one path fewer, and a
 * *start* is a partition with the fewest singletons, from which the trades are made.
 */
import { defect, type Defect } from '../../src/certificates/defect';
import { checkPartition } from '../../src/certificates/partition';
import type { Graph } from '../../src/graph/graph';
import type { Partition } from '../../src/graph/partition';
import type { TestGraph } from '../generators/test-graph';
import type { Demonstrated } from './claim';

/**
 * Checks that trading gave a partition, with one path fewer for each trade and as many singletons.
 */
export function checkTraded(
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
 * Checks that the start of a test graph has no singleton and `paths` paths, and that its optimum has
 * `least` 3-paths, which no partition can beat.
 */
export function checkPlanted(
  { graph, start, optimum }: Required<TestGraph>,
  paths: number,
  least: number,
): Defect | undefined {
  const invalid = checkPartition(graph, start.paths) ?? checkPartition(graph, optimum.paths);
  if (invalid) return invalid;
  if (start.singletons.length > 0) return defect('the start has a singleton', start.singletons);
  if (start.size === paths && optimum.size === least && graph.order === 3 * least) return undefined;
  return defect(`the instance does not have ${paths} paths against ${least} 3-paths`);
}

/** Shows that `trade` leaves a start of `paths` paths as it is, against an optimum of `least`. */
export function demonstrateWorstCase(
  testGraph: Required<TestGraph>,
  paths: number,
  least: number,
  trade: (graph: Graph, start: Partition) => Partition,
): Demonstrated {
  const { graph, start } = testGraph;
  const wrong =
    checkPlanted(testGraph, paths, least) ??
    (trade(graph, start).size === paths ? undefined : defect('a trade improves the worst case'));
  const figures = [`the worst known case: ${paths} paths against ${least}`];
  return { cases: 1, figures, refutation: wrong && { graph, defect: wrong } };
}
