/**
 * This file states and checks the lower bound that our solver reports on the number of paths.
 *
 * The problem is to partition the vertices of a graph into the fewest paths of at most three
 * vertices. Q* is an optimal partition. Q1* is the set of its *singletons*, the paths of one
 * vertex, and Q2* is the set of its paths of two vertices. The equation in `why` counts the
 * vertices of Q*, as Eq. (5) of the paper (Chen et al., 2019) does. The bound on |Q1*| is its Eq.
 * (4).
 *
 * The check is given the solver's answer, which includes the bound and a *barrier*: a set of
 * vertices that proves how many singletons are unavoidable.
 */
import { defect } from '../../../src/certificates/defect';
import { provenLowerBound } from '../../../src/certificates/singletons';
import { NO_OPTIMUM, type Claim } from '../claim';

export const lowerBound: Claim = {
  id: 'lower-bound',
  where: 'Not in the paper: it follows from Eqs. (4) and (5)',
  statement:
    'A component with n vertices and s unavoidable singletons needs ⌈(n + 2s)/3⌉ paths, and ' +
    'the solver reports the sum of these.',
  why: '3|Q*| = n + 2|Q1*| + |Q2*|, and |Q1*| is at least s.',
  uses: ['eq-4', 'eq-5'],
  // A full `tripath verify` must call `recordCase` with each name at least this many times.
  cases: { 'the bound is met': 1000, 'the optimum is above the bound': 1000 },
  checks: {
    answer({ solution }, { graph, optimum }, recordCase) {
      const claimed = solution.lowerBound;
      const proven = provenLowerBound(graph, solution.certificate.singletonBarrier ?? []);
      if (claimed !== proven) {
        return defect(`the bound is ${claimed}, but the barrier gives ${proven}`);
      }
      if (optimum === undefined) return NO_OPTIMUM;
      if (claimed > optimum.size) {
        return defect(`the bound is ${claimed}, but ${optimum.size} paths suffice`);
      }
      recordCase(claimed === optimum.size ? 'the bound is met' : 'the optimum is above the bound');
      return 'holds';
    },
  },
};
