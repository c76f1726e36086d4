import { Option, type Command } from 'commander';
import { DEFAULT_SEED } from '../../tools/runner/defaults';
import type { ConjectureFlags } from '../terminal/conjecture-run';
import { examples, seed, workersOption } from '../terminal/options';
import { addSweepOptions } from '../terminal/sweep-flags';
import { partition } from '../terminal/witness-flags';

const FORM = `
FILE is a JavaScript module of this form; "when" may be left out:
  export default {
    statement: 'On graphs of degree at most 3, APPROX is within 4/3.',
    when: (graph) => graph.vertices().every((v) => graph.neighbours(v).length <= 3),
    holds: ({ graph, output, optimum }) => 3 * output.size <= 4 * optimum.size,
  };

Exit status: 0 not refuted; 1 refuted; 2 the module is at fault;
3 the premise was never met, or the run did not finish.`;

export function registerConjecture(program: Command): void {
  const graph6 = new Option('--graph6 <text>', 'only this graph');
  const command = program
    .command('conjecture')
    .description('try to refute your own statement about APPROX')
    .argument('<FILE>', 'a JavaScript module, or - for standard input')
    .option('--seed <S>', 'a whole number, or "random"', seed, DEFAULT_SEED)
    .addOption(workersOption())
    .option('--json', 'print the report as one JSON object')
    .option('--out <DIR>', 'also write conjecture.json there, and witness.svg if it is refuted');
  addSweepOptions(command)
    .optionsGroup('Replaying a witness:')
    .addOption(graph6.conflicts(['class', 'minN', 'maxN', 'maxDegree']))
    .option('--start <paths>', 'also start Step 3 here if that is legal', partition)
    .option('--optimum <paths>', 'where one optimum is used, this if it meets the bound', partition)
    .addHelpText(
      'after',
      `${FORM}\n${examples(
        'tripath conjecture mine.mjs --out pictures',
        'tripath conjecture mine.mjs --class connected --max-degree 3 --max-n 12',
      )}`,
    )
    .action(async (file: string, flags: ConjectureFlags) => {
      await (await import('../terminal/conjecture-run')).runConjecture(file, flags);
    });
}
