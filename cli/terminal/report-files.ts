/**
 * This file writes a report of tripath's checks into the folder of `--out`, as JSON, as JUnit XML
 * and as an HTML page. Only the page has the date and the git commit, so that repeating a run gives
 * exactly the same JSON and XML.
 */
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { fingerprint } from '../../tools/runner/fingerprint';
import { ROOT } from '../../tools/runner/report/checker-sources';
import type { Report } from '../../tools/runner/report/report';
import { reportAsPage } from '../../tools/pages/report/page';
import { reportAsJunit } from './junit';
import { writeOutputFile } from './output-files';
import { REPORT_FILES } from './report-flags';

/** Writes the three files into a folder that exists. */
export async function writeReportFiles(report: Report, folder: string): Promise<void> {
  writeOutputFile('--out', join(folder, REPORT_FILES.json), `${JSON.stringify(report)}\n`);
  writeOutputFile('--out', join(folder, REPORT_FILES.junit), reportAsJunit(report));
  // The fingerprint is a hash of tripath's code. `otherCode` has the fingerprints of any other
  // versions whose saved work was resumed. The commit is named only if this code did all the work.
  const isThisCode = report.fingerprint === fingerprint() && report.otherCode === undefined;
  const date = new Date().toISOString().slice(0, 10);
  const commit = isThisCode ? commitOf(ROOT) : undefined;
  const page = await reportAsPage(report, { date, commit });
  writeOutputFile('--out', join(folder, REPORT_FILES.page), page);
}

/**
 * Returns the commit that is checked out in `root`, or `undefined` if that folder is not a clone or
 * git is missing. An installed copy of tripath often lies inside the user's own repository, and a
 * git hook sets variables that point to that repository. The commit of the user's repository must
 * not be returned in either case.
 */
export function commitOf(root: string): string | undefined {
  if (!existsSync(join(root, '.git'))) return undefined;
  const variables = Object.entries(process.env).filter(([name]) => !name.startsWith('GIT_'));
  // The first flag keeps git from writing its index, and `-uno` leaves out untracked files.
  const args = ['--no-optional-locks', 'status', '--porcelain=v2', '--branch', '-uno'];
  const git = spawnSync('git', args, { cwd: root, env: Object.fromEntries(variables) });
  const status = String(git.stdout);
  // The commit is on a line such as "# branch.oid 1f3a…".
  const commit = /^# branch\.oid ([\da-f]+)$/m.exec(status)?.[1];
  // Each line that does not start with "#" is a changed file.
  return commit && /^[^#\n]/m.test(status) ? `${commit} with uncommitted changes` : commit;
}
