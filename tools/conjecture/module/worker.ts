/**
 * This is the entry point of the worker threads of `tripath conjecture`, which tests a statement
 * that a user's JavaScript module exports. Each call of `run` does one job, which tests that
 * conjecture on one portion of the graphs.
 */
import { setImmediate } from 'node:timers/promises';
import { InputError } from '../../../src/input-error';
import { UserFunctionError, formatValue } from '../user-function';
import { runJob, type JobResult } from '../run-job';
import { PairSearch } from '../pair-search';
import type { ConjectureWork } from '../jobs';
import { interceptSideEffects } from './side-effects';
import { loadConjecture } from './load';
import { lineOfFunction, lineOfThrow, placeIn, type ModuleFile } from './source';

export interface ModuleTask {
  readonly source: ModuleFile;
  readonly work: ConjectureWork;
  readonly seed: number;
}

/** What a job found, or the message that says what is wrong with the module. */
export type ModuleResult = JobResult | { readonly error: string };

/**
 * The loaded conjecture, inside the `PairSearch` that tests it on each pair of an algorithm's
 * output and an optimal solution. A thread works for one module only, and loads it before its first
 * job.
 */
let loaded: Promise<PairSearch> | undefined;
/** The errors that the module threw outside any call of ours, for example from a timer. */
const uncaught: unknown[] = [];

export default async function run({ source, work, seed }: ModuleTask): Promise<ModuleResult> {
  // Before the module is loaded, send whatever it prints to standard error, make `process.exit`
  // throw, and collect its uncaught errors.
  if (loaded === undefined) interceptSideEffects((thrown) => uncaught.push(thrown));
  loaded ??= loadConjecture(source).then((conjecture) => new PairSearch(conjecture));
  try {
    const result = runJob(await loaded, work, seed);
    // Let a promise that the module left rejected be reported before the result is returned.
    await setImmediate();
    if (uncaught.length === 0) return result;
    const place = placeIn(source, lineOfThrow(source, uncaught[0]));
    return { error: `${place}: the module threw ${formatValue(uncaught[0])}` };
  } catch (error) {
    if (error instanceof InputError) return { error: error.message };
    if (!(error instanceof UserFunctionError)) throw error;
    // The message names the line that threw, or else the line on which the user's function begins.
    const { functionName: name, cause, message } = error;
    const userFunction: unknown = Reflect.get((await loaded).conjecture, name);
    const line = lineOfThrow(source, cause) ?? lineOfFunction(source, name, userFunction);
    return { error: `${placeIn(source, line)}: ${message}` };
  }
}
