/**
 * This claim (a statement with code that checks it) is about Algorithm A, which is Steps 1 to 3 of
 * the paper's algorithm. Q1 is the set of singletons that it leaves. An alternating path starts at
 * a singleton, and its edges are outside and inside the partition in turn. A barrier is a set of
 * vertices, such as S below, that proves that no partition has fewer singletons. The `outputOfA`
 * check is given an output of Algorithm A, and the `answer` check is given the solver's answer with
 * its barrier.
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
  // The least number of times that a full `tripath verify` must record each case with `recordCase`.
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
