/**
 * This claim (a statement with code that checks it) bounds the running time of Algorithm A, which
 * is Steps 1 to 3 of the paper's algorithm. The graph has n vertices and m edges. The check counts
 * operations on graphs of growing size, and also verifies each result.
 */
import { checkAfterStep } from '../check-solution';
import type { Claim } from '../claim';
import { HARD_FAMILIES, byCountingOperations } from '../operation-count';

export const timeAlgorithmA: Claim = {
  id: 'time-algorithm-a',
  where: 'Section 2.4, Theorem 1',
  statement: 'Algorithm A takes O(nm) operations, on a graph with at least one edge.',
  why: 'Each step makes at most min(n, m) + 1 searches, which cost about n + m each.',
  uses: ['time-search', 'glued-search', 'invariant'],
  demonstration: byCountingOperations({
    bound: 'nm',
    limit: (n, m) => n * m,
    families: HARD_FAMILIES,
    work: ({ graph }, { algorithmA }, onMove) => algorithmA(graph, onMove),
    check: ({ graph }, solution) => checkAfterStep(3, graph, solution),
  }),
};
