/** The errors that report a mistake by the user or the caller, as opposed to a bug in tripath. */

/**
 * An error for bad input or usage. The user sees only its message, which names the cause and place.
 */
export class InputError extends Error {
  override readonly name = 'InputError';

  /**
   * Makes `instanceof InputError` true of an `InputRangeError`, which cannot extend two classes.
   */
  static override [Symbol.hasInstance](value: unknown): boolean {
    const isDescendant = Function.prototype[Symbol.hasInstance].call(this, value);
    return isDescendant || (this === InputError && value instanceof InputRangeError);
  }
}

/**
 * This is both an `InputError` and a `RangeError`, so callers of `Graph.fromEdges` may catch
 * either.
 */
export class InputRangeError extends RangeError {
  override readonly name = 'InputError';
}
