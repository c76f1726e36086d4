/**
 * This file outputs the finished report of the commands `verify`, `check` and `merge`. The report
 * says which mathematical statements were checked, and whether they hold.
 */
import { withSources, type ReportWithSources } from '../../tools/runner/report/with-sources';
import { coloursFor } from './colours';
import { STATUS_OF_VERDICT } from './exit-status';
import { print, printJson } from './output';
import type { ReportFlags } from './report-flags';
import { reportAsText } from './report-text';

/**
 * Sets the exit status, writes the files for `--out`, and prints the report. The report is printed
 * even if the files cannot be written, so that the result of a long run is not lost.
 */
export async function outputReport(result: ReportWithSources, flags: ReportFlags): Promise<void> {
  const { json, out, showTheorems } = flags;
  // This adds the source code of each statement's check to the report.
  const report = withSources(result);
  process.exitCode = STATUS_OF_VERDICT[report.verdict];
  try {
    if (out !== undefined) await (await import('./report-files')).writeReportFiles(report, out);
  } finally {
    if (json) await printJson(report);
    else await print(reportAsText(report, coloursFor(), showTheorems));
  }
}
