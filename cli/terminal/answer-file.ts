/**
 * This file reads the ANSWER file of `tripath certify`, the command that checks other programs'
 * partitions of graphs. Each answer is one JSON value. A malformed answer is reported with its file
 * and line.
 */
import type { ParseError } from 'jsonc-parser';
import { lineAt, linesOf, quoted, type Line } from '../../tools/formats/lines';
import { InputError } from '../../src/input-error';
import { escapeInvisible } from '../../src/printable';
import { readText } from './input';

/** The answers in a file: one on each line, or a single one over any number of lines. */
export class AnswerFile {
  private constructor(
    readonly name: string,
    private readonly entries: readonly Line[],
  ) {}

  static async read(file: string): Promise<AnswerFile> {
    const text = await readText(file);
    const lines = [...linesOf(text)];
    const isOnePerLine = lines.length < 2 || isJson(lines[0].text);
    const entries = isOnePerLine ? lines : [{ line: 1, text }];
    return new AnswerFile(file === '-' ? 'standard input' : file, entries);
  }

  get count(): number {
    return this.entries.length;
  }

  /** Calls `use` on one answer, and adds the file and line to any `InputError` that it throws. */
  async withAnswer<T>(index: number, use: (answer: unknown) => Promise<T>): Promise<T> {
    const entry = this.entries[index];
    const answer = await this.parse(entry);
    try {
      return await use(answer);
    } catch (error) {
      throw error instanceof InputError ? this.errorAt(entry.line, error.message) : error;
    }
  }

  private async parse({ line, text }: Line): Promise<unknown> {
    try {
      return JSON.parse(text);
    } catch {
      const { offset, cause } = await firstSyntaxError(text);
      throw this.errorAt(line + lineAt(text, offset) - 1, `this is not JSON: ${cause}`);
    }
  }

  private errorAt(line: number, cause: string): InputError {
    return new InputError(`${this.name}: line ${line}: ${escapeInvisible(cause)}`);
  }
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
  const words = printParseErrorCode(error)
    .replace(/\B[A-Z]/g, ' $&')
    .toLowerCase();
  return { offset, cause: `${words} at ${quoted(text.slice(offset, offset + 20))}` };
}
