/**
 * This file finds the character that separates the fields of a table of edges. It must occur in at
 * least half of the first 50 lines. If no tab, semicolon, comma or bar does, white space separates
 * the fields. If two characters would do equally well, the file is refused with a request for
 * `--delimiter`.
 *
 * A delimiter that the user or the file states is always used.
 */
import { isNumber, wordsOf } from '../fields';
import { LineError, sampleLines, type Line } from '../lines';
import type { Format, ReadOptions } from '../options';
import { namedEnds } from './column-names';

/** Stands for any run of white space. */
export const SPACE = ' ';

/** The line with which a spreadsheet states its delimiter, such as `sep=;`. */
export const STATED_DELIMITER = /^"?sep=(.)"?\n/;

/** The possible delimiters, in order of preference. */
const DELIMITERS = ['\t', ';', ',', '|'];

/**
 * Text in which a delimiter does not count. The alternatives are, in order:
 * - quoted text;
 * - the name of a column or a row in the language R, `[,1]` or `[1,]`;
 * - a tuple between spaces, such as `(0, 1)`;
 * - attributes such as `{'a': 1, 'b': 2}` at the end of the line, after a space or a tab;
 * - such attributes after another delimiter;
 * - a comment such as ` # a, b` at the end of the line.
 */
const ENCLOSED =
  /"[^"]*"|\[(,\d+|\d+,)\]|(?<=^|\s)\([^()]*\)(?=\s|$)|( |\t(?=\{['"}]))\{.*\}\s*$|(?<=[,;|])\{'.*\}\s*$|\s#\s.*/g;

/** Whether the format is CSV or TSV, and its own delimiter splits each of the first rows in two. */
export function hasTwoFields(whole: string, format: Format | undefined): boolean {
  if (format !== 'csv' && format !== 'tsv') return false;
  // Each quoted field in the start of the file is replaced by "x", since it may hold the delimiter.
  const opening = whole.slice(0, 100_000).replace(/(?<=^|[,;\t]) *"(?:[^"]|"")*"/gm, 'x');
  const rows = sampleLines(opening);
  const isSplitBy = (mark: string): boolean =>
    rows.every(({ text }) => text.split(mark).length === 2);
  if (format === 'tsv') return isSplitBy('\t');
  // Many files that are called .csv use semicolons or tabs, and have commas inside their fields.
  return isSplitBy(',') && (rows.length === 0 || rows.some(({ text }) => !/[;\t]/.test(text)));
}

export function chooseDelimiter(whole: string, options: ReadOptions): string {
  const stated = options.delimiter ?? STATED_DELIMITER.exec(whole)?.[1];
  if (stated !== undefined) return stated;
  const lines = sampleLines(whole, options.comments !== false);
  // A line with a single field says nothing of the delimiter.
  const sample = lines.map(withoutEnclosed).filter((text) => /[\s;,|]/.test(text));
  const common = DELIMITERS.filter((mark) => isInHalfOfLines(mark, sample));
  // A delimiter is preferred if it splits a line into names such as "source" and "target".
  const splitsHeader = (mark: string): boolean =>
    lines.some(({ text }) => namedEnds(text.split(mark, 100)));
  const ofHeader = common.find(splitsHeader);
  if (ofHeader !== undefined) return ofHeader;
  const areNumbers = sample.length > 0 && sample.every(isNumbersAndTabs);
  if (!areNumbers && hasTwoFields(whole, options.format)) {
    return options.format === 'csv' ? ',' : '\t';
  }
  if (common.length === 0 || areNumbers) return SPACE;
  const [best, next] = common;
  if (best === '\t') return best;
  // In "a;b;1,5" the comma is part of a weight, and is not a second possible delimiter.
  const isDecimalComma =
    next === ',' && sample.slice(-3).every((text) => hasCommasOnlyInWeights(text.split(best)));
  const hasNext = next !== undefined && !isDecimalComma;
  // In "0,0 0,1" the space could be the delimiter, unless the extension says CSV or TSV.
  const mayBeSpace = options.format === 'edgelist' && splitsAtSpaces(sample, best);
  if (!hasNext && !mayBeSpace) return best;
  const [one, other] = [`'${best}'`, hasNext ? `'${next}'` : 'space'];
  const cause = `the fields could be separated by ${one} or by ${other}`;
  const advice = `give --delimiter ${one} or --delimiter ${other}`;
  throw new LineError(lines[lines.length - 1].line, `${cause}; ${advice}`);
}

/** The start of a line, with "x" for each enclosed field, and without attributes or comment. */
function withoutEnclosed({ text }: Line): string {
  const start = text.slice(0, 10_000);
  return start.replace(ENCLOSED, (part) => (/^\s/.test(part) ? '' : 'x')).trim();
}

function isInHalfOfLines(mark: string, sample: readonly string[]): boolean {
  const count = sample.filter((text) => text.includes(mark)).length;
  return count > 0 && 2 * count >= sample.length;
}

/**
 * Whether a line has only numbers and white space. Tabs in such a line may be doubled or mixed with
 * spaces for alignment, so the line is split at any white space.
 */
function isNumbersAndTabs(text: string): boolean {
  return !text.includes(',') && wordsOf(text).every(isNumber);
}

function hasCommasOnlyInWeights(fields: readonly string[]): boolean {
  return fields.every((field, column) => !field.includes(',') || (column > 1 && isNumber(field)));
}

/**
 * Whether spaces split all lines into the same number of fields, and do not just pad the `mark`.
 */
function splitsAtSpaces(sample: readonly string[], mark: string): boolean {
  const widths = new Set(sample.map((text) => wordsOf(text).length));
  const isPadded = sample.some((text) => text.includes(`${mark} `) || text.includes(` ${mark}`));
  return widths.size === 1 && !widths.has(1) && !isPadded;
}
