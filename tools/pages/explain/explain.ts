/**
 * This folder explains a run of the paper's algorithm on one graph. The algorithm partitions the
 * graph into few paths of at most three vertices, and an optimum is such a partition with the
 * fewest paths.
 *
 * An explanation is a list of steps that each have text and a picture. The `explain` command, the
 * interactive playground and the figures of the docs all display these steps. Every statement in a
 * step is computed from the run or confirmed by a checker, and one that fails is marked as failing.
 *
 * This file turns the options of the command into an explanation. It chooses the run and the
 * optimum, and calls claim-explanation.ts if claims are to be checked.
 *
 * - A legal run is any way of making the choices that the algorithm leaves open. The reference run
 *   is the one that our solver makes, and a worst run is one that ends with the most paths.
 * - A claim is a mathematical statement with code that checks it, and a control is a false claim or
 *   faulty code that the checks must catch. A `Suite` holds the claims and the control, if any.
 * - A trade replaces a few paths by one path fewer. Trades are not part of a run. Two algorithms of
 *   our own make them after the paper's algorithm has finished.
 */
import { Facts } from '../../../properties/claims/facts';
import type { Suite } from '../../../properties/drivers/tester';
import type { TestGraph } from '../../../properties/generators/test-graph';
import { whyIllegalStart } from '../../../properties/legal-runs/attachments';
import { exactOptimum } from '../../../src/api/solve';
import type { Optimum } from '../../../src/exact/optimum';
import type { LabelledGraph } from '../../../src/graph/labelled-graph';
import { InputError } from '../../../src/input-error';
import type { ExplainedAlgorithm } from './example-names';
import * as runs from './runs';
import { provedOptimal, explainRun, type Explanation } from './explanation';
import { explainClaims } from './claim-explanation';

export interface ExplainOptions {
  /**
   * The paper's algorithm `approx` (the default), or `four-thirds` or `thirteen-tenths`, which add
   * trades. It is ignored if `suite` is given.
   */
  readonly algorithm?: ExplainedAlgorithm;
  /** The run that `--run` names: `reference` or `worst`. */
  readonly run?: runs.RunName;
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

/**
 * Explains a run on the graph of `subject`. The partitions given by `--start` and `--optimum` are
 * also in `subject`, as `start` and `optimum`. The command's other options are in `options`.
 */
export async function explanationOf(
  subject: LabelledGraph & TestGraph,
  options: ExplainOptions,
): Promise<Explanation> {
  const { algorithm, suite, seed, samples, timeLimit } = options;
  const run = chooseRun(subject, options);
  let found = givenOptimum(subject, options);
  // The search for an optimum can be slow, so it runs only when it is needed, and at most once.
  const best = async (): Promise<Optimum> =>
    (found ??= await exactOptimum(subject.graph, timeLimit));
  if (suite === undefined) {
    const shown = run ?? runs.REFERENCE_RUN;
    return explainRun(subject, await best(), { ...shown, algorithm, timeLimit });
  }
  // With --run, the claims are checked on that run alone. With --start, other runs are tried too.
  const isOnlyRun = options.run !== undefined;
  return explainClaims({ subject, suite, seed, samples, run, isOnlyRun, best });
}

/**
 * The run that the options ask for, or undefined if they select none. `start` is the partition
 * given by `--start`. It is to be the algorithm's first partition, which its Steps 1 and 2 build
 * from a maximum matching.
 */
function chooseRun(subject: TestGraph, options: ExplainOptions): runs.ChosenRun | undefined {
  const { graph, start } = subject;
  const { run, suite, warn } = options;
  // A claim about trades has a check named `tradeStart`, which makes the trades directly on a given
  // partition such as `start`. So no run has to lead to `start`. If that check fails, only the
  // failure is shown, and if it holds, the reference run is explained.
  const isAboutTrades = suite?.claims.every(({ checks }) => checks?.tradeStart);
  if (run === undefined && isAboutTrades) return undefined;
  if (suite?.solver !== undefined) {
    const why = `${suite.control} is a faulty solver, which has only its own run`;
    if (run === 'worst') throw new InputError(`--run worst: ${why}`);
    if (start !== undefined) warn(`--start is not used: ${why}`);
    return undefined;
  }
  if (run !== undefined) return run === 'worst' ? runs.chooseWorstRun(graph) : runs.REFERENCE_RUN;
  if (start === undefined) return undefined;
  const why = whyIllegalStart(graph, start, new Facts(graph).matchingNumber);
  if (why === undefined) return runs.chooseRunFrom(start);
  // When claims are checked, other runs are tried too, so an illegal start is only a warning.
  if (suite === undefined) throw new InputError(`--start: no legal run starts here, since ${why}`);
  warn(`--start is not used: no legal run starts here, since ${why}`);
  return undefined;
}

/**
 * The partition given by `--optimum`, provided that it is proved optimal. The proof is that its
 * number of paths equals a lower bound that `Facts` computes from the graph.
 */
function givenOptimum(subject: TestGraph, { warn }: ExplainOptions): Optimum | undefined {
  const { graph, optimum } = subject;
  if (optimum === undefined) return undefined;
  // `Facts` computes true values for a graph, such as an optimum. Its option `planted` proposes
  // one, and it returns that very object only if the partition is valid and meets the bound.
  if (new Facts(graph, { planted: optimum }).optimum === optimum) return provedOptimal(optimum);
  warn('--optimum is not used: it must be a partition of the graph that meets the lower bound');
  return undefined;
}
