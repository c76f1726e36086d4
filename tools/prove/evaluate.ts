import { inOneLine, type Coq } from './coq';
import { LIBRARY } from './sources';

/** Numbers and lists of them, to any depth. */
export type Nested = number | readonly Nested[];

/** As Coq writes it. */
export function toCoq(value: Nested): string {
  return JSON.stringify(value).replaceAll(',', ';');
}

/** Coq failed to compute a value, or printed something that is none. */
export class NoValue extends Error {}

/** Has Coq compute a term of numbers and lists, in a module `name` that imports `modules`. */
export async function evaluate(
  coq: Coq,
  name: string,
  modules: readonly string[],
  term: string,
): Promise<unknown> {
  const script = [
    `From ${LIBRARY} Require Import ${modules.join(' ')}.`,
    'Set Printing Depth 1000000.',
    `Redirect "${name}" Eval vm_compute in ${term}.`,
  ];
  coq.write(`${name}.v`, `${script.join('\n')}\n`);
  const { succeeded, stderr } = await coq.run('coqc', ['-q', '-noglob', `${name}.v`]);
  if (!succeeded) throw new NoValue(inOneLine(stderr));
  const printed = coq.read(`${name}.out`) ?? '';
  try {
    return JSON.parse(/^\s*= ([\d\s;[\]]+):/.exec(printed)?.[1].replaceAll(';', ',') ?? '');
  } catch {
    throw new NoValue(inOneLine(printed));
  }
}
