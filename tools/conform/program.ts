/**
 * Defines the interface of a program under test, which is somebody else's solver that `tripath
 * conform` tests. The program reads one graph per line, in the text format graph6, and prints one
 * line of JSON for each. `child.ts` implements the interface with a process, and the tests
 * implement it with a function.
 */
import { escapeInvisible } from '../../src/printable';

/**
 * Starts the program on these graph6 lines, and yields the lines of its standard output. `timeout`
 * is the longest wait for a line, in seconds, and `onStderr` receives the standard error in pieces.
 *
 * Iterating throws a `ProgramError` if the program crashes, times out or exits with a status other
 * than 0. Leaving the loop, in any way, ends the program.
 */
export type Program = (
  graphs: readonly string[],
  timeout: number,
  onStderr: (text: string) => void,
) => AsyncIterable<string>;

/**
 * The program crashed, printed something that is not an answer, or printed nothing for too long.
 * The message completes a sentence that begins "the program".
 */
export class ProgramError extends Error {
  constructor(
    message: string,
    readonly kind: 'protocol error' | 'timeout' = 'protocol error',
  ) {
    super(message);
  }
}

/** A line of output may be very long, so a message quotes only this many characters of it. */
const QUOTED_CHARACTERS = 120;

/** The start of a line that the program printed, escaped so that a message can quote it. */
export function excerpt(line: string): string {
  const cut = line.length > QUOTED_CHARACTERS ? '…' : '';
  return escapeInvisible(line.slice(0, QUOTED_CHARACTERS)) + cut;
}
