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
  cases: {
    'Case 1': 1000,
    'Case 2.1': 1000,
    'Case 2.2': 1000,
    'Case 3.1': 1000,
    'Case 3.2': 1000,
    'Case 3.3': 1000,
  },
  checks: {
    ledger({ assignments }, _, meet) {
      for (const namings of assignments) {
        for (const { twoPath, rules } of namings) {
          if (rules.length !== 1) return defect(`${rules.length} cases of Fig. 8 apply`, twoPath);
          const { name, toU, toV } = rules[0];
          const given = toU.plus(toV);
          if (!given.equals(ONE)) return defect(`${name} gives out ${given} of a token`, twoPath);
          meet(name);
        }
      }
      return assignments.length > 0 ? 'holds' : 'vacuous';
    },
  },
};
