import { join } from 'node:path';
import type { Specimen } from '../../properties/generators/specimen';
import { countOf } from '../../src/printable';
import { nothingChecked, type CheckResult, type CheckSettings } from './check-graphs';
import { pack, type CheckTask, type Packed } from './check-job';
import { checkReport } from './check-report';
import { addEvidence } from '../runner/evidence';
import type { Checked, Report } from '../runner/report/report';
import { checkCommand, showStall, stallOf } from '../runner/threads/stall';
import { runJobs, type PoolOptions, type PoolJob } from '../runner/threads/workers';

/** How to run a check. None of this changes what a finished one finds. */
export interface CheckPoolOptions extends Partial<PoolOptions> {
  /** Hears how many graphs are done. */
  readonly onProgress?: (graphs: number) => void;
}

/** Checks a stream of graphs on a pool of threads, in bounded memory. `command` repeats it. */
export async function runCheck(
  specimens: AsyncIterable<Specimen>,
  settings: CheckSettings,
  command: string,
  arrangements: CheckPoolOptions = {},
): Promise<Report> {
  const total = nothingChecked();
  let graphs = 0;
  const crew = { worker: join(__dirname, 'check-job'), ...arrangements };
  const jobs = inBatches(specimens, settings);
  const [mishap] = await runJobs(jobs, crew, ({ task }, { evidence, checked }: CheckResult) => {
    addEvidence(total.evidence, evidence);
    for (const way of Object.keys(checked) as (keyof Checked)[]) total.checked[way] += checked[way];
    graphs += task.batch.length;
    arrangements.onProgress?.(graphs);
  });

  const inHand = mishap?.stalledOn;
  const stalled =
    inHand &&
    stallOf(`the check ${mishap.reason}`, inHand, checkCommand(inHand, settings) ?? command);
  const unfinished = [
    ...(mishap ? [stalled ? showStall(stalled) : `cut short by an error (${mishap.reason})`] : []),
    ...(arrangements.signal?.aborted ? [`interrupted after ${countOf(graphs, 'graph')}`] : []),
  ];
  return { ...checkReport(settings, total, command, unfinished), stalled };
}

/** A larger graph can take seconds, and ends its batch. */
const LARGEST_BATCHED = 9;
const LARGEST_BATCH = 200;
/** A batch is at most this share of the graphs before it, so an interrupt loses little. */
const SHARE = 1 / 16;
/** The solver takes O(nm) steps, and this is a slow machine's time for one. */
const SECONDS_PER_STEP = 1e-7;

/** Each batch shrinks its own failures, so batches depend on the input alone, never on timing. */
async function* inBatches(
  specimens: AsyncIterable<Specimen>,
  settings: CheckSettings,
): AsyncGenerator<PoolJob<CheckTask>> {
  let batch: Packed[] = [];
  let seen = 0;
  for await (const specimen of specimens) {
    const { order, size } = specimen.graph;
    batch.push(pack(specimen));
    const isFull = batch.length >= Math.min(SHARE * seen++, LARGEST_BATCH);
    if (order <= LARGEST_BATCHED && !isFull) continue;
    yield { task: { settings, batch }, patience: SECONDS_PER_STEP * order * (order + size) };
    batch = [];
  }
  if (batch.length > 0) yield { task: { settings, batch } };
}
