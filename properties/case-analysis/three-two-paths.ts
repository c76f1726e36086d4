/**
 * Proves the claim `fig-3-only` by cases: three 2-paths can be recut into two 3-paths exactly when
 * two edges join them into one path of six vertices, as in the paper's Fig. 3. Only the edges among
 * their six vertices matter, so it is enough to try all 4,096 graphs on them.
 */
import { toGraph6 } from '../../src/graph/graph6';
import { Graph, type Edge } from '../../src/graph/graph';
import { canRecut, checkAgainstFig3 } from '../claims/merges/fig-3-only';
import { PARTS, type Parts } from '../claims/parts';
import { clique } from '../generators/families';
import type { Analysis, Proof } from './proof';

const THREE: readonly Edge[] = [
  [0, 1],
  [2, 3],
  [4, 5],
];

/** The proof, in the form that `registry.ts` runs. */
export const fig3Proof: Proof = {
  claim: 'fig-3-only',
  label: 'proved by cases',
  method: 'Every graph on the six vertices of three fixed 2-paths.',
  leftToReader: 'Both sides of the statement depend only on the edges among those six vertices.',
  hypotheses: [],
  // Six vertices make 15 pairs, and all but the three 2-paths may or may not be edges.
  casesDue: () => 2 ** (15 - 3),
  analyse: () => analyseTriples(PARTS),
};

/**
 * On each of the graphs, compares the test for Fig. 3 in `parts` with a search of all ways to
 * recut.
 */
export function analyseTriples(parts: Parts): Analysis {
  const optional = clique(6)
    .graph.edges()
    .filter(([u, v]) => u >> 1 !== v >> 1);
  const judged = new Set<string>();
  for (let chosen = 0; chosen < 2 ** optional.length; chosen++) {
    const graph = Graph.fromEdges(6, [...THREE, ...optional.filter((_, i) => chosen & (1 << i))]);
    const defect = checkAgainstFig3(graph, THREE, canRecut(graph, THREE), parts);
    judged.add(toGraph6(graph));
    if (defect) return { cases: judged.size, counterexample: { defect, graph, paths: THREE } };
  }
  return { cases: judged.size };
}
