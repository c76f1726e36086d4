/**
 * APPROX is the paper's algorithm for partitioning a graph into few paths of at most three
 * vertices. By the paper's Theorem 2, it returns at most 13/9 times the optimal number k of paths.
 * The paper has an example that reaches this bound for k = 9. This file builds, for every k, a
 * forest on which APPROX can return ⌊13k/9⌋ paths.
 */
import { Partition } from '../../src/graph/partition';
import { graphOfPartitions } from './bad-outputs';
import { sideBySide, type PlantedGraph } from './test-graph';
import { spineWithPendantPaths } from './tight-instance';

/**
 * A forest with two partitions, for k ≥ 1. Its `optimum` consists of k 3-paths. Its `start`, from
 * which a test starts the algorithm, is a possible output of APPROX with ⌊13k/9⌋ paths.
 *
 * - For k = 1 it is one 3-path.
 * - For k = 3, 5, 7 and 9 it is a tree: a 3-path, the *spine*, with further paths attached to it by
 *   one end. Each vertex of the spine has either one attached path of two vertices, or two of four
 *   vertices each. With its attached paths it thus makes one optimal 3-path, or three. So
 *   (k − 3) / 2 vertices of the spine have the two longer paths.
 * - For an even k below 9 it is the tree for k − 1 beside a 3-path.
 * - For a larger k it is the tree for 9 beside the forest for k − 9.
 */
export function tightForOptimum(k: number): PlantedGraph {
  const onePath = [[0, 1, 2]];
  // `graphOfPartitions` takes the optimum as a `Partition`, and then the start as a list of paths.
  if (k === 1) return graphOfPartitions(new Partition(onePath), onePath);
  if (k <= 9 && k % 2 === 1) return spineWithPendantPaths((k - 3) / 2);
  const first = k > 9 ? 9 : k - 1;
  return sideBySide(tightForOptimum(first), tightForOptimum(k - first)) as PlantedGraph;
}
