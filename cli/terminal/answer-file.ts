/**
 * This file reads the ANSWER file of `tripath certify`, the command that checks other programs'
 * partitions of graphs. Each answer is one JSON value. A malformed answer is reported with its file
 * and line.
 */
import type { ParseError } from 'jsonc-parser';
import { lineAt, linesOf, quoted, type Line } from '../../tools/formats/lines';
import { InputError } from '../../src/input-error';
import { escapeInvisible } from '../../src/printable';
import { nameOfFile, readText } from './input';

/** The text of each answer: one on each line, or a single one over any number of lines. */
export async function readAnswers(file: string): Promise<Line[]> {
  const text = await readText(file);
  const lines = [...linesOf(text)];
  const isOnePerLine = lines.length < 2 || isJson(lines[0].text);
  return isOnePerLine ? lines : [{ line: 1, text }];
}

/** Parses one of the answers that `readAnswers` found in `file`. */
export async function parseAnswer(file: string, { line, text }: Line): Promise<unknown> {
  try {
    return JSON.parse(text);
  } catch {
    const { offset, cause } = await firstSyntaxError(text);
    throw errorAt(file, line + lineAt(text, offset) - 1, `this is not JSON: ${cause}`);
  }
}

export function errorAt(file: string, line: number, cause: string): InputError {
  return new InputError(`${nameOfFile(file)}: line ${line}: ${escapeInvisible(cause)}`);
}

function isJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

/**
 * Finds the offset and cause of the first syntax error. `JSON.parse` does not always give an
 * offset.
 */
async function firstSyntaxError(text: string): Promise<{ offset: number; cause: string }> {
  const { parse, printParseErrorCode } = await import('jsonc-parser');
  const errors: ParseError[] = [];
  try {
    parse(text, errors, { disallowComments: true });
  } catch (error) {
    // The parser is recursive, so deep nesting overflows the stack with a `RangeError`.
    if (!(error instanceof RangeError)) throw error;
  }
  if (errors.length === 0) return { offset: 0, cause: 'it is nested too deeply' };
  const [{ offset, error }] = errors;
  const end = text.trimEnd().length;
  if (offset >= end) return { offset: end, cause: 'it ends too soon' };
  // This turns a name such as "CommaExpected" into "comma expected".
  const words = printParseErrorCode(error).replace(/\B[A-Z]/g, ' $&');
  return { offset, cause: `${words.toLowerCase()} at ${quoted(text.slice(offset, offset + 20))}` };
}
