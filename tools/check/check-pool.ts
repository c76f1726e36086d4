/**
 * Runs `tripath check`, which tests mathematical claims on a user's graphs, on a pool of threads.
 * The graphs arrive as a stream and are sent to the threads in batches, so the input may be of any
 * length. A batch that computes for too long without progress has stalled: the pool stops it, and
 * the report names the graph.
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
import { checkCommand, formatStall, stallOf } from '../runner/threads/stall';
import { runJobs, type PoolOptions, type PoolJob } from '../runner/threads/workers';

/** How to run a check. None of this changes what a finished check finds. */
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
  // The hash of the code is taken first, because the files may be rebuilt during the check.
  const code = fingerprint();
  const total = nothingChecked();
  let graphs = 0;
  const pool = { worker: join(__dirname, 'check-job'), ...options };
  const jobs = inBatches(testGraphs, settings);
  const [failure] = await runJobs(jobs, pool, ({ task }, { evidence, checked }: CheckResult) => {
    addEvidence(total.evidence, evidence);
    // `checked` counts the graphs by the way in which they were tested, such as on every run of the
    // algorithm or on a sample of its runs.
    for (const way of Object.keys(checked) as (keyof Checked)[]) total.checked[way] += checked[way];
    graphs += task.batch.length;
    options.onProgress?.(graphs);
  });

  const unfinished: string[] = [];
  let stalled: Report['stalled'];
  if (failure?.stalledOn) {
    const replay = checkCommand(failure.stalledOn, settings) ?? command;
    stalled = stallOf(`the check ${failure.reason}`, failure.stalledOn, replay);
    unfinished.push(formatStall(stalled));
  } else if (failure) unfinished.push(`cut short by an error (${failure.reason})`);
  if (options.signal?.aborted) unfinished.push(`interrupted after ${countOf(graphs, 'graph')}`);
  return { ...checkReport(settings, total, command, unfinished), fingerprint: code, stalled };
}

/** A graph with more vertices than this can take seconds, so it is the last in its batch. */
const MAX_BATCHED_ORDER = 9;
const MAX_BATCH_LENGTH = 200;
/**
 * A batch ends when its length reaches this fraction of the number of graphs read so far, so that
 * an interrupt loses only a small part of the work.
 */
const BATCH_FRACTION = 1 / 16;
/**
 * The solver takes O(nm) steps on n vertices and m edges. A job is allowed this much time for each
 * step before it counts as stalled.
 */
const SECONDS_PER_STEP = 1e-7;

/**
 * Groups the graphs into jobs. Each batch reduces its own failing graphs to smaller ones, so the
 * grouping affects the report. It must therefore depend on the input alone, and never on timing.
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
    const isFull = batch.length >= Math.min(BATCH_FRACTION * seen++, MAX_BATCH_LENGTH);
    if (order <= MAX_BATCHED_ORDER && !isFull) continue;
    // `patience` is the seconds allowed without progress, if that is more than the pool's default.
    // Only a large graph needs more, and a large graph is always the last of its batch.
    yield { task: { settings, batch }, patience: SECONDS_PER_STEP * order * (order + size) };
    batch = [];
  }
  if (batch.length > 0) yield { task: { settings, batch } };
}
