/** How a conjecture is tried on one graph outside a sweep. Shrinking and replays do the same. */
import type { Examiner } from '../../properties/drivers/examiner';
import { GraphDriver } from '../../properties/drivers/graph-driver';
import type { Specimen } from '../../properties/generators/specimen';
import { findMerge } from '../../src/certificates/no-merge';
import { checkPartition } from '../../src/certificates/partition';
import type { Graph } from '../../src/graph/graph';
import type { Partition } from '../../src/graph/partition';

/** Follows every run if it `explores` and can afford to, and otherwise some. */
export function examineOne(
  examiner: Examiner,
  specimen: Specimen,
  seed: number,
  explores = true,
): void {
  const { graph, start } = specimen;
  if (!examiner.admits(graph)) return;
  const driver = new GraphDriver(examiner, seed);
  if (explores && driver.tryEveryRun(specimen) !== undefined) return;
  driver.sample(specimen);
  if (start && isMergedOutput(graph, start)) examiner.compareWithOptimum(start);
}

/**
 * Whether Step 4 can end in this partition from a perfect matching, by merges that make its first
 * two 3-paths, its next two, and so on. Random runs would seldom choose just those merges.
 */
export function isMergedOutput(graph: Graph, partition: Partition): boolean {
  const { paths, singletons, twoPaths, threePaths } = partition;
  if (checkPartition(graph, paths) !== undefined || singletons.length > 0) return false;
  const areHalves =
    threePaths.length % 2 === 0 &&
    threePaths.every((path, i) => i % 2 === 1 || graph.hasEdge(path[2], threePaths[i + 1][0]));
  return areHalves && findMerge(graph, twoPaths) === undefined;
}
