/**
 * This file checks the *claims*, the statements of the paper and our own, on a single graph of any
 * size. `tripath check` uses it, and so does the code that makes a failing graph smaller.
 *
 * The paper's algorithm partitions a graph into short paths, by a sequence of small changes called
 * *moves*. A *legal run* is that algorithm with any way of making the choices that the paper leaves
 * open. The claims are checked on every legal run if that is affordable, and otherwise on the
 * solver's own run and some random ones. The *tester* runs the checks and records failures.
 */
import { BudgetExceeded, MAX_SUBSET_ORDER } from '../../src/exact/subsets';
import type { Partition } from '../../src/graph/partition';
import type { TestGraph } from '../generators/test-graph';
import { EveryRun } from './every-run';
import type { ClaimTester } from './tester';
import { examineSomeRuns } from './some-runs';

/**
 * To check every run is to try every move, and to compare each output with each optimal partition.
 * This limits each of three numbers: the moves, the optimal partitions, and the comparisons. If a
 * graph exceeds it, its runs are sampled instead.
 */
const BUDGET = 300_000;

/**
 * A random run on n vertices and m edges costs O(n(n + m)). If n + m exceeds this number, only the
 * solver's run is checked.
 */
const LARGEST_SAMPLED = 20_000;

/** How many random runs a graph gets by default when its runs are too many to follow. */
export const DEFAULT_RUNS = 20;

/** A caller first calls `tryEveryRun`, and then `sample` if that returns undefined. */
export class GraphDriver {
  private readonly everyRun: EveryRun;

  constructor(
    readonly tester: ClaimTester,
    private readonly seed: number,
    private readonly runs = DEFAULT_RUNS,
  ) {
    this.everyRun = new EveryRun(tester, { budget: BUDGET });
  }

  /**
   * Follows every legal run, and returns the number of paths in the largest output, or 0 if the
   * claims are not about this graph. It returns undefined if there are too many runs. It also does
   * so if a deliberately faulty solver is being tested, since only that solver's own run has the
   * fault.
   */
  tryEveryRun(testGraph: TestGraph): number | undefined {
    if (testGraph.graph.order > MAX_SUBSET_ORDER || this.tester.hasFaultySolver) return undefined;
    if (!this.tester.admits(testGraph.graph)) return 0;
    try {
      return this.everyRun.examine(testGraph, this.seed).runs.largestOutput;
    } catch (error) {
      if (error instanceof BudgetExceeded) return undefined;
      throw error;
    }
  }

  /** How many random runs `sample` makes on a graph, beside the solver's own. */
  runsFor({ graph }: TestGraph): number {
    return this.tester.hasFaultySolver || graph.order + graph.size > LARGEST_SAMPLED
      ? 0
      : this.runs;
  }

  /**
   * Follows some runs, and returns the number of paths in the largest output. `knownOptimum` is a
   * partition that is known to be optimal.
   */
  sample(testGraph: TestGraph, knownOptimum?: Partition): number {
    return examineSomeRuns(this.tester, testGraph, this.seed, this.runsFor(testGraph), {
      knownOptimum,
    });
  }
}
