/**
 * These controls have faulty token rules. A *control* is something deliberately wrong that `tripath
 * verify` must catch, to prove that its checks can fail.
 *
 * The paper (Chen et al., 2019) partitions the vertices of a graph into few paths of at most three
 * vertices. In its analysis, each two-vertex path u–v of its algorithm's output has one *token*, a
 * unit of weight. The *scheme* of rules in its Fig. 8 divides the token between the paths of an
 * optimal partition that contain u and v.
 *
 * Each control changes one rule. Its `claim` is true under the paper's rules, and must fail under
 * the changed rule on some graph from its `driver`, the source of graphs.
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
    // This rule applies if u and v lie on different optimal paths of three vertices, and all three
    // vertices of u's path lie on two-vertex paths of the output. It gives 1/3 to u's path and 2/3
    // to v's. After the exchange, u's path can receive 2/3 three times.
    description: 'The shares of Case 3.2 are exchanged.',
    // An optimal path of three vertices receives at most 4/3 tokens.
    claim: claim3,
    driver: 'trees',
    scheme: schemeWith('Case 3.2', ({ toU, toV }) => ({ toU: toV, toV: toU })),
  },
  {
    id: 'case-3.1-half',
    kind: 'faulty token scheme',
    // This rule gives the whole token to an optimal path of three vertices that has both u and v.
    description: 'Case 3.1 gives half a token.',
    // The shares of each token add up to 1.
    claim: tokensConserved,
    driver: 'trees',
    scheme: schemeWith('Case 3.1', () => ({ toU: new Fraction(1, 2) })),
  },
];
