/**
 * This file declares and reads the flags that choose a sweep, which is a check of every graph in
 * some class and range of sizes. The order of a graph is its number of vertices.
 */
import { Option, type Command } from 'commander';
import { GRAPH_CLASSES, MAX_ORDER, type GraphClass } from '../../exhaustive/graph-enum/family';
import { DEFAULT_ORDER, type SweepRange } from '../../tools/runner/defaults';
import { InputError } from '../../src/input-error';
import { maxDegreeOption, wholeNumber } from './options';

/** Which graphs a sweep covers. */
export interface SweepFlags {
  readonly class?: GraphClass;
  readonly minN?: number;
  readonly maxN?: number;
  readonly maxDegree?: number;
}

export function addSweepOptions(command: Command): Command {
  const order = wholeNumber(1, MAX_ORDER);
  return command
    .optionsGroup(
      'Graphs to check exhaustively (default: all of up to 8 vertices, and trees of up to 15):',
    )
    .addOption(new Option('--class <class>', 'which graphs (default: all)').choices(GRAPH_CLASSES))
    .option('--min-n <N>', 'the fewest vertices (default: 1)', order)
    .option('--max-n <N>', 'the most vertices (default: 8, or 15 for trees)', order)
    .addOption(maxDegreeOption());
}

/** The sweep that these flags ask for, if any is given. */
export function sweepFrom(flags: SweepFlags): SweepRange | undefined {
  const { class: given, minN, maxN, maxDegree } = flags;
  if ([given, minN, maxN, maxDegree].every((flag) => flag === undefined)) return undefined;
  const [graphClass, minOrder] = [given ?? 'all', minN ?? 1];
  const maxOrder = maxN ?? Math.max(minOrder, DEFAULT_ORDER[graphClass]);
  if (minOrder > maxOrder) throw new InputError(`--min-n ${minOrder} is above --max-n ${maxOrder}`);
  return { class: graphClass, minOrder, maxOrder, maxDegree };
}
