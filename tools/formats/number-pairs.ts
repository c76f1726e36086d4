/** The fast path with which edge lists and DIMACS files read a line of two numbers. */
import { LIMITS } from '../../src/graph/limits';
import type { Shortcut } from './lines';

const ZERO = '0'.charCodeAt(0);

/**
 * A shortcut for the commonest line of a large file: `prefix`, two numbers with one `separator`
 * between them, and nothing else. It makes no strings, which is most of the cost of reading. Any
 * other line, and any pair that `take` declines, is left to the general reader and its messages.
 */
export function numberPairs(
  whole: string,
  { prefix, separator }: { readonly prefix: string; readonly separator: string },
  take: (u: number, v: number) => boolean,
): Shortcut {
  let at = 0;
  /** Reads a number with no leading zero, and the character that must follow it. */
  const numberBefore = (end: string): number | undefined => {
    const start = at;
    let value = 0;
    for (let digit; (digit = whole.charCodeAt(at) - ZERO) >= 0 && digit <= 9; at++) {
      value = 10 * value + digit;
    }
    const isPlain = at === start + 1 || (at > start && whole[start] !== '0');
    return isPlain && whole[at++] === end && value <= LIMITS.vertices ? value : undefined;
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
