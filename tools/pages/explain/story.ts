/** One run on one graph, as steps that a terminal, a page or the docs can show. */
import { DEFAULT_TIME_LIMIT } from '../../../src/api/arguments';
import type { Optimum } from '../../../src/exact/optimum';
import type { LabelledGraph } from '../../../src/graph/labelled-graph';
import type { Graph } from '../../../src/graph/graph';
import type { Partition } from '../../../src/graph/partition';
import { countOf } from '../../../src/printable';
import { checkedSolution } from '../../../src/api/checked';
import { exactOptimum } from '../../../src/api/solve';
import type { Solution } from '../../../src/solver/approx';
import type { Move } from '../../../src/solver/moves';
import { isDrawable, TOO_LARGE } from '../draw/limits';
import { matchingBarrierStep, matchingStep, searchSteps } from './matching-steps';
import { Narrator } from './narrator';
import { inequalitiesStep, noOptimumStep, optimumStep } from './optimum-steps';
import { partitionSteps } from './partition-steps';
import { REFERENCE_RUN, type ChosenRun } from './runs';
import { step, type StoryStep } from './step';
import { tokenSteps, type TokenOptions } from './token-steps';

export interface Story {
  readonly steps: readonly StoryStep[];
  /** `unfinished` if something could not be decided, such as the optimum. */
  readonly outcome: 'holds' | 'refuted' | 'unfinished';
}

/**
 * Runs APPROX, checks its answer, seeks an optimum for so many seconds, and tells it all.
 *
 * @example
 * const subject = EXAMPLES.tight();
 * const { steps } = await tellStory(subject);
 * const layout = await layOut(subject.graph, subject);
 * const pictures = steps.map(({ scene }) => drawScene(layout, scene));
 */
export async function tellStory(
  subject: LabelledGraph,
  timeLimit = DEFAULT_TIME_LIMIT,
): Promise<Story> {
  return storyAgainst(subject, await exactOptimum(subject.graph, timeLimit));
}

/** As `tellStory`, with the result of the exact search in hand, and of any run. */
export function storyAgainst(
  subject: LabelledGraph,
  best: Optimum,
  { solver, preface, scheme }: ChosenRun & TokenOptions = REFERENCE_RUN,
): Story & { readonly output: Partition } {
  const say = new Narrator(subject);
  const moves: Move[] = [];
  const solution = checkedSolution(subject.graph, 'approx', (graph) =>
    solver(graph, (move) => moves.push(move)),
  );
  const output = solution.partition;
  const steps = [
    graphStep(subject.graph, preface),
    ...runSteps(say, solution, moves),
    ...analysisSteps(say, output, best, { scheme }),
  ];
  if (!best.optimal) return { steps, output, outcome: 'unfinished' };
  return { steps, output, outcome: steps.some(({ refutes }) => refutes) ? 'refuted' : 'holds' };
}

/** A partition that is known to be optimal, as the exact search would return it. */
export function provedOptimal(partition: Partition): Optimum {
  return { partition, lowerBound: partition.size, optimal: true };
}

/** `preface` says which run is told. */
export function graphStep(graph: Graph, preface: readonly string[]): StoryStep {
  const task =
    `G has ${countOf(graph.order, 'vertex', 'vertices')} and ${countOf(graph.size, 'edge')}. ` +
    'The task is to cover its vertices with as few disjoint paths as possible, each of one, two ' +
    'or three vertices. Q names the partition that APPROX builds, and Q1, Q2 and Q3 its paths of each order.';
  const cut = `This graph is too large to draw (${TOO_LARGE}), so long lists are cut short.`;
  return step({
    kind: 'graph',
    title: 'The graph',
    text: [task, ...preface, ...(isDrawable(graph) ? [] : [cut])],
    scene: {},
  });
}

/** Steps 1 to 4. Unless the run `isSound`, its matchings are not said to be maximum. */
export function runSteps(
  say: Narrator,
  solution: Solution,
  moves: readonly Move[],
  isSound = true,
): StoryStep[] {
  const { matching, matchingBarrier } = solution.certificate;
  return [
    ...searchSteps(say, moves),
    matchingStep(say, matching, moves, isSound),
    matchingBarrierStep(say, matching, matchingBarrier),
    ...partitionSteps(say, solution, moves, isSound),
  ];
}

/** The proof of Theorem 2, on this output. */
export function analysisSteps(
  say: Narrator,
  output: Partition,
  best: Optimum,
  options: TokenOptions,
): StoryStep[] {
  if (!best.optimal) return [noOptimumStep(output, best)];
  return [
    optimumStep(say, output, best.partition),
    ...tokenSteps(say, output, best.partition, options),
    inequalitiesStep(output, best.partition),
  ];
}
