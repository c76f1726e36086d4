import { Breakdown } from './program';
import { excerpt } from './reply';

/** Far more than the answer for any graph that fits on a command line, with its certificate. */
export const LONGEST_LINE = 1_000_000;

/** Cuts a program's output into lines, in bounded memory. Blank lines are dropped. */
export class ReplyLines {
  private unfinished = '';

  /** The lines that this chunk completes. */
  add(chunk: string): string[] {
    if (this.unfinished.length > LONGEST_LINE) {
      const length = `over ${LONGEST_LINE} characters`;
      throw new Breakdown(`printed a line of ${length}: ${excerpt(this.unfinished)}`);
    }
    const lines = chunk.split('\n');
    lines[0] = this.unfinished + lines[0];
    this.unfinished = lines.pop() ?? '';
    return lines.map((line) => line.trim()).filter((line) => line !== '');
  }

  /** The last line, if it lacks a line end. */
  finish(): string[] {
    return this.add('\n');
  }
}
