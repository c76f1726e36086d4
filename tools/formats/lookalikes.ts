/**
 * This file warns of vertex labels that were probably not meant as written: marks for a missing
 * value, and two spellings of one name. The labels themselves are never changed. A `Guess` is the
 * text of a warning, or a falsy value if there is none.
 */
import type { Guess } from '../../src/graph/labelled-graph';
import { quoted } from './lines';

/** What R, Python, SQL and spreadsheets write for a value that is missing. */
const MISSING = /^(NA|NaN|nan|<NA>|#?N\/A|n\/a|None|NULL|null|\\N)$/;

/** Labels that `plainForm` would not change. Testing this first saves time on large graphs. */
const PLAIN = /^(0|[1-9]\d*|[A-Za-z_][!-~]*)$/;

export function doubtfulLabels(labels: readonly string[]): Guess[] {
  const missing = labels.find((label) => MISSING.test(label));
  const twins = findTwins(labels);
  return [
    missing && `took ${quoted(missing)} for a vertex, though it may mark a missing value`,
    twins && `took ${twins.map(spelledOut).join(' and ')} for two vertices`,
  ];
}

/** Warns of the label -1 among whole numbers, because programs often write -1 to end a list. */
export function endMarkGuess(labels: readonly string[]): Guess {
  if (!labels.includes('-1') || !labels.every((label) => /^(-1|\d+)$/.test(label))) return false;
  return 'took "-1" for a vertex; remove it if it only marks an end or a missing value';
}

/**
 * Finds two labels that differ only in Unicode form, in invisible space or in how a number is
 * spelled.
 */
function findTwins(labels: readonly string[]): [string, string] | undefined {
  const respelled = new Map<string, string>();
  for (const label of labels) {
    const plain = PLAIN.test(label) ? label : plainForm(label);
    if (plain === label) continue;
    const twin = respelled.get(plain);
    if (twin !== undefined) return [twin, label];
    respelled.set(plain, label);
  }
  const plain = respelled.size > 0 ? labels.find((label) => respelled.has(label)) : undefined;
  return plain === undefined ? undefined : [respelled.get(plain) ?? '', plain];
}

/** Normalises the Unicode form and the spaces of a label, and the spelling of a number. */
function plainForm(label: string): string {
  const text = label
    .normalize('NFKC')
    .replace(/\p{Default_Ignorable_Code_Point}/gu, '')
    .replace(/\s+/g, ' ')
    .trim();
  // Whole numbers are compared as text, since a long one would lose digits.
  const [, sign, digits] = /^([-+]?)0*(\d+)(?:\.0*)?$/.exec(text) ?? [];
  if (digits !== undefined) return sign === '-' && digits !== '0' ? `-${digits}` : digits;
  const number = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i.test(text) ? Number(text) : NaN;
  return Number.isFinite(number) ? String(number) : text;
}

/** Quotes a label, with escapes for its invisible and combining characters. */
function spelledOut(label: string): string {
  const unseen = /[\p{M}\p{Default_Ignorable_Code_Point}]|[^\S ]/gu;
  return quoted(label).replace(unseen, (mark) => `\\u{${mark.codePointAt(0)?.toString(16)}}`);
}
