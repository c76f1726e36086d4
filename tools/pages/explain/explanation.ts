/**
 * Explains one run of APPROX, the paper's algorithm for partitioning a graph into paths of at most
 * three vertices. The explanation is a list of steps: the graph, the four Steps of APPROX, an
 * optimal partition, and the proof of the paper's Theorem 2 with this graph's numbers. That theorem
 * says that APPROX returns at most 13/9 times as many paths as the optimum.
 *
 * Two other algorithms follow APPROX with trades, each of which replaces a few paths by one path
 * fewer. For them, the trades are explained after Step 4, and that proof is left out.
 */
import { checkedSolution } from '../../../src/api/checked';
import type { Optimum } from '../../../src/exact/optimum';
import type { Graph } from '../../../src/graph/graph';
import type { LabelledGraph } from '../../../src/graph/labelled-graph';
import type { Partition } from '../../../src/graph/partition';
import { countOf } from '../../../src/printable';
import { isDrawable, TOO_LARGE } from '../draw/limits';
import { matchingSteps } from './matching-steps';
import { optimumSteps } from './optimum-steps';
import { partitionSteps } from './partition-steps';
import { recordRun, REFERENCE_RUN, type ChosenRun, type RecordedRun } from './runs';
import { withAsidesLast, type ExplanationStep } from './step';
import type { TokenOptions } from './token-steps';
import { explainTrades, mergeAsTrade, type TradeStepOptions } from './trade-steps';

export interface Explanation {
  readonly steps: readonly ExplanationStep[];
  /** It is `unfinished` if something could not be decided, such as the optimum. */
  readonly outcome: 'holds' | 'refuted' | 'unfinished';
}

/**
 * Runs the solver, checks its answer, and explains the run. The answer is compared with `best`, the
 * result of the search for an optimal partition.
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
  // The trades guarantee only 4/3 if their search reached its time limit.
  const isStopped = algorithm === 'thirteen-tenths' && traded?.ratio !== '13/10';
  return { steps, output, outcome: best.optimal && !isStopped ? 'holds' : 'unfinished' };
}

/** Explains Steps 1 to 4. `explainMerge` replaces the usual steps for one merge of Step 4. */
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
  const cut = `This graph is too large to draw (${TOO_LARGE}), so long lists are cut short.`;
  const text = [problem, notation, ...preface, ...(isDrawable(graph) ? [] : [cut])];
  return { kind: 'graph', title: 'The graph', text, picture: {} };
}
