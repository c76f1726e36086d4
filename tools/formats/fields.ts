/** This file splits a line of a graph file into fields, and distinguishes numbers from words. */
import { checkLimit } from '../../src/graph/limits';
import { InputError } from '../../src/input-error';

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

export function isSpace(code: number): boolean {
  return code <= 32 || (code > 127 && /\s/.test(String.fromCharCode(code)));
}

/**
 * One field of a row that is split at spaces: quoted text, a tuple, attributes in braces, a closing
 * comment, or a plain word.
 */
const SPACED_FIELD =
  /"([^"]*)"(?!\S)|\([^()]*\)(?!\S)|(?<=\s)\{(?:\}|['"].*\})(?=\s*$)|(?<=\s)#.*|\S+/g;

/** Splits a line at white space, but keeps quoted text and tuples whole. */
export function spacedFields(text: string, hasComments: boolean): string[] {
  const fields: string[] = [];
  for (const [field, inQuotes] of text.matchAll(SPACED_FIELD)) {
    if (field.startsWith('"') && inQuotes === undefined) {
      throw new InputError('a quote is never closed');
    }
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
    // quotes around it.
    const isDictionary = fields.length === 2 && text.startsWith("{'", start) && /\}\s*$/.test(text);
    const found = isDictionary ? -1 : text.indexOf(delimiter, start);
    const end = found < 0 ? text.length : found;
    checkLimit('fields in a row', fields.push(text.slice(start, end).trim()));
    start = end + 1;
  }
  return fields;
}

/** Whether a field is a number, with a decimal point or a decimal comma. */
export function isNumber(field: string): boolean {
  return /^[-+]?(\d+([.,]\d*)?|[.,]\d+)([ed][-+]?\d+)?$|^[-+]?(nan|inf)$/i.test(field);
}

/** The type of value in a field. The two ends of an edge usually have the same type. */
export type Kind = 'integer' | 'number' | 'word';

/** The narrowest kind that all of these fields have. */
export function kindOf(fields: readonly string[]): Kind {
  if (fields.every((field) => /^[-+]?\d+$/.test(field))) return 'integer';
  return fields.every(isNumber) ? 'number' : 'word';
}

export function areDistinct(fields: readonly unknown[]): boolean {
  return new Set(fields).size === fields.length;
}
