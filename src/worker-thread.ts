/**
 * Starts every worker thread in the project. The project runs both compiled and, through ts-node,
 * from its TypeScript source. A thread must load its module in the same form.
 */
import { createRequire } from 'node:module';
import { extname } from 'node:path';
import { Worker, type WorkerOptions } from 'node:worker_threads';

/**
 * By default a thread reserves so much memory for code that V8 aborts under a tight `ulimit -v`.
 */
const CODE_MEGABYTES = 32;

/** The file of a module, given by its path, and the Node flags with which a thread can load it. */
export function workerEntry(module: string): { filename: string; execArgv: string[] } {
  const extension = extname(__filename);
  const filename = module.endsWith(extension) ? module : module + extension;
  if (extension !== '.ts') return { filename, execArgv: [] };
  // A plain `require.resolve` would make a user's bundler look for ts-node.
  const tsNode = createRequire(__filename).resolve('ts-node/register');
  return { filename, execArgv: ['--require', tsNode] };
}

/** Starts a thread that runs a module. */
export function startWorker(module: string, options: WorkerOptions = {}): Worker {
  const { filename, execArgv } = workerEntry(module);
  const resourceLimits = { codeRangeSizeMb: CODE_MEGABYTES };
  return new Worker(filename, { ...options, execArgv, resourceLimits });
}
