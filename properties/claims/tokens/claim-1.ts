/**
 * This claim (a statement with code that checks it) is part of the paper's proof of the ratio 13/9.
 * Each 2-path of the algorithm's partition Q shares one *token*, a unit of weight, among the paths
 * of an optimal partition Q* that contain its ends. The check is given a `TokenDistribution`, which
 * records the shares.
 */
import { Fraction } from '../../../src/graph/fraction';
import type { Claim } from '../claim';
import { receivesAtMost } from '../shared-checks';

const BOUND = new Fraction(1);

export const claim1: Claim = {
  id: 'claim-1',
  where: 'Section 3, Claim 1',
  statement: 'A singleton of Q* receives at most 1 token.',
  why: 'It lies on at most one 2-path of Q.',
  uses: ['tokens-conserved', 'union-degree'],
  // The least number of times that a full `tripath verify` must record each case with `recordCase`.
  cases: { 'receives 1': 1000 },
  checks: {
    // The callback runs for each optimal singleton that receives exactly `BOUND`.
    tokens: (distribution, _, recordCase) =>
      receivesAtMost(distribution, 1, BOUND, () => recordCase('receives 1')),
  },
};
