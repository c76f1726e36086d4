/**
 * This file quickly reads lines of two vertex numbers, such as `3 17` or `e 3 17`, which make up
 * most of a large edge list or a large file in the DIMACS format.
 */
import { LIMITS } from '../../src/graph/limits';

/**
 * A function that is given the offset at which a line starts. If it reads that line, it returns the
 * offset of the next one. Otherwise it returns undefined.
 */
export type FastReader = (start: number) => number | undefined;

const ZERO = '0'.charCodeAt(0);

/**
 * Returns a function that reads the line at an offset of `whole`, passes its two numbers to `take`,
 * and returns the offset of the next line. The line must be `prefix`, two numbers with one
 * `separator` between them, and nothing else. For any other line, or if `take` returns false, the
 * function returns undefined and the general reader handles the line. It is fast because it creates
 * no strings.
 */
export function numberPairs(
  whole: string,
  { prefix, separator }: { readonly prefix: string; readonly separator: string },
  take: (u: number, v: number) => boolean,
): FastReader {
  /** The offset of the next character to read. */
  let at = 0;
  /** Reads a number with no leading zero, and the character that must follow it. */
  const numberBefore = (end: string): number | undefined => {
    const start = at;
    let value = 0;
    for (let digit; (digit = whole.charCodeAt(at) - ZERO) >= 0 && digit <= 9; at++) {
      value = 10 * value + digit;
    }
    // A numeral is one digit, or several that do not start with 0. `at++` then moves past `end`.
    const isNumeral = at === start + 1 || (at > start && whole[start] !== '0');
    return isNumeral && whole[at++] === end && value <= LIMITS.vertices ? value : undefined;
  };
  return (start) => {
    for (at = start; at < start + prefix.length; at++) {
      if (whole[at] !== prefix[at - start]) return undefined;
    }
    const u = numberBefore(separator);
    const v = u === undefined ? undefined : numberBefore('\n');
    return u !== undefined && v !== undefined && take(u, v) ? at : undefined;
  };
}
