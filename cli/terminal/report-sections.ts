/** The parts of a report's text that follow the table of claims. A part with no lines is left out. */
import { isWorse } from '../../exhaustive/census';
import type { WorstRatio } from '../../tools/runner/evidence';
import type { ProvedTheorem } from '../../tools/prove/result';
import type { Report } from '../../tools/runner/report/report';
import { GRADES } from '../../properties/findings/finding';
import { byGrade } from '../../properties/findings/registry';
import { countOf } from '../../src/printable';
import { count } from '../../tools/pages/report/parts';
import {
  plainRatio,
  provedInWords,
  replayInWords,
  SOURCE_NAMES,
  WHAT_A_CONTROL_IS,
  WHAT_AN_AUDIT_IS,
  worstOf,
} from '../../tools/pages/report/wording';
import type { Colours } from './colours';
import { paragraph } from './table';

const INDENT = '  ';

function row(name: string, text: string, width = 22): string[] {
  return paragraph(text, `${INDENT}${INDENT}${name.padEnd(width)} `);
}

/** The gate samples graphs with no known optimum on purpose, so only `check` lists these. */
export function undecided({ claims, checked }: Report): string[] {
  const reasons = new Set(
    checked ? claims.flatMap((claim) => claim.undecided.map(({ reason }) => reason)) : [],
  );
  return [...reasons].flatMap((reason) => {
    const ids = claims
      .filter((claim) => claim.undecided.some((each) => each.reason === reason))
      .map(({ id }) => id);
    return paragraph(`Where ${reason}: ${ids.join(', ')}.`, INDENT);
  });
}

/** Each theorem in words, and then as Coq printed it. */
export function formal(
  { formal: result, claims }: Report,
  colours: Colours,
  showTheorems: boolean,
): string[] {
  if (result === undefined) return [];
  const theorem = (id: string, words: string, { statement }: ProvedTheorem): string[] => [
    '',
    ...paragraph(`${id}: ${words}`, INDENT),
    ...statement
      .split('\n')
      .flatMap((line) => paragraph(line.trim(), `${INDENT}| ${/^ */.exec(line)?.[0]}`))
      .map((line) => colours.cyan(line)),
  ];
  const wordsOf = (id: string): string => claims.find((each) => each.id === id)?.statement ?? '';
  const overview = paragraph([provedInWords(result), ...replayInWords(result)].join(' '), INDENT);
  if (!showTheorems) return overview;
  return [
    ...overview,
    ...result.theorems.flatMap((each) => theorem(each.claim, wordsOf(each.claim), each)),
    ...result.supporting.flatMap((each) => theorem(each.name, each.description, each)),
  ];
}

export function ratios({ ratios: all }: Report): string[] {
  const lines = [...new Set(all.map(({ source }) => source))].flatMap((source) =>
    row(SOURCE_NAMES[source], ratiosInWords(all.filter((each) => each.source === source))),
  );
  const meaning =
    'The ratio of a run is its number of paths over the fewest possible. Theorem 2 says that ' +
    'it is never above 13/9. These are the largest that were seen.';
  return lines.length > 0 ? [...paragraph(meaning, INDENT), ...lines] : [];
}

/** Of a sweep, each order at which the ratio grows; of other graphs, the worst alone. */
function ratiosInWords(own: readonly WorstRatio[]): string {
  const worst = worstOf(own) as WorstRatio;
  if (worst.ratio === '1/1') return '1: every run that was compared was optimal';
  const isSweep = ['all', 'connected', 'trees'].includes(worst.source);
  const isRecord = ({ ratio }: WorstRatio, i: number): boolean =>
    ratio !== '1/1' && own.slice(0, i).every((earlier) => isWorse(ratio, earlier.ratio));
  return (isSweep ? own.filter(isRecord) : [worst])
    .map(({ ratio, n }) => `${plainRatio(ratio)} on ${n} vertices`)
    .join(', then ');
}

export function controls({ controls: all }: Report): string[] {
  const lines = [...new Set(all.map(({ kind }) => kind))].flatMap((kind) => {
    const own = all.filter((control) => control.kind === kind);
    const orders = own.flatMap(({ caught, witness }) => (caught && witness?.vertices) || []);
    const [least, most] = [Math.min(...orders), Math.max(...orders)];
    const range = least === most ? most : `${least} to ${most}`;
    const where = orders.length > 0 ? `, on graphs of ${range} vertices` : '';
    const caught = own.filter((control) => control.caught).length;
    return row(`${kind}s`, `${caught} of ${own.length} caught${where}`);
  });
  return lines.length > 0 ? [...paragraph(WHAT_A_CONTROL_IS, INDENT), ...lines] : [];
}

export function audits({ audits: all = [] }: Report): string[] {
  const lines = all.flatMap(({ id, holds, cases, problems }) => [
    ...row(
      id,
      `${holds ? 'passes' : 'FAILS'}, in ${count(cases)} ${cases === 1 ? 'check' : 'checks'}`,
    ),
    ...problems.flatMap((problem) => paragraph(problem, '      - ')),
  ]);
  return lines.length > 0 ? [...paragraph(WHAT_AN_AUDIT_IS, INDENT), ...lines] : [];
}

export function findings({ findings: all }: Report): string[] {
  const confirmed = all.filter((finding) => finding.confirmed).length;
  const witnesses = countOf(all.length, 'witness', 'witnesses');
  const intro =
    `None refutes a result. This run confirmed ${confirmed} of their ${witnesses}; ` +
    'the running time can have none. "tripath claims ID" tells more.';
  return [
    ...paragraph(intro, INDENT),
    ...byGrade(all).flatMap(([grade, names]) =>
      row(grade, `${names.join(', ')} (${GRADES[grade]})`, 8),
    ),
  ];
}
