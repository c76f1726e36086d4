/**
 * This file has helpers that all readers of graph files share. They iterate over the lines of a
 * text, and add a line number to an error. The text comes from decode.ts, so every line end is
 * "\n".
 */
import { LimitError, type Limit } from '../../src/graph/limits';
import { InputError } from '../../src/input-error';
import type { FastReader } from './number-pairs';

/** Anything that stands on a line of a file. Lines are numbered from 1. */
export type HasLine = { readonly line: number };

export interface Line extends HasLine {
  readonly text: string;
}

type Test<T> = (item: T) => boolean;

/** A character that is neither white space nor a control character. A blank line has none. */
const VISIBLE = /[^\s\0- ]/;

/**
 * The lines of a text that are not blank. `fastReader`, if there is one, is first given the offset
 * of each line. It may handle the line itself, for example by adding an edge to the caller's graph.
 * It then returns the offset of the next line, and the handled line is left out.
 */
export function linesOf(whole: string, fastReader?: FastReader): Iterable<Line> {
  return fromLines(whole, (line, text) => ({ line, text }), fastReader);
}

/** Applies `read` to each line that is not blank, and yields the results that are not undefined. */
export function* fromLines<T>(
  whole: string,
  read: (line: number, text: string) => T | undefined,
  fastReader?: FastReader,
): Generator<T> {
  for (let start = 0, line = 1; start < whole.length; line++) {
    const next = fastReader?.(start);
    if (next !== undefined) {
      start = next;
      continue;
    }
    const end = whole.indexOf('\n', start);
    const text = whole.slice(start, end < 0 ? whole.length : end);
    start += text.length + 1;
    if (!VISIBLE.test(text)) continue;
    const value = atLine(line, () => read(line, text));
    if (value !== undefined) yield value;
  }
}

/** Matches a line that opens with `#`, `%` or `//`. */
export const COMMENT = /^\s*(#|%|\/\/)/;

/** The number of lines or rows from which the form of a file is guessed. */
export const SAMPLE_SIZE = 50;

/** How many characters at the start of a table are searched for clues to its format. */
export const OPENING_LENGTH = 10_000;

/** The first lines of a text, without blank lines and, if it can have any, without comments. */
export function sampleLines(whole: string, hasComments = true): Line[] {
  return firstFew(SAMPLE_SIZE, linesOf(whole), ({ text }) => !hasComments || !COMMENT.test(text));
}

/** Comments and headers fit well within this many characters. */
const COMMENT_SEARCH_LENGTH = 1_000_000;

/**
 * Returns the first `COMMENT_SEARCH_LENGTH` characters of a text, without the comments and white
 * space that they open with.
 */
export function afterComments(text: string): string {
  const opening = text.slice(0, COMMENT_SEARCH_LENGTH);
  // This matches white space, a comment to the end of the line, or a comment as in C.
  const comment = /\s+|(#|%|\/\/).*|\/\*[^]*?\*\//y;
  let start = 0;
  while (comment.test(opening)) start = comment.lastIndex;
  return opening.slice(start);
}

/** The first few items that pass a test. */
export function firstFew<T>(count: number, items: Iterable<T>, passes: Test<T> = () => true): T[] {
  const few: T[] = [];
  for (const item of items) {
    if (passes(item)) few.push(item);
    if (few.length === count) break;
  }
  return few;
}

/** Whether any item passes a test. It reads no further than the first that does. */
export function some<T>(items: Iterable<T>, passes: Test<T>): boolean {
  return firstFew(1, items, passes).length > 0;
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

/**
 * Throws an `InputError`, also from within an expression. A surrounding `atLine` or `visitEach`
 * adds the line. Outside those, the error is about the whole file, and read.ts adds its last line.
 */
export function refuse(cause: string): never {
  throw new InputError(cause);
}

/** The error message for a file with several graphs, in a format that may hold only one. */
export const SECOND_GRAPH =
  'a second graph starts here; only graph6 and sparse6 files may hold several';

/** Bad input whose message already names its line. */
export class LineError extends InputError {
  constructor(line: number, reason: string, options?: ErrorOptions) {
    super(`line ${line}: ${reason}`, options);
  }
}

/**
 * Runs `work`. If it throws an `InputError` with no line, this adds `line` to the error. `line` may
 * be a function, for a line that changes during the work or is costly to find.
 */
export function atLine<T>(line: number | (() => number), work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof InputError) || error instanceof LineError) throw error;
    throw new LineError(typeof line === 'number' ? line : line(), error.message, { cause: error });
  }
}

/**
 * Tries a reader, and returns undefined if it rejects the input. An error about a size limit is
 * rethrown, because the file then has the right form but is too large. A limit in `caughtLimits`
 * gives undefined instead. That is for a limit which a valid file of another form could exceed when
 * this reader misreads it.
 */
export function tryRead<T>(read: () => T, options?: { caughtLimits: Limit[] }): T | undefined {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const cause = error.cause ?? error;
    if (cause instanceof LimitError && !options?.caughtLimits.includes(cause.limit)) throw error;
    return undefined;
  }
}

/** Calls `visit` on each line or row, and adds its line number to any `InputError`. */
export function visitEach<T extends HasLine>(items: Iterable<T>, visit: (item: T) => void): void {
  for (const item of items) atLine(item.line, () => visit(item));
}
