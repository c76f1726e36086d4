/**
 * Tests a conjecture on one given graph. The lists of hard graphs, shrinking and the replay of a
 * witness all use this function, so that a replay finds what the first run found.
 */
import type { Examiner } from '../../properties/drivers/examiner';
import { GraphDriver } from '../../properties/drivers/graph-driver';
import { isMergedOutput } from '../../properties/generators/merged-output';
import type { TestGraph } from '../../properties/generators/test-graph';

/**
 * Follows every way of breaking the ties of APPROX, if that is asked for and is affordable.
 * Otherwise it makes some random runs, and also tests the planted partition if that is an output.
 */
export function examineOne(
  examiner: Examiner,
  testGraph: TestGraph,
  seed: number,
  followsEveryRun = true,
): void {
  const { graph, start } = testGraph;
  if (!examiner.admits(graph)) return;
  const driver = new GraphDriver(examiner, seed);
  if (followsEveryRun && driver.tryEveryRun(testGraph) !== undefined) return;
  driver.sample(testGraph);
  // The driver starts a run from the planted partition only if that needs no merge undone.
  if (start && isMergedOutput(graph, start)) examiner.compareWithOptimum(start);
}
