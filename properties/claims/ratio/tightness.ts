/**
 * This file states and checks that APPROX can return 13/9 times as many paths as an optimal
 * partition has, which is the most that the paper's Theorem 2 allows. The graph is the tree of the
 * paper's Fig. 9.
 *
 * APPROX, the algorithm of the paper (Chen et al., 2019), partitions the vertices of a graph into
 * few paths of at most three vertices. A k-path has k vertices, and a *singleton* has one. APPROX
 * builds its paths from a maximum matching, then removes (*saves*) singletons, and then turns
 * (*merges*) three 2-paths into two 3-paths wherever it can. A *legal run* is APPROX with any way
 * of making the choices that the paper leaves open.
 *
 * In the paper's analysis, each 2-path of the output shares one *token*, a unit of weight, among
 * the optimal paths that contain its ends. The shares depend on which end of the 2-path is named
 * first, which the paper leaves open. `largestShares` lists what one optimal path gets from each
 * 2-path, under the naming that gives it more. The naming is chosen separately for each optimal
 * path.
 */
import { TokenDistribution, total } from '../../../src/analysis/tokens';
import { defect, type Defect } from '../../../src/certificates/defect';
import { checkPartition } from '../../../src/certificates/partition';
import { forestOptimum } from '../../../src/exact/forest';
import { Fraction } from '../../../src/graph/fraction';
import type { Graph } from '../../../src/graph/graph';
import type { Partition, Path } from '../../../src/graph/partition';
import { recordCurrentGraph } from '../../heartbeat';
import { LegalRuns } from '../../legal-runs/explorer';
import type { Claim, DemonstrationResult } from '../claim';
import { REAL_IMPLEMENTATION } from '../implementation';

export const tightness: Claim = {
  id: 'tightness',
  where: 'Section 3, Fig. 9',
  statement:
    'On an instance of 27 vertices, a legal run ends with twelve 2-paths and one 3-path, ' +
    'against an optimum of nine 3-paths that each receive 4/3 tokens.',
  // Two 2-paths "touch" if an edge joins them.
  why:
    'The twelve 2-paths and one edge of the 3-path are a maximum matching, no singleton is ' +
    'left to save, and the 2-paths touch one another only in pairs, so no three can be ' +
    'merged.',
  // These claims give the upper bounds that are reached here: the ratio 13/9, and 4/3 tokens for an
  // optimal 3-path.
  uses: ['theorem-2', 'claim-3'],
  // A demonstration is a check that builds its own graphs. `instance` means that they are fixed.
  demonstration: {
    evidence: 'instance',
    // A test of this check can pass a `tightInstance` that returns a wrong graph.
    run: ({ tightInstance } = REAL_IMPLEMENTATION) => demonstrateTightness(tightInstance().graph),
  },
};

const FOUR_THIRDS = new Fraction(4, 3);

/** Follows every legal run on a forest, and checks the largest output against the statement. */
export function demonstrateTightness(graph: Graph): DemonstrationResult {
  // This tells the watchdog, which stops a check that hangs, what graph to report.
  recordCurrentGraph(graph);
  const outputs = [...new LegalRuns(graph).outputs].sort((a, b) => b.size - a.size);
  const optimum = forestOptimum(graph);
  const sizes = [...new Set(outputs.map((output) => output.size))];
  // These are lines of text for the report, one for each size of output.
  const figures = sizes.map((size) => {
    const count = outputs.filter((output) => output.size === size).length;
    return `${size} paths against ${optimum.size}: ${count} of ${outputs.length} outputs`;
  });
  const wrong =
    checkPartition(graph, outputs[0].paths) ??
    checkPartition(graph, optimum.paths) ??
    checkTight(outputs[0], optimum);
  return { cases: outputs.length, figures, refutation: wrong && { graph, defect: wrong } };
}

/** Checks an output and an optimum against the counts of Fig. 9. */
export function checkTight(output: Partition, optimum: Partition): Defect | undefined {
  if (output.size !== 13 || output.twoPaths.length !== 12 || output.threePaths.length !== 1) {
    return defect('the worst output is not twelve 2-paths and one 3-path', ...output.paths);
  }
  if (optimum.size !== 9 || optimum.threePaths.length !== 9) {
    return defect('the optimum is not nine 3-paths', ...optimum.paths);
  }
  const distribution = new TokenDistribution(output.twoPaths, optimum);
  const received = (path: Path): Fraction => total(distribution.largestShares(path));
  const other = optimum.paths.find((path) => !received(path).equals(FOUR_THIRDS));
  return other && defect('an optimal path does not receive 4/3', other);
}
