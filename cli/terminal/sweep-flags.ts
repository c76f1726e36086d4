import { Option, type Command } from 'commander';
import { GRAPH_CLASSES, MAX_ORDER, type GraphClass } from '../../exhaustive/graph-enum/family';
import { DEFAULT_ORDER, type SweepRange } from '../../tools/runner/defaults';
import { InputError } from '../../src/input-error';
import { wholeNumber } from './options';

/** Which graphs a sweep covers. */
export interface SweepFlags {
  readonly class?: GraphClass;
  readonly minN?: number;
  readonly maxN?: number;
  readonly maxDegree?: number;
}

export function addSweepOptions(command: Command): Command {
  return command
    .optionsGroup('In place of the default sweep (all graphs to 8 vertices, trees to 15):')
    .addOption(new Option('--class <class>', 'which graphs (default: all)').choices(GRAPH_CLASSES))
    .option('--min-n <N>', 'the smallest order (default: 1)', wholeNumber(1, MAX_ORDER))
    .option(
      '--max-n <N>',
      'the largest order (default: 8, or 15 for trees)',
      wholeNumber(1, MAX_ORDER),
    )
    .option('--max-degree <D>', 'only graphs with no larger degree', wholeNumber(0));
}

/** The sweep that these flags ask for, if any is given. */
export function sweepFrom({
  class: given,
  minN,
  maxN,
  maxDegree,
}: SweepFlags): SweepRange | undefined {
  if ([given, minN, maxN, maxDegree].every((flag) => flag === undefined)) return undefined;
  const [graphClass, minOrder] = [given ?? 'all', minN ?? 1];
  const maxOrder = maxN ?? Math.max(minOrder, DEFAULT_ORDER[graphClass]);
  if (minOrder > maxOrder) throw new InputError(`--min-n ${minOrder} is above --max-n ${maxOrder}`);
  return { class: graphClass, minOrder, maxOrder, maxDegree };
}
