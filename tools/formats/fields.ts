/**
 * This file splits a line of a graph file into fields, which together are a row. It also reads a
 * field as a number, and checks the counts that a header states. `refuse` throws an error about the
 * input.
 */
import type { Vertex } from '../../src/graph/graph';
import { digitsValue } from '../../src/graph/labelled-graph';
import { checkLimit } from '../../src/graph/limits';
import { quoted, refuse, SAMPLE_SIZE, type HasLine } from './lines';

/** `line` is the number of the line on which the row starts. */
export interface Row extends HasLine {
  readonly fields: readonly string[];
}

/** Two columns of a table, counted from 0. */
export type Pair = readonly [number, number];

/** Rows that can be iterated over more than once, and are never all in memory. */
export interface Rows extends Iterable<Row> {
  /** The first rows, from which the form of the file is guessed. */
  readonly sample: readonly Row[];
}

/** A sample of very long rows ends after this many fields, so that it needs little memory. */
const SAMPLE_FIELDS = 1_000_000;

/** `rows` is called once for the sample, and again for each iteration. */
export function rowsFrom(rows: () => IterableIterator<Row>): Rows {
  const sample: Row[] = [];
  let fieldCount = 0;
  for (const row of rows()) {
    sample.push(row);
    fieldCount += row.fields.length;
    if (sample.length === SAMPLE_SIZE || fieldCount > SAMPLE_FIELDS) break;
  }
  return { sample, [Symbol.iterator]: rows };
}

/** The number of fields in a row, without any empty fields at its end. */
export function trimmedWidth({ fields }: Row): number {
  return fields.findLastIndex((field) => field !== '') + 1;
}

/** Splits a line at white space. This loop is several times faster than a regular expression. */
export function wordsOf(text: string): string[] {
  const words: string[] = [];
  for (let start = 0, end = 0; end <= text.length; end++) {
    if (end < text.length && !isSpace(text.charCodeAt(end))) continue;
    if (end > start) checkLimit('fields in a row', words.push(text.slice(start, end)));
    start = end + 1;
  }
  return words;
}

/** Control characters count as space. A character outside ASCII needs the slower test. */
function isSpace(code: number): boolean {
  return code <= 32 || (code > 127 && /\s/.test(String.fromCharCode(code)));
}

/**
 * One field of a row that is split at spaces. The alternatives are, in order:
 * - quoted text, such as `"New York"`, whose content is captured;
 * - a tuple, such as `(0, 1)`;
 * - attributes at the end of the line, such as `{'weight': 2}` or `{}`;
 * - a comment at the end of the line, such as `# first edge`;
 * - any other word.
 */
const SPACED_FIELD =
  /"([^"]*)"(?!\S)|\([^()]*\)(?!\S)|(?<=\s)\{(?:\}|['"].*\})(?=\s*$)|(?<=\s)#.*|\S+/g;

/**
 * Splits a line at white space, but keeps quoted text and tuples whole. If `hasComments` is true, a
 * comment at the end of the line is dropped. Otherwise its words are fields like any others.
 */
export function spacedFields(text: string, hasComments: boolean): string[] {
  const fields: string[] = [];
  for (const [field, inQuotes] of text.matchAll(SPACED_FIELD)) {
    if (field.startsWith('"') && inQuotes === undefined) refuse('a quote is never closed');
    if (!field.startsWith('#')) fields.push(inQuotes ?? field);
    else if (!hasComments) wordsOf(field).forEach((word) => fields.push(word));
    checkLimit('fields in a row', fields.length);
  }
  return fields;
}

/** Splits a line at a delimiter and trims the fields. Quotes have no special meaning. */
export function plainFields(text: string, delimiter: string): string[] {
  const fields: string[] = [];
  for (let start = 0; start <= text.length;) {
    // The Python library NetworkX writes the attributes of an edge last, as a dictionary with no
    // quotes around it: a,b,{'weight': 2, 'colour': 3}
    const isDictionary = fields.length === 2 && text.startsWith("{'", start) && /\}\s*$/.test(text);
    const found = isDictionary ? -1 : text.indexOf(delimiter, start);
    const end = found < 0 ? text.length : found;
    checkLimit('fields in a row', fields.push(text.slice(start, end).trim()));
    start = end + 1;
  }
  return fields;
}

/** Whether a field is a number, such as `-3`, `2.5`, `2,5`, `1e-3`, Fortran's `1d-3`, or `inf`. */
export function isNumber(field: string): boolean {
  return /^[-+]?(\d+([.,]\d*)?|[.,]\d+)([ed][-+]?\d+)?$|^[-+]?(nan|inf)$/i.test(field);
}

/**
 * The narrowest type that all these fields have: "integer" if all are integers, "decimal" if all
 * are numbers and some are not integers, and "text" if any is not a number.
 */
export function commonType(fields: readonly string[]): 'integer' | 'decimal' | 'text' {
  if (fields.every((field) => /^[-+]?\d+$/.test(field))) return 'integer';
  return fields.every(isNumber) ? 'decimal' : 'text';
}

/** Whether two fields have the same type, as the two ends of an edge usually do. */
export function haveSameType(one: string, other: string): boolean {
  return commonType([one]) === commonType([other]);
}

export function areDistinct(fields: readonly unknown[]): boolean {
  return new Set(fields).size === fields.length;
}

/** Reads a field that must be a whole number. `what` names it in the error. */
export function wholeNumber(field: string | undefined, what: string): number {
  const value = digitsValue(field ?? refuse(`${what} is missing`));
  if (Number.isNaN(value)) refuse(`${what} must be a whole number, not ${quoted(field ?? '')}`);
  return value;
}

/** Reads a count that a file's header states, and throws if it is past the size limit. */
export function statedCount(field: string | undefined, what: 'vertices' | 'edges'): number {
  const count = wholeNumber(field, `the number of ${what}`);
  checkLimit(what, count);
  return count;
}

/** Refuses a file that ends too early or too late for the number of entries in its header. */
export function checkCount(found: number, stated: number, entries: string): void {
  if (found === stated) return;
  const cause = found < stated ? 'the file is cut' : 'the file is too long';
  refuse(`${cause}: its header states ${stated} ${entries}, and it has ${found}`);
}

/** Converts a vertex number from 1 to `order` into a vertex, which counts from 0. */
export function parseVertex(field: string | undefined, order: number): Vertex {
  const number = wholeNumber(field, 'an end of the edge');
  if (number < 1 || number > order) {
    refuse(`${field} is not a vertex: the header numbers them from 1 to ${order}`);
  }
  return number - 1;
}
