/** From the text of the development to the theorems that count as proved. */
import { withImports, type Compiled, type Imports } from './compile';
import type { Coq } from './coq';
import { inspect, type Located } from './inspect';
import { recheck } from './recheck';
import type { ProvedTheorem } from './result';

/** A fault for each module that failed, which names every theorem that is lost with it. */
export function compileFaults(
  { failures }: Compiled,
  imports: Imports,
  theorems: readonly Located[],
): string[] {
  return [...failures.keys()].sort().map((module) => {
    const lost = theorems
      .filter(({ provedIn, statedIn }) => withImports([provedIn, statedIn], imports).has(module))
      .map(({ name }) => name);
    const prefix = lost.length === 1 ? `${lost[0]} is` : `${lost.join(', ')} are`;
    return `${lost.length === 0 ? '' : `${prefix} not proved: `}${failures.get(module)}`;
  });
}

/** The theorems that compiled and that both `coqchk` and the inspection accept, and the faults. */
export async function prove(
  coq: Coq,
  { modules }: Compiled,
  theorems: readonly Located[],
  withLibrary: boolean,
): Promise<{ proved: ProvedTheorem[]; faults: string[] }> {
  if (modules.size === 0) return { proved: [], faults: [] };
  const compiled = theorems.filter(
    ({ provedIn, statedIn }) => modules.has(provedIn) && modules.has(statedIn),
  );
  const [rechecked, inspected] = await Promise.all([
    recheck(coq, [...modules].sort(), withLibrary),
    inspect(coq, compiled),
  ]);
  return {
    proved: rechecked.accepted ? inspected.filter((found) => typeof found !== 'string') : [],
    faults: [...inspected.filter((found) => typeof found === 'string'), ...rechecked.faults],
  };
}
