/**
 * This file states and checks Theorem 1 of the paper (Chen et al., 2019).
 *
 * A *3-path partition* divides the vertices of a graph into paths of at most three vertices. A
 * k-path has k vertices, a *singleton* has one, and the *midpoint* of a 3-path is its middle
 * vertex. Algorithm A is Steps 1 to 3 of the paper's algorithm, and Q1 is the set of singletons
 * that Algorithm A leaves. An *alternating path* starts at a singleton, and its edges are outside
 * and inside the partition in turn.
 *
 * The proof in `why` finds a set S, and |Q1| + 2|S| vertices that have no neighbour outside S. In
 * any partition, at most two of these vertices share a path with each vertex of S, so at least |Q1|
 * of them are singletons. Such a set S is called a *barrier*.
 *
 * The `outputOfA` check is given an output of Algorithm A, and the `answer` check is given our
 * solver's answer with its barrier.
 */
import { checkFewestSingletons } from '../../../src/certificates/singletons';
import { TRUE_VALUE_UNKNOWN, type Claim } from '../claim';

export const theorem1: Claim = {
  id: 'theorem-1',
  where: 'Section 2.4, Theorem 1',
  statement: 'Algorithm A ends with the fewest singletons of any 3-path partition.',
  why:
    'Let S be the midpoints that alternating paths reach at the end. The singletons and the ' +
    '2|S| ends of those 3-paths are adjacent to S alone. A vertex of S has room for two of ' +
    'them on its path, so every partition leaves |Q1| of them over.',
  uses: ['singleton-neighbours', 'case-2', 'lemma-2.4'],
  // A full `tripath verify` must call `recordCase` with each name at least this many times.
  cases: { 'singletons are unavoidable': 1000, 'a barrier of two or more midpoints': 1000 },
  checks: {
    outputOfA({ singletons }, { fewestSingletons }, recordCase) {
      if (fewestSingletons === undefined) return TRUE_VALUE_UNKNOWN;
      if (fewestSingletons > 0) recordCase('singletons are unavoidable');
      if (singletons.length === fewestSingletons) return 'holds';
      return {
        reason: `Algorithm A leaves |Q1| = ${singletons.length}, but the fewest is ${fewestSingletons}`,
        offending: singletons.map((vertex) => [vertex]),
      };
    },
    answer({ solution }, { graph }, recordCase) {
      const { singletonBarrier = [] } = solution.certificate;
      if (singletonBarrier.length > 1) recordCase('a barrier of two or more midpoints');
      return checkFewestSingletons(graph, solution.partition, singletonBarrier) ?? 'holds';
    },
  },
};
