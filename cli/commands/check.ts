/**
 * The command `tripath check` tests the claims on a user's graphs. A claim is a mathematical
 * statement, with code that checks it. Most claims come from the paper on partitions into paths of
 * at most three vertices that tripath implements. The work is done in `tools/check`, which is
 * imported only when the command runs.
 */
import type { Command } from 'commander';
import { replayCommand } from '../../properties/drivers/replay-command';
import type { LabelledTestGraph } from '../../properties/generators/test-graph';
import { InputError } from '../../src/input-error';
import { isDrawable } from '../../tools/pages/draw/limits';
import { addInputOptions, readGraphs, type InputOptions } from '../terminal/input';
import { interruption } from '../terminal/interrupt';
import { addExamples, timeLimitOption, workersOption } from '../terminal/options';
import { addReportOptions, announceSeed, type ReportFlags } from '../terminal/report-flags';
import { addSuiteOptions, type SuiteFlags } from '../terminal/selection-flags';
import { addWitnessOptions, givenTestGraph, type WitnessFlags } from '../terminal/witness-flags';

interface Flags extends InputOptions, ReportFlags, SuiteFlags, WitnessFlags {
  readonly timeLimit: number;
  readonly workers?: number;
}

export function registerCheck(program: Command): void {
  const command = program
    .command('check')
    .description('check every claim on your own graphs')
    .argument('[FILE]', 'the graphs, or - for standard input')
    .addOption(timeLimitOption('the time allowed for finding the optimum of each large graph'))
    .addOption(workersOption())
    .action(check);
  // The suite options, such as `--claim`, select what to check. The witness options, such as
  // `--graph6`, give the graph and the run of a reported failure, in order to repeat it.
  addWitnessOptions(addInputOptions(addReportOptions(addSuiteOptions(command))));
  addExamples(command, [
    'tripath check network.gml',
    'tripath enumerate 7 | tripath check - --claim theorem-1',
  ]);
}

/**
 * Yields the graphs of the file, or the one graph that `--graph6` gives as a line of text. It
 * prints the seed once the first graph has been read, so that unreadable input prints nothing.
 */
async function* graphsOf(file: string | undefined, flags: Flags): AsyncIterable<LabelledTestGraph> {
  if ((file === undefined) === (flags.graph6 === undefined)) {
    throw new InputError('give either FILE or --graph6');
  }
  const given = givenTestGraph(flags);
  const graphs = file === undefined ? [given as LabelledTestGraph] : readGraphs(file, flags);
  let isFirst = true;
  for await (const graph of graphs) {
    if (isFirst) await announceSeed(flags.seed, flags);
    isFirst = false;
    yield graph;
  }
}

/**
 * The command that repeats this check. It leaves out the flags that do not affect the report, and
 * gives the seed as a number, in case it was "random".
 */
function commandLine(seed: number): string {
  // The value of a flag is either joined to it, as in "--out=DIR", or is the next word.
  const isLeftOut = (word: string, previous = ''): boolean =>
    /^--(json|out|seed|show-theorems|workers)(=|$)/.test(word) ||
    ['--out', '--seed', '--workers'].includes(previous);
  const words = process.argv.slice(2).filter((word, i, all) => !isLeftOut(word, all[i - 1]));
  return replayCommand(...words, { seed });
}

async function check(file: string | undefined, flags: Flags): Promise<void> {
  const signal = interruption();
  const { runCheck } = await import('../../tools/check/check-pool');
  const { GivenGraphs } = await import('../../tools/runner/report/given-graphs');
  const { suiteFor } = await import('../../tools/runner/settings');
  const { outputReport } = await import('../terminal/output-report');
  const { startProgressCount } = await import('../terminal/progress');
  // Each way of breaking the ties in the paper's algorithm is a run. If a graph allows too many
  // runs to check all, `--samples` of them are checked.
  const { claim: claims, control, seed, samples: runs, timeLimit, workers } = flags;
  const settings = { claims, control, seed, runs, timeLimit };
  // With `--control`, which selects a deliberate error, this may be a faulty solver.
  const { solver } = suiteFor(settings);

  const counter = startProgressCount('graphs checked:');
  const onProgress = (graphs: number): void => counter.update(graphs, Infinity);
  // Every graph is passed on to the check. The first few small ones are also kept in `graphs`, so
  // that the report can draw their partitions.
  const graphs = new GivenGraphs(isDrawable);
  const testGraphs = graphs.recording(graphsOf(file, flags));
  const pool = { workers, signal, onProgress };
  const checking = runCheck(testGraphs, settings, commandLine(seed), pool);
  const report = await checking.finally(() => counter.stop());
  // Solving the kept graphs has no timeout, so it is skipped if the check hung or was interrupted.
  const given = report.stalled || signal.aborted ? undefined : graphs.solved(solver);
  await outputReport({ ...report, given }, flags);
  // A check that ended early is still reading its input, which would keep the process alive.
  if (file === '-') process.stdin.destroy();
}
