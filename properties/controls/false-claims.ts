/**
 * These controls are false claims. A *control* is something deliberately wrong that `tripath
 * verify` must catch, to prove that its checks can fail. Each statement here is stronger than a
 * true one, so refuting it shows that the tested graphs come close to the limit of the true one.
 *
 * APPROX, the algorithm of the paper (Chen et al., 2019), partitions the vertices of a graph into
 * few paths of at most three vertices. A k-path has k vertices, and a *singleton* has one. The true
 * statements are these:
 * - APPROX is *within* 13/9: it returns at most 13/9 times the optimal number of paths.
 * - In the paper's analysis, each 2-path of the output divides a weight of 1, its *token*, among
 *   the optimal paths that contain its ends. An optimal path of 1, 2 or 3 vertices receives at most
 *   1, 2 or 4/3.
 * - Steps 1 and 2 build a partition, whose singletons are Q1. Step 3 then reaches the fewest
 *   singletons, by swapping the edges of alternating paths of any length, called *saving paths*.
 *
 * The `driver` of a control is the source of graphs that must refute it. `graphs` is all small
 * graphs, `trees` is all small trees, and `search` is a randomised search for graphs on which
 * APPROX has a high ratio. A check returns `NO_OPTIMUM` or `TRUE_VALUE_UNKNOWN` to skip a graph on
 * which the exact value that it needs could not be computed.
 */
import { defect } from '../../src/certificates/defect';
import { Fraction } from '../../src/graph/fraction';
import type { Path } from '../../src/graph/partition';
import { TRUE_VALUE_UNKNOWN, NO_OPTIMUM, type Checks } from '../claims/claim';
import { receivesAtMost, withinRatio } from '../claims/shared-checks';
import { depthOf } from '../legal-runs/saving-paths';
import type { Control, Driver } from './control';

/**
 * Builds a control. Each key of `checks` names the point of a run at which that check is called.
 */
function falseClaim(id: string, statement: string, driver: Driver, checks: Checks): Control {
  // A real claim gives here its place in the paper, its proof, and the claims that the proof uses.
  const claim = { id, statement, checks, where: 'Nowhere', why: 'It is false.', uses: [] };
  return { id, kind: 'false claim', description: statement, claim, driver };
}

/** The claim that every output of APPROX is within `bound` of the optimum. */
function ratio(bound: string, statement: string, driver: Driver): Control {
  const fraction = Fraction.parse(bound);
  return falseClaim(`ratio-${bound}`, statement, driver, {
    output: (output, facts) => withinRatio(output, fraction, facts),
  });
}

/** The paper's Claim 1, 2 or 3 about the tokens of an optimal path, with < in place of ≤. */
function strictTokenBound(pathLength: number, bound: string): Control {
  const limit = { pathLength, tokens: Fraction.parse(bound) };
  const statement = `An optimal ${pathLength}-path never receives as much as ${bound}.`;
  return falseClaim(`claim-${pathLength}-strict`, statement, 'graphs', {
    tokens(distribution) {
      let reached: Path | undefined;
      // The callback is given the shares and the path, whenever a path receives exactly the limit.
      const verdict = receivesAtMost(distribution, limit, (_shares, path) => (reached = path));
      return reached ? defect(`an optimal ${pathLength}-path receives ${bound}`, reached) : verdict;
    },
  });
}

/** Statements that are slightly too strong. */
export const FALSE_CLAIMS: readonly Control[] = [
  ratio('1', 'APPROX is optimal.', 'trees'),
  ratio('4/3', 'APPROX is within 4/3.', 'search'),
  ratio('7/5', 'APPROX is within 7/5.', 'search'),
  falseClaim('ratio-below-13/9', 'APPROX is always under 13/9.', 'search', {
    output({ size }, { optimum }) {
      if (optimum === undefined) return NO_OPTIMUM;
      if (optimum.size === 0 || 9 * size < 13 * optimum.size) return 'holds';
      return defect(`${size} paths against an optimum of ${optimum.size} is not under 13/9`);
    },
  }),
  strictTokenBound(1, '1'),
  strictTokenBound(2, '2'),
  strictTokenBound(3, '4/3'),
  falseClaim('start-has-fewest', 'Step 3 is never needed.', 'graphs', {
    start({ partition: { singletons } }, { fewestSingletons }) {
      if (fewestSingletons === undefined) return TRUE_VALUE_UNKNOWN;
      if (singletons.length === fewestSingletons) return 'holds';
      const reason = `Step 2 leaves |Q1| = ${singletons.length}, but the fewest is ${fewestSingletons}`;
      return defect(reason, singletons.slice(0, 1));
    },
  }),
  falseClaim('short-paths-suffice', 'A saving path passes at most one 3-path.', 'trees', {
    save({ along: savingPath }) {
      const depth = depthOf(savingPath);
      return depth <= 1 ? 'holds' : defect(`a saving path passes ${depth} 3-paths`, savingPath);
    },
  }),
];
