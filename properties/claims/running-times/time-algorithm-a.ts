/**
 * This file states and checks the running time of Algorithm A.
 *
 * The paper (Chen et al., 2019) partitions the vertices of a graph into few paths of at most three
 * vertices. Algorithm A is the first three steps of its algorithm:
 * 1. Find a maximum matching, by searches for augmenting paths.
 * 2. Attach uncovered vertices to its edges, by the same kind of search in a bipartite graph.
 * 3. Remove paths of one vertex, by searches for alternating paths.
 *
 * The graph has n vertices and m edges. The check, which is listed as a `demonstration` because it
 * builds its own graphs, runs the code on graphs of growing size. It counts operations, such as
 * reading a neighbour, and requires the count to stay within a constant multiple of `limit`.
 */
import { checkAfterStep } from '../check-solution';
import type { Claim } from '../claim';
import { HARD_FAMILIES, byCountingOperations } from '../operation-count';

export const timeAlgorithmA: Claim = {
  id: 'time-algorithm-a',
  where: 'Section 2.4, Theorem 1',
  statement: 'Algorithm A takes O(nm) operations, on a graph with at least one edge.',
  why: 'Each step makes at most min(n, m) + 1 searches, which cost about n + m each.',
  // These are the ids of the claims on which that argument rests. They say that a search of Step 3
  // takes linear time (`time-search`), that one search serves all its starting points
  // (`glued-search`), and that each success removes a path (`invariant`).
  uses: ['time-search', 'glued-search', 'invariant'],
  demonstration: byCountingOperations({
    bound: 'nm',
    limit: (n, m) => n * m,
    families: HARD_FAMILIES,
    // The operations of `work` are counted, and its second argument holds the code under test. That
    // code reports each change of its matching or partition, and each odd cycle that it shrinks, to
    // `onMove`. Each vertex in such a report counts as an operation too.
    work: ({ graph }, { algorithmA }, onMove) => algorithmA(graph, onMove),
    // The result of each run must also be correct, as far as Step 3 guarantees.
    check: ({ graph }, solution) => checkAfterStep(3, graph, solution),
  }),
};
