/**
 * The command `tripath verify` checks every claim and gives one verdict. A claim is a mathematical
 * statement, most often from the paper that tripath implements. "The gate" is another name for
 * `tripath verify`, so the code that runs it is `runGate` in `tools/gate`. That code is imported
 * only when the command runs, so that `--help` and the other commands start quickly.
 *
 * - A tier is one part of the checks, such as "formal", which runs the proof assistant Coq.
 * - A control is a deliberate error that the checks must catch.
 * - A suite is the claims, or the one control, that the flags select.
 * - A sweep is a check of every graph in a class.
 * - An audit is a test of tripath's own code.
 * - A shard is one part of a run that is divided among processes or machines.
 */
import { InvalidArgumentError, Option, type Command } from 'commander';
import type { Shard } from '../../exhaustive/graph-enum/family';
import { DEFAULT_SAMPLES, DEFAULT_TIERS, sweepFrom, TIERS } from '../../tools/runner/defaults';
import type { SweepFlags, Tier } from '../../tools/runner/defaults';
import type { Settings } from '../../tools/runner/settings';
import { announceIfLong, secondsInParallel } from '../terminal/estimate';
import { interruption } from '../terminal/interrupt';
import { addExamples, commaList, shard, wholeNumber, workersOption } from '../terminal/options';
import { printMessage } from '../terminal/output';
import { addReportOptions, announceSeed, type ReportFlags } from '../terminal/report-flags';
import { addSuiteOptions, addSweepOptions, type SuiteFlags } from '../terminal/selection-flags';

interface Flags extends ReportFlags, SweepFlags, SuiteFlags {
  readonly tier?: Tier[];
  readonly samples: number;
  readonly audit?: string[];
  readonly tieBreaks: Settings['tieBreaks'];
  readonly workers?: number;
  readonly shard?: Shard;
  readonly checkpoint?: string;
}

export function registerVerify(program: Command): void {
  const audit = new Option('--audit <ID>', 'run only this audit, a test of tripath’s own code');
  const tieBreaks = new Option(
    '--tie-breaks <which>',
    'try every way of breaking the algorithm’s ties, or only our solver’s way',
  );
  const command = program
    .command('verify')
    .description('check every claim of the paper, and give one verdict (the gate)')
    .option(
      '--tier <list>',
      `the parts to run: any of ${DEFAULT_TIERS.join(', ')} (the default is these four), formal (needs Coq), or all`,
      parseTiers,
    )
    .option('--samples <N>', 'random graphs from each family', wholeNumber(1), DEFAULT_SAMPLES);
  addSuiteOptions(command);
  addReportOptions(command).addOption(audit.argParser(commaList).conflicts(['claim', 'control']));
  addSweepOptions(command)
    .addOption(tieBreaks.choices(['all', 'reference']).default('all'))
    .optionsGroup('Long runs:')
    .addOption(workersOption())
    .option('--shard <R/M>', 'run only part R of M, with 0 ≤ R < M; "merge" joins the parts', shard)
    .option('--checkpoint <FILE>', 'save the progress in FILE, and resume from it if it exists')
    .action(verify);
  addExamples(command, [
    'tripath verify --out reports',
    'tripath verify --tier formal',
    'tripath verify --claim theorem-1 --seed random',
    'tripath verify --tier exhaustive --min-n 9 --max-n 9 --checkpoint nine.json',
  ]);
}

/** Parses `--tier`. The flag may be repeated, and `earlier` has the tiers that it named before. */
function parseTiers(text: string, earlier?: string[]): Tier[] {
  const named = commaList(text, earlier);
  const choices: string[] = [...TIERS, 'all'];
  if (!named.every((name) => choices.includes(name))) {
    throw new InvalidArgumentError(`Each must be one of ${choices.join(', ')}.`);
  }
  return TIERS.filter((tier) => named.includes(tier) || named.includes('all'));
}

async function verify(flags: Flags): Promise<void> {
  const signal = interruption();
  const { runGate } = await import('../../tools/gate/gate');
  const { auditsOf } = await import('../../tools/gate/jobs');
  const { suiteFor } = await import('../../tools/runner/settings');
  const { outputReport } = await import('../terminal/output-report');
  const { startProgressBar } = await import('../terminal/progress');
  const { tier: tiers = DEFAULT_TIERS, claim: claims, audit: audits, workers, checkpoint } = flags;
  const { control, seed, samples, tieBreaks, shard } = flags;
  const sweep = sweepFrom(flags);
  const settings = { tiers, claims, control, audits, seed, samples, sweep, tieBreaks };
  // These two calls refuse an unknown id before anything is printed.
  suiteFor(settings);
  auditsOf(settings);
  await announceSeed(seed, flags);

  const bar = startProgressBar('verifying');
  // The estimate suggests checkpoints and shards, and neither of them applies to the formal tier.
  let needsEstimate = tiers.join() !== 'formal';
  // Progress is measured in the expected seconds of work on one core.
  const onProgress = (done: number, total: number): void => {
    if (needsEstimate) announceIfLong(secondsInParallel(total - done, workers), estimateText);
    needsEstimate = false;
    bar.update(done, total);
  };
  const options = { workers, shard, checkpoint, signal, onNotice: printMessage, onProgress };
  await outputReport(await runGate(settings, options).finally(() => bar.stop()), flags);
}

function estimateText(time: string): string {
  return `estimate: this will take about ${time}; --checkpoint FILE lets it resume, and --shard R/M splits it`;
}
