/** Lines, their fields, and errors that name them. Every line end is "\n" by now. */
import { InputError } from '../../src/input-error';
import { digitsValue } from '../../src/graph/labelled-graph';
import { checkLimit } from '../../src/graph/limits';

/** A line of a file, numbered from 1. */
export interface Line {
  readonly line: number;
  readonly text: string;
}

/** Deals with the line at an offset by itself if it can, and then returns the offset of the next. */
export type Shortcut = (start: number) => number | undefined;

/** The lines of a text that are not blank, and that the shortcut leaves. */
export function linesOf(whole: string, shortcut?: Shortcut): Iterable<Line> {
  return fromLines(whole, (line, text) => ({ line, text }), shortcut);
}

/**
 * What `read` makes of each line that is not blank, where it makes anything. A generator would be
 * shorter, and slower over millions of lines.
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

/** The words of a line. A loop, because splitting by a pattern takes several times as long. */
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

/** What a field looks like. The two ends of an edge are mostly of one kind. */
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

/** The number of the line that holds a character. By default, of the last line. */
export function lineAt(text: string, offset = text.trimEnd().length): number {
  let line = 1;
  for (let end = text.indexOf('\n'); end >= 0 && end < offset; end = text.indexOf('\n', end + 1)) {
    line++;
  }
  return line;
}

/** Complains from within an expression. `atLine` adds the line. */
export function refuse(cause: string): never {
  throw new InputError(cause);
}

/** Bad input whose message already names its line. */
export class LineError extends InputError {
  constructor(line: number, cause: string) {
    super(`line ${line}: ${cause}`);
  }
}

/** Runs `work`, and adds the line that it had reached to any complaint about the input. */
export function atLine<T>(reached: () => number, work: () => T): T {
  try {
    return work();
  } catch (error) {
    const lacksLine = error instanceof InputError && !(error instanceof LineError);
    throw lacksLine ? new LineError(reached(), error.message) : error;
  }
}

/** Visits lines or rows in turn, and adds the line to any complaint. */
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
