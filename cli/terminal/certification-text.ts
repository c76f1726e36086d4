/**
 * The text that `certify` prints about one answer. A user's label appears only on an indented line,
 * so it cannot be mistaken for a verdict.
 */
import type { Certification, Check } from '../../src/api/certify/certification';
import { showLabel, showPath } from '../../src/printable';

const MOST_OFFENDERS_SHOWN = 10;

/** The verdict, a line for each check, and a line for each ratio that follows from the checks. */
export function showCertification(certification: Certification, graphNumber: number): string {
  const { verdict, expect, checks, ratios, ignored } = certification;
  return [
    `graph ${graphNumber}: ${verdict}, judged as ${expect}`,
    ...checks.flatMap(showCheck),
    ...ratios.map(({ ratio, reason }) => row('follows', `ratio ${ratio}`, reason)),
    ...ignored.map((field) => row('ignored', showLabel(field), 'an unknown field, not checked')),
  ].join('\n');
}

function showCheck({ id, required, status, reason, offending }: Check): string[] {
  const shown = offending.slice(0, MOST_OFFENDERS_SHOWN).map(showPath);
  if (offending.length > shown.length) shown.push(`and ${offending.length - shown.length} more`);
  return [
    row(status, id, required ? reason : `${reason} (not required)`),
    ...shown.map((text) => row('', '', `  ${text}`)),
  ];
}

function row(status: string, name: string, text: string): string {
  return `  ${status.padEnd(9)}  ${name.padEnd(17)}  ${text}`;
}
