/**
 * Controls with faulty token rules. A *control* is something wrong that the gate must catch. The
 * paper's analysis gives each 2-path of the output one token, which the rules of its Fig. 8 share
 * among the paths of an optimum. Each control here changes one rule, and a claim about the tokens
 * must fail.
 */
import { PAPER_TOKEN_RULES, type TokenRule } from '../../src/analysis/token-rules';
import { Fraction } from '../../src/graph/fraction';
import { claim3 } from '../claims/tokens/claim-3';
import { tokensConserved } from '../claims/tokens/tokens-conserved';
import type { Control } from './control';

/** Fig. 8 with one case changed. */
function schemeWith(name: string, change: (rule: TokenRule) => Partial<TokenRule>): TokenRule[] {
  return PAPER_TOKEN_RULES.map((rule) =>
    rule.name === name ? { ...rule, ...change(rule) } : rule,
  );
}

/** The real token scheme, with one line miscopied. */
export const FAULTY_SCHEMES: readonly Control[] = [
  {
    id: 'case-3.2-exchanged',
    kind: 'faulty token scheme',
    description: 'The shares of Case 3.2 are exchanged.',
    claim: claim3,
    driver: 'trees',
    scheme: schemeWith('Case 3.2', ({ toU, toV }) => ({ toU: toV, toV: toU })),
  },
  {
    id: 'case-3.1-half',
    kind: 'faulty token scheme',
    description: 'Case 3.1 gives half a token.',
    claim: tokensConserved,
    driver: 'trees',
    scheme: schemeWith('Case 3.1', () => ({ toU: new Fraction(1, 2) })),
  },
];
