/**
 * This file formats a report as text for a terminal, in 80 columns. The report comes from `verify`,
 * which runs the project's checks, from `check`, which runs them on a user's graphs, or from
 * `merge`, which joins the reports of a divided `verify`. The details come first and the summary
 * last, because the end is what stays on the screen.
 *
 * The report covers claims (mathematical statements, most of them from the paper that tripath
 * implements), their proofs in the proof assistant Coq, controls (deliberate errors that the checks
 * must catch), audits (tests of tripath's own code) and findings (flaws in the paper's text).
 *
 * `paragraph(text, prefix)` wraps the text into lines, the first of which starts with the prefix.
 * If the text is an array, no element of it is split. `paragraph` also escapes control characters,
 * and colours are added only afterwards. So text from a user's file can neither control the
 * terminal nor start a line of its own.
 */
import { listsOf, type Witness, type WitnessLists } from '../../properties/drivers/witness';
import { countOf, escapeInvisible, formatLabel, formatPath } from '../../src/printable';
import * as wording from '../../tools/pages/report/wording';
import type { Report } from '../../tools/runner/report/report';
import { claimTable } from './claim-table';
import { NO_COLOURS, type Colours } from './colours';
import { detailSections } from './report-sections';
import { paragraph, rowLabel, sections } from './text-layout';

/** `showTheorems` adds the text of each theorem that Coq proved. */
export function reportAsText(report: Report, colours = NO_COLOURS, showTheorems = false): string {
  return sections([
    claimTable(report, colours),
    ...detailSections(report, colours, showTheorems),
    ...counterexamples(report, colours),
    summary(report, colours),
    [lastLine(report, colours)],
  ]);
}

/**
 * Writes a witness, which is a graph on which something fails, as indented rows.
 * - `graph6` is the graph in the standard one-line encoding of that name.
 * - `labels` are the names that the user's file gave the vertices. Without them, numbers are shown.
 * - Q is the algorithm's partition into paths, and Q* is one with the fewest paths.
 * - `offending` has the paths or vertices that are at fault.
 * - `replay` is a command that repeats the failure. It is not wrapped, so that it can be copied.
 */
export function witnessAsText(witness: Witness): string[] {
  const { reason, graph6, vertices, labels, replay } = witness;
  const { edges, paths, optimum, offending } = listsOf(witness);
  const row = (name: string, text: string | readonly string[]): string[] =>
    text.length > 0 ? paragraph(text, rowLabel(name)) : [];
  const pathTexts = (some: WitnessLists['paths'] = []): string[] =>
    labels ? withCommas(some.map(formatPath)) : some.map((path) => path.join('-'));
  return [
    ...row('reason', reason),
    ...row('graph6', graph6),
    ...row('vertices', labels ? withCommas(labels.map(formatLabel)) : String(vertices)),
    ...row('edges', pathTexts(edges)),
    ...row('Q', pathTexts(paths)),
    ...row('Q*', pathTexts(optimum)),
    ...row('offending', pathTexts(offending)),
    rowLabel('replay') + escapeInvisible(replay),
    ...row('', labels ? '(graph6 numbers the vertices from 0, in the order above)' : ''),
  ];
}

function withCommas(items: readonly string[]): string[] {
  return items.map((item, i) => (i < items.length - 1 ? `${item},` : item));
}

function verdictStyle(verdict: Report['verdict'], colours: Colours): Colours['bold'] {
  const paint = { pass: colours.green, fail: colours.red, incomplete: colours.yellow }[verdict];
  return (text) => colours.bold(paint(text));
}

/**
 * Returns a section for each claim, proof by cases and audit. It is empty unless there is a
 * witness. A proof by cases does not use Coq. It is a program that goes through finitely many cases
 * of a claim, and a case that fails can give a witness.
 */
function counterexamples(report: Report, colours: Colours): string[][] {
  const section = (word: string, id: string, text: string, witness?: Witness): string[] => {
    if (witness === undefined) return [];
    const [title] = paragraph([word, id]);
    const explainHint = witness.replay.startsWith('tripath check ')
      ? ['  To see each step of the run, replace "check" with "explain" in the command.']
      : [];
    const lines = [
      ...paragraph(text, rowLabel('statement')),
      ...witnessAsText(witness),
      ...explainHint,
    ];
    return [verdictStyle('fail', colours)(title), ...lines];
  };
  const { claims, proofs: proofsByCases, audits = [] } = report;
  return [
    ...claims.map(({ id, statement, witness }) => section('REFUTED', id, statement, witness)),
    ...proofsByCases.map(({ claim, method, witness }) =>
      section('FAILED PROOF', claim, method, witness),
    ),
    ...audits.map((audit) => section('FAILED AUDIT', audit.id, audit.description, audit.witness)),
  ];
}

/** The paper's two theorems, our own claims, the verdict, and the reasons if it is not a pass. */
function summary(report: Report, colours: Colours): string[] {
  // `formal` is the result of Coq, if it ran. `stalled` is a job that was stopped because it hung.
  const { verdict, problems, stalled, formal } = report;
  const indent = ' '.repeat(11);
  // The first spaces are replaced by the bold name afterwards, because `paragraph` would escape the
  // terminal codes for bold.
  const entry = (name: string, text?: string): string[] => {
    if (!text) return [];
    const [first, ...rest] = paragraph(text, indent);
    return [colours.bold(name) + first.slice(name.length), ...rest];
  };
  // `gap` says that the published proof of the theorem has a gap.
  const theorems = wording
    .mainTheorems(report)
    .flatMap(({ name, claim, outcome, details, gap }) => {
      // The outcome is green if Coq proved this theorem in this run, and cyan if it did not.
      const ifNotRefuted = claim.evidence.formal ? colours.green : colours.cyan;
      const paint = claim.status === 'refuted' ? colours.red : ifNotRefuted;
      const rest = [details, gap].flatMap((text) => (text ? paragraph(text, indent) : []));
      return [...entry(name, claim.statement), indent + paint(outcome), ...rest];
    });
  // The message about a stalled job ends in a command, which must stay on one line.
  const unbreakablePieces = (problem: string): string | string[] =>
    stalled && problem.endsWith(` ${stalled.replay}`)
      ? [...problem.slice(0, -stalled.replay.length - 1).split(' '), stalled.replay]
      : problem;
  return [
    ...theorems,
    ...entry('Ours', wording.ownClaimsInWords(report)),
    ...entry('Proofs', formal ? wording.provedInWords(formal) : wording.HOW_TO_PROVE),
    ...entry('Verdict', `${verdict.toUpperCase()}. ${wording.scopeInWords(report)}`),
    ...problems.flatMap((problem) => paragraph(unbreakablePieces(problem), '  - ')),
  ];
}

/**
 * The whole result in one line, for a log that shows only the end of the output. `scope` is "full"
 * if all the default checks of `verify` were selected, and otherwise "partial".
 */
function lastLine(report: Report, colours: Colours): string {
  const { verdict, scope, seed, formal } = report;
  const ofCoq = formal && `Coq proved ${countOf(formal.theorems.length, 'claim')}`;
  const counts = [wording.tallyInWords(report), ofCoq].filter(Boolean).join('; ');
  const word = verdictStyle(verdict, colours)(verdict.toUpperCase());
  return `${word} (scope ${scope}, seed ${seed})${counts && `: ${counts}`}`;
}
