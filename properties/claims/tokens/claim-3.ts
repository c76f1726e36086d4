/**
 * This claim (a statement with code that checks it) is part of the paper's proof of the ratio 13/9.
 * Each 2-path of the algorithm's partition Q shares one *token*, a unit of weight, among the paths
 * of an optimal partition Q* that contain its ends. The check is given a `TokenDistribution`, which
 * records the shares.
 */
import { Fraction } from '../../../src/graph/fraction';
import type { Claim } from '../claim';
import { receivesAtMost } from '../shared-checks';

const ONE = new Fraction(1);
const BOUND = new Fraction(4, 3);

export const claim3: Claim = {
  id: 'claim-3',
  where: 'Section 3, Claim 3',
  statement: 'A 3-path of Q* receives at most 4/3 tokens.',
  why:
    'If all its vertices lie on 2-paths of Q, each 2-path that leaves it brings at most 1/3, ' +
    'so it receives at most 1 + 1/3. Otherwise at most two do, and it receives at most 1, or ' +
    '2/3 + 2/3.',
  uses: ['tokens-conserved', 'union-degree', 'six-vertices'],
  // The least number of times that a full `tripath verify` must record each case with `recordCase`.
  cases: { '4/3 as 1 + 1/3': 1000, '4/3 as 2/3 + 2/3': 1000 },
  checks: {
    // The callback runs for each optimal 3-path that receives exactly `BOUND`.
    tokens: (distribution, _, recordCase) =>
      receivesAtMost(distribution, 3, BOUND, (shares) => {
        const hasWholeToken = shares.some((share) => share.equals(ONE));
        recordCase(hasWholeToken ? '4/3 as 1 + 1/3' : '4/3 as 2/3 + 2/3');
      }),
  },
};
