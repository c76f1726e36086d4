/**
 * Runs `tripath check` on a pool of threads. The graphs arrive as a stream and are sent to the
 * threads in batches, so the input may be of any length.
 */
import { join } from 'node:path';
import type { TestGraph } from '../../properties/generators/test-graph';
import { countOf } from '../../src/printable';
import { nothingChecked, type CheckResult, type CheckSettings } from './check-graphs';
import { pack, type CheckTask, type Packed } from './check-job';
import { checkReport } from './check-report';
import { addEvidence } from '../runner/evidence';
import { fingerprint } from '../runner/fingerprint';
import type { Checked, Report } from '../runner/report/report';
import { checkCommand, showStall, stallOf } from '../runner/threads/stall';
import { runJobs, type PoolOptions, type PoolJob } from '../runner/threads/workers';

/** How to run a check. None of this changes what a finished one finds. */
export interface CheckPoolOptions extends Partial<PoolOptions> {
  /** Called after each batch with the number of graphs that are done. */
  readonly onProgress?: (graphs: number) => void;
}

/**
 * Checks the graphs, and returns the report. `command` is the command line that repeats the check.
 */
export async function runCheck(
  testGraphs: AsyncIterable<TestGraph>,
  settings: CheckSettings,
  command: string,
  options: CheckPoolOptions = {},
): Promise<Report> {
  const code = fingerprint();
  const total = nothingChecked();
  let graphs = 0;
  const pool = { worker: join(__dirname, 'check-job'), ...options };
  const jobs = inBatches(testGraphs, settings);
  const [failure] = await runJobs(jobs, pool, ({ task }, { evidence, checked }: CheckResult) => {
    addEvidence(total.evidence, evidence);
    for (const way of Object.keys(checked) as (keyof Checked)[]) total.checked[way] += checked[way];
    graphs += task.batch.length;
    options.onProgress?.(graphs);
  });

  const current = failure?.stalledOn;
  const stalled =
    current &&
    stallOf(`the check ${failure.reason}`, current, checkCommand(current, settings) ?? command);
  const unfinished = [
    ...(failure
      ? [stalled ? showStall(stalled) : `cut short by an error (${failure.reason})`]
      : []),
    ...(options.signal?.aborted ? [`interrupted after ${countOf(graphs, 'graph')}`] : []),
  ];
  return { ...checkReport(settings, total, command, unfinished), fingerprint: code, stalled };
}

/** A graph with more vertices than this can take seconds, so it is the last in its batch. */
const LARGEST_BATCHED = 9;
const LARGEST_BATCH = 200;
/**
 * A batch has at most this fraction of the number of graphs before it, so an interrupt loses
 * little.
 */
const SHARE = 1 / 16;
/**
 * The solver takes O(nm) steps. This is the time allowed for one, before the job counts as stalled.
 */
const SECONDS_PER_STEP = 1e-7;

/**
 * Each batch shrinks its own failures, so the batches affect the report. They must therefore depend
 * on the input alone, and never on timing.
 */
async function* inBatches(
  testGraphs: AsyncIterable<TestGraph>,
  settings: CheckSettings,
): AsyncGenerator<PoolJob<CheckTask>> {
  let batch: Packed[] = [];
  let seen = 0;
  for await (const testGraph of testGraphs) {
    const { order, size } = testGraph.graph;
    batch.push(pack(testGraph));
    const isFull = batch.length >= Math.min(SHARE * seen++, LARGEST_BATCH);
    if (order <= LARGEST_BATCHED && !isFull) continue;
    yield { task: { settings, batch }, patience: SECONDS_PER_STEP * order * (order + size) };
    batch = [];
  }
  if (batch.length > 0) yield { task: { settings, batch } };
}
