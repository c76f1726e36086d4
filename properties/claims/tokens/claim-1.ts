/**
 * This file states and checks the paper's Claim 1, which bounds the tokens of a singleton of an
 * optimal partition.
 *
 * The paper (Chen et al., 2019) proves that its algorithm's partition Q of a graph, into paths of
 * at most three vertices, has at most 13/9 times as many paths as an optimal partition Q*. A k-path
 * has k vertices, and a *singleton* has one. In the proof, each 2-path of Q shares one *token*, a
 * unit of weight, among the paths of Q* that contain its ends.
 *
 * The check is given a `TokenDistribution`, which records the shares.
 */
import { Fraction } from '../../../src/graph/fraction';
import type { Claim } from '../claim';
import { receivesAtMost } from '../shared-checks';

const LIMIT = { pathLength: 1, tokens: new Fraction(1) };

export const claim1: Claim = {
  id: 'claim-1',
  where: 'Section 3, Claim 1',
  statement: 'A singleton of Q* receives at most 1 token.',
  why: 'It lies on at most one 2-path of Q.',
  // These claims say that each 2-path of Q gives out 1 token, and that no vertex lies on two.
  uses: ['tokens-conserved', 'union-degree'],
  // A full `tripath verify` must call `recordCase` with each name at least this many times.
  cases: { 'receives 1': 1000 },
  checks: {
    // The callback runs for each optimal singleton that receives exactly the limit.
    tokens: (distribution, _, recordCase) =>
      receivesAtMost(distribution, LIMIT, () => recordCase('receives 1')),
  },
};
