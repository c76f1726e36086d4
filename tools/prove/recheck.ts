/** Has `coqchk`, a second and smaller program, check the compiled files. */
import { inOneLine, type Coq } from './coq';
import { LIBRARY } from './sources';

export interface Rechecked {
  /** Whether `coqchk` went through every proof. If not, nothing counts as proved. */
  readonly accepted: boolean;
  /** These include holes that no theorem uses. */
  readonly faults: readonly string[];
}

/** The lists in the summary that `coqchk` prints, each with what an entry is. */
const LISTS = {
  Axioms: 'is admitted or is an axiom',
  'Constants/Inductives relying on type-in-type': 'switches off the check of universes',
  'Constants/Inductives relying on unsafe (co)fixpoints': 'switches off the check of termination',
  'Inductives whose positivity is assumed': 'switches off the check of positivity',
};

/** Checks these modules and, if `withLibrary`, all that they use of the standard library. */
export async function recheck(
  coq: Coq,
  modules: readonly string[],
  withLibrary: boolean,
): Promise<Rechecked> {
  const flag = withLibrary ? [] : ['-norec'];
  const names = modules.flatMap((module) => [...flag, `${LIBRARY}.${module}`]);
  const { succeeded, stdout, stderr } = await coq.run('coqchk', ['-silent', '-o', ...names]);
  if (succeeded) return readSummary(stdout + stderr);
  const fault = `coqchk rejects the compiled files, so nothing is proved: ${inOneLine(stdout + stderr)}`;
  return { accepted: false, faults: [fault] };
}

/**
 * Entries of the standard library are passed over: loading one assumes nothing, and a theorem that
 * uses one has it among its assumptions.
 */
export function readSummary(summary: string): Rechecked {
  const sections = summary.split(/^\* /m);
  const faults: string[] = [];
  for (const [heading, meaning] of Object.entries(LISTS)) {
    const list = sections.find((section) => section.startsWith(`${heading}:`));
    if (list === undefined) {
      const fault = `coqchk printed no list of "${heading}", so nothing is proved`;
      return { accepted: false, faults: [fault] };
    }
    const ours = list.split(/\s+/).filter((name) => name.startsWith(`${LIBRARY}.`));
    faults.push(...ours.sort().map((name) => `coqchk finds that ${name} ${meaning}`));
  }
  return { accepted: true, faults };
}
