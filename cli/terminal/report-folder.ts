/**
 * This file prepares the folder into which `--out` writes a report. It is separate from
 * `report-files.ts`, which writes the files, because it runs before any work and must not load the
 * code that draws the HTML page.
 */
import { accessSync, constants, mkdirSync, rmSync } from 'node:fs';
import { resolve } from 'node:path';
import { InputError } from '../../src/input-error';

/** The files that `--out` writes. */
export const REPORT_FILES = ['report.json', 'junit.xml', 'report.html'] as const;

/** Creates the folder before the work starts, so that a bad path is reported at once. */
export function prepareFolder(folder: string): void {
  try {
    mkdirSync(folder, { recursive: true });
    accessSync(folder, constants.W_OK);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    throw new InputError(`--out: ${folder} cannot be used as a folder (${code})`);
  }
  removeEarlierReport(folder);
}

/**
 * Deletes the files of an earlier report, so that an old pass cannot be mistaken for the result of
 * this run, however this run ends. A file that is named on the command line is kept, because it is
 * an input of `tripath merge`, which joins reports.
 */
export function removeEarlierReport(folder: string): void {
  const inputs = process.argv.map((word) => resolve(word));
  for (const file of REPORT_FILES.map((name) => resolve(folder, name))) {
    try {
      if (!inputs.includes(file)) rmSync(file, { force: true });
    } catch {
      // Writing the new report will fail for the same reason, and that error is reported.
    }
  }
}
