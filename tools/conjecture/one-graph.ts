/**
 * Tests a user's conjecture on one graph. A conjecture is a statement about the outputs of APPROX,
 * the approximation algorithm that this project implements. APPROX partitions a graph's vertices
 * into paths of at most three vertices. It may break ties in any way, so one graph can have many
 * runs and many outputs.
 *
 * Two objects do the work. A `GraphDriver` runs APPROX on the graph and passes the outputs to an
 * `ClaimTester`. The tester evaluates the conjecture on each output, together with a partition that
 * has the fewest paths, and stores any counterexample in its field `failures`.
 *
 * The same function serves to test the fixed lists of hard graphs, to make a counterexample
 * smaller, and to reproduce a reported counterexample. Doing so therefore gives the result that
 * was reported.
 */
import type { ClaimTester } from '../../properties/drivers/tester';
import { GraphDriver } from '../../properties/drivers/graph-driver';
import { isMergedOutput } from '../../properties/generators/merged-output';
import type { TestGraph } from '../../properties/generators/test-graph';

/**
 * Tests the tester's conjecture on the graph. The caller reads the result in `tester.failures`.
 *
 * If `followsEveryRun` is true and the graph has few enough runs, every output of APPROX is tested.
 * Otherwise only a sample is tested: the outputs of our own solver and of some random runs, which
 * `seed` determines.
 */
export function examineOne(
  tester: ClaimTester,
  testGraph: TestGraph,
  seed: number,
  followsEveryRun = true,
): void {
  const { graph, start } = testGraph;
  // A conjecture may have a premise that selects the graphs that it is about.
  if (!tester.admits(graph)) return;
  const driver = new GraphDriver(tester, seed);
  // `tryEveryRun` returns undefined if the graph is too large or has too many runs.
  if (followsEveryRun && driver.tryEveryRun(testGraph) !== undefined) return;
  driver.sample(testGraph);
  // A graph may come with `start`, a bad partition that random runs are unlikely to reach. The last
  // step of APPROX makes merges, each of which turns three paths of two vertices into two paths of
  // three. `driver.sample` uses `start` only if APPROX can reach it before any merge. If APPROX can
  // instead end in `start` after some merges, test it here as one more output.
  if (start && isMergedOutput(graph, start)) tester.compareWithOptimum(start);
}
