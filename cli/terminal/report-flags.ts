/**
 * This file declares two groups of flags that several commands share. The report flags say where a
 * report goes. The suite flags say what to check: some claims, which are mathematical statements,
 * or a control, which is a deliberate error that the checks must catch.
 */
import { parseArgs } from 'node:util';
import { Option, type Command } from 'commander';
import { DEFAULT_SEED } from '../../tools/runner/defaults';
import { seed } from './options';
import { print, printMessage } from './output';
import { prepareFolder, removeEarlierReport } from './report-folder';

/** Where a report goes, and in what form. */
export interface ReportFlags {
  readonly json?: boolean;
  readonly out?: string;
  readonly showTheorems?: boolean;
}

/** Which claims to check, or which control (a false claim or a faulty solver) to check instead. */
export interface SuiteFlags {
  readonly claim?: string[];
  readonly control?: string;
  readonly seed: number;
}

/**
 * Declares the `ReportFlags`. An earlier report in `--out` is removed first, even if the
 * command line turns out to be wrong, so that an old pass is never taken for the result of this
 * run.
 */
export function addReportOptions(command: Command): Command {
  return command
    .option('--json', 'print the report as one JSON object')
    .option('--out <DIR>', 'also write report.html, report.json and junit.xml to DIR')
    .option('--show-theorems', 'also print each theorem that Coq proved, as Coq states it')
    .hook('preAction', () => {
      const { out } = command.opts<ReportFlags>();
      if (out !== undefined) prepareFolder(out);
    })
    .exitOverride((error) => {
      // A bad flag may stop the parser before it reaches `--out`, so that flag is looked up here.
      const { out } = parseArgs({ options: { out: { type: 'string' } }, strict: false }).values;
      if (error.exitCode !== 0 && typeof out === 'string') removeEarlierReport(out);
      throw error;
    });
}

/** Declares the `SuiteFlags`. */
export function addSuiteOptions(command: Command): Command {
  const control = new Option(
    '--control <ID>',
    'check a deliberately wrong claim or solver instead, to see it fail',
  );
  return command
    .option(
      '--claim <ID>',
      'check only this claim; for several, separate the ids by commas',
      commaList,
    )
    .addOption(control.conflicts('claim'))
    .option('--seed <S>', 'the random seed: a whole number, or "random"', seed, DEFAULT_SEED);
}

/** Collects the items of an option that may be repeated, sorted and each once. */
export function commaList(text: string, earlier: string[] = []): string[] {
  return [...new Set([...earlier, ...text.split(',').map((item) => item.trim())])].sort();
}

/** Prints the random seed before anything runs, so that even a run that hangs can be repeated. */
export async function announceSeed({ seed, json }: SuiteFlags & ReportFlags): Promise<void> {
  if (json) printMessage(`seed ${seed}`);
  else await print(`seed ${seed}\n`);
}
