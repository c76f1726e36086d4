/**
 * This file states and checks when three 2-paths can be turned into two 3-paths on the same
 * vertices, which is called a *merge*.
 *
 * The paper (Chen et al., 2019) partitions the vertices of a graph G into few paths of at most
 * three vertices. A k-path has k vertices. To *recut* paths is to divide their vertices into new
 * paths. The paper's Fig. 3 shows three 2-paths that lie along a path of six vertices.
 *
 * Let the 2-paths be a–a′, b–b′ and c–c′, and call b′ the *partner* of b. The proof, which `why`
 * abbreviates, finds such a path of six vertices in each of two cases:
 * - The 3-paths separate the ends of only one 2-path, say b–b′. Then b is adjacent to one of the
 *   other 2-paths, and b′ to the other.
 * - They separate the ends of all three. Say that one 3-path is a–b–c. The other has an edge at b′,
 *   say b′–a′. Then the edges c–b and b′–a′ join the 2-paths into c′–c–b–b′–a′–a.
 *
 * The check, `outputOfA`, is given the output of Algorithm A, which is the paper's name for the
 * three steps before the merges begin.
 */
import { defect, type Defect } from '../../../src/certificates/defect';
import type { Edge, Graph, Vertex } from '../../../src/graph/graph';
import type { Claim } from '../claim';
import type { Implementation } from '../implementation';

export const fig3Only: Claim = {
  id: 'fig-3-only',
  where: 'Section 3, Fig. 3',
  statement:
    'Three 2-paths can be recut into two 3-paths exactly when two edges join them into a path ' +
    'of 6 vertices.',
  why:
    'If the 3-paths split one 2-path, its ends are adjacent to the other two. If they split all ' +
    'three, one 3-path is a–b–c, and the other has an edge at b’s partner, which serves as well.',
  uses: [],
  // A full `tripath verify` must call `recordCase` with each name at least this many times.
  cases: { 'can be recut': 1000, 'cannot be recut': 1000 },
  checks: {
    outputOfA({ twoPaths }, { graph, implementation }, recordCase) {
      if (twoPaths.length < 3) return 'vacuous';
      // `case-analysis/three-two-paths.ts` covers every triple in every graph. So this loop tries
      // only consecutive triples among the first 30 2-paths.
      for (let i = 0; i + 3 <= Math.min(twoPaths.length, 30); i++) {
        const three = twoPaths.slice(i, i + 3);
        const recut = canRecut(graph, three);
        recordCase(recut ? 'can be recut' : 'cannot be recut');
        const wrong = checkAgainstFig3(graph, three, recut, implementation);
        if (wrong) return wrong;
      }
      return 'holds';
    },
  },
};

/**
 * Checks that `findMerge` finds the pattern of Fig. 3 in three 2-paths exactly when they can be
 * recut into two 3-paths. `recut` says whether they can.
 */
export function checkAgainstFig3(
  graph: Graph,
  three: readonly Edge[],
  recut: boolean,
  { findMerge }: Implementation,
): Defect | undefined {
  if (recut === (findMerge(graph, three) !== undefined)) return undefined;
  if (recut) return defect('they can be recut without Fig. 3', ...three);
  return defect('they match Fig. 3 but cannot be recut', ...three);
}

/** Whether the six vertices split into two 3-paths of G in any way at all. */
export function canRecut(graph: Graph, [[first, a], [b, c], [d, e]]: readonly Edge[]): boolean {
  const isThreePath = (x: Vertex, y: Vertex, z: Vertex): boolean =>
    Number(graph.hasEdge(x, y)) + Number(graph.hasEdge(y, z)) + Number(graph.hasEdge(x, z)) >= 2;
  // The loop tries all ten pairs that could share a 3-path with `first`. With the other five
  // vertices arranged in a ring, the two of a pair are either one or two places apart.
  const ring = [a, b, c, d, e, a, b, c, d];
  for (let i = 0; i < 5; i++) {
    const [p, q, r, s, t] = ring.slice(i, i + 5);
    if (isThreePath(first, p, q) && isThreePath(r, s, t)) return true;
    if (isThreePath(first, p, r) && isThreePath(q, s, t)) return true;
  }
  return false;
}
