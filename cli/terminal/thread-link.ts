/**
 * This file links the main thread to a command that runs on a worker thread. A few cells of shared
 * memory record signals such as Ctrl-C, and messages carry the command's output to the main thread.
 */
import { isMainThread, parentPort, workerData } from 'node:worker_threads';

/** The index of each cell. Both threads can read a cell even in the middle of a long loop. */
export const CELL = {
  /** It is 1 once a signal has arrived. */
  interrupted: 0,
  /**
   * The command sets this. While it is 0, the main thread ends the command when a signal arrives.
   * While it is 1, the main thread only notifies the command, which prints what it has and exits.
   */
  usesAbortSignal: 1,
  /** How many characters the main thread has yet to write. */
  unwritten: 2,
} as const;

/** The main thread creates the cells, and the command's thread receives them in `workerData`. */
export const cells: Int32Array =
  (isMainThread ? undefined : workerData?.commandCells) ??
  new Int32Array(new SharedArrayBuffer(Object.keys(CELL).length * Int32Array.BYTES_PER_ELEMENT));

/** Text for the main thread to write, and the exit status that the command has reached so far. */
export interface OutputMessage {
  /** Results go to standard output, and a message goes to standard error. */
  readonly kind: 'results' | 'message';
  readonly text: string;
  readonly status: typeof process.exitCode;
}

/** The command waits while more than this many characters are unwritten. */
const MAX_UNWRITTEN = 2 ** 20;

/**
 * Sends text at once, so that none is lost if this thread is ended. It then blocks while too much
 * is unwritten, so that a slow reader of the output cannot make the text accumulate in memory.
 */
export function sendToMainThread(kind: OutputMessage['kind'], text: string): void {
  let unwritten = Atomics.add(cells, CELL.unwritten, text.length) + text.length;
  parentPort?.postMessage({ kind, text, status: process.exitCode } satisfies OutputMessage);
  while (unwritten > MAX_UNWRITTEN) {
    Atomics.wait(cells, CELL.unwritten, unwritten);
    unwritten = Atomics.load(cells, CELL.unwritten);
  }
}
