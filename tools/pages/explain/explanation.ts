/**
 * Explains one run of APPROX, the paper's algorithm for partitioning a graph into paths of at most
 * three vertices. The explanation is a list of steps, each with text and a picture. They present:
 *
 * 1. the graph;
 * 2. the four phases of APPROX, which the paper calls Steps 1 to 4;
 * 3. an optimal partition;
 * 4. the proof of the paper's Theorem 2 with this graph's numbers, which says that APPROX returns
 *    at most 13/9 times as many paths as the optimum;
 * 5. the asides, which are optional reading on how Step 1 finds a maximum matching.
 *
 * Two other algorithms follow APPROX with trades, each of which replaces a few paths by one path
 * fewer. For them, the trades are explained after Step 4, and the proof is left out.
 */
import { checkedSolution } from '../../../src/api/checked';
import type { Optimum } from '../../../src/exact/optimum';
import type { Graph } from '../../../src/graph/graph';
import type { LabelledGraph } from '../../../src/graph/labelled-graph';
import type { Partition } from '../../../src/graph/partition';
import { countOf } from '../../../src/printable';
import { isDrawable, TOO_LARGE_REASON } from '../draw/limits';
import { matchingSteps } from './matching-steps';
import { optimumSteps } from './optimum-steps';
import { partitionSteps } from './partition-steps';
import { recordRun, REFERENCE_RUN, type ChosenRun, type RecordedRun } from './runs';
import { withAsidesLast, type ExplanationStep } from './step';
import type { TokenOptions } from './token-steps';
import { explainTrades, mergeAsTrade, type TradeStepOptions } from './trade-steps';

export interface Explanation {
  readonly steps: readonly ExplanationStep[];
  /**
   * It is `refuted` if a step shows some statement, such as an inequality of the proof, to be false
   * on this graph. Otherwise it is `unfinished` if something could not be decided, such as the
   * optimum, and `holds` if everything was.
   */
  readonly outcome: 'holds' | 'refuted' | 'unfinished';
}

/**
 * Runs the solver, checks its answer, and explains the run. The answer is compared with `best`, the
 * result of the search for an optimal partition. The options have three parts:
 *
 * - `ChosenRun` has the solver to run. The default, `REFERENCE_RUN`, has our own.
 * - `TokenOptions` may replace the counting rules of the proof by deliberately faulty ones.
 * - `TradeStepOptions` says which trades to make, if any.
 */
export function explainRun(
  subject: LabelledGraph,
  best: Optimum,
  options: ChosenRun & TokenOptions & TradeStepOptions = REFERENCE_RUN,
): Explanation & { readonly output: Partition } {
  const { solver, preface, algorithm = 'approx' } = options;
  const run = recordRun(subject, solver);
  // This throws if an independent checker rejects the solution.
  checkedSolution(subject.graph, 'approx', () => run.solution);
  const traded = algorithm === 'approx' ? undefined : explainTrades(run, options);
  const output = (traded ?? run.solution).partition;
  const steps = withAsidesLast([
    graphStep(subject.graph, preface),
    ...runSteps(run, traded && mergeAsTrade),
    ...(traded?.steps ?? []),
    ...optimumSteps(run, best, { ...options, traded }),
  ]);
  if (steps.some(({ refutes }) => refutes)) return { steps, output, outcome: 'refuted' };
  const isFinished = best.optimal && !traded?.isTimedOut;
  return { steps, output, outcome: isFinished ? 'holds' : 'unfinished' };
}

/**
 * Explains Steps 1 to 4. Step 4 makes merges, each of which turns three two-vertex paths into two
 * three-vertex paths. A merge is also the simplest trade, so when trades follow, the caller passes
 * `mergeAsTrade` to have it explained in the same words as they are.
 */
export function runSteps(run: RecordedRun, explainMerge?: typeof mergeAsTrade): ExplanationStep[] {
  return [...matchingSteps(run), ...partitionSteps(run, explainMerge)];
}

/** A partition that is known to be optimal, in the form that the exact search returns. */
export function provedOptimal(partition: Partition): Optimum {
  return { partition, lowerBound: partition.size, optimal: true };
}

/** The first step, which states the problem. `preface` says which run is explained. */
export function graphStep(graph: Graph, preface: readonly string[]): ExplanationStep {
  const problem =
    `The graph G has ${countOf(graph.order, 'vertex', 'vertices')} and ${countOf(graph.size, 'edge')}. ` +
    'The task is to cover its vertices with as few disjoint paths as possible. A path may have ' +
    'one vertex (a singleton), two (a 2-path) or three (a 3-path).';
  const notation =
    'APPROX, the paper’s algorithm, builds such a partition Q in four steps. ' +
    'Q1, Q2 and Q3 are its paths of one, two and three vertices.';
  const cut = `This graph is too large to draw (${TOO_LARGE_REASON}), so long lists are cut short.`;
  const text = [problem, notation, ...preface, ...(isDrawable(graph) ? [] : [cut])];
  return { kind: 'graph', title: 'The graph', text, picture: {} };
}
