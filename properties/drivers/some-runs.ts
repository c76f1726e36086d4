/**
 * This file checks the *claims*, the statements of the paper and our own, on a few runs of APPROX.
 * APPROX is the paper's algorithm for partitioning a graph into short paths. It leaves some choices
 * open, and on a large graph the resulting runs are too many to follow. The *tester* runs the
 * checks and records failures.
 *
 * The runs come from two implementations of APPROX. The *solver* is the one that users call, and it
 * always makes the same choices. `randomRun` makes them at random. To show that the checks can find
 * a mistake, a tester is sometimes given a solver with a deliberate fault.
 *
 * Step 1 of APPROX finds a maximum matching, and Step 2 attaches unmatched vertices to its edges.
 * The result is called the *start* of the run. A *planted start* is a partition that the graph's
 * generator or the user supplies in its place. It lets a run go on from a bad partition that random
 * choices would seldom reach.
 */
import type { Partition } from '../../src/graph/partition';
import type { FactsOptions } from '../claims/facts';
import { Random } from '../generators/random';
import type { TestGraph } from '../generators/test-graph';
import { splitIntoMatchingAndAttachments, whyIllegalStart } from '../legal-runs/attachments';
import type { Start } from '../legal-runs/stages';
import { randomRun } from '../legal-runs/random-run';
import { observeRun } from '../legal-runs/run';
import { checkCalmParts, checkTradeStarts } from './beyond-paper';
import type { ClaimTester } from './tester';

/**
 * Checks the claims on the solver's own run, against one optimum, and returns the solver's output.
 * `given` holds what the caller already knows about the graph.
 */
export function examineSolverRun(
  tester: ClaimTester,
  testGraph: TestGraph,
  seed: number,
  given?: FactsOptions,
): Partition | undefined {
  tester.begin(testGraph, seed, given);
  const output = tester.observeSolver();
  if (output !== undefined) tester.compareWithOptimum(output);
  // Check our two lemmas about *calm parts*, on sets of paths that this call chooses for itself. A
  // set of disjoint paths is calm if every pair of its paths meets two conditions:
  // - No single path of at most three vertices covers the pair.
  // - If the pair has at most five vertices, no other two paths on those vertices have more edges
  //   whose ends both lie on one path of the optimal partition.
  // Lemma A says which edges of the optimal partition can join two paths of a calm set, and Lemma B
  // gives an upper bound on the number of paths in the set.
  checkCalmParts(tester);
  // Check our own algorithms, which improve a partition by *trades*: replacements of a few paths by
  // one path fewer. A *trade start* is the partition that they are given, and need not be the start
  // of a run of APPROX. Here the solver's output and the planted start are each used as one, if
  // they are valid and have as few paths of one vertex as possible.
  checkTradeStarts(tester, [output, testGraph.start]);
  return output;
}

/**
 * Checks the claims on the solver's run, on a run from the planted start if APPROX could have
 * reached it, and on `runs` random runs. With the same seed, a larger `runs` repeats the same runs
 * and adds more. Returns the number of paths in the largest output. It checks nothing and returns 0
 * if the tester has a premise that this graph does not meet, as when a user's conjecture is only
 * about trees and the graph has a cycle.
 */
export function examineSomeRuns(
  tester: ClaimTester,
  testGraph: TestGraph,
  seed: number,
  runs: number,
  given?: FactsOptions,
): number {
  if (!tester.admits(testGraph.graph)) return 0;
  let largest = examineSolverRun(tester, testGraph, seed, given)?.size ?? 0;
  // The other runs do not use the solver, so they cannot reveal a deliberate fault in it.
  if (tester.hasFaultySolver) return largest;
  const { graph, start: planted } = testGraph;
  const random = new Random(seed);
  // With no `start`, the first two steps are random too.
  const examineRandomRun = (start?: Start): void => {
    const output = observeRun(graph, randomRun(graph, random, start), tester);
    if (output === undefined) return;
    tester.compareWithOptimum(output);
    largest = Math.max(largest, output.size);
  };
  if (planted && whyIllegalStart(graph, planted, tester.facts.matchingNumber) === undefined) {
    examineRandomRun(splitIntoMatchingAndAttachments(planted));
  }
  for (let run = 0; run < runs; run++) examineRandomRun();
  return largest;
}
