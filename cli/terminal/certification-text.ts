/**
 * This file formats what `tripath certify` prints after it has checked one answer, which is a
 * partition of a graph into paths. A vertex label from the user's file appears only on an indented
 * line, so it cannot be mistaken for a verdict.
 */
import type { Certification, Check } from '../../src/api/certify/certification';
import { formatLabel, formatPath } from '../../src/printable';
import type { FormalCertification } from '../../tools/prove/answer';

type Report = Certification | FormalCertification;

/** The limit on how many offending paths or vertices are listed below a check. */
const MAX_OFFENDERS_LISTED = 10;

/**
 * Formats the verdict, a line for each check, and a line for each approximation ratio that follows
 * from the checks. If the proof assistant Coq checked the answer too, its result comes last.
 * `expect` is how good the answer had to be, as in the first line "graph 1: pass, judged as
 * optimal".
 */
export function formatCertification(report: Report, graphNumber: number): string {
  const { verdict, expect, checks, ratios, ignored } = report;
  return [
    `graph ${graphNumber}: ${verdict}, judged as ${expect}`,
    ...checks.flatMap(checkLines),
    ...ratios.map(({ ratio, reason }) => row('follows', `ratio ${ratio}`, reason)),
    ...ignored.map((field) => row('ignored', formatLabel(field), 'an unknown field, not checked')),
    ...('formal' in report ? coqLines(report) : []),
  ].join('\n');
}

/** Says what Coq proved, and what it did not check. */
function coqLines({ formal }: FormalCertification): string[] {
  const { coq, theorems, faults, unfinished, notChecked } = formal;
  return [
    theorems.length > 0 ? `Proved by Coq ${coq}, with no assumption:` : 'Coq proved nothing.',
    ...theorems.flatMap(({ name, description, statement }) => [
      `  ${description}`,
      `    ${name} : ${statement.replaceAll('\n', '\n      ')}`,
    ]),
    ...[...faults, ...unfinished].map((message) => `  ${message}`),
    ...(notChecked.length > 0 ? [`Not checked by Coq: ${notChecked.join(', ')}.`] : []),
  ];
}

function checkLines({ id, required, status, reason, offending }: Check): string[] {
  const shown = offending.slice(0, MAX_OFFENDERS_LISTED).map(formatPath);
  if (offending.length > shown.length) shown.push(`and ${offending.length - shown.length} more`);
  return [
    row(status, id, required ? reason : `${reason} (not required)`),
    ...shown.map((text) => row('', '', `  ${text}`)),
  ];
}

function row(status: string, name: string, text: string): string {
  return `  ${status.padEnd(9)}  ${name.padEnd(17)}  ${text}`;
}
