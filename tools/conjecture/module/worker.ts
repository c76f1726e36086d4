/** The entry point of the threads that run a user's module. */
import { setImmediate } from 'node:timers/promises';
import { InputError } from '../../../src/input-error';
import { Misbehaviour, showValue } from '../ask';
import { attempt, type Attempt } from '../attempt';
import type { Conjecture } from '../conjecture';
import { PairSearch } from '../pair-search';
import type { ConjectureWork } from '../plan';
import { confine } from './confine';
import { loadConjecture } from './load';
import { lineOfFunction, lineOfThrow, placeIn, type ModuleSource } from './source';

export interface ModuleTask {
  readonly source: ModuleSource;
  readonly work: ConjectureWork;
  readonly seed: number;
}

/** What a job found, or the message that says what is wrong with the module. */
export type ModuleResult =
  { readonly statement: string; readonly attempt: Attempt } | { readonly error: string };

/** A thread serves one module, which it loads once. */
let loaded: Promise<PairSearch> | undefined;
const strays: unknown[] = [];

export default async function run({ source, work, seed }: ModuleTask): Promise<ModuleResult> {
  if (loaded === undefined) confine((thrown) => strays.push(thrown));
  loaded ??= loadConjecture(source).then((conjecture) => new PairSearch(conjecture));
  try {
    const pairSearch = await loaded;
    const found = located(source, pairSearch.conjecture, () => attempt(pairSearch, work, seed));
    await setImmediate();
    if (strays.length === 0) return { statement: pairSearch.conjecture.statement, attempt: found };
    const place = placeIn(source, lineOfThrow(source, strays[0]));
    return { error: `${place}: the module threw ${showValue(strays[0])}` };
  } catch (error) {
    if (error instanceof InputError) return { error: error.message };
    throw error;
  }
}

/** Gives a misbehaviour the line that threw, or else that of the function. */
function located(source: ModuleSource, conjecture: Conjecture, call: () => Attempt): Attempt {
  try {
    return call();
  } catch (error) {
    if (!(error instanceof Misbehaviour)) throw error;
    const { functionName: name, cause, message } = error;
    const line =
      lineOfThrow(source, cause) ??
      lineOfFunction(source, name, conjecture[name as keyof Conjecture]);
    throw new InputError(`${placeIn(source, line)}: ${message}`);
  }
}
