/** The parts of the tier that compare Coq's model with our TypeScript. */
import type { Compiled } from './compile';
import { Unfinished, type Coq } from './coq';
import { NoValue } from './evaluate';
import { replay, REPLAY_MODULES } from './replay/replay';
import type { FormalResult } from './result';
import { checkWitnesses, WITNESS_MODULES } from './witnesses';

/** What one part adds to the result. */
export type Compared = Partial<Pick<FormalResult, 'replay' | 'faults' | 'unfinished'>>;

export function compareWitnesses(coq: Coq, compiled: Compiled): Promise<Compared> {
  return attempt('the check of the witnesses', WITNESS_MODULES, compiled, async () => ({
    faults: await checkWitnesses(coq),
  }));
}

export function compareRuns(
  coq: Coq,
  compiled: Compiled,
  seed: number,
  onProgress: (share: number) => void,
): Promise<Compared> {
  return attempt('the replay', REPLAY_MODULES, compiled, () => replay(coq, seed, onProgress));
}

/** A part that cannot be done spoils the verdict, and leaves the theorems standing. */
async function attempt(
  part: string,
  modules: readonly string[],
  compiled: Compiled,
  work: () => Promise<Compared>,
): Promise<Compared> {
  const missing = modules.find((module) => !compiled.modules.has(module));
  if (missing !== undefined) return { faults: [`${part} cannot be done without ${missing}.v`] };
  try {
    return await work();
  } catch (error) {
    if (error instanceof NoValue) return { faults: [`${part} fails in Coq: ${error.message}`] };
    if (error instanceof Unfinished) return { unfinished: [error.message] };
    throw error;
  }
}
