/**
 * Helpers that all readers share: going through the lines of a text, splitting and classifying
 * fields, and adding a line number to an error. The text comes from decode.ts, so every line ends
 * in "\n".
 */
import { InputError } from '../../src/input-error';
import { digitsValue } from '../../src/graph/labelled-graph';
import { checkLimit, LimitError, type Limit } from '../../src/graph/limits';

/** A line of a file, numbered from 1. */
export interface Line {
  readonly line: number;
  readonly text: string;
}

/**
 * A fast reader for common lines. It is given the offset at which a line starts. If it reads that
 * line, it returns the offset of the next one; otherwise it returns undefined.
 */
export type Shortcut = (start: number) => number | undefined;

/** The lines of a text that are not blank, except those that the shortcut has read. */
export function linesOf(whole: string, shortcut?: Shortcut): Iterable<Line> {
  return fromLines(whole, (line, text) => ({ line, text }), shortcut);
}

/**
 * Applies `read` to each line that is not blank, and yields the results that are not undefined. The
 * iterator is written by hand because a generator is slower over millions of lines.
 */
export function fromLines<T>(
  whole: string,
  read: (line: number, text: string) => T | undefined,
  shortcut?: Shortcut,
): IterableIterator<T> {
  let start = 0;
  let line = 0;
  let text = '';
  const [reached, readLine] = [(): number => line, (): T | undefined => read(line, text)];
  return {
    [Symbol.iterator]() {
      return this;
    },
    next() {
      while (start < whole.length) {
        line++;
        const next = shortcut?.(start);
        if (next !== undefined) {
          start = next;
          continue;
        }
        const lineEnd = whole.indexOf('\n', start);
        text = whole.slice(start, lineEnd < 0 ? whole.length : lineEnd);
        start += text.length + 1;
        const value = isBlank(text) ? undefined : atLine(reached, readLine);
        if (value !== undefined) return { value, done: false };
      }
      return { value: undefined, done: true };
    },
  };
}

function isBlank(text: string): boolean {
  return text === '' || (isSpace(text.charCodeAt(0)) && !/[^\s\0- ]/.test(text));
}

/** Comments and headers fit well within this many characters. */
const OPENING_LENGTH = 1_000_000;

/** The opening of a text, from its first character that is no comment or space. */
export function contentOf(text: string): string {
  const opening = text.slice(0, OPENING_LENGTH);
  const comment = /\s+|(#|%|\/\/).*|\/\*[^]*?\*\//y;
  let start = 0;
  while (comment.test(opening)) start = comment.lastIndex;
  return opening.slice(start);
}

/** The first few items that pass a test. */
export function firstFew<T>(
  count: number,
  items: Iterable<T>,
  passes: (item: T) => boolean = () => true,
): T[] {
  const few: T[] = [];
  for (const item of items) if (passes(item) && few.push(item) === count) break;
  return few;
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

function isSpace(code: number): boolean {
  return code <= 32 || (code > 127 && /\s/.test(String.fromCharCode(code)));
}

/** Reads a field that must be a whole number. `what` names it in the error. */
export function wholeNumber(field: string | undefined, what: string): number {
  if (field === undefined) throw new InputError(`${what} is missing`);
  const value = digitsValue(field);
  if (Number.isNaN(value)) {
    throw new InputError(`${what} must be a whole number, not ${quoted(field)}`);
  }
  return value;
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

/** A piece of a file, made short and safe to print. */
export function quoted(text: string): string {
  return JSON.stringify(text.length > 40 ? `${text.slice(0, 40)}…` : text);
}

/** The number of the line that holds this offset, which by default is the end of the text. */
export function lineAt(text: string, offset = text.trimEnd().length): number {
  let line = 1;
  for (let end = text.indexOf('\n'); end >= 0 && end < offset; end = text.indexOf('\n', end + 1)) {
    line++;
  }
  return line;
}

/** Throws an `InputError`, also from within an expression. A surrounding `atLine` adds the line. */
export function refuse(cause: string): never {
  throw new InputError(cause);
}

/** Bad input whose message already names its line. */
export class LineError extends InputError {
  constructor(line: number, reason: string, options?: ErrorOptions) {
    super(`line ${line}: ${reason}`, options);
  }
}

/** Runs `work`. If it throws an `InputError` with no line, adds the line that `reached` returns. */
export function atLine<T>(reached: () => number, work: () => T): T {
  try {
    return work();
  } catch (error) {
    const lacksLine = error instanceof InputError && !(error instanceof LineError);
    throw lacksLine ? new LineError(reached(), error.message, { cause: error }) : error;
  }
}

/**
 * Tries a reader, and returns undefined if it rejects the input. An error about a limit is thrown
 * on, because the file is then of the right form and too large. `ignored` lists the limits that a
 * valid file of another form could exceed when this reader misreads it.
 */
export function unlessRefused<T>(read: () => T, ignored: readonly Limit[] = []): T | undefined {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const cause = error.cause ?? error;
    if (cause instanceof LimitError && !ignored.includes(cause.limit)) throw error;
    return undefined;
  }
}

/** Calls `visit` on each line or row, and adds its line number to any `InputError`. */
export function visitEach<T extends { readonly line: number }>(
  items: Iterable<T>,
  visit: (item: T) => void,
): void {
  let line = 1;
  const visitAll = (): void => {
    for (const item of items) {
      line = item.line;
      visit(item);
    }
  };
  atLine(() => line, visitAll);
}
