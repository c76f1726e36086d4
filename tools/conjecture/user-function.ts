/**
 * Calls a function that a user wrote. The function may throw, or return a value of the wrong type.
 * Every call therefore goes through this file, which turns either mistake into an error that says
 * what happened in one line.
 */
import { inspect, types } from 'node:util';

/** A user's function threw an exception, which is then the `cause`, or returned a wrong value. */
export class UserFunctionError extends Error {
  constructor(
    readonly functionName: string,
    whatItDid: string,
    options?: ErrorOptions,
  ) {
    super(`${functionName} ${whatItDid}`, options);
  }
}

/** What a user's function has to return. */
export interface ReturnKind<Value> {
  /** Completes the message "… returned 1, not …". */
  readonly description: string;
  readonly accepts: (value: unknown) => value is Value;
}

export const BOOLEAN: ReturnKind<boolean> = {
  description: 'true or false',
  accepts: (value) => typeof value === 'boolean',
};

/** Returns the result of `call` if it is of the expected kind. Throws only `UserFunctionError`. */
export function callUserFunction<Value>(
  name: string,
  expected: ReturnKind<Value>,
  call: () => unknown,
): Value {
  let result: unknown;
  try {
    result = call();
    if (expected.accepts(result)) return result;
  } catch (cause) {
    throw new UserFunctionError(name, `threw ${formatValue(cause)}${hintFor(cause)}`, { cause });
  }
  // A promise that rejects later with no handler would end the process.
  if (types.isPromise(result)) result.catch(() => undefined);
  const shown = types.isPromise(result) ? 'a Promise' : formatValue(result);
  throw new UserFunctionError(name, `returned ${shown}, not ${expected.description}`);
}

/** A value may be of any size, so a message shows only this many characters of it. */
const MAX_TEXT_LENGTH = 300;

/** Formats any value as one short line. An error is formatted without its stack. */
export function formatValue(value: unknown): string {
  // The two patterns remove the list of files that Node appends to a failed `require`, and all
  // lines of a value after its first.
  const text = types.isNativeError(value)
    ? `${value.name}: ${value.message}`.replace(/\nRequire stack:[^]*/, '')
    : inspect(value, { depth: 0, breakLength: Infinity, compact: true }).replace(/\n[^]*/, '…');
  return text.length > MAX_TEXT_LENGTH ? `${text.slice(0, MAX_TEXT_LENGTH)}…` : text;
}

/** The messages with which V8 refuses a change to a frozen object. */
const CHANGE_OF_FROZEN = /read only property|not extensible|Cannot (delete|remove) /;

function hintFor(thrown: unknown): string {
  const isChange = types.isNativeError(thrown) && CHANGE_OF_FROZEN.test(thrown.message);
  return isChange ? ' (its argument is frozen: copy a list before you change it)' : '';
}
