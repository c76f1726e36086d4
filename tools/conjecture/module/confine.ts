/** Keeps what a user's module does by accident inside its worker thread. */
import { writeSync } from 'node:fs';
import { escapeInvisible } from '../../../src/printable';

const STDERR = 2;

/** A `console.log` in `holds` runs millions of times. */
const MOST_PRINTED = 20_000;

/**
 * From now on, what this thread prints goes to standard error, and `process.exit` throws. `onStray`
 * hears of an error that nothing catches, as from a timer.
 */
export function confine(onStray: (thrown: unknown) => void): void {
  process.stdout.write = process.stderr.write = printer() as typeof process.stdout.write;
  process.exit = (status) => {
    throw new Error(`process.exit(${status ?? ''}) was called`);
  };
  process.on('uncaughtException', onStray);
  // Node's own warnings would be about the way in which we load the module.
  process.removeAllListeners('warning');
  // The user's line may lie beneath many of a library's.
  Error.stackTraceLimit = 100;
}

function printer(): (chunk: string | Uint8Array, ...rest: unknown[]) => boolean {
  let room = MOST_PRINTED;
  return (chunk, ...rest) => {
    if (room > 0) {
      const text = Buffer.from(chunk).toString().slice(0, room);
      room -= text.length;
      const notice = room > 0 ? '' : '\nwarning: the module prints more, which is left out\n';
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
    // A full or closed pipe is no fault of the conjecture.
  }
}
