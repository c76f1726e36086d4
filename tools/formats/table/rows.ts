/**
 * This file splits a table of edges into rows of trimmed fields. It leaves out comments, empty rows
 * and rules, which are lines such as "|---|---|" that only draw the table. A `Guess` is a warning
 * for the user about a line that could be read in two ways. Limits such as 10,000 characters keep
 * the tests of a table's form to the start of the file.
 */
import type { Guess } from '../../../src/graph/labelled-graph';
import { plainFields, spacedFields, wordsOf } from '../fields';
import {
  COMMENT,
  fromLines,
  lineAt,
  LineError,
  SAMPLE_SIZE,
  type Line,
  type Shortcut,
} from '../lines';
import { numberPairs } from '../number-pairs';
import type { ReadOptions } from '../options';
import { namedEnds } from './column-names';
import { chooseDelimiter, SPACE, STATED_DELIMITER } from './delimiter';
import { quotedRows } from './quoted-rows';

export interface Row {
  readonly line: number;
  readonly fields: readonly string[];
}

/** Rows that can be gone through more than once, and are never all in memory. */
export interface Rows extends Iterable<Row> {
  /** The first few rows. */
  readonly sample: readonly Row[];
}

export interface Table extends Rows {
  /** Whether white space separates the fields. */
  readonly isSpaced: boolean;
  /** Whether the text opens with a quote or an indent, as tables from R and pandas do. */
  readonly isPrinted: boolean;
  /** The line of the header, if the rule of a Markdown table marks one. */
  readonly ruledLine?: number;
  /** Warnings about the first line that could be a rule, and the first that could be a comment. */
  readonly guesses: { rule?: Guess; comment?: Guess };
  /**
   * The first few lines in which text such as "#cats" was skipped as a comment but could be a name,
   * each split as if it were a name. It grows as the rows are read.
   */
  readonly doubtful: ReadonlyMap<number, Row>;
  /**
   * Iterates over the rows again, but may first pass a row of two plain numbers to `take`. The row
   * is left out if `take` returns true.
   */
  except(take: (u: number, v: number) => boolean): Iterable<Row>;
}

/** A comment that opens with no space after its mark, and so could be a name. */
const MARK_ON_WORD = /^\s*(#|%|\/\/)[^\s#%/]|^\s*[^\s#%/][^#]*\s#[^\s#]/;

/** The sample of a table with very long rows ends after this many fields. */
const SAMPLE_FIELDS = 1_000_000;

/** A line that only draws a table, such as "|---|:-:|", "+===+" or "----  ----". */
const RULE = /^[ \t]*[-|+=:](?=.*(--|==|:-|\| ?- ?\|))[-|+=:,; \t]*$/gm;

/** `rows` is called each time that the rows are gone through. */
export function rowsFrom(rows: () => IterableIterator<Row>): Rows {
  const sample: Row[] = [];
  let fields = 0;
  for (const row of rows()) {
    if (sample.push(row) === SAMPLE_SIZE || (fields += row.fields.length) > SAMPLE_FIELDS) break;
  }
  return { sample, [Symbol.iterator]: rows };
}

export function tableOf(source: string, options: ReadOptions): Table {
  const guesses: Table['guesses'] = {};
  const { whole, ruledLine } = withoutRules(source, options, guesses);
  const delimiter = chooseDelimiter(whole, options);
  const text = whole.replace(STATED_DELIMITER, '\n');
  const hasComments = options.comments !== false;
  const isSpaced = delimiter === SPACE;
  const hasQuotes = text.includes('"');
  const doubtful = new Map<number, Row>();
  // This is true if a flag, the extension or a header shows that the text is a delimited table.
  const isStated =
    options.delimiter !== undefined ||
    options.format === 'csv' ||
    options.format === 'tsv' ||
    namedEnds(text.slice(0, 2000).split('\n')[0].split(delimiter)) !== undefined;
  /** Whether a line of a delimited table is a comment. It records the lines that are in doubt. */
  const isSkipped = ({ line, text: row }: Line): boolean => {
    if (!hasComments || !COMMENT.test(row) || namedEnds(row.split(delimiter, 100))) return false;
    if (!row.includes(delimiter)) return true;
    const masked = row.replace(/"[^"]*"/g, 'x');
    const fields = plainFields(masked, delimiter);
    const isProse = masked.includes(`${delimiter} `);
    if (/^\s*(#+|%+|\/\/)(\s|$)/.test(row)) {
      if (!isProse && doubtful.size < SAMPLE_SIZE) doubtful.set(line, { line, fields });
      return true;
    }
    const advice = 'put a space after the comment mark, or give --no-comments';
    if (!isStated || isProse) {
      throw new LineError(line, `this could be a comment or an edge; ${advice}`);
    }
    guesses.comment ||= `took line ${line} for an edge, though it could be a comment (${advice})`;
    return false;
  };
  const spacedRow = (line: number, row: string): Row | undefined => {
    if (!/["({#%/]/.test(row)) return { line, fields: wordsOf(row) };
    if (hasComments && MARK_ON_WORD.test(row) && doubtful.size < SAMPLE_SIZE) {
      doubtful.set(line, { line, fields: wordsOf(row.replace(/\{.*\}/, '{}')) });
    }
    if (hasComments && COMMENT.test(row)) return undefined;
    return { line, fields: spacedFields(row, hasComments) };
  };
  const plainRow = (line: number, row: string): Row | undefined => {
    const fields = isSkipped({ line, text: row }) ? [] : plainFields(row, delimiter);
    return fields.some(Boolean) ? { line, fields } : undefined;
  };
  const rows = (shortcut?: Shortcut): IterableIterator<Row> => {
    if (hasQuotes && !isSpaced) return quotedRows(text, delimiter, isSkipped);
    return fromLines(text, isSpaced ? spacedRow : plainRow, shortcut);
  };
  const separator = isSpaced && /^\d+\t\d+$/m.test(text.slice(0, 10_000)) ? '\t' : delimiter;
  return {
    ...rowsFrom(rows),
    isSpaced,
    isPrinted: /^\n*("|\t| {2})/.test(text),
    ruledLine,
    guesses,
    doubtful,
    except: (take) => rows(numberPairs(text, { prefix: '', separator }, take)),
  };
}

/**
 * Removes the horizontal rules of a table, and the bars at its sides.
 *
 * A line of two runs of dashes could also be an edge between two vertices with such names. It is
 * kept if another row has one of the runs as a name, if the runs are short and have a delimiter
 * between them, or if --no-comments is given. Otherwise it is removed. A warning is then given,
 * unless the line is two long runs with spaces between them.
 */
function withoutRules(
  text: string,
  { comments }: ReadOptions,
  guesses: Table['guesses'],
): { whole: string; ruledLine?: number } {
  const opening = text.slice(0, 10_000);
  if (opening.search(RULE) < 0) return { whole: text };
  const cellsOf = (part: string): string[] => part.match(/[^\s,;|]+/g) ?? [];
  const isDrawn = (line: string): boolean =>
    cellsOf(line).every((cell, _, { length }) => length !== 2 || /^(:?-+:?|=+)$/.test(cell));
  const names = new Set(cellsOf(opening.replace(RULE, (line) => (isDrawn(line) ? '' : line))));
  const erased = text.replace(RULE, (line, _, offset: number) => {
    const cells = cellsOf(line);
    if (cells.length !== 2 || /\|.*\|/.test(line) || /^\s*:?-+:? *\| *:?-+:?\s*$/.test(line)) {
      return '';
    }
    const isEdge =
      !isDrawn(line) || cells[0][0] !== cells[1][0] || cells.some((cell) => names.has(cell));
    const isDelimited = /[,;\t]/.test(line);
    const areLong = cells.every(({ length }) => length > 2);
    if (isEdge || comments === false || (isDelimited && !areLong)) return line;
    if (isDelimited || !areLong) {
      guesses.rule ||= `took line ${lineAt(text, offset)} for the rule of a table (else give --no-comments)`;
    }
    return '';
  });
  if (erased === text) return { whole: text };
  const aboveRule = opening.search(/^.*\w.*\n\s*(?=.*\|)(?=.*-)[-|+: ]+$/m);
  const whole = erased.replace(/^[ \t]*\|(.*)\|[ \t]*$/gm, '$1');
  return { whole, ruledLine: aboveRule < 0 ? undefined : lineAt(text, aboveRule) };
}

/** The warning about a comment on this line that could have been meant as a name. */
export function commentGuess(line: number | undefined): Guess {
  return (
    line !== undefined && `took a word on line ${line} for a comment (else give --no-comments)`
  );
}

/** How many fields a row has, up to the last that is not empty. */
export function filled({ fields }: Row): number {
  return fields.findLastIndex((field) => field !== '') + 1;
}
