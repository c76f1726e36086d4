/**
 * This file declares the flags that pass a witness, which is a graph on which a check failed, to a
 * command such as `check` or `explain`, so that the failure can be repeated.
 *
 * The algorithm that tripath checks builds a partition into paths of at most three vertices in its
 * Steps 1 and 2, and improves it from Step 3 on. It may break ties in any way, so it has many
 * possible runs on one graph.
 *
 * - `--graph6` gives the graph as one line of text.
 * - `--start` gives the partition from which Step 3 starts.
 * - `--optimum` gives a partition with the fewest paths. It is used only if its number of paths
 *   equals a lower bound that tripath computes.
 * - `--samples` says how many random runs to check, if there are too many runs to check them all.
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
