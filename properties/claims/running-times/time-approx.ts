/**
 * This file states and checks the running time of APPROX, on a graph with n vertices and m edges.
 *
 * APPROX, the algorithm of the paper (Chen et al., 2019), partitions the vertices of a graph into
 * few paths of at most three vertices. A k-path has k vertices. There are four steps:
 * 1. Find a maximum matching, by Edmonds' method of shrinking odd cycles. Its edges are 2-paths.
 * 2. Attach unmatched vertices to those 2-paths, which makes 3-paths.
 * 3. Rearrange the paths until as few 1-paths as possible are left.
 * 4. Turn three 2-paths into two 3-paths wherever that is possible.
 *
 * Steps 1 to 3, which the paper calls Algorithm A, take O(nm) operations. That is O(n³) because m <
 * n². Step 4 looks at each triple of 2-paths at most once.
 *
 * The check, which is listed as a `demonstration` because it builds its own graphs, calls `work` on
 * graphs of growing size. During each call, the methods of `Graph` are wrapped so that they count
 * every neighbour that is read and every test for an edge. The count must stay within a constant
 * multiple of `limit`.
 */
import { checkAfterStep } from '../check-solution';
import type { Claim } from '../claim';
import { HARD_FAMILIES, byCountingOperations } from '../operation-count';

export const timeApprox: Claim = {
  id: 'time-approx',
  where: 'Section 3, Theorem 2',
  statement: 'APPROX takes O(n³) operations.',
  why: 'm is below n², and Step 4 looks at each three 2-paths at most once.',
  // The argument relies on the claims with these ids: that Steps 1 to 3 take O(nm) operations, and
  // that Step 4 needs only one pass over the 2-paths.
  uses: ['time-algorithm-a', 'one-pass'],
  demonstration: byCountingOperations({
    bound: 'n³',
    limit: (n) => n ** 3,
    // These families of graphs are built to make the steps of APPROX do as much work as we can.
    families: HARD_FAMILIES,
    // `approx` is passed in, and not imported, so that a test can substitute a faulty version and
    // see this check fail. It reports each change of its matching or partition, and each odd cycle
    // that it shrinks, to `onMove`. Each vertex in such a report counts as an operation too.
    work: ({ graph }, { approx }, onMove) => approx(graph, onMove),
    // The result must also be correct: a valid partition with the fewest 1-paths, in which Step 4
    // has nothing left to do, together with a maximum matching and a proved lower bound.
    check: ({ graph }, solution) => checkAfterStep(4, graph, solution),
  }),
};
