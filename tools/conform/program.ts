/** The program under test, as far as the gate needs to know it. */

/** Starts the program on these graph6 lines. `timeout` is the longest wait for a line, in seconds. */
export type Program = (graphs: readonly string[], timeout: number) => Session;

/** One start of a program. Leaving the loop over `lines`, in any way, ends the program. */
export interface Session {
  /** Ends normally only if the program did. Throws a `Breakdown` for a fault of the program's. */
  readonly lines: AsyncIterable<string>;
  /** The end of what the program wrote to standard error. */
  stderr(): string;
}

/** A program crashed, fell silent or printed without end. The message follows "the program". */
export class Breakdown extends Error {
  constructor(
    message: string,
    readonly kind: 'breakdown' | 'timeout' = 'breakdown',
  ) {
    super(message);
  }
}
