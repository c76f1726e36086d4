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

/** The line with which a spreadsheet states its delimiter. */
export const STATED_DELIMITER = /^"?sep=(.)"?\n/;

const DELIMITERS = ['\t', ';', ',', '|'];

/**
 * Text in which a delimiter does not count: quotes, the tuples and attributes that the library
 * NetworkX writes, a column name such as [,1] from the language R, and a comment at the end of a
 * line.
 */
const ENCLOSED =
  /"[^"]*"|\[(,\d+|\d+,)\]|(?<=^|\s)\([^()]*\)(?=\s|$)|( |\t(?=\{['"}]))\{.*\}\s*$|(?<=[,;|])\{'.*\}\s*$|\s#\s.*/g;

/** Whether the format is CSV or TSV, and its own delimiter splits each of the first rows in two. */
export function hasTwoFields(whole: string, format: Format | undefined): boolean {
  if (format !== 'csv' && format !== 'tsv') return false;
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
  const sample = lines.map(bare).filter((text) => /[\s;,|]/.test(text));
  const common = DELIMITERS.filter((mark) => isInHalf(mark, sample));
  // A delimiter is preferred if it splits a line into names such as "source" and "target".
  const ofHeader = common.find((mark) =>
    lines.some(({ text }) => namedEnds(text.split(mark, 100))),
  );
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
  if (!hasNext && !(options.format === 'edgelist' && splitsAtSpaces(sample, best))) return best;
  const [one, other] = [`'${best}'`, hasNext ? `'${next}'` : 'space'];
  throw new LineError(
    lines[lines.length - 1].line,
    `the fields could be separated by ${one} or by ${other}; give --delimiter ${one} or --delimiter ${other}`,
  );
}

/** The start of a line, with "x" for each enclosed field, and without attributes or comment. */
function bare({ text }: Line): string {
  const start = text.slice(0, 10_000);
  return start.replace(ENCLOSED, (part) => (/^\s/.test(part) ? '' : 'x')).trim();
}

function isInHalf(mark: string, sample: readonly string[]): boolean {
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
