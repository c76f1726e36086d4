/**
 * This file declares the command `tripath conjecture`, which searches for a counterexample to a
 * user's statement about APPROX. APPROX is the approximation algorithm that tripath implements: it
 * partitions a graph into few paths of at most three vertices. It may break ties in any way, and
 * each way is a *run*, so one graph can have many outputs. A counterexample is called a witness.
 * The work is done in `tools/conjecture`.
 */
import { Option, type Command } from 'commander';
import type { ConjectureFlags } from '../terminal/conjecture-run';
import { addExamples, seedOption, workersOption } from '../terminal/options';
import { addSweepOptions } from '../terminal/selection-flags';
import { partition as parsePartition } from '../terminal/witness-flags';

/**
 * The part of `--help` that describes the user's module. In it, `output` is a partition that APPROX
 * can return, `optimum` is a partition with the fewest paths, and `size` counts paths.
 */
const FORM = `
FILE is a JavaScript module of this form. "when" and "improve" may be left out.
  export default {
    statement: 'On graphs of degree at most 3, APPROX is within 4/3.',
    when: (graph) => graph.vertices().every((v) => graph.neighbours(v).length <= 3),
    improve: (graph, output) => output, // Your own step after APPROX; holds receives its result.
    holds: ({ graph, output, optimum }) => 3 * output.size <= 4 * optimum.size,
  };
"holds" returns true, or else false or a string that gives the reason.

Exit status: 0 not refuted; 1 refuted; 2 bad usage, or an error in the module;
3 no graph met the premise "when", or the run did not finish.`;

export function registerConjecture(program: Command): void {
  const graph6 = new Option('--graph6 <text>', 'test only this graph');
  const command = program
    .command('conjecture')
    .description('try to refute your own statement about APPROX')
    .argument('<FILE>', 'a JavaScript module, or - for standard input')
    .addOption(seedOption('choose the random graphs: a number or "random"'))
    .addOption(workersOption())
    .option('--json', 'print the report as one JSON object')
    .option('--out <DIR>', 'also write conjecture.json there, and witness.svg if it is refuted');
  // These flags choose a class and a range of sizes in which every graph is tested.
  addSweepOptions(command)
    // A witness is printed with a command that repeats it, which uses the next three flags.
    .optionsGroup('Replaying a witness:')
    .addOption(graph6.conflicts(['class', 'minN', 'maxN', 'maxDegree']))
    // APPROX first builds a partition from two matchings, and then improves it. `--start` gives
    // either the partition between these two stages, from which a run continues, or the output of a
    // run. It is ignored if it can be neither.
    .option(
      '--start <paths>',
      'also test a run that reaches these paths, such as "0-1-2 3-4"',
      parsePartition,
    )
    // The lower bound is one that tripath computes for the number of paths in any partition. If
    // `--optimum` has more paths than that, it is ignored, and tripath looks for an optimum itself.
    .option('--optimum <paths>', 'use this optimum, if a lower bound confirms it', parsePartition)
    .addHelpText('after', FORM)
    .action(async (file: string, flags: ConjectureFlags) => {
      await (await import('../terminal/conjecture-run')).runConjecture(file, flags);
    });
  addExamples(command, [
    'tripath conjecture mine.mjs --out pictures',
    'tripath conjecture mine.mjs --class connected --max-degree 3 --max-n 12',
  ]);
}
