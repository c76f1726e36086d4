/**
 * This file formats the sections of a report's terminal text that follow the table of claims. A
 * section is left out if the report has nothing for it.
 *
 * A claim is a mathematical statement, most often from the paper that tripath implements, and Coq
 * is the proof assistant that proves claims. A control is a deliberate error that the checks must
 * catch, and its witness is the graph on which it was caught. An audit is a test of tripath's own
 * code, and a finding is a flaw in the paper's text.
 */
import { isWorse } from '../../exhaustive/census';
import { GRADES } from '../../properties/findings/finding';
import { withRunningTimeFinding } from '../../properties/findings/registry';
import { escapeInvisible } from '../../src/printable';
import * as wording from '../../tools/pages/report/wording';
import type { WorstRatio } from '../../tools/runner/evidence';
import { PAPER } from '../../tools/runner/report/citation';
import type { Report } from '../../tools/runner/report/report';
import type { Colours } from './colours';
import { counted, paragraph, rowLabel } from './text-layout';

const INDENT = '  ';

/** The lines of each section. `showTheorems` adds the text of each theorem that Coq proved. */
export function detailSections(report: Report, colours: Colours, showTheorems = false): string[][] {
  const titled = (title: string, lines: readonly string[]): string[] =>
    lines.length > 0 ? [colours.bold(title), ...lines] : [];
  return [
    titled('What Coq checked', coqLines(report, colours, showTheorems)),
    titled('Worst ratios', ratioLines(report)),
    titled('Controls', controlLines(report)),
    titled('Audits', auditLines(report)),
    titled('Findings in the paper’s text', findingLines(report)),
    titled('What the verdict rests on', bullets(report.notes)),
    titled('What was not checked', bullets(wording.notChecked(report))),
    titled('This report', provenanceLines(report)),
  ];
}

function bullets(items: readonly string[]): string[] {
  return items.flatMap((item) => paragraph(item, `${INDENT}- `));
}

function row(name: string, text: string, width = 25): string[] {
  return paragraph(text, `${INDENT}${INDENT}${name.padEnd(width)} `);
}

function withIntro(intro: string, rows: readonly string[]): string[] {
  return rows.length > 0 ? [...paragraph(intro, INDENT), ...rows] : [];
}

/** What Coq checked. With `showTheorems`, each theorem follows, in words and as Coq printed it. */
function coqLines(report: Report, colours: Colours, showTheorems: boolean): string[] {
  const { formal, claims } = report;
  if (formal === undefined) return [];
  const theorem = (id: string, words: string, statement: string, note?: string): string[] => [
    '',
    ...paragraph(`${id}: ${words}`, INDENT),
    // The regular expression takes a line's leading spaces. They go into the prefix, so that the
    // line keeps its indentation when it is wrapped.
    ...statement
      .split('\n')
      .flatMap((line) => paragraph(line.trim(), `${INDENT}| ${/^ */.exec(line)?.[0]}`))
      .map((line) => colours.cyan(line)),
    ...(note ? paragraph(note, `${INDENT}Note: `) : []),
  ];
  const theorems = [
    ...formal.theorems.flatMap(({ claim, statement, note }) =>
      theorem(claim, claims.find(({ id }) => id === claim)?.statement ?? '', statement, note),
    ),
    ...formal.supporting.flatMap((each) => theorem(each.name, each.description, each.statement)),
  ];
  const hint = theorems.length > 0 ? ['Add --show-theorems to print each theorem.'] : [];
  return [...bullets(wording.coqInWords(formal)), ...(showTheorems ? theorems : bullets(hint))];
}

/** Lists the worst approximation ratios that were seen, with a row for each source of graphs. */
function ratioLines({ ratios }: Report): string[] {
  const rows = [...new Set(ratios.map(({ source }) => source))].flatMap((source) => {
    const ofSource = ratios.filter((each) => each.source === source);
    return row(wording.SOURCE_NAMES[source], ratiosInWords(ofSource));
  });
  const intro =
    'The ratio of a run is its number of paths divided by the fewest possible. Theorem 2 says ' +
    'that it is never above 13/9. These are the largest ratios that were seen.';
  return withIntro(intro, rows);
}

/**
 * Describes the ratios of one source, which come in increasing order of `n`, the number of
 * vertices. If the source is a sweep, which checks all graphs of a class, this lists each ratio
 * that is worse than all those before it. Otherwise it gives only the worst.
 */
function ratiosInWords(ratios: readonly WorstRatio[]): string {
  const worst = wording.worstOf(ratios) as WorstRatio;
  if (worst.ratio === '1/1') return '1: every run that was compared was optimal';
  const isSweep = ['all', 'connected', 'trees'].includes(worst.source);
  const isRecord = ({ ratio }: WorstRatio, i: number): boolean =>
    ratio !== '1/1' && ratios.slice(0, i).every((earlier) => isWorse(ratio, earlier.ratio));
  return (isSweep ? ratios.filter(isRecord) : [worst])
    .map(({ ratio, n }) => `${wording.plainRatio(ratio)} on ${n} vertices`)
    .join(', then ');
}

/** Says for each kind of control how many were caught, and on graphs of which sizes. */
function controlLines({ controls }: Report): string[] {
  const rows = [...new Set(controls.map(({ kind }) => kind))].flatMap((kind) => {
    const ofKind = controls.filter((control) => control.kind === kind);
    const caught = ofKind.filter((control) => control.caught);
    const orders = caught.map(({ witness }) => witness?.vertices ?? 0).filter((order) => order > 0);
    const [least, most] = [Math.min(...orders), Math.max(...orders)];
    const range = least === most ? most : `${least} to ${most}`;
    const where = orders.length > 0 ? `, on graphs of ${range} vertices` : '';
    return row(`${kind}s`, `${caught.length} of ${ofKind.length} caught${where}`);
  });
  return withIntro(wording.WHAT_A_CONTROL_IS, rows);
}

function auditLines({ audits = [] }: Report): string[] {
  const rows = audits.flatMap(({ id, holds, cases, problems }) => {
    const details = problems.flatMap((problem) => paragraph(problem, '      - '));
    return [...row(id, `${holds ? 'passes' : 'FAILS'}, in ${counted(cases, 'check')}`), ...details];
  });
  return withIntro(wording.WHAT_AN_AUDIT_IS, rows);
}

/** The flaws in the paper's text. They are left out for `check`, which is about a user's graphs. */
function findingLines(report: Report): string[] {
  // `checked` counts the user's graphs, so only a report of `check` has it.
  if (report.checked !== undefined) return [];
  // A report lists the findings that have an example graph. The one about running time has none.
  const findings = withRunningTimeFinding(report.findings);
  const rows = Object.entries(GRADES).flatMap(([grade, meaning]) => {
    const ids = findings.filter((finding) => finding.grade === grade).map(({ id }) => id);
    return row(grade, `${ids.join(', ')} (${meaning})`, 8);
  });
  return withIntro(`${wording.findingsInWords(report)} "tripath claims ID" describes each.`, rows);
}

/** Names the paper, the code (by its version and its fingerprint, a hash) and the command. */
function provenanceLines({ version, fingerprint, command }: Report): string[] {
  return [
    ...paragraph(`Chen et al. (${PAPER.year}), doi:${PAPER.doi}`, rowLabel('paper')),
    ...paragraph(`tripath ${version}, fingerprint ${fingerprint}`, rowLabel('code')),
    // The command is not wrapped, so that it can be copied.
    rowLabel('command') + escapeInvisible(command),
  ];
}
