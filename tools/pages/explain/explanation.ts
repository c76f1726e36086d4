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
import type { Solution } from '../../../src/solver/approx';
import type { Move } from '../../../src/solver/moves';
import type { Traded } from '../../../src/trades/trades';
import { isDrawable, TOO_LARGE } from '../draw/limits';
import { GraphFormatter } from './graph-formatter';
import { matchingBarrierStep, matchingStep, searchSteps } from './matching-steps';
import { inequalitiesStep, noOptimumStep, optimumStep } from './optimum-steps';
import { partitionSteps, type MergeSteps } from './partition-steps';
import { REFERENCE_RUN, type ChosenRun } from './runs';
import type { ExplanationStep, StepKind } from './step';
import { tokenSteps, type TokenOptions } from './token-steps';
import { explainTrades, mergeAsTrade, tradedRatioStep, type TradeStepOptions } from './trade-steps';

export interface Explanation {
  readonly steps: readonly ExplanationStep[];
  /** It is `unfinished` if something could not be decided, such as the optimum. */
  readonly outcome: 'holds' | 'refuted' | 'unfinished';
}

/** The steps on how a maximum matching is found and certified. The paper's proof needs neither. */
const ASIDES: readonly StepKind[] = ['blossom', 'augment', 'matching-barrier'];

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
  const format = new GraphFormatter(subject);
  const moves: Move[] = [];
  const solution = checkedSolution(subject.graph, 'approx', (graph) =>
    solver(graph, (move) => moves.push(move)),
  );
  const traded = algorithm === 'approx' ? undefined : explainTrades(format, solution, options);
  const output = (traded ?? solution).partition;
  const steps = withAsidesLast([
    graphStep(subject.graph, preface),
    ...runSteps(format, solution, moves, true, traded && mergeAsTrade),
    ...(traded?.steps ?? []),
    ...analysisSteps(format, output, best, { ...options, traded }),
  ]);
  if (steps.some(({ refutes }) => refutes)) return { steps, output, outcome: 'refuted' };
  // The trades guarantee only 4/3 if their search reached its time limit.
  const isStopped = algorithm === 'thirteen-tenths' && traded?.ratio !== '13/10';
  return { steps, output, outcome: best.optimal && !isStopped ? 'holds' : 'unfinished' };
}

/** Moves the `ASIDES` to the end, so that the algorithm and its proof are read first. */
export function withAsidesLast(steps: readonly ExplanationStep[]): ExplanationStep[] {
  const isAside = ({ kind }: ExplanationStep): boolean => ASIDES.includes(kind);
  return [...steps.filter((step) => !isAside(step)), ...steps.filter(isAside)];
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
  return {
    kind: 'graph',
    title: 'The graph',
    text: [problem, notation, ...preface, ...(isDrawable(graph) ? [] : [cut])],
    picture: {},
  };
}

/**
 * Explains Steps 1 to 4, in the order in which they happen. If the run may have broken the paper's
 * rules, `isLegal` is false, and its matchings are not described as maximum.
 */
export function runSteps(
  format: GraphFormatter,
  solution: Solution,
  moves: readonly Move[],
  isLegal: boolean,
  explainMerge?: MergeSteps,
): ExplanationStep[] {
  const { matching, matchingBarrier } = solution.certificate;
  return [
    ...searchSteps(format, moves),
    matchingStep(format, matching, isLegal),
    matchingBarrierStep(format, matching, matchingBarrier),
    ...partitionSteps(format, solution, moves, isLegal, explainMerge),
  ];
}

/**
 * Compares the output with an optimum. Without trades, this works through the proof of Theorem 2.
 */
export function analysisSteps(
  format: GraphFormatter,
  output: Partition,
  best: Optimum,
  options: TokenOptions & { readonly traded?: Traded },
): ExplanationStep[] {
  if (!best.optimal) return [noOptimumStep(output, best)];
  const optimum = optimumStep(format, output, best.partition);
  if (options.traded) return [optimum, tradedRatioStep(options.traded, best.partition)];
  return [
    optimum,
    ...tokenSteps(format, output, best.partition, options),
    inequalitiesStep(output, best.partition),
  ];
}
