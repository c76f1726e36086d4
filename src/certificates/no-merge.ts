/**
 * Looks for a *merge* in a partition of a graph into paths. A k-path has k vertices. A merge takes
 * three 2-paths that two edges of the graph join into a 6-path, and cuts that path into two
 * 3-paths. The solver's last step, Step 4, must leave no merge possible.
 */
import type { Edge, Graph } from '../graph/graph';
import type { Path } from '../graph/partition';
import { defect, type Defect } from './defect';

/**
 * Returns three of these disjoint 2-paths that can be merged, in their order along the 6-path, or
 * undefined if there are none.
 */
export function findMerge(graph: Graph, twoPaths: readonly Edge[]): Path[] | undefined {
  const twoPathAt = new Array<Edge | undefined>(graph.order);
  for (const twoPath of twoPaths) twoPathAt[twoPath[0]] = twoPathAt[twoPath[1]] = twoPath;
  for (const middle of twoPaths) {
    // At most two candidates for `first` are tried. If a candidate for `third` exists, it differs
    // from at least one of those two, so more cannot help. This keeps the time linear.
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

/** Checks that no three of these disjoint 2-paths can be merged, in linear time. */
export function checkNoMergeLeft(graph: Graph, twoPaths: readonly Edge[]): Defect | undefined {
  const merge = findMerge(graph, twoPaths);
  return merge && defect('three 2-paths can still be merged', ...merge);
}
