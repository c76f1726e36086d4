/**
 * This folder has a file for each command of `tripath`. This file joins them into one program, and
 * turns any error into a one-line message and an exit status, so that a user never sees a stack
 * trace.
 *
 * A command's file declares its flags when it is loaded, and imports the code that does the work
 * only when the command runs. That keeps `--help` and the small commands quick.
 */
import { Command, CommanderError } from 'commander';
import { InputError } from '../../src/input-error';
import { VERSION } from '../../src/api/version';
import { registerCertify } from './certify';
import { registerCheck } from './check';
import { registerClaims } from './claims';
import { registerConform } from './conform';
import { registerConjecture } from './conjecture';
import { registerEnumerate } from './enumerate';
import { registerExplain } from './explain';
import { registerMerge } from './merge';
import { registerSolve } from './solve';
import { registerVerify } from './verify';
import { EXIT } from '../terminal/exit-status';
import { addExamples } from '../terminal/options';
import { printMessage, write } from '../terminal/output';

const EXIT_STATUS_HELP = `
Exit status:
  0  everything that was checked holds
  1  a check failed, or "verify" tested too little to pass
  2  the command line or the input is wrong
  3  the work was not finished`;

/** Runs the command that the arguments name, and sets the exit status. */
export async function runProgram(): Promise<void> {
  const program = new Command('tripath')
    .description(
      'Partition a graph into few paths of at most 3 vertices, and check the paper that proves the approximation ratio 13/9.',
    )
    .version(VERSION)
    .enablePositionalOptions()
    .addHelpText('after', EXIT_STATUS_HELP)
    .configureOutput({ writeOut: (text) => void write(text), outputError: printUsageError })
    .exitOverride();
  addExamples(program, ['tripath verify', 'tripath solve --help']);
  // `--help` lists the commands in this order.
  registerVerify(program);
  registerSolve(program);
  registerCheck(program);
  registerCertify(program);
  registerConform(program);
  registerConjecture(program);
  registerExplain(program);
  registerEnumerate(program);
  registerMerge(program);
  registerClaims(program);
  try {
    await program.parseAsync();
  } catch (error) {
    if (error instanceof CommanderError) {
      process.exitCode = error.exitCode === 0 ? EXIT.holds : EXIT.badInput;
    } else {
      printMessage(`error: ${error instanceof Error ? error.message : String(error)}`);
      process.exitCode = error instanceof InputError ? EXIT.badInput : EXIT.unfinished;
    }
  }
}

/**
 * Prints an error of the command-line library commander. The error quotes what the user typed, so
 * `printMessage` escapes it, line breaks included. Only commander's own suggestion, such as
 * "(Did you mean solve?)", is allowed a second line.
 */
function printUsageError(text: string): void {
  for (const line of text.trimEnd().split(/\n(?=\(Did you mean)/)) printMessage(line);
}
