/**
 * This file states and checks Lemma A, a lemma of our own about sets of paths that cannot be
 * improved two at a time.
 *
 * The problem is to partition the vertices of a graph into the fewest paths of at most three
 * vertices. Q* is an optimal partition. A k-path has k vertices, a *singleton* has one, and the
 * *midpoint* of a 3-path is its middle vertex. To *recut* paths is to divide their vertices into
 * new paths.
 *
 * A set U of disjoint paths is *calm* if no two of its paths can be improved in either of these
 * ways:
 * - Their vertices form a single path of at most three vertices.
 * - They have at most five vertices in total, and these can be divided into two new paths that have
 *   more edges inside paths of Q* than the two old paths have. An edge is *inside* a path if both
 *   its ends are on it, even if they are not consecutive there.
 *
 * In the statement, P is a path of Q*, and u–v is an edge of P whose ends lie on different paths of
 * U. v–m–e is a 3-path of U with the midpoint m.
 *
 * The check is given U, which need not cover the graph. It is called `calmPart` because U is a part
 * of a partition.
 */
import { defect } from '../../../src/certificates/defect';
import { edgesOf, isMidpoint, type Path } from '../../../src/graph/partition';
import { NO_OPTIMUM, type Claim, type Verdict } from '../claim';

export const lemmaA: Claim = {
  id: 'lemma-a',
  where: 'Not in the paper: a step towards the ratio 6/5 + ε',
  statement:
    'Call a set U of disjoint paths calm if no two of them can be recut into one, nor two with at ' +
    'most five vertices into two with more edges inside paths of Q*. Let u–v be an edge of the ' +
    'optimal path P between two paths of a calm U. Then (i) u is no singleton, (ii) u and v are ' +
    'not both on 2-paths, and (iii) if u is on a 2-path and v is the end of v–m–e, then m is on P.',
  why:
    'P has at most three vertices. So in each excluded case a recut can add the edge u–v and ' +
    'drop at most one edge, which lies inside no optimal path.',
  uses: [],
  // A full `tripath verify` must call `recordCase` with each name at least this many times.
  cases: { 'a 2-path next to a midpoint': 100, 'a 2-path next to an end': 100 },
  checks: {
    calmPart(calmSet, { optimum }, recordCase) {
      if (optimum === undefined) return NO_OPTIMUM;
      let verdict: Verdict = 'vacuous';
      const edges = edgesOf(optimum.paths);
      // The statement is not symmetric in u and v, so each edge is taken in both directions.
      for (const [u, v] of [...edges, ...edges.map(([a, b]) => [b, a])]) {
        // `pathOf` gives undefined for a vertex that the calm set does not cover.
        const [pathOfU, pathOfV]: (Path | undefined)[] = [calmSet.pathOf(u), calmSet.pathOf(v)];
        if (pathOfU === undefined || pathOfV === undefined || pathOfU === pathOfV) continue;
        verdict = 'holds';
        if (pathOfU.length === 1) return defect('an optimal edge meets a singleton of U', [u, v]);
        if (pathOfU.length === 3 || pathOfV.length === 1) continue;
        if (pathOfV.length === 2) return defect('an optimal edge joins two 2-paths of U', [u, v]);
        if (isMidpoint(v, pathOfV)) recordCase('a 2-path next to a midpoint');
        else recordCase('a 2-path next to an end');
        if (!optimum.pathOf(u).includes(pathOfV[1])) {
          return defect('the optimal path misses the midpoint of the 3-path', [u, v], pathOfV);
        }
      }
      return verdict;
    },
  },
};
