/**
 * This file states and checks that the first two steps of the paper's algorithm (Chen et al., 2019)
 * find maximum matchings.
 *
 * Step 1 finds the matching M* in the graph G. It searches for augmenting paths by growing
 * alternating trees from the unmatched vertices, and shrinks each odd cycle, or *blossom*, that it
 * meets. A blossom is *nested* if it contains an earlier one. The *inner* vertices are those at odd
 * depth in the trees. When no augmenting path is left they form a *barrier*, a set of vertices that
 * proves M* maximum: if removing b vertices leaves c components of odd size, then every matching
 * misses at least c − b vertices, and M* misses exactly that many.
 *
 * Step 2 finds the matching M1 in G′, the bipartite graph that joins each vertex outside M* to the
 * edges of M* next to it.
 *
 * There are three checks:
 * - `matching` is given M*.
 * - `start` is given the result of Step 2, from which Step 3 starts.
 * - `answer` is given our solver's answer, with the changes (`moves`) that led to it.
 */
import { defect } from '../../../src/certificates/defect';
import { checkMaximumMatching } from '../../../src/certificates/matching';
import { checkDisjointPaths } from '../../../src/certificates/partition';
import { findAugmentableEdge } from '../../legal-runs/attachments';
import { TRUE_VALUE_UNKNOWN, type Claim } from '../claim';

export const matchingMaximum: Claim = {
  id: 'matching-maximum',
  where: 'Sections 2.1 and 2.2',
  statement: 'M* is a matching of maximum size in G, and M1 one in G′.',
  why:
    'A matching with no augmenting path is maximum. The inner vertices of the search that ' +
    'finds none form a Tutte–Berge barrier, which proves it.',
  uses: [],
  // A full `tripath verify` must call `recordCase` with each name at least this many times.
  cases: { 'a blossom': 1000, 'a nested blossom': 1000, 'a barrier that is not empty': 1000 },
  checks: {
    matching(matching, { graph, matchingNumber }) {
      if (matchingNumber === undefined) return TRUE_VALUE_UNKNOWN;
      if (matching.length === matchingNumber) return checkDisjointPaths(graph, matching) ?? 'holds';
      // The report lists at most 30 edges.
      const listed = matching.slice(0, 30);
      return defect(`|M*| is ${matching.length}, but the maximum is ${matchingNumber}`, ...listed);
    },
    start(start, { graph }) {
      // This is an edge of M* at which an augmenting path for M1 ends, if there is one.
      const unused = findAugmentableEdge(graph, start);
      if (unused === undefined) return 'holds';
      return defect('M1 is not maximum: one more matching edge could be used', unused);
    },
    answer({ solution, moves }, { graph }, recordCase) {
      for (const move of moves) {
        if (move.kind === 'blossom') recordCase(move.nested ? 'a nested blossom' : 'a blossom');
      }
      const { matching, matchingBarrier } = solution.certificate;
      if (matchingBarrier.length > 0) recordCase('a barrier that is not empty');
      return checkMaximumMatching(graph, matching, matchingBarrier) ?? 'holds';
    },
  },
};
