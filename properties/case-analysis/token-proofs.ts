/**
 * Proves the paper's claims about tokens by cases. Each 2-path of the algorithm's partition Q
 * shares one *token*, a unit of weight, among the paths of an optimal partition Q* that contain its
 * ends. The *scheme* of rules in the paper's Fig. 8 sets the shares, a `TokenDistribution` computes them, and
 * the claims bound what an optimal path receives. That amount depends only on the path's
 * *neighbourhood*: the optimal paths that 2-paths of Q join to it, and the 2-paths that touch any
 * of these. So a claim holds in every graph if its check passes on each neighbourhood that
 * `neighbourhoods.ts` lists.
 */
import { PAPER_TOKEN_RULES, type TokenRule } from '../../src/analysis/token-rules';
import { TokenDistribution } from '../../src/analysis/tokens';
import { defect } from '../../src/certificates/defect';
import { findMerge } from '../../src/certificates/no-merge';
import type { Graph } from '../../src/graph/graph';
import { Partition } from '../../src/graph/partition';
import type { Claim } from '../claims/claim';
import { claim1 } from '../claims/tokens/claim-1';
import { claim2 } from '../claims/tokens/claim-2';
import { claim3 } from '../claims/tokens/claim-3';
import { Facts } from '../claims/facts';
import { sixVertices } from '../claims/tokens/six-vertices';
import { tokensConserved } from '../claims/tokens/tokens-conserved';
import { graphOfPaths } from '../generators/test-graph';
import { NEIGHBOURHOODS_DUE } from './case-counts';
import { neighbourhoods, type Neighbourhood } from './neighbourhoods';
import type { Analysis, Proof } from './proof';

/** The hypothesis that no three 2-paths of Q can be recut into two 3-paths (a *merge*). */
export const NO_MERGE = 'no merge is left';
/** A hypothesis that follows from Q* being optimal. */
export const OPTIMAL = 'no 2-path of Q joins two singletons of Q*';

/** Whether a neighbourhood, whose edges make up `graph`, is compatible with a hypothesis. */
const HYPOTHESES: Record<string, (near: Neighbourhood, graph: Graph) => boolean> = {
  [NO_MERGE]: ({ twoPaths }, graph) => findMerge(graph, twoPaths) === undefined,
  [OPTIMAL]: ({ twoPaths, optimum }) => {
    const singletons = optimum.filter((path) => path.length === 1).flat();
    return !twoPaths.some((twoPath) => twoPath.every((end) => singletons.includes(end)));
  },
};

/**
 * Runs the claim's own check on each neighbourhood that satisfies the hypotheses. `centres` lists
 * the lengths, in vertices, to try for the optimal path whose neighbourhood it is.
 */
export function analyseNeighbourhoods(
  claim: Claim,
  centres: readonly number[],
  hypotheses: readonly string[],
  scheme: readonly TokenRule[] = PAPER_TOKEN_RULES,
): Analysis {
  const checked = new Set<string>();
  for (const near of centres.flatMap((vertices) => [...neighbourhoods(vertices)])) {
    const { optimum, twoPaths } = near;
    const graph = graphOfPaths(optimum.flat().length, [...optimum, ...twoPaths]);
    if (!hypotheses.every((hypothesis) => HYPOTHESES[hypothesis](near, graph))) continue;
    const distribution = new TokenDistribution(twoPaths, new Partition(optimum), scheme);
    const verdict =
      claim.checks?.tokens?.(distribution, new Facts(graph), () => undefined) ?? 'vacuous';
    if (verdict === 'vacuous') continue;
    checked.add(JSON.stringify(near));
    if (verdict === 'holds') continue;
    const found =
      'reason' in verdict ? verdict : defect(`a case is undecided: ${verdict.undecided}`);
    return {
      cases: checked.size,
      counterexample: { defect: found, graph, paths: twoPaths, optimum },
    };
  }
  return { cases: checked.size };
}

/** The proof of a claim about tokens, around optimal paths whose lengths are in `centres`. */
export function byNeighbourhoods(claim: Claim, centres: number[], hypotheses: string[]): Proof {
  const merges = hypotheses.includes(NO_MERGE)
    ? ' The neighbourhood is a subgraph of G, so a merge in it would be a merge in G.'
    : '';
  return {
    claim: claim.id,
    label: 'proved by cases',
    method: `Every way in which Q2 can meet an optimal path of ${centres.join(' or ')} ${centres.at(-1) === 1 ? 'vertex' : 'vertices'} and the optimal paths next to it.`,
    leftToReader:
      'The statement depends only on one optimal path, the optimal paths that its 2-paths lead ' +
      `to, and which of their vertices lie on 2-paths; the enumeration lists all of these.${merges}`,
    hypotheses,
    casesDue: NEIGHBOURHOODS_DUE[claim.id],
    analyse: (dropped) =>
      analyseNeighbourhoods(
        claim,
        centres,
        hypotheses.filter((name) => name !== dropped),
      ),
  };
}

/** The proofs, each with the hypotheses that it needs. */
export const TOKEN_PROOFS: readonly Proof[] = [
  byNeighbourhoods(sixVertices, [3], [NO_MERGE]),
  byNeighbourhoods(tokensConserved, [1, 2, 3], [OPTIMAL]),
  byNeighbourhoods(claim1, [1], []),
  byNeighbourhoods(claim2, [2], []),
  byNeighbourhoods(claim3, [3], [NO_MERGE]),
];
