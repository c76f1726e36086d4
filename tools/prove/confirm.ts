/**
 * Confirms that each theorem NAME in our files for the proof assistant Coq proves exactly the
 * proposition `NAME_statement`, which a separate file defines, and that it assumes nothing.
 *
 * That a proof file compiles is not enough: its theorem may have a hidden premise, use an axiom, or
 * be about another definition with the same name. So we write a confirmation file that has
 *
 *     Definition NAME : Tripath.StatementFile.NAME_statement := @Tripath.ProofFile.NAME.
 *
 * for each theorem. Coq's kernel must accept this definition, `Print Assumptions` must find that it
 * assumes nothing, and `coqchk`, a separate checker of compiled files, must accept it again. Empty
 * or unexpected output from Coq counts as a failure. A fault is a message that says what failed.
 *
 * The `@` stops Coq from filling in implicit arguments, so the theorem is taken with its whole
 * type, including any premise that Coq would otherwise supply unseen.
 *
 * In Coq, `Redirect "x" COMMAND` writes the output of the command to a file, and
 * `coq.redirected('x')` reads that file.
 */
import { inOneLine, type Coq } from './coq';
import type { Located } from './declarations';
import type { ProvedTheorem } from './result';
import { LIBRARY } from './sources';

export interface ConfirmOptions {
  /** Whether `coqchk` also checks the parts of the standard library that are used, which is slow. */
  readonly withLibrary: boolean;
  /**
   * The modules that were generated from a user's data. Their statements are allowed to be
   * trivially true. Their proofs are large computations, so `coqchk` may then use Coq's virtual
   * machine. That is a faster evaluator, which is otherwise left off because it is more code that
   * must be trusted.
   */
  readonly generated: readonly string[];
}

/** The theorems that are proved, and the faults in the others and in the compiled files. */
export interface Confirmed {
  readonly proved: readonly ProvedTheorem[];
  readonly faults: readonly string[];
}

/** A theorem that is proved, or the fault that says why it is not. */
type Outcome = ProvedTheorem | string;

/** What a confirmation file printed about one theorem. */
type Printed = Record<'statement' | 'trivial' | 'assumptions', string>;

/**
 * Confirms those of the theorems whose files are among the compiled `modules`. A `Located` is the
 * name of a theorem, with the module that states it and the module that proves it.
 */
export async function confirm(
  coq: Coq,
  modules: ReadonlySet<string>,
  theorems: readonly Located[],
  options: ConfirmOptions,
): Promise<Confirmed> {
  if (modules.size === 0) return { proved: [], faults: [] };
  const toCheck = [...modules].sort();
  // One file serves all the theorems. If Coq rejects it or finds an assumption, each half is tried
  // on its own, until the theorems that are at fault are found. `fileName` names the confirmation
  // file. The halves of "confirmed" are "confirmed0" and "confirmed1".
  const confirmGroup = async (group: readonly Located[], fileName: string): Promise<Outcome[]> => {
    const text = confirmationFile(fileName, group, options.generated);
    const { succeeded, stderr } = await coq.compile(fileName, text);
    const assumptions = coq.redirected(fileName);
    if (succeeded && (group.length === 1 || assumptionsIn(assumptions).length === 0)) {
      toCheck.push(fileName);
      return group.map(({ name }) => {
        const statement = coq.redirected(`${name}.statement`);
        const trivial = coq.redirected(`${name}.trivial`);
        return judgeTheorem(name, { statement, trivial, assumptions });
      });
    }
    if (group.length === 1) {
      const [{ name }] = group;
      // The pattern removes everything up to the last "Error:" that begins a line.
      const reason = inOneLine(stderr.replace(/^[^]*^Error:/m, ''));
      return [`${name} is not proved: it does not have the type ${name}_statement (${reason})`];
    }
    const halves = [group.slice(0, group.length / 2), group.slice(group.length / 2)];
    return (await Promise.all(halves.map((half, i) => confirmGroup(half, fileName + i)))).flat();
  };
  const compiled = theorems.filter(
    (each) => modules.has(each.provedIn) && modules.has(each.statedIn),
  );
  const outcomes = compiled.length === 0 ? [] : await confirmGroup(compiled, 'confirmed');
  const { accepted, faults } = await runCoqchk(coq, toCheck, options);
  return {
    proved: accepted ? outcomes.filter((outcome) => typeof outcome !== 'string') : [],
    faults: [...outcomes.filter((outcome) => typeof outcome === 'string'), ...faults],
  };
}

/**
 * The text of a confirmation file. The statements are printed before any proof is loaded, so no
 * notation or option of a proof file can change how they look. In Coq, `Require` loads a file, and
 * `Import` also makes its short names visible. The proof files get only `Require`, and every name
 * is written in full, so that they cannot redefine a name. `Print Assumptions` reads every lemma
 * that a proof uses, which is slow, so it is called only once, on a tuple of all the definitions.
 */
function confirmationFile(
  module: string,
  theorems: readonly Located[],
  mayBeTrivial: readonly string[],
): string {
  const definitions = theorems.map((theorem) => {
    const { name, provedIn } = theorem;
    return `Definition ${name} : ${statementOf(theorem)} := @${LIBRARY}.${provedIn}.${name}.`;
  });
  const tuple = theorems.map(({ name }) => `@${LIBRARY}.${module}.${name}`).join(', ');
  return [
    ...new Set(theorems.map(({ statedIn }) => `Require Import ${LIBRARY}.${statedIn}.`)),
    'Set Printing Width 80. Set Printing Depth 1000.',
    ...theorems.flatMap((theorem) => statementQueries(theorem, mayBeTrivial)),
    ...new Set(theorems.map(({ provedIn }) => `Require ${LIBRARY}.${provedIn}.`)),
    ...definitions,
    `Definition all_theorems := (${tuple}).`,
    `Redirect "${module}" Print Assumptions ${LIBRARY}.${module}.all_theorems.`,
  ].join('\n');
}

/** The full Coq name of a theorem's statement. */
function statementOf({ name, statedIn }: Located): string {
  return `${LIBRARY}.${statedIn}.${name}_statement`;
}

/** Coq's simple automation. A statement that it proves is probably misstated, which is a fault. */
const EASY_PROOF = 'hnf; intros; solve [tauto | auto]';

/**
 * Two Coq commands. The first prints the text of the statement, by replacing its name with its
 * definition (`cbv delta`). The second prints `true` if the statement is trivial, or else `false`.
 */
function statementQueries(theorem: Located, mayBeTrivial: readonly string[]): string[] {
  const statement = statementOf(theorem);
  // The proof `fail` never succeeds, so it disables the test.
  const proof = mayBeTrivial.includes(theorem.statedIn) ? 'fail' : EASY_PROOF;
  // `first [A | B]` does A, or B if A fails. So this gives true if the proof succeeds, and
  // otherwise false. `ltac:(…)` turns the result into a value that can be printed.
  const isTrivial = `first [assert ${statement} by (${proof}); exact true | exact false]`;
  return [
    `Redirect "${theorem.name}.statement" Eval cbv delta [${statement}] in ${statement}.`,
    `Redirect "${theorem.name}.trivial" Eval cbv in (ltac:(${isTrivial}) : bool).`,
  ];
}

/** Returns the theorem as proved if Coq printed just what is expected, and otherwise its fault. */
export function judgeTheorem(name: string, printed: Printed): Outcome {
  const assumptions = assumptionsIn(printed.assumptions);
  if (assumptions.length > 0) return `${name} is not proved: it assumes ${assumptions.join(', ')}`;
  // Coq prints "= STATEMENT" and then ": Prop", each on a line that is indented by five spaces.
  const statement = /^ {5}= ([^]+)\n {5}: Prop\s*$/.exec(printed.statement)?.[1];
  if (statement === undefined) {
    return `${name} has no statement that can be read: ${inOneLine(printed.statement)}`;
  }
  const isNontrivial = /^\s*= false\s/.test(printed.trivial);
  if (!isNontrivial) return `${name} says nothing: its statement is trivially true`;
  // Coq indents the later lines of the statement by seven spaces, to align them with the first.
  return { name, statement: statement.replace(/ *\n {7}/g, '\n'), assumptions };
}

/**
 * Lists the assumptions in the output of `Print Assumptions`. That command reports an admitted
 * proof, one that was left unfinished, as an axiom.
 */
function assumptionsIn(output: string): string[] {
  const printed = output.replace(/^Fetching opaque proofs from disk for\s+\S+\n/gm, '').trim();
  if (printed === 'Closed under the global context') return [];
  // Otherwise Coq prints a heading and then entries of the form "NAME : TYPE". A line that starts
  // with a space or a colon continues the entry before it. This example has two entries:
  //
  //     Axioms:
  //     short_name : False
  //     a_long_name
  //       : forall n : nat, n = 0
  const [heading, ...entries] = printed.split(/\n(?=[^\s:])/);
  if (heading !== 'Axioms:' || entries.length === 0) {
    return [`what Coq did not make clear (${inOneLine(printed)})`];
  }
  return entries.map((entry) => {
    const axiom = /^(\S+)\s+:/.exec(entry)?.[1];
    if (axiom !== undefined) return `${axiom} (admitted, or an axiom)`;
    // Any other entry is a sentence such as "f is assumed to be guarded", which means that the
    // check that f terminates was switched off.
    return `a switched-off check (${inOneLine(entry)})`;
  });
}

/**
 * The headings of the lists that `coqchk` prints, each with what it means to be on that list. The
 * last three each name a check that Coq makes on definitions, and that a file can switch off.
 * Without any one of these checks, false statements can be proved.
 */
const COQCHK_LISTS = {
  Axioms: 'is admitted or is an axiom',
  'Constants/Inductives relying on type-in-type': 'switches off the check of universes',
  'Constants/Inductives relying on unsafe (co)fixpoints': 'switches off the check of termination',
  'Inductives whose positivity is assumed': 'switches off the check of positivity',
};

/**
 * Has `coqchk` check the compiled modules. Any axiom in them is a fault, even if no theorem uses
 * it. Axioms of the standard library are ignored here, because merely loading one assumes nothing.
 * If a theorem uses one, `Print Assumptions` reports it.
 */
async function runCoqchk(
  coq: Coq,
  modules: readonly string[],
  { withLibrary, generated }: ConfirmOptions,
): Promise<{ accepted: boolean; faults: string[] }> {
  // `-norec` before a module leaves out the modules that it imports.
  const flag = withLibrary ? [] : ['-norec'];
  const names = modules.flatMap((module) => [...flag, `${LIBRARY}.${module}`]);
  const vmFlags = generated.length > 0 ? ['-bytecode-compiler', 'yes'] : [];
  // `-o` prints the lists. Each begins with a line such as "* Axioms:".
  const { succeeded, stdout, stderr } = await coq.check(['-silent', '-o', ...vmFlags, ...names]);
  const printed = stdout + stderr;
  if (!succeeded) {
    const fault = `coqchk rejects the compiled files, so nothing is proved: ${inOneLine(printed)}`;
    return { accepted: false, faults: [fault] };
  }
  const faults: string[] = [];
  for (const [heading, meaning] of Object.entries(COQCHK_LISTS)) {
    const list = printed.split(/^\* /m).find((section) => section.startsWith(`${heading}:`));
    if (list === undefined) {
      const fault = `coqchk printed no list of "${heading}", so nothing is proved`;
      return { accepted: false, faults: [fault] };
    }
    const ownNames = list.split(/\s+/).filter((name) => name.startsWith(`${LIBRARY}.`));
    faults.push(...ownNames.sort().map((name) => `coqchk finds that ${name} ${meaning}`));
  }
  return { accepted: true, faults };
}
