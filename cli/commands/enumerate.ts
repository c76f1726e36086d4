/**
 * The command `tripath enumerate N` prints each graph on N vertices, up to isomorphism, as one line
 * in the graph6 format. With `--count` it prints only their number, and with `--shard` only one
 * part of the list. If it is interrupted, the list is incomplete and the exit status is 3.
 */
import { type Command, Option } from 'commander';
import { GRAPH_CLASSES, type GraphClass, type Shard } from '../../exhaustive/graph-enum/family';
import { InputError } from '../../src/input-error';
import { announceIfLong, roughly } from '../terminal/estimate';
import { EXIT } from '../terminal/exit-status';
import { interruption } from '../terminal/interrupt';
import { addExamples, shard, wholeNumber, workersOption } from '../terminal/options';
import { print, printMessage } from '../terminal/output';
import { maxDegreeOption } from '../terminal/selection-flags';

interface Flags {
  class: GraphClass;
  maxDegree?: number;
  count?: boolean;
  shard?: Shard;
  workers?: number;
}

export function registerEnumerate(program: Command): void {
  const orderHelp = 'vertices: up to 16, or 30 for trees or --max-degree 4 or less';
  const command = program
    .command('enumerate')
    .description('list the graphs on N vertices, one graph6 line for each isomorphism class')
    .argument('<N>', orderHelp, wholeNumber(1))
    .addOption(new Option('--class <class>', 'which graphs').choices(GRAPH_CLASSES).default('all'))
    .addOption(maxDegreeOption())
    .option('--count', 'print the number of graphs instead')
    .option('--shard <R/M>', 'only part R of M, with 0 ≤ R < M', shard)
    .addOption(workersOption())
    .action(enumerate);
  addExamples(command, [
    'tripath enumerate 7 --class connected > connected7.g6',
    'tripath enumerate 14 --max-degree 3 --count',
    'tripath enumerate 20 --class trees --shard 0/8',
  ]);
}

async function enumerate(order: number, flags: Flags): Promise<void> {
  const { startProgressBar } = await import('../terminal/progress');
  const bar = startProgressBar('enumerating');
  let count = 0;
  interruption().addEventListener('abort', () => {
    bar.stop();
    printMessage(`interrupted after ${count} graphs: the enumeration is incomplete`);
    process.exit(EXIT.unfinished);
  });

  const { enumerateInBatches, estimateEnumeration } = await import('../../exhaustive/enumerate');
  const { defaultWorkers } = await import('../../exhaustive/pool');
  const { count: countOnly = false, workers = defaultWorkers() } = flags;
  const family = { order, class: flags.class, maxDegree: flags.maxDegree, shard: flags.shard };
  const enumeration = { family, countOnly, workers };
  let expected: { graphs: number; seconds: number };
  try {
    expected = estimateEnumeration(enumeration);
  } catch (error) {
    // A `RangeError` says that the requested graphs cannot be enumerated.
    throw error instanceof RangeError ? new InputError(error.message) : error;
  }
  const advice = '--shard R/M splits the work, and Ctrl-C stops it';
  announceIfLong(
    expected.seconds,
    (time) => `about ${roughly(expected.graphs)} graphs, which may take ${time}; ${advice}`,
  );

  try {
    for await (const batch of enumerateInBatches(enumeration)) {
      if (batch.text !== '') await print(batch.text);
      count += batch.count;
      // A progress bar cannot be drawn on a terminal on which the graphs are printed too.
      if (countOnly || !process.stdout.isTTY) bar.update(count, Math.max(count, expected.graphs));
    }
  } finally {
    bar.stop();
  }
  if (countOnly) await print(String(count));
}
