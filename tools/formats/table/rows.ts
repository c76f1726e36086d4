/**
 * This file splits a table of edges into rows of trimmed fields. It leaves out comments, empty rows
 * and rules, which are lines such as "|---|---|" that only draw the table.
 *
 * The fields are separated either by white space or by a delimiter such as a comma. A line that
 * opens with one of the marks "#", "%" and "//" is normally a comment. Where white space separates
 * the fields, a comment may also start in the middle of a line, as in "a b #note". But a name can
 * start with such a mark too, so the flag `--no-comments` says to skip nothing that could be an
 * edge. `namedEnds` tests whether fields are a header such as "source,target".
 */
import { plainFields, rowsFrom, spacedFields, wordsOf, type Row, type Rows } from '../fields';
import { COMMENT, fromLines, LineError, OPENING_LENGTH, SAMPLE_SIZE } from '../lines';
import { numberPairs, type FastReader } from '../number-pairs';
import type { ReadOptions } from '../options';
import type { Warning } from '../parsed-graph';
import { namedEnds } from './column-names';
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
  /** Warnings about the first line that could be a rule, and the first that could be a comment. */
  readonly warnings: { rule?: Warning; comment?: Warning };
  /**
   * The first few lines that were taken to hold a comment but could be edges, such as "#cats dogs"
   * and "# a,b". Each is split as an edge would be, so that the caller can compare it with the
   * edges and warn the user. The map grows as the rows are read.
   */
  readonly doubtfulComments: ReadonlyMap<number, Row>;
  /**
   * Iterates over the rows again, but may first pass a row of two plain numbers to `take`. The row
   * is left out if `take` returns true.
   */
  withFastReader(take: (u: number, v: number) => boolean): Iterable<Row>;
}

/** A line such as `#a b`, which opens with a comment mark that has no space after it. */
const MARK_ON_FIRST_WORD = /^\s*(#|%|\/\/)[^\s#%/]/;
/** A line such as `a #b`, which opens with a name, and has a later word that starts with "#". */
const MARK_ON_LATER_WORD = /^\s*[^\s#%/][^#]*\s#[^\s#]/;

/** What is needed to split a line, and the places where doubts about comments are recorded. */
interface Context {
  readonly delimiter: string;
  /** This is false with `--no-comments`. */
  readonly hasComments: boolean;
  /** Whether a flag, the extension or a header shows that the text is a delimited table. */
  readonly isSurelyDelimited: boolean;
  readonly warnings: Table['warnings'];
  readonly doubtfulComments: Map<number, Row>;
}

/** Finds the delimiter and returns the rows. They are split only as they are iterated over. */
export function tableOf(source: string, options: ReadOptions): Table {
  const hasComments = options.comments !== false;
  // A line such as "-- --" could be a rule or an edge, so --no-comments keeps it too.
  const { textWithoutRules, lineAboveRule, warning } = withoutRules(source, {
    keepsPossibleEdges: !hasComments,
  });
  const warnings: Table['warnings'] = { rule: warning };
  const delimiter = chooseDelimiter(textWithoutRules, options);
  // A first line such as "sep=;" only states the delimiter, so it is left blank.
  const text = textWithoutRules.replace(STATED_DELIMITER, '\n');
  const isSpaceSeparated = delimiter === SPACE;
  const hasQuotes = text.includes('"');
  const doubtfulComments = new Map<number, Row>();
  // A header is short, so only the first 2000 characters are searched for one.
  const isSurelyDelimited =
    options.delimiter !== undefined ||
    options.format === 'csv' ||
    options.format === 'tsv' ||
    namedEnds(text.slice(0, 2000).split('\n')[0].split(delimiter)) !== undefined;
  const context = { delimiter, hasComments, isSurelyDelimited, warnings, doubtfulComments };
  const rows = (fastReader?: FastReader): IterableIterator<Row> => {
    if (hasQuotes && !isSpaceSeparated) {
      return quotedRows(text, delimiter, (line, row) => isCommentLine(line, row, context));
    }
    const split = isSpaceSeparated ? spacedRow : plainRow;
    return fromLines(text, (line, row) => split(line, row, context), fastReader);
  };
  // `numberPairs` reads lines such as "3 17" quickly, because it creates no strings. It expects a
  // `prefix`, which is empty here, and one character between the numbers, which may be a tab.
  const hasTabs = isSpaceSeparated && /^\d+\t\d+$/m.test(text.slice(0, OPENING_LENGTH));
  const separator = hasTabs ? '\t' : delimiter;
  return {
    ...rowsFrom(rows),
    isSpaceSeparated,
    looksLikeDataFrame: /^\n*("|\t| {2})/.test(text),
    lineAboveRule,
    warnings,
    doubtfulComments,
    withFastReader: (take) => rows(numberPairs(text, { prefix: '', separator }, take)),
  };
}

/** Splits a line at white space, or returns undefined if the whole line is a comment. */
function spacedRow(line: number, row: string, context: Context): Row | undefined {
  // Most lines have no quote, bracket or comment mark, and are split in the fastest way.
  if (!/["({#%/]/.test(row)) return { line, fields: wordsOf(row) };
  const { hasComments } = context;
  const mayBeName = hasComments && (MARK_ON_FIRST_WORD.test(row) || MARK_ON_LATER_WORD.test(row));
  if (mayBeName && mayRecordMore(context)) {
    // Attributes such as {'weight': 2} are emptied, so that they count as one field.
    context.doubtfulComments.set(line, { line, fields: wordsOf(row.replace(/\{.*\}/, '{}')) });
  }
  if (hasComments && COMMENT.test(row)) return undefined;
  return { line, fields: spacedFields(row, hasComments) };
}

/** Splits a line of a delimited table that has no quotes anywhere. */
function plainRow(line: number, row: string, context: Context): Row | undefined {
  const fields = isCommentLine(line, row, context) ? [] : plainFields(row, context.delimiter);
  return fields.some(Boolean) ? { line, fields } : undefined;
}

/**
 * Whether a line of a delimited table is a comment. If that is uncertain, this records the doubt in
 * `context`, or throws.
 */
function isCommentLine(line: number, row: string, context: Context): boolean {
  const { delimiter, hasComments, isSurelyDelimited, warnings, doubtfulComments } = context;
  if (!hasComments || !COMMENT.test(row)) return false;
  // "#source,target" is a header. A header is short, so only 100 fields are examined.
  if (namedEnds(row.split(delimiter, 100))) return false;
  // "#note" has no delimiter, so it cannot be an edge.
  if (!row.includes(delimiter)) return true;
  // Quoted text becomes "x", since it may hold the delimiter. That is enough for the caller of
  // `tableOf`, which compares the number and the form of the fields with those of an edge.
  const masked = row.replace(/"[^"]*"/g, 'x');
  const fields = plainFields(masked, delimiter);
  // A space after the delimiter, as in "#cats, dogs", suggests a sentence.
  const isProse = masked.includes(`${delimiter} `);
  // "# a,b" has a space after the mark, and is a comment. Unless it reads like a sentence, it is
  // recorded as doubtful, since a vertex could be called "# a".
  if (/^\s*(#+|%+|\/\/)(\s|$)/.test(row)) {
    if (!isProse && mayRecordMore(context)) doubtfulComments.set(line, { line, fields });
    return true;
  }
  // "#a,b" is an edge, with a warning, if the table is surely delimited and the line does not read
  // like a sentence. Otherwise the user must decide.
  const advice = 'put a space after the comment mark, or give --no-comments';
  if (!isSurelyDelimited || isProse) {
    throw new LineError(line, `this could be a comment or an edge; ${advice}`);
  }
  warnings.comment ||= `took line ${line} for an edge, though it could be a comment (${advice})`;
  return false;
}

/** The warning names only one line, so recording a sample is enough, and saves memory. */
function mayRecordMore({ doubtfulComments }: Context): boolean {
  return doubtfulComments.size < SAMPLE_SIZE;
}

/** Warns that a word on this line was skipped as a comment, although it may be a vertex. */
export function commentWarning(line: number | undefined): Warning {
  if (line === undefined) return undefined;
  return `took a word on line ${line} for a comment (else give --no-comments)`;
}
