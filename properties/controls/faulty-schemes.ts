/**
 * These controls have faulty token rules. A *control* is something deliberately wrong that `tripath
 * verify` must catch, to prove that its checks can fail. In the paper's analysis, each 2-path u–v
 * of the algorithm's output has one *token*, a unit of weight. The *scheme* of rules in the paper's
 * Fig. 8 divides it between the optimal paths that contain u and v. Each control changes one rule.
 * Its true `claim` about the tokens must then fail on some graph from its `driver`, the source of
 * graphs.
 */
import { PAPER_TOKEN_RULES, type TokenRule } from '../../src/analysis/token-rules';
import { Fraction } from '../../src/graph/fraction';
import { claim3 } from '../claims/tokens/claim-3';
import { tokensConserved } from '../claims/tokens/tokens-conserved';
import type { Control } from './control';

/** The rules of Fig. 8, with `change` applied to the rule that has this name. */
function schemeWith(name: string, change: (rule: TokenRule) => Partial<TokenRule>): TokenRule[] {
  const changed = (rule: TokenRule): TokenRule => ({ ...rule, ...change(rule) });
  return PAPER_TOKEN_RULES.map((rule) => (rule.name === name ? changed(rule) : rule));
}

/** The controls, each with one rule changed. */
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
