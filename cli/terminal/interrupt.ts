/**
 * This file handles Ctrl-C and SIGTERM. By default a signal ends the program at once with status 3.
 * A command that has partial results to print calls `interruption()` first, and is then told to
 * stop through an `AbortSignal`. A second signal ends the program in either case.
 *
 * Some commands run on a worker thread, while only the main thread receives signals. So the state
 * is kept in two cells of shared memory. The cell `interrupted` is 1 once a signal has arrived, and
 * `usesAbortSignal` is 1 while the command uses the `AbortSignal`.
 */
import { parentPort } from 'node:worker_threads';
import { EXIT } from './exit-status';
import { printMessage } from './output';
import { CELL, cells } from './thread-link';

/**
 * The `timeout` command sends its signal twice, so a second signal counts only after this delay.
 */
const IGNORE_REPEATS_FOR_MS = 1000;

const controller = new AbortController();
// A thread in a long loop receives no events, so `aborted` reads the shared cell directly.
Object.defineProperty(controller.signal, 'aborted', {
  get: () => Atomics.load(cells, CELL.interrupted) === 1,
});
// The main thread sends a worker only one kind of message: `forward`, below, reports a signal.
parentPort?.on('message', () => controller.abort());

/**
 * Installs the handlers, on the main thread. `end` is called to stop a command that has not asked
 * for the abort signal. `forward` is called to pass that signal on to a command on another thread.
 */
export function handleSignals(end: () => void = exitInterrupted, forward?: () => void): void {
  let firstAt: number | undefined;
  const onSignal = (): void => {
    firstAt ??= Date.now();
    const isSecondSignal = Date.now() - firstAt > IGNORE_REPEATS_FOR_MS;
    Atomics.store(cells, CELL.interrupted, 1);
    if (isSecondSignal) return exitInterrupted();
    if (Atomics.load(cells, CELL.usesAbortSignal) === 0) return end();
    controller.abort();
    forward?.();
  };
  process.on('SIGINT', onSignal).on('SIGTERM', onSignal);
}

/** Returns the abort signal. From now on the command must stop by itself when it is aborted. */
export function interruption(): AbortSignal {
  Atomics.store(cells, CELL.usesAbortSignal, 1);
  return controller.signal;
}

/**
 * Runs `work`, and passes it the abort signal. If Ctrl-C or SIGTERM arrives meanwhile, the program
 * exits only after `work` has returned.
 */
export async function withDelayedExit<Result>(
  work: (signal: AbortSignal) => Promise<Result>,
): Promise<Result> {
  const result = await work(interruption());
  Atomics.store(cells, CELL.usesAbortSignal, 0);
  return controller.signal.aborted ? exitInterrupted() : result;
}

function exitInterrupted(): never {
  printMessage('interrupted');
  process.exit(EXIT.unfinished);
}
