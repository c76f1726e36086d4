/** The entry point of `npm run docs`, `docs:refresh` and `docs:check`. */
import { faultsOfDocs } from './check';
import { PROJECT_ROOT } from './files';
import { drawAll } from './pictures';
import { refresh } from './refresh';
import { buildSite } from './site';

/** Each task returns the faults that it leaves. */
const TASKS: Partial<Record<string, (root: string) => Promise<string[]>>> = {
  check: async (root) => faultsOfDocs(root, await drawAll()),
  async refresh(root) {
    const drawings = await drawAll();
    await refresh(root, drawings);
    return faultsOfDocs(root, drawings);
  },
  site: buildSite,
};

async function main(name: string): Promise<string[]> {
  const task = TASKS[name];
  return task === undefined
    ? [`name a task: ${Object.keys(TASKS).join(', ')}`]
    : task(PROJECT_ROOT);
}

function report(faults: readonly string[]): void {
  for (const fault of faults) process.stderr.write(`${fault}\n`);
  if (faults.some((fault) => /: (stale|missing) /.test(fault))) {
    process.stderr.write('`npm run docs:refresh` rewrites the blocks and the pictures.\n');
  }
  if (faults.length === 0) process.stdout.write('The docs are in order.\n');
  else process.exitCode = 1;
}

main(process.argv[2]).then(report, (error: unknown) => report([String(error)]));
