/**
 * Tries to find an optimum, which is a partition of a graph's vertices into the fewest paths of at
 * most three vertices, with a small and fixed amount of work. The test of a conjecture uses it for
 * a graph whose optimum is not already known.
 */
import { forestOptimum, isForest } from '../../src/exact/forest';
import { BudgetExceeded, COSTS, MAX_SUBSET_ORDER, SubsetSearch } from '../../src/exact/subsets';
import type { Graph } from '../../src/graph/graph';
import { components, inducedSubgraph } from '../../src/graph/operations';
import { Partition, type Path } from '../../src/graph/partition';

/**
 * How many sets of vertices the search may visit in one component. A limit on time would make the
 * report depend on the machine.
 */
const BUDGET = 20_000;

/**
 * Returns an optimum if every component is a tree or can be searched within the budget, and
 * otherwise undefined.
 */
export function quickOptimum(graph: Graph): Partition | undefined {
  const paths: Path[] = [];
  for (const vertices of components(graph)) {
    const optimum = optimumOfComponent(inducedSubgraph(graph, vertices));
    if (optimum === undefined) return undefined;
    for (const path of optimum.paths) paths.push(path.map((i) => vertices[i]));
  }
  return new Partition(paths);
}

function optimumOfComponent(graph: Graph): Partition | undefined {
  if (isForest(graph)) return forestOptimum(graph);
  if (graph.order > MAX_SUBSET_ORDER) return undefined;
  try {
    return new SubsetSearch(graph, COSTS.paths, BUDGET).cheapest();
  } catch (error) {
    if (error instanceof BudgetExceeded) return undefined;
    throw error;
  }
}
