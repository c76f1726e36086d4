/**
 * This file states and checks the paper's Claim 2, which bounds the tokens of a 2-path of an
 * optimal partition.
 *
 * The paper (Chen et al., 2019) proves that its algorithm's partition Q of a graph, into paths of
 * at most three vertices, has at most 13/9 times as many paths as an optimal partition Q*. A k-path
 * has k vertices. In the proof, each 2-path of Q shares one *token*, a unit of weight, among the
 * paths of Q* that contain its ends.
 *
 * The check is given a `TokenDistribution`, which records the shares.
 */
import { Fraction } from '../../../src/graph/fraction';
import type { Claim } from '../claim';
import { receivesAtMost } from '../shared-checks';

const LIMIT = { pathLength: 2, tokens: new Fraction(2) };

export const claim2: Claim = {
  id: 'claim-2',
  where: 'Section 3, Claim 2',
  statement: 'A 2-path of Q* receives at most 2 tokens.',
  why: 'Each of its two vertices lies on at most one 2-path of Q.',
  // These claims say that each 2-path of Q gives out 1 token, and that no vertex lies on two.
  uses: ['tokens-conserved', 'union-degree'],
  // A full `tripath verify` must call `recordCase` with each name at least this many times.
  cases: { 'receives 2': 1000 },
  checks: {
    // The callback runs for each optimal 2-path that receives exactly the limit.
    tokens: (distribution, _, recordCase) =>
      receivesAtMost(distribution, LIMIT, () => recordCase('receives 2')),
  },
};
