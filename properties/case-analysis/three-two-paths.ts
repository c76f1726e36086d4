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

/** Fig. 3 is the only configuration. */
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

/** Compares the merge test with the definition on each of those graphs. */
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
