/**
 * This file proves the statement `fig-3-only` by cases. A k-path has k vertices. The statement is
 * that the vertices of three 2-paths can be divided into two 3-paths (*recut*) exactly when two
 * edges join the 2-paths into one path of six vertices, as in Fig. 3 of the paper (Chen et al.,
 * 2019).
 *
 * Only the edges among those six vertices matter, so it is enough to try all 4,096 graphs on them
 * that contain the three 2-paths.
 */
import { toGraph6 } from '../../src/graph/graph6';
import { Graph, type Edge } from '../../src/graph/graph';
import { canRecut, checkAgainstFig3 } from '../claims/merges/fig-3-only';
import { REAL_IMPLEMENTATION, type Implementation } from '../claims/implementation';
import { clique } from '../generators/families';
import type { Analysis, Proof } from './proof';

const TWO_PATHS: readonly Edge[] = [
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
  expectedCases: () => 2 ** (15 - 3),
  analyse: () => analyseTriples(REAL_IMPLEMENTATION),
};

/**
 * On each of the graphs, `canRecut` tries all ways to recut. `checkAgainstFig3` compares its result
 * with that of `implementation.findMerge`, which looks for the pattern of Fig. 3. A test can pass a
 * faulty `findMerge`.
 */
export function analyseTriples(implementation: Implementation): Analysis {
  // An edge is optional if it joins different 2-paths. Vertex v lies on 2-path number ⌊v/2⌋.
  const allPairs = clique(6).graph.edges();
  const optional = allPairs.filter(([u, v]) => Math.floor(u / 2) !== Math.floor(v / 2));
  const checked = new Set<string>();
  for (let chosen = 0; chosen < 2 ** optional.length; chosen++) {
    // Bit i of `chosen` says whether the graph has the edge `optional[i]`.
    const edges = optional.filter((_, i) => chosen & (1 << i));
    const graph = Graph.fromEdges(6, [...TWO_PATHS, ...edges]);
    const defect = checkAgainstFig3(graph, TWO_PATHS, canRecut(graph, TWO_PATHS), implementation);
    checked.add(toGraph6(graph));
    if (defect) return { cases: checked.size, counterexample: { defect, graph, paths: TWO_PATHS } };
  }
  return { cases: checked.size };
}
