/** A report for the terminal, in 80 columns. Every text is escaped first, and coloured afterwards. */
import { PAPER } from '../../tools/runner/report/citation';
import type { Report } from '../../tools/runner/report/report';
import { listsOf, type Witness, type WitnessLists } from '../../properties/drivers/witness';
import { showLabel, showPath } from '../../src/printable';
import {
  controlOf,
  extentOf,
  HOW_TO_PROVE,
  strengthOf,
  theoremsOf,
} from '../../tools/pages/report/wording';
import { claimTable } from './claim-table';
import { NO_COLOURS, type Colours } from './colours';
import { audits, controls, findings, formal, ratios, undecided } from './report-sections';
import { commandLine, paragraph, sections } from './table';

/** The verdict comes first, under the two theorems, and again last, where the eye rests. */
export function reportAsText(report: Report, colours = NO_COLOURS, showTheorems = false): string {
  const titled = (title: string, lines: readonly string[]): string[] =>
    lines.length > 0 ? [colours.bold(title), ...lines] : [];
  const notes = report.notes.flatMap((note) => paragraph(note, '  - '));
  return sections([
    summary(report, colours),
    claimTable(report, colours),
    titled('Undecided', undecided(report)),
    titled('What Coq proved', formal(report, colours, showTheorems)),
    titled('Worst ratios', ratios(report)),
    titled('Controls', controls(report)),
    titled('Audits', audits(report)),
    titled('Findings in the paper’s text', report.checked ? [] : findings(report)),
    titled('What the verdict rests on', notes),
    titled('This report', provenance(report)),
    ...counterexamples(report, colours),
    verdict(report, colours),
  ]);
}

/** A witness, as indented lines that are safe to print. */
export function witnessAsText(witness: Witness): string[] {
  const { reason, graph6, vertices, labels, replay } = witness;
  const { edges, paths, optimum, offending } = listsOf(witness);
  const head = (name: string): string => `  ${name.padEnd(10)} `;
  const row = (name: string, text: string | readonly string[]): string[] =>
    text.length > 0 ? paragraph(text, head(name)) : [];
  const shown = (some: WitnessLists['paths'] = []): string[] =>
    labels ? withCommas(some.map(showPath)) : some.map((path) => path.join('-'));
  return [
    ...row('reason', reason),
    ...row('graph6', graph6),
    ...row('vertices', labels ? withCommas(labels.map(showLabel)) : String(vertices)),
    ...row('edges', shown(edges)),
    ...row('Q', shown(paths)),
    ...row('Q*', shown(optimum)),
    ...row('offending', shown(offending)),
    commandLine(replay, head('replay')),
    ...row('', labels ? '(there and in graph6, those vertices are numbered from 0)' : ''),
  ];
}

function withCommas(items: readonly string[]): string[] {
  return items.map((item, i) => (i < items.length - 1 ? `${item},` : item));
}

function paintFor(word: Report['verdict'], colours: Colours): Colours['bold'] {
  const paint = { pass: colours.green, fail: colours.red, incomplete: colours.yellow }[word];
  return (text) => colours.bold(paint(text));
}

function summary(report: Report, colours: Colours): string[] {
  const indent = ' '.repeat(11);
  const entry = (name: string, text: string): string[] => {
    const [first, ...rest] = paragraph(text, indent);
    return [colours.bold(name) + first.slice(name.length), ...rest];
  };
  const theorems = theoremsOf(report).flatMap(([name, claim]) => {
    const [brief, rest] = strengthOf(claim, report);
    const paint =
      claim.status === 'refuted'
        ? colours.red
        : claim.evidence.formal
          ? colours.green
          : colours.cyan;
    return [...entry(name, claim.statement), indent + paint(brief), ...paragraph(rest, indent)];
  });
  const word = report.verdict.toUpperCase();
  const control = controlOf(report);
  const [first, ...rest] = entry('Verdict', `${word}. ${extentOf(report)}.`);
  return [
    ...theorems,
    first.replace(word, paintFor(report.verdict, colours)),
    ...rest,
    ...(control ? paragraph(`The control ${control} is on trial, and should fail.`, indent) : []),
    ...(report.formal ? [] : paragraph(HOW_TO_PROVE, indent)),
  ];
}

function provenance({ version, fingerprint, command }: Report): string[] {
  return [
    ...paragraph(`Chen et al. (${PAPER.year}), doi:${PAPER.doi}`, '  paper      '),
    ...paragraph(`tripath ${version}, fingerprint ${fingerprint}`, '  code       '),
    commandLine(command, '  command    '),
  ];
}

function counterexamples(report: Report, colours: Colours): string[][] {
  const shown = (word: string, id: string, text: string, witness?: Witness): string[] => {
    if (witness === undefined) return [];
    const [title] = paragraph([word, id]);
    const watch = witness.replay.startsWith('tripath check ')
      ? ['  To watch the run, put "explain" in the place of "check".']
      : [];
    const lines = [...paragraph(text, '  statement  '), ...witnessAsText(witness), ...watch];
    return [paintFor('fail', colours)(title), ...lines];
  };
  return [
    ...report.claims.map(({ id, statement, witness }) => shown('REFUTED', id, statement, witness)),
    ...report.proofs.map(({ claim, method, witness }) =>
      shown('FAILED PROOF', claim, method, witness),
    ),
    ...(report.audits ?? []).map(({ id, description, witness }) =>
      shown('FAILED AUDIT', id, description, witness),
    ),
  ];
}

function verdict(report: Report, colours: Colours): string[] {
  const { verdict: word, scope, seed, problems, claims, stalled } = report;
  const counts = ['holds', 'refuted', 'unexercised']
    .map((status) => [claims.filter((claim) => claim.status === status).length, status] as const)
    .filter(([count]) => count > 0)
    .map(([count, status]) => `${count} ${status === 'holds' && count > 1 ? 'hold' : status}`);
  const tally = counts.length > 0 ? `: ${counts.join(', ')}` : '';
  // A stall's problem ends in its replay, which must not be broken.
  const wordsOf = (problem: string): string | string[] =>
    stalled && problem.endsWith(` ${stalled.replay}`)
      ? [...problem.slice(0, -stalled.replay.length - 1).split(' '), stalled.replay]
      : problem;
  return [
    `${paintFor(word, colours)(word.toUpperCase())} (scope ${scope}, seed ${seed})${tally}`,
    ...problems.flatMap((problem) => paragraph(wordsOf(problem), '  - ')),
  ];
}
