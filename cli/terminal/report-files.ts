import { join } from 'node:path';
import type { Report } from '../../tools/runner/report/report';
import { writeWhole } from '../../tools/gate/storage/write-whole';
import { InputError } from '../../src/input-error';
import { reportAsPage } from '../../tools/pages/report/page';
import { reportAsJunit } from './junit';
import { REPORT_FILES } from './report-folder';

const TEXTS: Record<(typeof REPORT_FILES)[number], (report: Report) => string | Promise<string>> = {
  'report.json': (report) => `${JSON.stringify(report)}\n`,
  'junit.xml': reportAsJunit,
  'report.html': reportAsPage,
};

/** Writes the files of `--out` into a folder that is prepared. */
export async function writeReportFiles(report: Report, folder: string): Promise<void> {
  for (const name of REPORT_FILES) {
    const [file, text] = [join(folder, name), await TEXTS[name](report)];
    try {
      writeWhole(file, text);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      throw new InputError(`--out: ${file} cannot be written (${code})`);
    }
  }
}
