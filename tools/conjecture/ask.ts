/** Calls a user's function, of which we expect a Boolean and may get anything. */
import { inspect, types } from 'node:util';

/** A user's function threw, which is then the `cause`, or returned something other than a Boolean. */
export class Misbehaviour extends Error {
  constructor(
    readonly functionName: string,
    what: string,
    options?: ErrorOptions,
  ) {
    super(`${functionName} ${what}`, options);
  }
}

/** What the function answers. Throws a `Misbehaviour`, and nothing else. */
export function ask(functionName: string, call: () => unknown): boolean {
  let answer: unknown;
  try {
    answer = call();
  } catch (cause) {
    throw new Misbehaviour(functionName, `threw ${showValue(cause)}${hintFor(cause)}`, { cause });
  }
  if (typeof answer === 'boolean') return answer;
  if (!types.isPromise(answer)) {
    throw new Misbehaviour(functionName, `returned ${showValue(answer)}, not true or false`);
  }
  // If it rejected later, that would end the process.
  answer.catch(() => undefined);
  throw new Misbehaviour(functionName, 'returned a Promise, not true or false');
}

const LONGEST_SHOWN = 300;

/** Any value in one short line, and an error without its stack. */
export function showValue(value: unknown): string {
  const text = types.isNativeError(value)
    ? `${value.name}: ${value.message}`.replace(/\nRequire stack:[^]*/, '')
    : inspect(value, { depth: 0, breakLength: Infinity, compact: true }).replace(/\n[^]*/, '…');
  return text.length > LONGEST_SHOWN ? `${text.slice(0, LONGEST_SHOWN)}…` : text;
}

/** How V8 words an attempt to change a frozen object. */
const CHANGE_OF_FROZEN = /read only property|not extensible|Cannot (delete|remove) /;

function hintFor(thrown: unknown): string {
  const isChange = types.isNativeError(thrown) && CHANGE_OF_FROZEN.test(thrown.message);
  return isChange ? ' (what it is given is frozen: copy a list before you change it)' : '';
}
