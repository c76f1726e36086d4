/**
 * Finds where theorems are declared in the text of our modules (`.v` files) for the proof assistant
 * Coq. What a theorem NAME says is defined as `NAME_statement`, in another module than its proof.
 *
 * Whether a theorem is proved is never decided from the text. A declaration that is found here only
 * tells Coq where to look.
 */
import { withoutComments, type Sources } from './sources';

/** Whether this is a statement file: one that defines what the theorems say, and has no proofs. */
export function isStatementModule(module: string): boolean {
  return module.endsWith('Statements');
}

/** Captures the name in a line such as `Lemma NAME …` or `#[local] Instance NAME …`. */
const DECLARATION =
  /^[ \t]*(?:#\[.*?\]\s*)?(?:Theorem|Lemma|Corollary|Definition|Fixpoint|Inductive|Record|Instance|Axiom)\s+([\w']+)/gm;

/** The names of the definitions and theorems in a text, in order. */
export function declaredNames(text: string): string[] {
  return Array.from(withoutComments(text).matchAll(DECLARATION), ([, name]) => name);
}

/** A theorem, with the module that proves it and the one that defines `NAME_statement`. */
export interface Located {
  readonly name: string;
  readonly provedIn: string;
  readonly statedIn: string;
}

/** Finds a theorem and its statement, or returns a message that says why it cannot. */
export function locate(sources: Sources, name: string): Located | string {
  const modulesDeclaring = (wanted: string): string[] =>
    [...sources]
      .filter(([, text]) => text.includes(wanted) && declaredNames(text).includes(wanted))
      .map(([module]) => module);
  const proved = modulesDeclaring(name);
  const stated = modulesDeclaring(`${name}_statement`).filter(isStatementModule);
  if (proved.length === 0) return `${name} is missing: no file has a theorem of that name`;
  if (stated.length === 0) return `${name} is not stated: no statement file has ${name}_statement`;
  const twice = [proved, stated].find((modules) => modules.length > 1);
  if (twice) return `${name} is ambiguous: it is declared in ${twice.join('.v and ')}.v`;
  return { name, provedIn: proved[0], statedIn: stated[0] };
}
