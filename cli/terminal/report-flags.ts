/**
 * This file declares the flags that say where the report of `verify`, `check` or `merge` goes, and
 * prepares the folder that `--out` names.
 */
import { rmSync } from 'node:fs';
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import type { Command } from 'commander';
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

/**
 * Declares the `ReportFlags`. An earlier report in `--out` is removed first, even if the command
 * line turns out to be wrong, so that an old pass is never taken for the result of this run.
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

/** Prints the random seed before anything runs, so that even a run that hangs can be repeated. */
export async function announceSeed(seed: number, { json }: ReportFlags): Promise<void> {
  if (json) printMessage(`seed ${seed}`);
  else await print(`seed ${seed}\n`);
}
