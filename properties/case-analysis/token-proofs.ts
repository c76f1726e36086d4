/**
 * This file proves the paper's claims about tokens by cases.
 *
 * Q is the partition of a graph G into paths of at most three vertices that the paper's algorithm
 * returns, and Q* is an optimal one. A k-path has k vertices, and a *singleton* has one. Q2 is the
 * set of 2-paths of Q. Each of them shares one *token*, a unit of weight, among the paths of Q*
 * that contain its ends. The *scheme* of rules in the paper's Fig. 8 sets the shares, a
 * `TokenDistribution` computes them, and the claims bound what a path of Q* receives.
 *
 * The *neighbourhood* of a path of Q*, called its *centre*, consists of
 * - the centre,
 * - each other path of Q* that a 2-path of Q joins to the centre, and
 * - each 2-path of Q that has an end on any of these paths.
 *
 * For example, let Q* have the paths a–b–c and d–e, and let Q have c–d and e–f. The neighbourhood
 * of a–b–c has these four paths, but not the path of Q* that contains f.
 *
 * What the centre receives depends only on its neighbourhood. So a claim holds in every graph if
 * its check passes on each neighbourhood that `neighbourhoods.ts` lists.
 */
import type { TokenRule } from '../../src/analysis/token-rules';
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
import { EXPECTED_CASE_COUNTS } from './case-counts';
import { neighbourhoods, type Neighbourhood } from './neighbourhoods';
import type { Analysis, Proof } from './proof';

/** The hypothesis that no three 2-paths of Q can be turned into two 3-paths (a *merge*). */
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
 * Yields the tokens and the graph of each neighbourhood that satisfies the hypotheses.
 * `centreLengths` lists the numbers of vertices to try for the centre. `scheme` replaces the
 * paper's rules, if it is given.
 */
export function* distributionsAround(
  centreLengths: readonly number[],
  hypotheses: readonly string[],
  scheme?: readonly TokenRule[],
): Generator<{ distribution: TokenDistribution; graph: Graph }> {
  for (const near of centreLengths.flatMap((vertices) => [...neighbourhoods(vertices)])) {
    const { optimum, twoPaths } = near;
    const graph = graphOfPaths(optimum.flat().length, [...optimum, ...twoPaths]);
    if (!hypotheses.every((hypothesis) => HYPOTHESES[hypothesis](near, graph))) continue;
    yield { distribution: new TokenDistribution(twoPaths, new Partition(optimum), scheme), graph };
  }
}

/** Runs the claim's own check on each case that `distributionsAround` yields. */
export function analyseNeighbourhoods(
  claim: Claim,
  centreLengths: readonly number[],
  hypotheses: readonly string[],
  scheme?: readonly TokenRule[],
): Analysis {
  // A case that is listed twice counts once, so that it cannot make up for a missing one.
  const checked = new Set<string>();
  for (const { distribution, graph } of distributionsAround(centreLengths, hypotheses, scheme)) {
    // The check also takes `Facts`, true values about the graph, and a callback for statistics,
    // which a proof does not need. It returns 'vacuous' if the claim's premise is false here.
    const verdict = claim.checks?.tokens?.(distribution, new Facts(graph), () => undefined);
    if (verdict === undefined || verdict === 'vacuous') continue;
    const partitions = { paths: distribution.twoPaths, optimum: distribution.optimum.paths };
    checked.add(JSON.stringify(partitions));
    if (verdict === 'holds') continue;
    const found =
      'reason' in verdict ? verdict : defect(`a case is undecided: ${verdict.undecided}`);
    return { cases: checked.size, counterexample: { defect: found, graph, ...partitions } };
  }
  return { cases: checked.size };
}

/** The proof of a claim about tokens, around centres whose numbers of vertices are in `lengths`. */
export function byNeighbourhoods(claim: Claim, lengths: number[], hypotheses: string[]): Proof {
  const noun = lengths.at(-1) === 1 ? 'vertex' : 'vertices';
  const merges = hypotheses.includes(NO_MERGE)
    ? ' The neighbourhood is a subgraph of G, so a merge in it would be a merge in G.'
    : '';
  return {
    claim: claim.id,
    label: 'proved by cases',
    method: `Every way in which Q2 can meet an optimal path of ${lengths.join(' or ')} ${noun} and the optimal paths next to it.`,
    leftToReader:
      'The statement depends only on one optimal path, the optimal paths that its 2-paths lead ' +
      `to, and which of their vertices lie on 2-paths; the enumeration lists all of these.${merges}`,
    hypotheses,
    expectedCases: EXPECTED_CASE_COUNTS[claim.id],
    // The proof is also run without each hypothesis in turn, to show that each is needed.
    analyse(dropped) {
      const kept = hypotheses.filter((name) => name !== dropped);
      return analyseNeighbourhoods(claim, lengths, kept);
    },
  };
}

/** The proofs, each with the hypotheses that it needs. */
export const TOKEN_PROOFS: readonly Proof[] = [
  // No 2-path of Q joins two optimal 3-paths whose six vertices all lie on 2-paths of Q.
  byNeighbourhoods(sixVertices, [3], [NO_MERGE]),
  // The rules give out exactly one token for each 2-path of Q.
  byNeighbourhoods(tokensConserved, [1, 2, 3], [OPTIMAL]),
  // An optimal singleton receives at most 1 token.
  byNeighbourhoods(claim1, [1], []),
  // An optimal 2-path receives at most 2 tokens.
  byNeighbourhoods(claim2, [2], []),
  // An optimal 3-path receives at most 4/3 tokens.
  byNeighbourhoods(claim3, [3], [NO_MERGE]),
];
