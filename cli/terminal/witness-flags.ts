/** The flags with which a replay command names a witness. `check` and `explain` share them. */
import { InvalidArgumentError, type Command } from 'commander';
import type { Specimen } from '../../properties/generators/specimen';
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
      'random runs, where not all can be followed (default: 20)',
      wholeNumber(1),
    )
    .optionsGroup('Replaying a witness:')
    .option('--graph6 <text>', 'one graph, in place of FILE')
    .option('--start <paths>', 'start Step 3 here if that is legal, as in "0-1-2 3-4 5"', partition)
    .option('--optimum <paths>', 'use this optimum if it meets the lower bound', partition);
}

/** The graph that `--graph6` gives, if any, with what the other flags plant in it. */
export function givenSpecimen({ graph6, start, optimum }: WitnessFlags): Specimen | undefined {
  if (graph6 !== undefined) return { graph: fromGraph6(graph6), start, optimum };
  if (start ?? optimum) throw new InputError('--start and --optimum go with --graph6');
  return undefined;
}

export function partition(text: string): Partition {
  const words = text.trim().split(/\s+/);
  if (words.every((word) => /^\d{1,9}(-\d{1,9}){0,2}$/.test(word))) {
    return new Partition(words.map((word) => word.split('-').map(Number)));
  }
  throw new InvalidArgumentError('It must be paths of 1 to 3 vertex numbers, as in "0-1-2 3-4 5".');
}
