/**
 * This file splits a delimited table into rows of fields, where a field may stand in quotes as CSV
 * defines them. A quoted field may hold the delimiter, a doubled quote or a line end.
 */
import { CsvError, parse } from 'csv-parse/sync';
import { plainFields, type Row } from '../fields';
import { lineAt, LineError, linesOf, type Line } from '../lines';

type LineTest = (line: Line) => boolean;

/** Each call of csv-parse has a high fixed cost, so it is given many records at a time. */
const BATCH_RECORDS = 2000;

/** Yields the rows of a text. It leaves out comment lines, and rows with only empty fields. */
export function* quotedRows(
  tableText: string,
  delimiter: string,
  isComment: LineTest,
): Generator<Row> {
  let batch: Line[] = [];
  for (const record of recordsOf(tableText, delimiter, isComment)) {
    if (batch.push(record) < BATCH_RECORDS) continue;
    yield* splitRecords(batch, delimiter);
    batch = [];
  }
  yield* splitRecords(batch, delimiter);
}

/** Yields the records. A record is one line, or several if a quoted field contains a line end. */
function* recordsOf(tableText: string, delimiter: string, isComment: LineTest): Generator<Line> {
  /** The record so far, if its last line ended inside quotes. */
  let open: Line | undefined;
  let previousLine = 0;
  for (const next of linesOf(tableText)) {
    if (!open && isComment(next)) continue;
    // `linesOf` leaves out blank lines, so the line ends here restore any that are inside quotes.
    const record: Line = open
      ? { line: open.line, text: open.text + '\n'.repeat(next.line - previousLine) + next.text }
      : next;
    open = endsInQuotes(next.text, delimiter, open !== undefined) ? record : undefined;
    previousLine = next.line;
    if (!open) yield record;
  }
  if (!open) return;
  const cause = `a quote is still open when the file ends on line ${lineAt(tableText)}`;
  throw new LineError(open.line, cause);
}

/**
 * Whether a line ends inside a quoted field. A quote opens one only at the start of a field, so the
 * field `5"` (five inches) is not quoted.
 */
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

/**
 * Splits records into fields. Only a record in which the value of some field contains a quote or
 * the delimiter is passed to the slower library csv-parse.
 */
function* splitRecords(records: readonly Line[], delimiter: string): Generator<Row> {
  // A field is simple if it has no quotes, or only the two that enclose it.
  const isSimple = (field: string): boolean => /^("[^"]*"|[^"]*)$/.test(field);
  const split = records.map(({ text }) => plainFields(text, delimiter));
  const others = records.filter((_, i) => !split[i].every(isSimple));
  const parsed = parseQuoted(others, delimiter).values();
  for (const [i, { line }] of records.entries()) {
    const fields: string[] = split[i].every(isSimple)
      ? split[i].map((field) => (field[0] === '"' ? field.slice(1, -1) : field))
      : (parsed.next().value ?? []);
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
    // `error.records` is the number of records that were parsed before the error.
    const { line } = records[Number(error.records)] ?? records[0];
    throw new LineError(line, `the row is malformed: ${error.message.split(':')[0].toLowerCase()}`);
  }
}
