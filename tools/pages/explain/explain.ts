/**
 * This folder explains a run of the algorithm on one graph, as a list of steps that each have text
 * and a picture. The `explain` command, the interactive playground and the figures of the docs all
 * display these steps. Every statement in a step is computed from the run or confirmed by a
 * checker, and a statement that fails is marked as failing.
 *
 * This file turns the options of the command into an explanation. It chooses the run and the
 * optimum, and hands over to claim-explanation.ts if claims are to be checked.
 *
 * A claim is a mathematical statement with code that checks it, and a control is a false claim or
 * faulty code that the checks must catch. A `Suite` holds the claims and the control, if any. A
 * legal run is any way of making the choices that the paper's algorithm leaves open. A trade is a
 * later improvement that replaces a few paths by one path fewer.
 */
import { Facts } from '../../../properties/claims/facts';
import type { Suite } from '../../../properties/drivers/tester';
import type { TestGraph } from '../../../properties/generators/test-graph';
import { exactOptimum } from '../../../src/api/solve';
import type { Optimum } from '../../../src/exact/optimum';
import type { LabelledGraph } from '../../../src/graph/labelled-graph';
import type { Partition } from '../../../src/graph/partition';
import { InputError } from '../../../src/input-error';
import type { ExplainedAlgorithm } from './example-names';
import { chooseRunFrom, chooseWorstRun, REFERENCE_RUN, whyIllegalStart } from './runs';
import type { ChosenRun, RunName } from './runs';
import { provedOptimal, explainRun, type Explanation } from './explanation';
import { explainClaims } from './claim-explanation';

export interface ExplainOptions {
  readonly algorithm?: ExplainedAlgorithm;
  readonly run?: RunName;
  /** The claims, or the deliberately faulty control, whose failure is to be shown. */
  readonly suite?: Suite;
  readonly seed: number;
  /** How many random runs to check if there are too many runs to check them all. */
  readonly samples?: number;
  /** The time limit of each search, in seconds. */
  readonly timeLimit: number;
  /** Called for an option that has to be ignored, when the explanation can go on without it. */
  readonly warn: (message: string) => void;
}

export async function explanationOf(
  subject: LabelledGraph & TestGraph,
  options: ExplainOptions,
): Promise<Explanation> {
  const { algorithm, suite, seed, samples, timeLimit, warn } = options;
  const run = chooseRun(subject, options);
  const given = provedGivenOptimum(subject, warn);
  let searching: Promise<Optimum> | undefined;
  const best = async (): Promise<Optimum> =>
    given ? provedOptimal(given) : (searching ??= exactOptimum(subject.graph, timeLimit));
  if (suite === undefined) {
    return explainRun(subject, await best(), { ...(run ?? REFERENCE_RUN), algorithm, timeLimit });
  }
  const isOnlyRun = options.run !== undefined;
  return explainClaims({ subject, suite, seed, samples, run, isOnlyRun, best });
}

/**
 * The run that the options ask for, or undefined if they select none. `start` is the partition
 * given by `--start`, which Steps 1 and 2 of the algorithm are to produce.
 */
function chooseRun(
  { graph, start }: TestGraph,
  { run, suite, warn }: ExplainOptions,
): ChosenRun | undefined {
  // A claim about trades applies them directly to the --start partition, so it needs no run.
  if (run === undefined && suite?.claims.every(({ checks }) => checks?.tradeStart)) {
    return undefined;
  }
  if (suite?.solver !== undefined) {
    const why = `${suite.control} is a faulty solver, which has only its own run`;
    if (run === 'worst') throw new InputError(`--run worst: ${why}`);
    if (start !== undefined) warn(`--start is not used: ${why}`);
    return undefined;
  }
  if (run !== undefined) return run === 'worst' ? chooseWorstRun(graph) : REFERENCE_RUN;
  if (start === undefined) return undefined;
  const why = whyIllegalStart(graph, start);
  if (why === undefined) return chooseRunFrom(start);
  // When claims are checked, other runs are tried too, so an illegal start is only a warning.
  if (suite === undefined) throw new InputError(`--start: no legal run starts here, since ${why}`);
  warn(`--start is not used: no legal run starts here, since ${why}`);
  return undefined;
}

/** The optimum given by `--optimum`, provided that a lower bound proves it optimal. */
function provedGivenOptimum(
  { graph, optimum }: TestGraph,
  warn: ExplainOptions['warn'],
): Partition | undefined {
  if (optimum === undefined) return undefined;
  if (new Facts(graph, { planted: optimum }).optimum === optimum) return optimum;
  warn('--optimum is not used: it must be a partition of the graph that meets the lower bound');
  return undefined;
}
