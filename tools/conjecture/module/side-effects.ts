/**
 * Stops a user's module, the JavaScript file that `tripath conjecture` loads, from accidentally
 * printing into the report or ending the command. This is no sandbox: the module runs with the
 * user's rights.
 */
import { writeSync } from 'node:fs';
import { escapeInvisible } from '../../../src/printable';

const STDERR = 2;

/**
 * The characters that one thread may print. The module's functions are called for every case that
 * is tested, so a `console.log` in one of them can run millions of times.
 */
const MAX_PRINTED = 20_000;

/**
 * After this call, what the thread prints goes to standard error, and `process.exit` throws.
 * `onUncaught` is called with an error that nothing catches, such as one from a timer.
 */
export function interceptSideEffects(onUncaught: (thrown: unknown) => void): void {
  process.stdout.write = process.stderr.write = printer() as typeof process.stdout.write;
  process.exit = (status) => {
    throw new Error(`process.exit(${status ?? ''}) was called`);
  };
  process.on('uncaughtException', onUncaught);
  // Node would warn about the way in which we load the module, which the user cannot change.
  process.removeAllListeners('warning');
  // Keep enough stack frames to find the user's line below those of a library that it calls.
  Error.stackTraceLimit = 100;
}

/** A replacement for a stream's `write`, which prints up to `MAX_PRINTED` characters in all. */
function printer(): (chunk: string | Uint8Array, ...rest: unknown[]) => boolean {
  let remaining = MAX_PRINTED;
  return (chunk, ...rest) => {
    if (remaining > 0) {
      const text = Buffer.from(chunk).toString().slice(0, remaining);
      remaining -= text.length;
      const notice = remaining > 0 ? '' : '\nwarning: the module prints more, which is left out\n';
      writeIfPossible(text.split('\n').map(escapeInvisible).join('\n') + notice);
    }
    const done = rest.at(-1);
    if (typeof done === 'function') done();
    return true;
  };
}

function writeIfPossible(text: string): void {
  try {
    writeSync(STDERR, text);
  } catch {
    // If standard error is full or closed, the text is dropped and the test goes on.
  }
}
