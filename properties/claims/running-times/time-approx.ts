/**
 * This file states and checks the running time of APPROX.
 *
 * APPROX, the algorithm of the paper (Chen et al., 2019), partitions the vertices of a graph into
 * few paths of at most three vertices. A k-path has k vertices. Steps 1 to 3 take O(nm) operations,
 * which is O(n³) because m < n². Step 4, the last step, turns three 2-paths into two 3-paths
 * wherever it can, and looks at each triple of 2-paths at most once.
 *
 * The graph has n vertices and m edges. The check, which is listed as a `demonstration` because it
 * builds its own graphs, runs the code on graphs of growing size. It counts operations, such as
 * reading a neighbour, and requires the count to stay within a constant multiple of `limit`.
 */
import { checkAfterStep } from '../check-solution';
import type { Claim } from '../claim';
import { HARD_FAMILIES, byCountingOperations } from '../operation-count';

export const timeApprox: Claim = {
  id: 'time-approx',
  where: 'Section 3, Theorem 2',
  statement: 'APPROX takes O(n³) operations.',
  why: 'm is below n², and Step 4 looks at each three 2-paths at most once.',
  uses: ['time-algorithm-a', 'one-pass'],
  demonstration: byCountingOperations({
    bound: 'n³',
    limit: (n) => n ** 3,
    // These families of graphs are built to make the steps of APPROX do as much work as we can.
    families: HARD_FAMILIES,
    // The operations of `work` are counted, and its second argument holds the code under test. That
    // code reports each change of its matching or partition, and each odd cycle that it shrinks, to
    // `onMove`. Each vertex in such a report counts as an operation too.
    work: ({ graph }, { approx }, onMove) => approx(graph, onMove),
    // The result of each run must also be correct, as far as Step 4 guarantees.
    check: ({ graph }, solution) => checkAfterStep(4, graph, solution),
  }),
};
