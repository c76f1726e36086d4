/** From the flags of `explain` to a story. */
import { Facts } from '../../../properties/claims/facts';
import type { Trial } from '../../../properties/drivers/examiner';
import type { Specimen } from '../../../properties/generators/specimen';
import { exactOptimum } from '../../../src/api/solve';
import type { Optimum } from '../../../src/exact/optimum';
import type { LabelledGraph } from '../../../src/graph/labelled-graph';
import type { Partition } from '../../../src/graph/partition';
import { InputError } from '../../../src/input-error';
import { chooseRunFrom, chooseWorstRun, REFERENCE_RUN, whyIllegalStart } from './runs';
import type { ChosenRun, RunName } from './runs';
import { provedOptimal, storyAgainst, type Story } from './story';
import { tellTrial } from './trial-story';

/** What to tell of a graph. */
export interface ExplainOptions {
  readonly run?: RunName;
  /** Claims or a control, whose fault is to be shown. */
  readonly trial?: Trial;
  readonly seed: number;
  readonly samples?: number;
  readonly timeLimit: number;
  /** Hears of a wish that cannot be met, where the story can be told without it. */
  readonly warn: (message: string) => void;
}

export async function explanationOf(
  subject: LabelledGraph & Specimen,
  wishes: ExplainOptions,
): Promise<Story> {
  const { trial, seed, samples, timeLimit, warn } = wishes;
  const run = chooseRun(subject, wishes);
  const planted = provedPlanted(subject, warn);
  let searching: Promise<Optimum> | undefined;
  const best = async (): Promise<Optimum> =>
    planted ? provedOptimal(planted) : (searching ??= exactOptimum(subject.graph, timeLimit));
  if (trial === undefined) return storyAgainst(subject, await best(), run);
  const isOnlyRun = wishes.run !== undefined;
  return tellTrial({ subject, trial, seed, samples, run, isOnlyRun, best });
}

function chooseRun(
  { graph, start }: Specimen,
  { run, trial, warn }: ExplainOptions,
): ChosenRun | undefined {
  if (trial?.solver !== undefined) {
    const why = `${trial.control} is a faulty solver, which has only its own run`;
    if (run === 'worst') throw new InputError(`--run worst: ${why}`);
    if (start !== undefined) warn(`--start is not used: ${why}`);
    return undefined;
  }
  if (run !== undefined) return run === 'worst' ? chooseWorstRun(graph) : REFERENCE_RUN;
  if (start === undefined) return undefined;
  const why = whyIllegalStart(graph, start);
  if (why === undefined) return chooseRunFrom(start);
  // A fault is sought in other runs too, as `check` does. Without one, the start is all there is.
  if (trial === undefined) throw new InputError(`--start: no legal run starts here, since ${why}`);
  warn(`--start is not used: no legal run starts here, since ${why}`);
  return undefined;
}

function provedPlanted(
  { graph, optimum }: Specimen,
  warn: ExplainOptions['warn'],
): Partition | undefined {
  if (optimum === undefined) return undefined;
  if (new Facts(graph, { planted: optimum }).optimum === optimum) return optimum;
  warn('--optimum is not used: it is no partition that meets the lower bound');
  return undefined;
}
