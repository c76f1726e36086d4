/**
 * This file splits a table of edges into rows of trimmed fields. It leaves out comments, empty rows
 * and rules, which are lines such as "|---|---|" that only draw the table. `namedEnds` tests
 * whether fields are a header such as "source,target".
 */
import { plainFields, rowsFrom, spacedFields, wordsOf, type Row, type Rows } from '../fields';
import {
  COMMENT,
  fromLines,
  LineError,
  OPENING_LENGTH,
  SAMPLE_SIZE,
  type FastPath,
  type Line,
} from '../lines';
import { numberPairs } from '../number-pairs';
import type { ReadOptions } from '../options';
import type { Warning } from '../parsed-graph';
import { namedEnds } from './column-names';
import { chooseDelimiter, SPACE, STATED_DELIMITER } from './delimiter';
import { quotedRows } from './quoted-rows';
import { withoutRules } from './rules';

export interface Table extends Rows {
  /** Whether white space separates the fields. */
  readonly isSpaced: boolean;
  /** Whether the text opens with a quote or an indent, as tables from R and pandas do. */
  readonly isPrinted: boolean;
  /** The line of the header, if the rule of a Markdown table marks one. */
  readonly lineAboveRule?: number;
  /** Warnings about the first line that could be a rule, and the first that could be a comment. */
  readonly warnings: { rule?: Warning; comment?: Warning };
  /**
   * The first few lines in which text such as "#cats" was skipped as a comment but could be a name,
   * each split as if it were a name. It grows as the rows are read.
   */
  readonly doubtfulComments: ReadonlyMap<number, Row>;
  /**
   * Iterates over the rows again, but may first pass a row of two plain numbers to `take`. The row
   * is left out if `take` returns true.
   */
  withFastPath(take: (u: number, v: number) => boolean): Iterable<Row>;
}

/** A file to be read. It is split into rows and fields when `table` is first used. */
export interface PlainText {
  readonly text: string;
  readonly options: ReadOptions;
  readonly table: Table;
}

/** A comment that opens with no space after its mark, and so could be a name: `#a b` or `a #b`. */
const MARK_ON_WORD = /^\s*(#|%|\/\/)[^\s#%/]|^\s*[^\s#%/][^#]*\s#[^\s#]/;

/** Splitting the text into a table may throw, so it is put off until a reader needs the table. */
export function plainText(text: string, options: ReadOptions): PlainText {
  let table: Table | undefined;
  return {
    text,
    options,
    get table() {
      return (table ??= tableOf(text, options));
    },
  };
}

function tableOf(source: string, options: ReadOptions): Table {
  const hasComments = options.comments !== false;
  const { whole, lineAboveRule, warning } = withoutRules(source, hasComments);
  const warnings: Table['warnings'] = { rule: warning };
  const delimiter = chooseDelimiter(whole, options);
  const text = whole.replace(STATED_DELIMITER, '\n');
  const isSpaced = delimiter === SPACE;
  const hasQuotes = text.includes('"');
  const doubtfulComments = new Map<number, Row>();
  const hasRoom = (): boolean => doubtfulComments.size < SAMPLE_SIZE;
  // This is true if a flag, the extension or a header shows that the text is a delimited table.
  const isStated =
    options.delimiter !== undefined ||
    options.format === 'csv' ||
    options.format === 'tsv' ||
    namedEnds(text.slice(0, 2000).split('\n')[0].split(delimiter)) !== undefined;
  /** Whether a line of a delimited table is a comment. It records the lines that are in doubt. */
  const isComment = ({ line, text: row }: Line): boolean => {
    // A header such as "#source,target" is kept.
    if (!hasComments || !COMMENT.test(row) || namedEnds(row.split(delimiter, 100))) return false;
    if (!row.includes(delimiter)) return true;
    const masked = row.replace(/"[^"]*"/g, 'x');
    const fields = plainFields(masked, delimiter);
    // A space after the delimiter, as in "#cats, dogs", suggests a sentence.
    const isProse = masked.includes(`${delimiter} `);
    // A mark with a space after it, as in "# a,b", always opens a comment.
    if (/^\s*(#+|%+|\/\/)(\s|$)/.test(row)) {
      if (!isProse && hasRoom()) doubtfulComments.set(line, { line, fields });
      return true;
    }
    const advice = 'put a space after the comment mark, or give --no-comments';
    if (!isStated || isProse) {
      throw new LineError(line, `this could be a comment or an edge; ${advice}`);
    }
    warnings.comment ||= `took line ${line} for an edge, though it could be a comment (${advice})`;
    return false;
  };
  /** Splits a line at white space, or returns undefined for a comment. */
  const spacedRow = (line: number, row: string): Row | undefined => {
    // Most lines have no quote, bracket or comment mark, and are split in the fastest way.
    if (!/["({#%/]/.test(row)) return { line, fields: wordsOf(row) };
    if (hasComments && MARK_ON_WORD.test(row) && hasRoom()) {
      doubtfulComments.set(line, { line, fields: wordsOf(row.replace(/\{.*\}/, '{}')) });
    }
    if (hasComments && COMMENT.test(row)) return undefined;
    return { line, fields: spacedFields(row, hasComments) };
  };
  /** Splits a line of a delimited table that has no quotes anywhere. */
  const plainRow = (line: number, row: string): Row | undefined => {
    const fields = isComment({ line, text: row }) ? [] : plainFields(row, delimiter);
    return fields.some(Boolean) ? { line, fields } : undefined;
  };
  const rows = (fastPath?: FastPath): IterableIterator<Row> => {
    if (hasQuotes && !isSpaced) return quotedRows(text, delimiter, isComment);
    return fromLines(text, isSpaced ? spacedRow : plainRow, fastPath);
  };
  // The fast path expects one character between two numbers, which may be a tab.
  const hasTabs = isSpaced && /^\d+\t\d+$/m.test(text.slice(0, OPENING_LENGTH));
  const separator = hasTabs ? '\t' : delimiter;
  return {
    ...rowsFrom(rows),
    isSpaced,
    isPrinted: /^\n*("|\t| {2})/.test(text),
    lineAboveRule,
    warnings,
    doubtfulComments,
    withFastPath: (take) => rows(numberPairs(text, { prefix: '', separator }, take)),
  };
}

/** The warning about a comment on this line that could have been meant as a name. */
export function commentWarning(line: number | undefined): Warning {
  if (line === undefined) return undefined;
  return `took a word on line ${line} for a comment (else give --no-comments)`;
}
