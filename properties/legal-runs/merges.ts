/**
 * This file defines Step 4 of APPROX, the paper's algorithm for partitioning a graph into paths of
 * at most three vertices. A k-path has k vertices. The checks use this file in place of the
 * solver's own Step 4.
 *
 * Step 4 makes *merges*. A merge takes three 2-paths of the partition that two edges of the graph
 * join into a path of six vertices, and cuts that 6-path into two 3-paths.
 */
import type { Graph } from '../../src/graph/graph';
import type { Partition, Path } from '../../src/graph/partition';
import { partnerOf } from './attachments';

/**
 * The 6-path of every possible merge (the paper's Fig. 3), once each. Its middle 2-path is u–v, and
 * x and y are ends of the first and third 2-paths.
 */
export function allSixPaths(graph: Graph, partition: Partition): Path[] {
  const sixPaths: Path[] = [];
  if (partition.twoPaths.length < 3) return sixPaths;
  for (const middle of partition.twoPaths) {
    const [u, v] = middle;
    for (const x of graph.neighbours(u)) {
      const first = partition.pathOf(x);
      if (first.length !== 2 || first === middle) continue;
      for (const y of graph.neighbours(v)) {
        const third = partition.pathOf(y);
        if (third.length !== 2 || third === middle || third === first) continue;
        sixPaths.push([partnerOf(partition, x), x, u, v, y, partnerOf(partition, y)]);
      }
    }
  }
  return sixPaths;
}

/** The two 3-paths left by deleting the middle edge of a 6-path. */
export function halves(sixPath: Path): Path[] {
  return [sixPath.slice(0, 3), sixPath.slice(3, 6)];
}
