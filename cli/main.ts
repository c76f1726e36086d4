#!/usr/bin/env node
/**
 * This file is the entry point of the `tripath` command. `commands/` has a file for each command,
 * with its flags and the function that it calls. `terminal/` has the code that prints results and
 * reads files.
 *
 * Results go to standard output and everything else to standard error. A command that did not
 * finish its work never exits with status 0. An old Node may be unable to parse the other files. So
 * apart from the table of exit statuses, they are loaded only after the version of Node is checked.
 */
import { setFlagsFromString } from 'v8';
import { isMainThread } from 'worker_threads';
import { EXIT } from './terminal/exit-status';

/**
 * The oldest Node that runs tripath correctly, as in `engines` in package.json. Node 20.0 ignores
 * the option `recursive` of `readdirSync`. Each report records a hash of tripath's files, and that
 * hash would then miss most of them.
 */
const OLDEST_NODE = '20.1.0';

/**
 * These commands compute for a long time without a pause. They run on a second thread, so that the
 * main thread stays free to handle signals.
 */
const ON_A_THREAD = ['solve', 'certify', 'explain'];

/**
 * The exact search uses HiGHS, a solver of linear and integer programs that is compiled to
 * WebAssembly. By default V8 optimises that code so early that compiling takes longer than a search
 * on a few hundred vertices. This V8 flag sets roughly how many bytes of code a function executes
 * before it is optimised, and the value is about 1,000 times the default. The flag applies to the
 * whole process, so only the command sets it, and the tripath library does not.
 */
const OPTIMISE_ONLY_HOT_WEBASSEMBLY = '--wasm-tiering-budget=2000000000';

function isOlder(version: string, other: string): boolean {
  const [parts, otherParts] = [version, other].map((text) => text.split('.').map(parseFloat));
  const first = parts.findIndex((part, i) => part !== otherParts[i]);
  return first >= 0 && parts[first] < otherParts[first];
}

async function main(): Promise<void> {
  const { node } = process.versions;
  if (isOlder(node, OLDEST_NODE)) {
    process.stderr.write(
      `error: tripath needs Node ${OLDEST_NODE} or later, but this is ${node}\n`,
    );
    process.exitCode = EXIT.unfinished;
    return;
  }
  if (isMainThread) {
    setFlagsFromString(OPTIMISE_ONLY_HOT_WEBASSEMBLY);
    process.stdout.on('error', (await import('./terminal/output')).onOutputError);
    process.stderr.on('error', () => undefined);
    if (ON_A_THREAD.includes(process.argv[2])) {
      return (await import('./terminal/command-thread')).runOnThread(__filename);
    }
    (await import('./terminal/interrupt')).handleSignals();
  }
  await (await import('./commands/program')).runProgram();
  // On a worker thread, `process.exit` ends only that thread. Its listener for messages from the
  // main thread would otherwise keep it alive.
  if (!isMainThread) process.exit();
}

void main();
