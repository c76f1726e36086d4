/**
 * This file splits a table of edges into rows. A `Line` is a line number and the text of that line,
 * and a `Row` is a line number and the trimmed fields of that line. The fields are separated either
 * by white space or by a delimiter such as a comma.
 *
 * Comments, empty rows and rules are left out. A rule is a line such as "|---|---|" that only draws
 * the table. The flag `--no-comments` keeps any such line that could be an edge.
 */
import { plainFields, rowsFrom, spacedFields, wordsOf, type Row, type Rows } from '../fields';
import { fromLines, OPENING_LENGTH, type Line } from '../lines';
import { numberPairs, type FastReader } from '../number-pairs';
import type { ReadOptions } from '../options';
import type { Warning } from '../parsed-graph';
import { namedEnds } from './column-names';
import { isDelimitedComment, isSpacedComment, type CommentDoubts } from './comments';
import { chooseDelimiter, SPACE, STATED_DELIMITER } from './delimiter';
import { quotedRows } from './quoted-rows';
import { withoutRules } from './rules';

/** `Rows` provides iteration over all rows, and a `sample` that holds the first few rows. */
export interface Table extends Rows {
  /** Whether white space separates the fields. */
  readonly isSpaceSeparated: boolean;
  /** Whether the text opens with a quote or an indent, as tables from R and pandas do. */
  readonly looksLikeDataFrame: boolean;
  /** The number of the header's line, if the rule of a Markdown table marks one. */
  readonly lineAboveRule?: number;
  /** The warning about the first line, such as "-- --", that could be a rule or an edge. */
  readonly ruleWarning: Warning;
  /** The lines read so far, such as "#cats dogs", that could be comments or edges. */
  readonly commentDoubts: CommentDoubts;
  /**
   * A faster way to iterate. Each line of two plain numbers, such as "3 17", is offered to `take`,
   * which returns true if it has handled the line. Only the other lines are split and yielded. A
   * delimited table that contains a quote offers no lines.
   */
  rowsNotTakenBy(take: (u: number, v: number) => boolean): Iterable<Row>;
}

/** Starts a pass over the rows, which leaves out the lines that `fastReader` handles. */
type RowSource = (fastReader?: FastReader) => IterableIterator<Row>;

/** Finds the delimiter and returns the rows. They are split only as they are iterated over. */
export function tableOf(source: string, options: ReadOptions): Table {
  const { textWithoutRules, lineAboveRule, warning } = withoutRules(source, {
    keepsPossibleEdges: options.comments === false,
  });
  const delimiter = chooseDelimiter(textWithoutRules, options);
  // A first line such as "sep=;" only states the delimiter, so it is left blank.
  const text = textWithoutRules.replace(STATED_DELIMITER, '\n');
  const isSpaceSeparated = delimiter === SPACE;
  const commentDoubts: CommentDoubts = { skippedRows: new Map() };
  const rows = isSpaceSeparated
    ? spacedRows(text, options, commentDoubts)
    : delimitedRows(text, delimiter, options, commentDoubts);
  const pairSyntax = { prefix: '', separator: separatorOfNumbers(text, delimiter) };
  return {
    ...rowsFrom(rows),
    isSpaceSeparated,
    looksLikeDataFrame: /^\n*("|\t| {2})/.test(text),
    lineAboveRule,
    ruleWarning: warning,
    commentDoubts,
    rowsNotTakenBy: (take) => rows(numberPairs(text, pairSyntax, take)),
  };
}

/** The rows of a text with lines such as `a b` and `"New York" Boston # note`. */
function spacedRows(tableText: string, options: ReadOptions, doubts: CommentDoubts): RowSource {
  const hasComments = options.comments !== false;
  const split = (line: number, text: string): Row | undefined => {
    // Most lines have no quote, bracket or comment mark, and are split in the fastest way.
    if (!/["({#%/]/.test(text)) return { line, fields: wordsOf(text) };
    if (hasComments && isSpacedComment({ line, text }, doubts)) return undefined;
    return { line, fields: spacedFields(text, hasComments) };
  };
  return (fastReader) => fromLines(tableText, split, fastReader);
}

/** The rows of a text with lines such as `a,b` and `"Paris, Texas",Boston`. */
function delimitedRows(
  tableText: string,
  delimiter: string,
  options: ReadOptions,
  doubts: CommentDoubts,
): RowSource {
  const isCertain = isStatedDelimited(options) || opensWithHeader(tableText, delimiter);
  const delimiting = { delimiter, isCertain };
  const isComment = (line: Line): boolean =>
    options.comments !== false && isDelimitedComment(line, delimiting, doubts);
  if (tableText.includes('"')) return () => quotedRows(tableText, delimiter, isComment);
  const split = (line: number, text: string): Row | undefined => {
    if (isComment({ line, text })) return undefined;
    const fields = plainFields(text, delimiter);
    return fields.some(Boolean) ? { line, fields } : undefined;
  };
  return (fastReader) => fromLines(tableText, split, fastReader);
}

/** Whether a flag or the extension of the file says that the table has a delimiter. */
function isStatedDelimited({ delimiter, format }: ReadOptions): boolean {
  return delimiter !== undefined || format === 'csv' || format === 'tsv';
}

/** Whether the first line, within 2000 characters, has column names such as "source,target". */
function opensWithHeader(tableText: string, delimiter: string): boolean {
  const [firstLine] = tableText.slice(0, 2000).split('\n');
  return namedEnds(firstLine.split(delimiter)) !== undefined;
}

/** The one character that is expected between the numbers of a line such as "3 17" or "3,17". */
function separatorOfNumbers(tableText: string, delimiter: string): string {
  const usesTabs = delimiter === SPACE && /^\d+\t\d+$/m.test(tableText.slice(0, OPENING_LENGTH));
  return usesTabs ? '\t' : delimiter;
}
