/**
 * The command `tripath claims` lists the mathematical statements that tripath checks, most of which
 * come from the paper that it implements. `terminal/catalogue.ts` writes the output, and is
 * imported only when the command runs, so that the other commands start quickly.
 */
import type { Command } from 'commander';
import { examples } from '../terminal/options';
import { print } from '../terminal/output';

export function registerClaims(program: Command): void {
  program
    .command('claims')
    .description('list the statements that tripath checks, or describe one')
    .argument(
      '[ID]',
      'the id of a claim (a statement), a control (a deliberate error) or a finding (a flaw in the paper’s text)',
    )
    .option('--json', 'print JSON')
    .addHelpText('after', examples('tripath claims', 'tripath claims theorem-1'))
    .action(async (id: string | undefined, { json }: { json?: boolean }) => {
      const { catalogue, catalogueAsText, entryAsText, entryFor } =
        await import('../terminal/catalogue');
      if (id === undefined) await print(json ? JSON.stringify(catalogue()) : catalogueAsText());
      else await print(json ? JSON.stringify(entryFor(id)) : entryAsText(entryFor(id)));
    });
}
