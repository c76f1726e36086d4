/**
 * This file declares the command `tripath conform`, which tests somebody else's program for
 * partitioning a graph into few paths of at most three vertices. The command sends the program many
 * graphs, each as one line in the graph6 format, and checks every answer. The work is done in
 * `tools/conform`.
 *
 * `--expect` says how good each partition must be, from "valid" to "optimal". The default,
 * "approx", requires what the paper's algorithm guarantees: the fewest one-vertex paths, no three
 * two-vertex paths that can be merged into two paths, and at most 13/9 times the fewest paths.
 */
import { InvalidArgumentError, Option, type Command } from 'commander';
import { EXPECTATIONS } from '../../src/api/certify/certification';
import type { ConformFlags } from '../terminal/conform-run';
import { addInputOptions } from '../terminal/input';
import { addExamples, seconds, seedOption } from '../terminal/options';

/** The part of `--help` that says what the tested program must do. */
const PROTOCOL = `
COMMAND is started many times, without a shell. It must read graphs from standard input, one on
each line in the graph6 format, and print one line such as {"paths":[[0,1,2],[3]]} for each.

Exit status: 0 every answer was accepted; 1 an answer was wrong, or the program crashed;
2 bad usage; 3 the test did not finish.`;

export function registerConform(program: Command): void {
  const expect = new Option('--expect <level>', 'what to require of each answer');
  const graph6 = new Option('--graph6 <text>', 'test only this graph, to see a failure again');
  const command = program
    .command('conform')
    .description('test your own solver, in any language, on many graphs')
    .usage('[options] -- COMMAND...')
    .argument('<COMMAND...>', 'the program and its arguments')
    .passThroughOptions()
    .addOption(expect.choices(EXPECTATIONS).default('approx'))
    .option(
      '--ratio <P/Q>',
      'require at most P/Q times the fewest paths, and search for a worse case',
      ratio,
    )
    .addOption(seedOption('choose the random graphs: a number or "random"'))
    .option('--timeout <seconds>', 'how long to wait for each line of output', seconds, 60)
    .option('--graphs <FILE>', 'also test the graphs in this file')
    .addOption(graph6.conflicts('graphs'))
    .option('--json', 'print the report as one JSON object');
  addInputOptions(command).addHelpText('after', PROTOCOL);
  addExamples(command, [
    'tripath conform -- python3 my_solver.py',
    'tripath conform --expect valid --ratio 4/3 -- ./my-better-solver',
    'tripath conform --expect least-singletons --json -- ./my-solver --quiet',
  ]);
  command.action(async (words: string[], flags: ConformFlags) => {
    await (await import('../terminal/conform-run')).runConform(words, flags);
  });
}

/**
 * Validates the value of `--ratio`, and returns it unchanged. It must be at least 1, and written
 * like "4/3" or "2", with at most nine digits in each number.
 */
function ratio(text: string): string {
  const [numerator, denominator = 1] = text.split('/').map(Number);
  if (!/^[1-9]\d{0,8}(\/[1-9]\d{0,8})?$/.test(text) || numerator < denominator) {
    throw new InvalidArgumentError(
      'It must be P/Q with whole numbers 1 ≤ Q ≤ P < 1000000000, such as 4/3.',
    );
  }
  return text;
}
