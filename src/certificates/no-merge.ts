/** Looks for a *merge*: three 2-paths that can be recut into two 3-paths, as Step 4 of APPROX does. */
import type { Edge, Graph } from '../graph/graph';
import type { Path } from '../graph/partition';
import { defect, type Defect } from './defect';

/**
 * The merge test: three of these disjoint 2-paths that two edges of G join into a 6-path, as in
 * Fig. 3. Returns the three in order, if there are any.
 */
export function findMerge(graph: Graph, twoPaths: readonly Edge[]): Path[] | undefined {
  const twoPathAt = new Array<Edge | undefined>(graph.order);
  for (const twoPath of twoPaths) twoPathAt[twoPath[0]] = twoPathAt[twoPath[1]] = twoPath;
  for (const middle of twoPaths) {
    // Two different 2-paths are enough to try as the first: any third differs from one of them.
    let tried: Edge | undefined;
    for (const x of graph.neighbours(middle[0])) {
      const first = twoPathAt[x];
      if (first === undefined || first === middle || first === tried) continue;
      for (const y of graph.neighbours(middle[1])) {
        const third = twoPathAt[y];
        if (third !== undefined && third !== middle && third !== first) {
          return [first, middle, third];
        }
      }
      if (tried !== undefined) break;
      tried = first;
    }
  }
  return undefined;
}

/** Checks that Step 4 has nothing left to do on these disjoint 2-paths, in linear time. */
export function checkNoMergeLeft(graph: Graph, twoPaths: readonly Edge[]): Defect | undefined {
  const merge = findMerge(graph, twoPaths);
  return merge && defect('three 2-paths can still be merged', ...merge);
}
