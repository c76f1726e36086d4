/**
 * This file finds the worst *legal run* on a small graph. APPROX, the paper's algorithm for
 * partitioning a graph into short paths, leaves some choices open, and a legal run is one way of
 * making them. The worst run returns the most paths. `tripath explain --run worst` displays it.
 */
import { BudgetExceeded, MAX_SUBSET_ORDER } from '../../src/exact/subsets';
import type { Graph } from '../../src/graph/graph';
import { LegalRuns } from './explorer';
import type { Run } from './run';
import { Predecessors } from './predecessors';

/**
 * How many *moves*, or single changes to a partition, the search of all runs may try. This is a few
 * seconds' work.
 */
const MAX_MOVES = 1_000_000;

/** A legal run whose output has the most paths. */
export interface WorstRun {
  readonly run: Run;
  /** The number of paths of each distinct output of a legal run. */
  readonly outputSizes: readonly number[];
}

/** Thrown for a graph on which not every run can be followed. */
export class TooManyRuns extends Error {}

/**
 * Follows every legal run, and returns a worst one. Throws `TooManyRuns` if the graph has too many
 * vertices, or if the search needs more than `budget` moves.
 */
export function worstRun(graph: Graph, budget = MAX_MOVES): WorstRun {
  if (graph.order > MAX_SUBSET_ORDER) {
    const limit = `the worst run can be found on at most ${MAX_SUBSET_ORDER} vertices`;
    throw new TooManyRuns(`${limit}, and this graph has ${graph.order}`);
  }
  const predecessors = new Predecessors();
  try {
    // The constructor follows every run, and `predecessors` records how each partition was reached.
    // The third argument is undefined so that it makes its own table of the partitions seen.
    new LegalRuns(graph, predecessors, undefined, budget);
  } catch (error) {
    if (!(error instanceof BudgetExceeded)) throw error;
    const work = `over ${budget.toLocaleString('en-US')} moves`;
    throw new TooManyRuns(`this graph has too many legal runs to find the worst (${work})`);
  }
  const worst = predecessors.outputs.reduce((a, b) => (b.size > a.size ? b : a));
  return {
    run: predecessors.runTo(worst) as Run,
    outputSizes: predecessors.outputs.map(({ size }) => size),
  };
}
