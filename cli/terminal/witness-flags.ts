/**
 * This file declares the flags that pass a witness, which is a graph on which a check failed, to a
 * command such as `check` or `explain`, so that the failure can be repeated.
 *
 * `--graph6` gives the graph as one line of text. `--start` and `--optimum` give partitions of it
 * into paths of at most three vertices. The algorithm that tripath checks builds a first partition
 * in its Steps 1 and 2, and improves it from Step 3 on. `--start` gives that first partition, and
 * `--optimum` gives one with the fewest paths.
 */
import { InvalidArgumentError, type Command } from 'commander';
import type { TestGraph } from '../../properties/generators/test-graph';
import { fromGraph6 } from '../../src/graph/graph6';
import { Partition } from '../../src/graph/partition';
import { InputError } from '../../src/input-error';
import { wholeNumber } from './options';

/** The flags that `addWitnessOptions` declares. */
export interface WitnessFlags {
  readonly samples?: number;
  readonly graph6?: string;
  readonly start?: Partition;
  readonly optimum?: Partition;
}

export function addWitnessOptions(command: Command): Command {
  return command
    .option(
      '--samples <N>',
      'random runs to try on a graph with too many to try all (default: 20)',
      wholeNumber(1),
    )
    .optionsGroup('Repeating a reported failure:')
    .option('--graph6 <text>', 'one graph, in place of FILE')
    .option(
      '--start <paths>',
      'start Step 3 from these paths if Steps 1 and 2 can give them, as in "0-1-2 3-4 5"',
      partition,
    )
    .option(
      '--optimum <paths>',
      'use these paths as the optimum if the lower bound confirms it',
      partition,
    );
}

/** The graph of `--graph6`, if it is given, with the partitions of `--start` and `--optimum`. */
export function givenTestGraph({ graph6, start, optimum }: WitnessFlags): TestGraph | undefined {
  if (graph6 !== undefined) return { graph: fromGraph6(graph6), start, optimum };
  if (start ?? optimum) {
    throw new InputError('--start and --optimum go with --graph6, and cannot be used with a file');
  }
  return undefined;
}

/** Parses the value of `--start` or `--optimum`, which is paths such as "0-1-2 3-4 5". */
export function partition(text: string): Partition {
  const words = text.trim().split(/\s+/);
  if (words.every((word) => /^\d{1,9}(-\d{1,9}){0,2}$/.test(word))) {
    return new Partition(words.map((word) => word.split('-').map(Number)));
  }
  throw new InvalidArgumentError('It must be paths of 1 to 3 vertex numbers, as in "0-1-2 3-4 5".');
}
