#!/usr/bin/env node
/**
 * The entry point of the `tripath` command. `commands/` has a file for each command, with its flags
 * and the function that it calls. `terminal/` has the code that prints results and reads files.
 *
 * Results go to standard output and everything else to standard error. A command that did not
 * finish its work never exits with status 0. This file loads the others only after it has checked
 * the version of Node, because an old Node may be unable to parse them.
 */
import { setFlagsFromString } from 'v8';
import { isMainThread } from 'worker_threads';
import { EXIT } from './terminal/exit-status';

/**
 * The oldest Node that runs tripath correctly, as in `engines` in package.json. Node 20.0 ignores
 * the option `recursive` of `readdirSync`, so the fingerprint of the code would miss most files.
 */
const OLDEST_NODE = '20.1.0';

/**
 * These commands compute for a long time without a pause. They run on a second thread, so that the
 * main thread stays free to handle signals.
 */
const ON_A_THREAD = ['solve', 'certify', 'explain'];

/**
 * By default V8 optimises HiGHS's code so eagerly that compiling costs more than a search on some
 * hundreds of vertices. The flag holds for the whole process, so the library does not set it.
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
  // This ends only the thread, which its link to the main one would otherwise keep alive.
  if (!isMainThread) process.exit();
}

void main();
