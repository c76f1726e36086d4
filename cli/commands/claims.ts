/**
 * The command `tripath claims` lists the mathematical statements that tripath checks, most of which
 * come from the paper that it implements. `terminal/catalogue.ts` writes the output, and is
 * imported only when the command runs, so that the other commands start quickly.
 */
import type { Command } from 'commander';
import { addExamples } from '../terminal/options';
import { print } from '../terminal/output';

export function registerClaims(program: Command): void {
  const command = program
    .command('claims')
    .description('list the statements that tripath checks, or describe one')
    .argument(
      '[ID]',
      'the id of a claim (a statement), a control (a deliberate error) or a finding (a flaw in the paper’s text)',
    )
    .option('--json', 'print JSON')
    .action(claims);
  addExamples(command, ['tripath claims', 'tripath claims theorem-1']);
}

async function claims(id: string | undefined, { json }: { json?: boolean }): Promise<void> {
  const { describeAll, describeOne } = await import('../terminal/catalogue');
  await print(id === undefined ? describeAll(json) : describeOne(id, json));
}
