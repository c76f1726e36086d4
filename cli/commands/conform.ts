import { InvalidArgumentError, Option, type Command } from 'commander';
import type { Request } from '../../tools/conform/report';
import { DEFAULT_SEED } from '../../tools/runner/defaults';
import { EXPECTATIONS } from '../../src/api/certify/certification';
import { escapeInvisible } from '../../src/printable';
import { STATUS_OF_VERDICT } from '../terminal/exit-status';
import { examples, seconds, seed } from '../terminal/options';
import { print } from '../terminal/output';

interface Flags extends Request {
  readonly timeout: number;
  readonly json?: boolean;
}

const PROTOCOL = `
COMMAND is started several times, without a shell. It reads graph6 lines until its input ends,
and prints one line such as {"paths":[[0,1,2],[3]]} for each, in order.`;

export function registerConform(program: Command): void {
  const expect = new Option('--expect <level>', 'what to require of each answer');
  program
    .command('conform')
    .description('test your own solver, in any language, and shrink what fails')
    .usage('[options] -- COMMAND...')
    .argument('<COMMAND...>', 'the program and its arguments')
    .passThroughOptions()
    .addOption(expect.choices(EXPECTATIONS).default('approx'))
    .option('--ratio <P/Q>', 'require this ratio to the optimum too, in place of 13/9', ratio)
    .option('--seed <S>', 'for the graphs and labellings; a number or "random"', seed, DEFAULT_SEED)
    .option('--timeout <seconds>', 'the longest wait for the next line', seconds, 60)
    .option('--graph6 <text>', 'only this graph, as in the replay of a witness')
    .option('--json', 'print the report as one JSON object')
    .addHelpText(
      'after',
      `${PROTOCOL}\n${examples(
        'tripath conform -- python3 my_solver.py',
        'tripath conform --expect valid --ratio 4/3 -- ./my-better-solver',
        'tripath conform --expect least-singletons --json -- ./my-solver --quiet',
      )}`,
    )
    .action(conform);
}

function ratio(text: string): string {
  const [numerator, denominator = 1] = text.split('/').map(Number);
  if (!/^[1-9]\d{0,8}(\/[1-9]\d{0,8})?$/.test(text) || numerator < denominator) {
    throw new InvalidArgumentError(
      'It must be P/Q with whole numbers 1 ≤ Q ≤ P < 1000000000, such as 4/3.',
    );
  }
  return text;
}

async function conform(command: string[], flags: Flags): Promise<void> {
  const { runConform } = await import('../terminal/conform-run');
  const { conformAsText } = await import('../terminal/conform-text');
  const report = await runConform(command, flags, flags.timeout);
  process.exitCode = STATUS_OF_VERDICT[report.verdict];
  await print(flags.json ? escapeInvisible(JSON.stringify(report)) : conformAsText(report));
}
