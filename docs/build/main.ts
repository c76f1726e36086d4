/**
 * This folder builds and checks the documentation, and this file is its entry point.
 *
 * - `npm run docs:refresh` rewrites the parts of the Markdown that are generated from the code
 *   (blocks.ts) and redraws the pictures (pictures/).
 * - `npm run docs:check` fails if any of those is out of date, or a link is broken (check.ts).
 * - `npm run docs` builds the site, which works offline, in site/ or in a given folder (site.ts).
 *
 * The Markdown must stay readable as it is, on GitHub for example. So a formula is written between
 * $` and `$, or in a fence marked `math`, and a picture's caption is an italic paragraph under it.
 */
import { resolve } from 'node:path';
import { faultsOfDocs, refresh } from './check';
import { PROJECT_ROOT } from './files';
import { drawAll } from './pictures';
import { buildSite } from './site';

/** Runs a task, and returns a line for each fault that remains after it. */
async function runTask(task: string, siteFolder = 'site'): Promise<string[]> {
  if (task === 'site') return buildSite(resolve(siteFolder));
  if (task !== 'check' && task !== 'refresh') return ['name a task: check, refresh, site'];
  const drawings = await drawAll();
  if (task === 'refresh') await refresh(drawings);
  return faultsOfDocs(drawings);
}

function report(faults: readonly string[]): void {
  for (const fault of faults) process.stderr.write(`${fault}\n`);
  if (faults.some((fault) => /: (stale|missing) /.test(fault))) {
    process.stderr.write('`npm run docs:refresh` rewrites the blocks and the pictures.\n');
  }
  if (faults.length === 0) process.stdout.write('The docs are in order.\n');
  else process.exitCode = 1;
}

process.chdir(PROJECT_ROOT);
runTask(process.argv[2], process.argv[3]).then(report, (error: unknown) => report([String(error)]));
