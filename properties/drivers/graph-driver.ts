/**
 * The driver for a single graph of any size, which `tripath check` and the shrinker use. It checks
 * the claims on every *legal run* (every way of making the choices that the paper leaves open) if
 * that is affordable, and otherwise on the solver's run and some random ones.
 */
import { BudgetExceeded, MAX_SUBSET_ORDER } from '../../src/exact/subsets';
import type { Partition } from '../../src/graph/partition';
import type { TestGraph } from '../generators/test-graph';
import { EveryRun } from './every-run';
import type { Examiner } from './examiner';
import { examineSomeRuns } from './some-runs';

/** How many moves, optima or pairs one graph may cost before its runs are sampled instead. */
const BUDGET = 300_000;

/** A random run costs O(n(n + m)), so beyond this n + m only the solver's run is followed. */
const LARGEST_SAMPLED = 20_000;

/** How many random runs a graph gets by default when its runs are too many to follow. */
export const DEFAULT_RUNS = 20;

/** A caller first calls `tryEveryRun`, and then `sample` if that returns undefined. */
export class GraphDriver {
  private readonly everyRun: EveryRun;

  constructor(
    readonly examiner: Examiner,
    private readonly seed: number,
    readonly runs = DEFAULT_RUNS,
  ) {
    this.everyRun = new EveryRun(examiner, { budget: BUDGET });
  }

  /**
   * Follows every legal run, and returns the size of the largest output. It returns undefined if
   * there are too many runs, or if the solver is a faulty one, whose fault is in its own run only.
   */
  tryEveryRun(testGraph: TestGraph): number | undefined {
    const isFaulty = this.examiner.trial.solver !== undefined;
    if (testGraph.graph.order > MAX_SUBSET_ORDER || isFaulty) return undefined;
    if (!this.examiner.admits(testGraph.graph)) return 0;
    try {
      return this.everyRun.examine(testGraph, this.seed).runs.largestOutput;
    } catch (error) {
      if (error instanceof BudgetExceeded) return undefined;
      throw error;
    }
  }

  /** How many random runs `sample` makes on a graph, beside the solver's own. */
  runsFor({ graph }: TestGraph): number {
    const isFaulty = this.examiner.trial.solver !== undefined;
    return isFaulty || graph.order + graph.size > LARGEST_SAMPLED ? 0 : this.runs;
  }

  /** Follows some runs, and returns the size of the largest output. */
  sample(testGraph: TestGraph, proved?: Partition): number {
    return examineSomeRuns(this.examiner, testGraph, this.seed, this.runsFor(testGraph), {
      proved,
    });
  }
}
