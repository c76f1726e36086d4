/**
 * This file declares the flags with which several commands select what to check.
 *
 * - A claim is a mathematical statement.
 * - A control is a deliberately false claim or faulty solver, which the checks must catch.
 * - A suite is either a set of claims or one control.
 * - A sweep is every graph of one class, such as the trees, in a range of sizes.
 */
import { Option, type Command } from 'commander';
import { GRAPH_CLASSES, MAX_ORDER } from '../../exhaustive/graph-enum/family';
import { commaList, seedOption, wholeNumber } from './options';

/** The flags that `addSuiteOptions` declares. */
export interface SuiteFlags {
  readonly claim?: string[];
  readonly control?: string;
  readonly seed: number;
}

/** Declares the flags that choose a suite, and the seed of its random choices. */
export function addSuiteOptions(command: Command): Command {
  const claimHelp = 'check only this claim; for several, separate the ids by commas';
  const controlHelp = 'check a deliberately wrong claim or solver instead, to see it fail';
  return command
    .option('--claim <ID>', claimHelp, commaList)
    .addOption(new Option('--control <ID>', controlHelp).conflicts('claim'))
    .addOption(seedOption('the random seed: a whole number, or "random"'));
}

/** `--max-degree`, for the commands that list all graphs of a class. */
export function maxDegreeOption(): Option {
  const description = 'only graphs in which no vertex has more than D neighbours';
  return new Option('--max-degree <D>', description).argParser(wholeNumber(0));
}

/** Declares the flags that choose a sweep. */
export function addSweepOptions(command: Command): Command {
  const vertexCount = wholeNumber(1, MAX_ORDER);
  return command
    .optionsGroup(
      'Graphs to check exhaustively (default: all of up to 8 vertices, and trees of up to 15):',
    )
    .addOption(new Option('--class <class>', 'which graphs (default: all)').choices(GRAPH_CLASSES))
    .option('--min-n <N>', 'the fewest vertices (default: 1)', vertexCount)
    .option('--max-n <N>', 'the most vertices (default: 8, or 15 for trees)', vertexCount)
    .addOption(maxDegreeOption());
}
