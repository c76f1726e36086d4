/**
 * Step 4 of APPROX, written from its definition. A *merge* takes three 2-paths that two edges of G
 * join into a path of six vertices, and recuts that path into two 3-paths.
 */
import type { Graph } from '../../src/graph/graph';
import type { Partition, Path } from '../../src/graph/partition';
import { partnerOf } from './attachments';

/** Every 6-path that two edges of G make of three 2-paths (Fig. 3), once each. */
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
  return [
    [sixPath[0], sixPath[1], sixPath[2]],
    [sixPath[3], sixPath[4], sixPath[5]],
  ];
}
