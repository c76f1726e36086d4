/**
 * Finds the character that separates the fields of a table. It must occur in at least half of the
 * first 50 lines. If no tab, semicolon, comma or bar does, white space separates the fields. If two
 * characters would do equally well, the file is refused with a request for `--delimiter`.
 */
import { firstFew, isNumber, LineError, linesOf, wordsOf, type Line } from '../lines';
import type { Format, ReadOptions } from '../options';
import { namedEnds } from './column-names';

/** Stands for any run of white space. */
export const SPACE = ' ';

/** The line with which a spreadsheet states its delimiter. */
export const STATED_DELIMITER = /^"?sep=(.)"?\n/;

export const COMMENT = /^\s*(#|%|\/\/)/;

const DELIMITERS = ['\t', ';', ',', '|'];
const SAMPLE_LINES = 50;

/**
 * Text in which a delimiter does not count: quotes, the tuples and attributes that NetworkX writes,
 * R's column name [,1], and a closing comment.
 */
const ENCLOSED =
  /"[^"]*"|\[(,\d+|\d+,)\]|(?<=^|\s)\([^()]*\)(?=\s|$)|( |\t(?=\{['"}]))\{.*\}\s*$|(?<=[,;|])\{'.*\}\s*$|\s#\s.*/g;

/** Whether the format is CSV or TSV, and its own delimiter splits each of the first rows in two. */
export function hasTwoFields(whole: string, format: Format | undefined): boolean {
  if (format !== 'csv' && format !== 'tsv') return false;
  const opening = whole.slice(0, 100_000).replace(/(?<=^|[,;\t]) *"(?:[^"]|"")*"/gm, 'x');
  const rows = firstFew(SAMPLE_LINES, linesOf(opening), ({ text }) => !COMMENT.test(text));
  const isSplitBy = (mark: string): boolean =>
    rows.every(({ text }) => text.split(mark).length === 2);
  if (format === 'tsv') return isSplitBy('\t');
  // Many files that are called .csv use semicolons or tabs, and have commas inside their fields.
  return isSplitBy(',') && (rows.length === 0 || rows.some(({ text }) => !/[;\t]/.test(text)));
}

export function chooseDelimiter(whole: string, options: ReadOptions): string {
  const stated = options.delimiter ?? STATED_DELIMITER.exec(whole)?.[1];
  if (stated !== undefined) return stated;
  const isRow = ({ text }: Line): boolean => options.comments === false || !COMMENT.test(text);
  const lines = firstFew(SAMPLE_LINES, linesOf(whole), isRow);
  // A line with a single field says nothing of the delimiter.
  const sample = lines.map(bare).filter((text) => /[\s;,|]/.test(text));
  const common = DELIMITERS.filter((mark) => isInHalf(mark, sample));
  const ofHeader = common.find((mark) =>
    lines.some(({ text }) => namedEnds(text.split(mark, 100))),
  );
  if (ofHeader !== undefined) return ofHeader;
  const areNumbers = sample.length > 0 && sample.every(isNumbersAndTabs);
  if (!areNumbers && hasTwoFields(whole, options.format)) {
    return options.format === 'csv' ? ',' : '\t';
  }
  if (common.length === 0 || areNumbers) return SPACE;
  const rival = rivalOf(common, sample, options);
  if (rival !== undefined) throw ambiguous(lines[lines.length - 1], common[0], rival);
  return common[0];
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

/** Tabs that only align numbers may be doubled, or mixed with spaces. */
function isNumbersAndTabs(text: string): boolean {
  return !text.includes(',') && wordsOf(text).every(isNumber);
}

/** Another delimiter that splits the sample as well as the first of the `common` ones. */
function rivalOf(
  common: readonly string[],
  sample: readonly string[],
  options: ReadOptions,
): string | undefined {
  const [best, next] = common;
  if (best === '\t') return undefined;
  const lastRows = sample.slice(-3).map((text) => text.split(best));
  const isDecimalComma = next === ',' && lastRows.every(hasCommasOnlyInWeights);
  if (next !== undefined && !isDecimalComma) return next;
  return options.format === 'edgelist' && splitsAtSpaces(sample, best) ? SPACE : undefined;
}

function hasCommasOnlyInWeights(fields: readonly string[]): boolean {
  return fields.every((field, column) => !field.includes(',') || (column > 1 && isNumber(field)));
}

/** Whether spaces cut every line into as many fields, and do not just pad the `mark`. */
function splitsAtSpaces(sample: readonly string[], mark: string): boolean {
  const widths = new Set(sample.map((text) => wordsOf(text).length));
  const isPadded = sample.some((text) => text.includes(`${mark} `) || text.includes(` ${mark}`));
  return widths.size === 1 && !widths.has(1) && !isPadded;
}

function ambiguous({ line }: Line, one: string, other: string): LineError {
  const [first, second] = [one, other].map((mark) => (mark === SPACE ? 'space' : `'${mark}'`));
  return new LineError(
    line,
    `the fields could be separated by ${first} or by ${second}; ` +
      `give --delimiter ${first} or --delimiter ${second}`,
  );
}
