/**
 * This file declares two groups of flags that several commands share. The report flags say where a
 * report goes. The suite flags say what to check: some claims, which are mathematical statements,
 * or a control, which is a deliberate error that the checks must catch.
 */
import { rmSync } from 'node:fs';
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { Option, type Command } from 'commander';
import { DEFAULT_SEED } from '../../tools/runner/defaults';
import { seed } from './options';
import { print, printMessage } from './output';
import { createOutFolder } from './output-files';

/** The names of the files that `--out` writes. */
export const REPORT_FILES = { json: 'report.json', junit: 'junit.xml', page: 'report.html' };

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
      if (out === undefined) return;
      createOutFolder(out);
      removeEarlierReport(out);
    })
    .exitOverride((error) => {
      // A bad flag may stop the parser before it reaches `--out`, so that flag is looked up here.
      const { out } = parseArgs({ options: { out: { type: 'string' } }, strict: false }).values;
      if (error.exitCode !== 0 && typeof out === 'string') removeEarlierReport(out);
      throw error;
    });
}

/**
 * Deletes the files of an earlier report. A file that is named on the command line is kept, because
 * it is an input of `tripath merge`, which joins reports.
 */
function removeEarlierReport(folder: string): void {
  const inputs = process.argv.map((word) => resolve(word));
  for (const file of Object.values(REPORT_FILES).map((name) => resolve(folder, name))) {
    try {
      if (!inputs.includes(file)) rmSync(file, { force: true });
    } catch {
      // Writing the new report will fail for the same reason, and that error is reported.
    }
  }
}

/** Declares the `SuiteFlags`. */
export function addSuiteOptions(command: Command): Command {
  const claimHelp = 'check only this claim; for several, separate the ids by commas';
  const controlHelp = 'check a deliberately wrong claim or solver instead, to see it fail';
  return command
    .option('--claim <ID>', claimHelp, commaList)
    .addOption(new Option('--control <ID>', controlHelp).conflicts('claim'))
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
