import { isDeepStrictEqual } from 'node:util';

/** More problems than this tell a reader nothing new. */
const MOST_PROBLEMS = 20;
const LONGEST_SHOWN = 160;

/** What an audit has checked so far, and what it found wrong. */
export class AuditLog {
  cases = 0;
  readonly problems: string[] = [];
  readonly figures: string[] = [];

  /** One case, which is a problem unless it holds. */
  check(holds: boolean, problem: string): void {
    this.cases++;
    if (!holds && this.problems.length < MOST_PROBLEMS) this.problems.push(problem);
  }

  /** One case: `what` must have the expected value. */
  same(what: string, found: unknown, expected: unknown): void {
    if (found === expected || isDeepStrictEqual(found, expected)) this.cases++;
    else this.check(false, `${what} is ${shown(found)}, and should be ${shown(expected)}`);
  }

  /** One case: a checker must have found no defect in `what`. */
  accepted(what: string, found: { readonly reason: string } | undefined): void {
    this.check(found === undefined, `${what} is rejected: ${found?.reason}`);
  }

  /** One case: `attempt` must throw an error whose text contains `reason`. */
  throws(what: string, reason: string, attempt: () => unknown): void {
    try {
      attempt();
      this.check(false, `${what} is not refused`);
    } catch (error) {
      this.check(String(error).includes(reason), `${what} is refused with "${String(error)}"`);
    }
  }
}

function shown(value: unknown): string {
  const text = String(JSON.stringify(value));
  return text.length > LONGEST_SHOWN ? `${text.slice(0, LONGEST_SHOWN)}…` : text;
}
