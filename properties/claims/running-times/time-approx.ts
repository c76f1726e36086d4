/**
 * This claim (a statement with code that checks it) bounds the running time of APPROX, the paper's
 * algorithm. The graph has n vertices and m edges. Step 4, the last step, turns triples of 2-paths
 * into pairs of 3-paths. The check counts operations on graphs of growing size, and also verifies
 * each result.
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
    families: HARD_FAMILIES,
    work: ({ graph }, { approx }, onMove) => approx(graph, onMove),
    check: ({ graph }, solution) => checkAfterStep(4, graph, solution),
  }),
};
