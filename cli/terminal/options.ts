/**
 * This file has the parsers for the values of flags that several commands share, and a helper for
 * their `--help`. A parser throws `InvalidArgumentError`, which the command-line library commander
 * prints with the name of the flag.
 */
import { randomInt } from 'node:crypto';
import { InvalidArgumentError, Option } from 'commander';

/** A parser for an option that takes a whole number from `least` to `most`. */
export function wholeNumber(least: number, most = 2 ** 31 - 1): (text: string) => number {
  return (text) => {
    if (!/^\d+$/.test(text) || Number(text) < least || Number(text) > most) {
      throw new InvalidArgumentError(`It must be a whole number from ${least} to ${most}.`);
    }
    return Number(text);
  };
}

/** Parses a time in seconds. */
export function seconds(text: string): number {
  if (!/^\d*\.?\d+$/.test(text) || Number(text) === 0) {
    throw new InvalidArgumentError('It must be a positive number of seconds.');
  }
  return Number(text);
}

/** Parses a seed for random numbers. The word "random" gives a new seed each time. */
export function seed(text: string): number {
  return text === 'random' ? randomInt(2 ** 31) : wholeNumber(0, 2 ** 32 - 1)(text);
}

/** Parses a shard, which is one part of a run. R/M means part R of M, counting from 0. */
export function shard(text: string): { index: number; count: number } {
  const [index, count] = text.split('/').map(Number);
  if (!/^\d{1,6}\/\d{1,6}$/.test(text) || index >= count) {
    throw new InvalidArgumentError('It must be R/M with 0 ≤ R < M < 1000000, such as 0/4.');
  }
  return { index, count };
}

/** `--workers`, for the commands that use a pool of threads. */
export function workersOption(): Option {
  return new Option('--workers <N>', 'the number of threads (default: one per core)').argParser(
    wholeNumber(1, 256),
  );
}

/** The closing section of a command's `--help`. */
export function examples(...lines: string[]): string {
  return `\nExample${lines.length > 1 ? 's' : ''}:\n${lines.map((line) => `  ${line}`).join('\n')}`;
}
