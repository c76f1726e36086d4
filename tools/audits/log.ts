/**
 * The log to which an audit (a test of our own code, run by `tripath verify`) writes each check.
 */
import { isDeepStrictEqual } from 'node:util';

/** The log keeps only this many problems, since more would tell the reader nothing new. */
const MAX_PROBLEMS = 20;
/** A value in a message is cut off after this many characters. */
const MAX_VALUE_LENGTH = 160;

/** Counts the cases that an audit has checked, and keeps a line for each that went wrong. */
export class AuditLog {
  cases = 0;
  readonly problems: string[] = [];
  /** Measurements for the report, one line each. */
  readonly figures: string[] = [];

  /** Counts one case, and records `problem` unless the case holds. */
  check(holds: boolean, problem: string): void {
    this.cases++;
    if (!holds && this.problems.length < MAX_PROBLEMS) this.problems.push(problem);
  }

  /** Counts one case, in which `found` must deeply equal `expected`. `what` names the value. */
  same(what: string, found: unknown, expected: unknown): void {
    if (found === expected || isDeepStrictEqual(found, expected)) this.cases++;
    else this.check(false, `${what} is ${shorten(found)}, and should be ${shorten(expected)}`);
  }

  /** Counts one case, in which a checker must have found no defect in `what`. */
  accepted(what: string, found: { readonly reason: string } | undefined): void {
    this.check(found === undefined, `${what} is rejected: ${found?.reason}`);
  }

  /** Counts one case, in which `action` must throw an error whose text contains `reason`. */
  throws(what: string, reason: string, action: () => unknown): void {
    try {
      action();
      this.check(false, `${what} is not refused`);
    } catch (error) {
      this.check(String(error).includes(reason), `${what} is refused with "${String(error)}"`);
    }
  }
}

function shorten(value: unknown): string {
  const text = String(JSON.stringify(value));
  return text.length > MAX_VALUE_LENGTH ? `${text.slice(0, MAX_VALUE_LENGTH)}…` : text;
}
