/**
 * This file writes results to standard output, and every other message to standard error. Some
 * commands run on a worker thread. On that thread these functions pass their text to the main
 * thread, which writes it.
 */
import { once } from 'node:events';
import { fstatSync, writeFileSync } from 'node:fs';
import { isMainThread } from 'node:worker_threads';
import { escapeInvisible } from '../../src/printable';
import { EXIT } from './exit-status';
import { sendToMainThread } from './thread-link';

/** The file descriptor of standard output. */
const STDOUT = 1;
const IS_STDOUT_A_FILE = fstatSync(STDOUT).isFile();

/** Writes a line of results. It waits if the reader of a pipe is slow, so memory does not fill. */
export function print(line: string): Promise<void> {
  return write(`${line}\n`);
}

/** Prints a value as one line of JSON, in which no character can control the terminal. */
export function printJson(value: unknown): Promise<void> {
  return print(escapeInvisible(JSON.stringify(value)));
}

/** Like `print`, but adds no line break. */
export async function write(text: string): Promise<void> {
  if (!isMainThread) return sendToMainThread('results', text);
  if (IS_STDOUT_A_FILE) writeToFile(text);
  else if (!process.stdout.write(text)) await once(process.stdout, 'drain');
}

/** Writes one line that is not a result: a warning, an error or an announcement. */
export function printMessage(line: string): void {
  if (isMainThread) process.stderr.write(`${escapeInvisible(line)}\n`);
  else sendToMainThread('message', line);
}

export function warn(message: string): void {
  printMessage(`warning: ${message}`);
}

/**
 * Ends the process when standard output cannot be written. A closed pipe, as in `tripath … | head`,
 * is not reported as an error, and the exit status is kept if the command has already set one.
 */
export function onOutputError({ code }: NodeJS.ErrnoException): never {
  if (code === 'EPIPE') process.exit(process.exitCode ?? EXIT.unfinished);
  printMessage(`error: the output cannot be written (${code})`);
  process.exit(EXIT.unfinished);
}

/**
 * Writes to a standard output that is a file. `process.stdout` would not notice if only part of the
 * text were written, as happens when the disk is full.
 */
function writeToFile(text: string): void {
  try {
    writeFileSync(STDOUT, text);
  } catch (error) {
    onOutputError(error as NodeJS.ErrnoException);
  }
}
