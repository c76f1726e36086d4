/**
 * This file states and checks that the rules of the paper's Fig. 8 neither lose nor create tokens.
 *
 * The paper (Chen et al., 2019) proves that its algorithm's partition Q of a graph, into paths of
 * at most three vertices, has at most 13/9 times as many paths as an optimal partition Q*. A k-path
 * has k vertices, and a *singleton* has one. In the proof, each 2-path of Q shares one *token*, a
 * unit of weight, among the paths of Q* that contain its ends. Fig. 8 has the rules for sharing the
 * token of a 2-path u–v.
 *
 * The check is given a `TokenDistribution`, which lists the rules that apply to each 2-path under
 * both *namings*, that is, with either end as u.
 */
import { defect } from '../../../src/certificates/defect';
import { Fraction } from '../../../src/graph/fraction';
import type { Claim } from '../claim';

const ONE = new Fraction(1);

export const tokensConserved: Claim = {
  id: 'tokens-conserved',
  where: 'Section 3, Fig. 8',
  statement:
    'Whichever end of a 2-path is called u, exactly one case of Fig. 8 applies, and it gives ' +
    'out exactly 1 token.',
  why:
    'The cases split on the lengths of the optimal paths at the two ends, which are not both ' +
    'singletons. The shares of each case add up to 1.',
  uses: ['one-singleton-end'],
  // A full `tripath verify` must call `recordCase` with each name at least this many times.
  cases: {
    'Case 1': 1000,
    'Case 2.1': 1000,
    'Case 2.2': 1000,
    'Case 3.1': 1000,
    'Case 3.2': 1000,
    'Case 3.3': 1000,
  },
  checks: {
    tokens({ assignments }, _, recordCase) {
      for (const namings of assignments) {
        for (const { twoPath, rules } of namings) {
          if (rules.length !== 1) return defect(`${rules.length} cases of Fig. 8 apply`, twoPath);
          const { name, toU, toV } = rules[0];
          const given = toU.plus(toV);
          if (!given.equals(ONE)) return defect(`${name} gives out ${given} of a token`, twoPath);
          recordCase(name);
        }
      }
      return assignments.length > 0 ? 'holds' : 'vacuous';
    },
  },
};
