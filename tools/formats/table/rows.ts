/** Splits a table into rows of trimmed fields, leaving out comments and empty rows. */
import { CsvError, parse } from 'csv-parse/sync';
import { fromLines, lineAt, LineError, linesOf, wordsOf, type Line, type Shortcut } from '../lines';
import type { Guess } from '../../../src/graph/labelled-graph';
import { checkLimit } from '../../../src/graph/limits';
import { numberPairs } from '../number-pairs';
import type { ReadOptions } from '../options';
import { namedEnds } from './column-names';
import { chooseDelimiter, COMMENT, SPACE, STATED_DELIMITER } from './delimiter';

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
  /** Whether it opens as R and pandas write a table: with a name in quotes, or indented. */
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
  /** The rows again, but a row of two plain numbers is first offered to `take`. */
  except(take: (u: number, v: number) => boolean): Iterable<Row>;
}

type LineTest = (line: Line) => boolean;

/**
 * One field of a row that is split at spaces: quoted text, a tuple, attributes in braces, a closing
 * comment, or a plain word.
 */
const SPACED_FIELD =
  /"([^"]*)"(?!\S)|\([^()]*\)(?!\S)|(?<=\s)\{(?:\}|['"].*\})(?=\s*$)|(?<=\s)#.*|\S+/g;

/** Each call of csv-parse has a high fixed cost, so it is given many records at a time. */
const BATCH_RECORDS = 2000;

/** A comment that opens with no space after its mark, and so could be a name. */
const MARK_ON_WORD = /^\s*(#|%|\/\/)[^\s#%/]|^\s*[^\s#%/][^#]*\s#[^\s#]/;

const SAMPLE_ROWS = 50;
const SAMPLE_FIELDS = 1_000_000;

/** A line that only draws a table, such as "|---|:-:|", "+===+" or "----  ----". */
const RULE = /^[ \t]*[-|+=:](?=.*(--|==|:-|\| ?- ?\|))[-|+=:,; \t]*$/gm;

export function rowsFrom(rows: Iterable<Row>): Rows {
  const sample: Row[] = [];
  let fields = 0;
  for (const row of rows) {
    if (sample.push(row) === SAMPLE_ROWS || (fields += row.fields.length) > SAMPLE_FIELDS) break;
  }
  return { sample, [Symbol.iterator]: () => rows[Symbol.iterator]() };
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
      if (!isProse && doubtful.size < SAMPLE_ROWS) doubtful.set(line, { line, fields });
      return true;
    }
    const advice = 'put a space after the comment mark, or give --no-comments';
    if (!isStated || isProse) {
      throw new LineError(line, `this could be a comment or an edge; ${advice}`);
    }
    guesses.comment ||= `took line ${line} for an edge, though it could be a comment (${advice})`;
    return false;
  };
  const rows = (shortcut?: Shortcut): IterableIterator<Row> => {
    if (isSpaced) return spacedRows(text, hasComments, doubtful, shortcut);
    if (hasQuotes) return quotedRows(text, delimiter, isSkipped);
    return plainRows(text, delimiter, isSkipped, shortcut);
  };
  const separator = isSpaced && /^\d+\t\d+$/m.test(text.slice(0, 10_000)) ? '\t' : delimiter;
  return {
    ...rowsFrom({ [Symbol.iterator]: () => rows() }),
    isSpaced,
    isPrinted: /^\n*("|\t| {2})/.test(text),
    ruledLine,
    guesses,
    doubtful,
    except: (take) => rows(numberPairs(text, { prefix: '', separator }, take)),
  };
}

/**
 * Removes the drawing from a table: its horizontal rules, and the bars at its sides. A line of two
 * runs of dashes could also be an edge. It is kept if another row has one of the runs as a name, if
 * the runs are short and have a delimiter between them, or if --no-comments is given. Otherwise it
 * is removed, with a warning unless it is two long runs with spaces between them.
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

function spacedRows(
  whole: string,
  hasComments: boolean,
  doubtful: Map<number, Row>,
  shortcut?: Shortcut,
): IterableIterator<Row> {
  const read = (line: number, text: string): Row | undefined => {
    if (!/["({#%/]/.test(text)) return { line, fields: wordsOf(text) };
    if (hasComments && MARK_ON_WORD.test(text) && doubtful.size < SAMPLE_ROWS) {
      doubtful.set(line, { line, fields: wordsOf(text.replace(/\{.*\}/, '{}')) });
    }
    if (hasComments && COMMENT.test(text)) return undefined;
    return { line, fields: spacedFields({ line, text }, hasComments) };
  };
  return fromLines(whole, read, shortcut);
}

function spacedFields({ line, text }: Line, hasComments: boolean): string[] {
  const fields: string[] = [];
  for (const [field, inQuotes] of text.matchAll(SPACED_FIELD)) {
    if (field.startsWith('"') && inQuotes === undefined) {
      throw new LineError(line, 'a quote is never closed');
    }
    if (!field.startsWith('#')) fields.push(inQuotes ?? field);
    else if (!hasComments) wordsOf(field).forEach((word) => fields.push(word));
    checkLimit('fields in a row', fields.length);
  }
  return fields;
}

function plainRows(
  whole: string,
  delimiter: string,
  isSkipped: LineTest,
  shortcut?: Shortcut,
): IterableIterator<Row> {
  const read = (line: number, text: string): Row | undefined => {
    if (isSkipped({ line, text })) return undefined;
    const fields = plainFields(text, delimiter);
    return fields.some(Boolean) ? { line, fields } : undefined;
  };
  return fromLines(whole, read, shortcut);
}

function plainFields(text: string, delimiter: string): string[] {
  const fields: string[] = [];
  for (let start = 0; start <= text.length;) {
    // NetworkX writes the attributes of an edge last, as a Python dictionary with no quotes around it.
    const isDictionary = fields.length === 2 && text.startsWith("{'", start) && /\}\s*$/.test(text);
    const found = isDictionary ? -1 : text.indexOf(delimiter, start);
    const end = found < 0 ? text.length : found;
    checkLimit('fields in a row', fields.push(text.slice(start, end).trim()));
    start = end + 1;
  }
  return fields;
}

function* quotedRows(whole: string, delimiter: string, isSkipped: LineTest): Generator<Row> {
  let batch: Line[] = [];
  for (const record of recordsOf(whole, delimiter, isSkipped)) {
    if (batch.push(record) < BATCH_RECORDS) continue;
    yield* splitRecords(batch, delimiter);
    batch = [];
  }
  yield* splitRecords(batch, delimiter);
}

/** A record is a line, or several where a quoted field runs on. */
function* recordsOf(whole: string, delimiter: string, isSkipped: LineTest): Generator<Line> {
  let open: Line | undefined;
  let previous = 0;
  for (const next of linesOf(whole)) {
    if (!open && isSkipped(next)) continue;
    const record: Line = open
      ? { line: open.line, text: open.text + '\n'.repeat(next.line - previous) + next.text }
      : next;
    open = endsInQuotes(next.text, delimiter, open !== undefined) ? record : undefined;
    previous = next.line;
    if (!open) yield record;
  }
  if (open) {
    throw new LineError(
      open.line,
      `a quote is still open when the file ends on line ${lineAt(whole)}`,
    );
  }
}

/** A quote opens only at the start of a field, so 5" is a name like any other. */
function endsInQuotes(text: string, delimiter: string, startsInQuotes: boolean): boolean {
  let inQuotes = startsInQuotes;
  for (let at = text.indexOf('"'); at >= 0; at = text.indexOf('"', at + 1)) {
    if (inQuotes && text[at + 1] === '"') at++;
    else inQuotes = !inQuotes && opensField(text, at, delimiter);
  }
  return inQuotes;
}

function opensField(text: string, at: number, delimiter: string): boolean {
  let before = at - 1;
  while (text[before] === ' ') before--;
  return before < 0 || text[before] === delimiter;
}

function* splitRecords(records: readonly Line[], delimiter: string): Generator<Row> {
  const parsed = parseQuoted(
    records.filter(({ text }) => text.includes('"')),
    delimiter,
  ).values();
  for (const { line, text } of records) {
    const fields: string[] = text.includes('"')
      ? (parsed.next().value ?? [])
      : plainFields(text, delimiter);
    if (fields.some(Boolean)) yield { line, fields };
  }
}

function parseQuoted(records: readonly Line[], delimiter: string): string[][] {
  try {
    const text = records.map((record) => record.text).join('\n');
    return parse(text, {
      delimiter,
      record_delimiter: '\n',
      trim: true,
      relax_quotes: true,
      relax_column_count: true,
      max_record_size: 1_000_000,
    });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    const { line } = records[Number(error.records)] ?? records[0];
    throw new LineError(line, `the row is malformed: ${error.message.split(':')[0].toLowerCase()}`);
  }
}
