/**
 * This file runs a command on a worker thread, while the main thread handles signals and writes the
 * output. Node handles a signal only between turns of the event loop, and solving one graph is a
 * single turn, so a command that ran on the main thread could not be interrupted.
 *
 * The two threads share `cells`, a few integers in shared memory. The cell `unwritten` counts the
 * characters that the command has sent and the main thread has not yet written.
 */
import { startWorker } from '../../src/worker-thread';
import { EXIT } from './exit-status';
import { handleSignals } from './interrupt';
import { printMessage, write } from './output';
import { CELL, cells, type OutputMessage } from './thread-link';

/** After a signal, how long we wait for the program that reads our output to accept a write. */
const MILLISECONDS_FOR_A_READER = 2000;

/** Runs the file `program` on a new thread, with the same command-line arguments. */
export function runOnThread(program: string): void {
  const argv = process.argv.slice(2);
  const thread = startWorker(program, {
    argv,
    stdin: argv.includes('-'),
    workerData: { commandCells: cells },
  });
  if (thread.stdin !== null) process.stdin.pipe(thread.stdin);

  // Each piece of text from the thread is written after the one before it.
  let written = Promise.resolve();
  let writes = 0;
  thread.on('message', ({ kind, text, status }: OutputMessage) => {
    written = written.then(async () => {
      process.exitCode = status;
      await (kind === 'results' ? write(text) : printMessage(text));
      writes++;
      Atomics.sub(cells, CELL.unwritten, text.length);
      Atomics.notify(cells, CELL.unwritten);
    });
  });

  // On a signal, `handleSignals` normally calls `stop`. It calls `askToFinish` instead while the
  // command can stop early by itself and still print its best answer. The command declares this
  // through interrupt.ts.
  let stopReason: string | undefined;
  const stop = (): void => {
    stopReason ??= 'interrupted';
    void thread.terminate();
    setTimeout(() => process.exit(EXIT.unfinished), MILLISECONDS_FOR_A_READER).unref();
  };
  const askToFinish = (): void => {
    thread.postMessage('interrupted');
    // The command may take as long as it needs to print its best answer. But if the same write is
    // still pending at two checks in a row, nobody is reading the output, and the process exits.
    // This holds the value of `writes` at the previous check, if a write was pending then.
    let writesAtLastCheck: number | undefined;
    setInterval(() => {
      if (writesAtLastCheck === writes) process.exit(EXIT.unfinished);
      writesAtLastCheck = Atomics.load(cells, CELL.unwritten) > 0 ? writes : undefined;
    }, MILLISECONDS_FOR_A_READER).unref();
  };
  handleSignals(stop, askToFinish);
  thread.on('error', (error: Error) => (stopReason = `error: ${error.message}`));
  thread.on('exit', (status) => {
    if (thread.stdin !== null) process.stdin.destroy();
    void written.then(() => {
      if (stopReason !== undefined) printMessage(stopReason);
      process.exitCode = stopReason === undefined ? status : EXIT.unfinished;
    });
  });
}
