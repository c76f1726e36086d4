/**
 * This file states and checks the paper's Claim 3, which bounds the tokens of a 3-path of an
 * optimal partition.
 *
 * The paper (Chen et al., 2019) proves that its algorithm's partition Q of a graph, into paths of
 * at most three vertices, has at most 13/9 times as many paths as an optimal partition Q*. A k-path
 * has k vertices. In the proof, each 2-path of Q shares one *token*, a unit of weight, among the
 * paths of Q* that contain its ends.
 *
 * Let P be a 3-path of Q*. A 2-path of Q with both ends on P gives P its whole token. A 2-path
 * *leaves* P if only one of its ends is on P. There are two cases:
 * - All three vertices of P lie on 2-paths of Q. Then a 2-path that leaves P gives it at most 1/3,
 *   so the most is one whole token and 1/3.
 * - At most two vertices of P lie on 2-paths of Q. Then a 2-path that leaves P gives it at most
 *   2/3, so the most is one whole token, or 2/3 + 2/3.
 *
 * The check is given a `TokenDistribution`, which records the shares.
 */
import { Fraction } from '../../../src/graph/fraction';
import type { Claim } from '../claim';
import { receivesAtMost } from '../shared-checks';

const ONE = new Fraction(1);
const LIMIT = { pathLength: 3, tokens: new Fraction(4, 3) };

export const claim3: Claim = {
  id: 'claim-3',
  where: 'Section 3, Claim 3',
  statement: 'A 3-path of Q* receives at most 4/3 tokens.',
  why:
    'If all its vertices lie on 2-paths of Q, each 2-path that leaves it brings at most 1/3, ' +
    'so it receives at most 1 + 1/3. Otherwise at most two do, and it receives at most 1, or ' +
    '2/3 + 2/3.',
  uses: ['tokens-conserved', 'union-degree', 'six-vertices'],
  // A full `tripath verify` must call `recordCase` with each name at least this many times.
  cases: { '4/3 as 1 + 1/3': 1000, '4/3 as 2/3 + 2/3': 1000 },
  checks: {
    // The callback runs for each optimal 3-path that receives exactly the limit.
    tokens: (distribution, _, recordCase) =>
      receivesAtMost(distribution, LIMIT, (shares) => {
        const hasWholeToken = shares.some((share) => share.equals(ONE));
        recordCase(hasWholeToken ? '4/3 as 1 + 1/3' : '4/3 as 2/3 + 2/3');
      }),
  },
};
