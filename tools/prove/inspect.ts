/** Asks Coq, of each theorem, what it says and on what it rests. */
import { inOneLine, type Coq } from './coq';
import type { ProvedTheorem } from './result';
import { isStatementModule, LIBRARY, modulesDeclaring, type Sources } from './sources';

/** A theorem, with the module that proves it and the one that defines `NAME_statement`. */
export interface Located {
  readonly name: string;
  readonly provedIn: string;
  readonly statedIn: string;
}

/** Finds a theorem and its statement, or returns the fault. */
export function locate(sources: Sources, name: string): Located | string {
  const proved = modulesDeclaring(sources, name);
  const stated = modulesDeclaring(sources, `${name}_statement`).filter(isStatementModule);
  if (proved.length === 0) return `${name} is missing: no file has a theorem of that name`;
  if (stated.length === 0) return `${name} is not stated: no statement file has ${name}_statement`;
  const twice = [proved, stated].find((modules) => modules.length > 1);
  if (twice) return `${name} is ambiguous: it stands in ${twice.join('.v and ')}.v`;
  return { name, provedIn: proved[0], statedIn: stated[0] };
}

/** What Coq printed for each question. A command that fails prints nothing. */
export type Answers = Record<'fits' | 'statement' | 'assumptions' | 'trivial', string>;

const LOADING_NOTICE = /^Fetching opaque proofs from disk for\s+\S+\n/gm;

function questionsAbout({ name, provedIn, statedIn }: Located): Answers {
  const theorem = `${LIBRARY}.${provedIn}.${name}`;
  const statement = `${LIBRARY}.${statedIn}.${name}_statement`;
  return {
    fits: `Check (${theorem} : ${statement})`,
    statement: `Eval cbv delta [${statement}] in ${statement}`,
    assumptions: `Print Assumptions ${theorem}`,
    trivial: `Check (ltac:(hnf; intros; solve [tauto | auto]) : ${statement})`,
  };
}

/**
 * Each theorem as proved, or its fault. `coqtop` goes on after an error, and each answer goes to a
 * file of its own. Only statement files are imported, so no proof's notation can colour a statement.
 */
export async function inspect(
  coq: Coq,
  theorems: readonly Located[],
): Promise<(ProvedTheorem | string)[]> {
  const script = [
    ...new Set(theorems.map(({ provedIn }) => `Require ${LIBRARY}.${provedIn}.`)),
    ...new Set(theorems.map(({ statedIn }) => `Require Import ${LIBRARY}.${statedIn}.`)),
    'Set Printing Width 80. Set Printing Depth 1000.',
    ...theorems.flatMap((theorem) =>
      Object.entries(questionsAbout(theorem)).map(
        ([question, command]) => `Redirect "${theorem.name}.${question}" ${command}.`,
      ),
    ),
  ];
  await coq.run('coqtop', ['-q'], `${script.join('\n')}\n`);
  return theorems.map(({ name }) => {
    const answer = (question: keyof Answers): string =>
      (coq.read(`${name}.${question}.out`) ?? '').replace(LOADING_NOTICE, '');
    return judgeTheorem(name, {
      fits: answer('fits'),
      statement: answer('statement'),
      assumptions: answer('assumptions'),
      trivial: answer('trivial'),
    });
  });
}

/** The theorem as proved if every answer is just the expected one, and else its fault. */
export function judgeTheorem(name: string, answers: Answers): ProvedTheorem | string {
  if (!answers.fits.includes(`${name}_statement`)) {
    return `${name} is not proved: Coq has no such theorem of the type ${name}_statement`;
  }
  const assumptions = assumptionsIn(answers.assumptions);
  if (assumptions.length > 0) return `${name} is not proved: it assumes ${assumptions.join(', ')}`;
  if (answers.trivial.trim() !== '') return `${name} says nothing: its statement is trivially true`;
  const statement = /^ {5}= ([^]+)\n {5}: Prop\s*$/.exec(answers.statement)?.[1];
  if (statement === undefined) {
    return `${name} has no statement that can be read: ${inOneLine(answers.statement)}`;
  }
  return { name, statement: statement.replace(/ *\n {7}/g, '\n'), assumptions };
}

/** An admitted proof is listed as an axiom, and a switched-off check in a sentence. */
function assumptionsIn(printed: string): string[] {
  if (printed.trim() === 'Closed under the global context') return [];
  const [heading, ...entries] = printed.trim().split(/\n(?=[^\s:])/);
  if (heading !== 'Axioms:' || entries.length === 0) {
    return [`what Coq did not make clear (${inOneLine(printed)})`];
  }
  return entries.map((entry) => {
    const [, axiom] = /^(\S+)\s+:/.exec(entry) ?? [];
    return axiom
      ? `${axiom} (admitted, or an axiom)`
      : `a switched-off check (${inOneLine(entry)})`;
  });
}
