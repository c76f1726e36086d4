/**
 * This file declares the flags that several commands share, parses their values, and adds examples
 * to a command's `--help`. A parser throws `InvalidArgumentError`, which the command-line library
 * commander prints with the name of the flag.
 */
import { randomInt } from 'node:crypto';
import { InvalidArgumentError, Option, type Command } from 'commander';
import type { Shard } from '../../exhaustive/graph-enum/family';
import { DEFAULT_TIME_LIMIT } from '../../src/api/arguments';
import { DEFAULT_SEED } from '../../tools/runner/defaults';

/** A seed for random numbers has 32 bits. */
export const MAX_SEED = 2 ** 32 - 1;

/** A parser for an option that takes a whole number from `least` to `most`. */
export function wholeNumber(least: number, most = 2 ** 31 - 1): (text: string) => number {
  return (text) => {
    if (!/^\d+$/.test(text) || Number(text) < least || Number(text) > most) {
      throw new InvalidArgumentError(`It must be a whole number from ${least} to ${most}.`);
    }
    return Number(text);
  };
}

/** Parses a positive time in seconds, such as "10", "0.5" or ".5". */
export function seconds(text: string): number {
  if (!/^\d*\.?\d+$/.test(text) || Number(text) === 0) {
    throw new InvalidArgumentError('It must be a positive number of seconds.');
  }
  return Number(text);
}

/** Parses a shard, which is one part of a run. R/M means part R of M, counting from 0. */
export function shard(text: string): Shard {
  const [index, count] = text.split('/').map(Number);
  if (!/^\d{1,6}\/\d{1,6}$/.test(text) || index >= count) {
    throw new InvalidArgumentError('It must be R/M with 0 ≤ R < M < 1000000, such as 0/4.');
  }
  return { index, count };
}

/** Parses a list such as "b,a", for a flag that may be repeated. It sorts the distinct items. */
export function commaList(text: string, earlier: string[] = []): string[] {
  return [...new Set([...earlier, ...text.split(',').map((item) => item.trim())])].sort();
}

/**
 * `--seed`, for the commands that make random graphs. The word "random" gives a new seed each time.
 * Such a seed is below 2³¹, although a user may give any seed up to `MAX_SEED`.
 */
export function seedOption(description: string): Option {
  const parse = (text: string): number =>
    text === 'random' ? randomInt(2 ** 31) : wholeNumber(0, MAX_SEED)(text);
  return new Option('--seed <S>', description).argParser(parse).default(DEFAULT_SEED);
}

/** `--workers`, for the commands that use a pool of threads. */
export function workersOption(): Option {
  const option = new Option('--workers <N>', 'the number of threads (default: one per core)');
  return option.argParser(wholeNumber(1, 256));
}

/** `--time-limit`, for the commands that may search for an optimal partition. */
export function timeLimitOption(description: string): Option {
  const option = new Option('--time-limit <seconds>', description);
  return option.argParser(seconds).default(DEFAULT_TIME_LIMIT);
}

/** Ends the `--help` of a command with these command lines. */
export function addExamples(command: Command, lines: readonly string[]): void {
  const heading = lines.length > 1 ? 'Examples:' : 'Example:';
  command.addHelpText('after', `\n${heading}\n  ${lines.join('\n  ')}`);
}
