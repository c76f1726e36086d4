/**
 * The driver for a graph on which the runs of APPROX are too many to follow. It shows the examiner
 * a few of them. A *planted start* is a partition that the graph's generator or the user supplies,
 * so that a run begins Step 3 from a bad partition that random choices would seldom reach.
 */
import { checkPartition } from '../../src/certificates/partition';
import type { Partition } from '../../src/graph/partition';
import type { Given } from '../claims/facts';
import { Random } from '../generators/random';
import type { TestGraph } from '../generators/test-graph';
import { asStart, findAugmentableEdge } from '../legal-runs/attachments';
import type { Start } from '../legal-runs/moments';
import { randomRun } from '../legal-runs/random-run';
import { showRun } from '../legal-runs/run';
import { showCalmParts, showTradeStarts } from './beyond-paper';
import type { Examiner } from './examiner';

/** Checks the claims on the solver's own run, against one optimum. Returns its output. */
export function examineSolverRun(
  examiner: Examiner,
  testGraph: TestGraph,
  seed: number,
  given?: Given,
): Partition | undefined {
  examiner.begin(testGraph, seed, given);
  const output = examiner.observeSolver();
  if (output !== undefined) examiner.compareWithOptimum(output);
  showCalmParts(examiner);
  showTradeStarts(examiner, [output, testGraph.start]);
  return output;
}

/**
 * Checks the claims on the solver's run, on a run from the planted start if that is legal, and on
 * `runs` random runs. With the same seed, a larger `runs` repeats those runs and adds more. Returns
 * the number of paths in the largest output, or 0 if the trial's premise excludes the graph.
 */
export function examineSomeRuns(
  examiner: Examiner,
  testGraph: TestGraph,
  seed: number,
  runs: number,
  given?: Given,
): number {
  if (!examiner.admits(testGraph.graph)) return 0;
  let largest = examineSolverRun(examiner, testGraph, seed, given)?.size ?? 0;
  // The other runs do not use the solver, so they cannot show its fault.
  if (examiner.trial.solver !== undefined) return largest;
  const { graph } = testGraph;
  const random = new Random(seed);
  const planted = legalStart(examiner, testGraph);
  for (let run = planted ? -1 : 0; run < runs; run++) {
    const output = showRun(
      graph,
      randomRun(graph, random, run < 0 ? planted : undefined),
      examiner,
    );
    if (output === undefined) continue;
    examiner.compareWithOptimum(output);
    largest = Math.max(largest, output.size);
  }
  return largest;
}

/** The planted start, if Steps 1 and 2 could have left it. */
function legalStart({ facts }: Examiner, { graph, start: planted }: TestGraph): Start | undefined {
  if (planted === undefined || checkPartition(graph, planted.paths) !== undefined) return undefined;
  const start = asStart(planted);
  const isLegal =
    start.matching.length === facts.matchingNumber && !findAugmentableEdge(graph, start);
  return isLegal ? start : undefined;
}
