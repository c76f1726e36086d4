/**
 * The command `tripath enumerate N` prints each graph on N vertices, up to isomorphism, as one line
 * in the graph6 format. With `--count` it prints only their number, and with `--shard` only one
 * part of the list. If it is interrupted, the list is incomplete and the exit status is 3.
 */
import { type Command, Option } from 'commander';
import type { Enumeration } from '../../exhaustive/enumerate';
import { GRAPH_CLASSES, type GraphClass, type Shard } from '../../exhaustive/graph-enum/family';
import { InputError } from '../../src/input-error';
import { duration, LONG_SECONDS, roughly } from '../terminal/estimate';
import { EXIT } from '../terminal/exit-status';
import { interruption } from '../terminal/interrupt';
import { examples, shard, wholeNumber, workersOption } from '../terminal/options';
import { print, printMessage } from '../terminal/output';
import type { ProgressDisplay } from '../terminal/progress';

interface Flags {
  class: GraphClass;
  maxDegree?: number;
  count?: boolean;
  shard?: Shard;
  workers?: number;
}

export function registerEnumerate(program: Command): void {
  program
    .command('enumerate')
    .description('list the graphs on N vertices, one graph6 line for each isomorphism class')
    .argument(
      '<N>',
      'vertices: up to 16, or 30 for trees or --max-degree 4 or less',
      wholeNumber(1),
    )
    .addOption(new Option('--class <class>', 'which graphs').choices(GRAPH_CLASSES).default('all'))
    .option(
      '--max-degree <D>',
      'only graphs in which no vertex has more than D neighbours',
      wholeNumber(0),
    )
    .option('--count', 'print the number of graphs instead')
    .option('--shard <R/M>', 'only part R of M, with 0 ≤ R < M', shard)
    .addOption(workersOption())
    .addHelpText(
      'after',
      examples(
        'tripath enumerate 7 --class connected > connected7.g6',
        'tripath enumerate 14 --max-degree 3 --count',
        'tripath enumerate 20 --class trees --shard 0/8',
      ),
    )
    .action(enumerate);
}

async function enumerate(order: number, flags: Flags): Promise<void> {
  const { defaultWorkers } = await import('../../exhaustive/pool');
  const enumeration = {
    family: { order, class: flags.class, maxDegree: flags.maxDegree, shard: flags.shard },
    countOnly: flags.count === true,
    workers: flags.workers ?? defaultWorkers(),
  };
  const count = await writeGraphs(enumeration);
  if (enumeration.countOnly) await print(String(count));
}

/** Prints the graphs, unless they are only counted, and returns how many there are. */
async function writeGraphs(enumeration: Enumeration): Promise<number> {
  let progress: ProgressDisplay | undefined;
  let count = 0;
  const interrupt = (): void => {
    progress?.stop();
    printMessage(`interrupted after ${count} graphs: the enumeration is incomplete`);
    process.exit(EXIT.unfinished);
  };
  interruption().addEventListener('abort', interrupt);
  try {
    const { enumerateInBatches } = await import('../../exhaustive/enumerate');
    const { startProgressBar } = await import('../terminal/progress');
    const expected = await checkAndWarn(enumeration);
    // A progress bar cannot be drawn on a terminal on which the graphs are printed too.
    if (enumeration.countOnly || !process.stdout.isTTY) progress = startProgressBar('enumerating');
    for await (const batch of enumerateInBatches(enumeration)) {
      if (batch.text !== '') await print(batch.text);
      count += batch.count;
      progress?.update(count, Math.max(count, expected));
    }
    return count;
  } finally {
    progress?.stop();
  }
}

/**
 * Throws if the requested graphs cannot be enumerated, and warns if the run will be long. Returns
 * an estimate of the number of graphs.
 */
async function checkAndWarn(enumeration: Enumeration): Promise<number> {
  const { forecast } = await import('../../exhaustive/enumerate');
  try {
    const { graphs, seconds } = forecast(enumeration);
    if (seconds > LONG_SECONDS) {
      printMessage(
        `about ${roughly(graphs)} graphs, which may take ${duration(seconds)}; ` +
          '--shard R/M splits the work, and Ctrl-C stops it',
      );
    }
    return graphs;
  } catch (error) {
    throw error instanceof RangeError ? new InputError(error.message) : error;
  }
}
