/**
 * This file finds the character that separates the fields of a table of edges. It looks at the
 * first 50 lines. A mark is a tab, a semicolon, a comma or a bar, and it is common if it occurs in
 * at least half of the lines that have more than one field.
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

/** Quoted text, or the name of a column or a row in the language R: `[,1]` or `[1,]`. */
const QUOTED_OR_R_INDEX = /"[^"]*"|\[(,\d+|\d+,)\]/.source;
/** A tuple between spaces, such as `(0, 1)`. */
const TUPLE = /(?<=^|\s)\([^()]*\)(?=\s|$)/.source;
/**
 * Attributes such as `{'a': 1, 'b': 2}` at the end of the line, with the space or tab before them.
 * After a tab, a quote or "}" must follow the "{", since other text in braces may be a name.
 */
const SPACED_ATTRIBUTES = /( |\t(?=\{['"}]))\{.*\}\s*$/.source;
/** Such attributes after a comma, a semicolon or a bar. */
const ATTRIBUTES = /(?<=[,;|])\{'.*\}\s*$/.source;
/** A comment such as ` # a, b` at the end of the line. */
const TRAILING_COMMENT = /\s#\s.*/.source;
/** Text in which a mark does not count. */
const ENCLOSED = new RegExp(
  [QUOTED_OR_R_INDEX, TUPLE, SPACED_ATTRIBUTES, ATTRIBUTES, TRAILING_COMMENT].join('|'),
  'g',
);

/**
 * Whether the format is CSV or TSV, and its own delimiter splits each of the first rows in two.
 * Such a file can only be a list of edges, so nothing about it needs to be guessed.
 */
export function isTwoFieldCsvOrTsv(whole: string, format: Format | undefined): boolean {
  if (format !== 'csv' && format !== 'tsv') return false;
  // Each quoted field in the start of the file is replaced by "x", since it may hold the delimiter.
  const opening = whole.slice(0, 100_000).replace(/(?<=^|[,;\t]) *"(?:[^"]|"")*"/gm, 'x');
  const rows = sampleLines(opening);
  const isSplitBy = (mark: string): boolean =>
    rows.every(({ text }) => text.split(mark).length === 2);
  if (format === 'tsv') return isSplitBy('\t');
  // Many files that are called .csv use semicolons or tabs, and have commas inside their fields. So
  // some row must have neither.
  return isSplitBy(',') && (rows.length === 0 || rows.some(({ text }) => !/[;\t]/.test(text)));
}

/**
 * The first of these rules that applies gives the delimiter:
 * 1. The one that `--delimiter` or a line such as `sep=;` states.
 * 2. A common mark that splits a line into names such as "source" and "target".
 * 3. White space, if the lines hold only numbers and white space.
 * 4. The comma of CSV or the tab of TSV, if it splits each row in two.
 * 5. White space, if no mark is common.
 * 6. The tab, if it is common, since names seldom contain one.
 * 7. The only common mark. If there are two, or white space would do as well, this throws.
 */
export function chooseDelimiter(whole: string, options: ReadOptions): string {
  const stated = options.delimiter ?? STATED_DELIMITER.exec(whole)?.[1];
  if (stated !== undefined) return stated;
  const lines = sampleLines(whole, options.comments !== false);
  // A line with a single field says nothing of the delimiter.
  const sample = lines.map(withoutEnclosed).filter((text) => /[\s;,|]/.test(text));
  const common = DELIMITERS.filter((mark) => isInHalfOfLines(mark, sample));
  // Only the first 100 fields of a line are searched, so that long lines cost little.
  const splitsHeader = (mark: string): boolean =>
    lines.some(({ text }) => namedEnds(text.split(mark, 100)));
  const ofHeader = common.find(splitsHeader);
  if (ofHeader !== undefined) return ofHeader;
  const areNumbers = sample.length > 0 && sample.every(hasOnlyNumbers);
  if (areNumbers) return SPACE;
  if (isTwoFieldCsvOrTsv(whole, options.format)) return options.format === 'csv' ? ',' : '\t';
  if (common.length === 0) return SPACE;
  const [best, next] = common;
  if (best === '\t') return best;
  // In "a;b;1,5" the comma is part of a weight, and is not a second possible delimiter. Only the
  // last three lines of the sample are tested, since the first may be a title or a header.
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

/**
 * The first 10,000 characters of a line, with "x" for each enclosed field. Matches of
 * `SPACED_ATTRIBUTES` and `TRAILING_COMMENT`, which alone start with white space, are removed.
 */
function withoutEnclosed({ text }: Line): string {
  const start = text.slice(0, 10_000);
  return start.replace(ENCLOSED, (part) => (/^\s/.test(part) ? '' : 'x')).trim();
}

function isInHalfOfLines(mark: string, sample: readonly string[]): boolean {
  const count = sample.filter((text) => text.includes(mark)).length;
  return count > 0 && 2 * count >= sample.length;
}

/**
 * Whether a line has only numbers and white space. Its tabs may be doubled or mixed with spaces for
 * alignment. A comma is ruled out first, since `isNumber` would take "1,2" for a decimal number.
 */
function hasOnlyNumbers(text: string): boolean {
  return !text.includes(',') && wordsOf(text).every(isNumber);
}

/** Columns 0 and 1 are the ends of the edge, and a number in a later column is a weight. */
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
