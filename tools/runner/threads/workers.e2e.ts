import { join } from 'node:path';
import { pathGraph } from '../../../properties/generators/families';
import { runCheck } from '../../check/check-pool';
import { runGate } from '../../gate/gate';
import { fullGate } from '../settings';
import { runJobs } from './workers';

const pool = { worker: join(__dirname, 'stalling-worker.fixtures'), workers: 1, patience: 0.5 };

test('a sweep that never ends is incomplete, with its graph and a replay', async () => {
  const sweep = { class: 'all', minOrder: 4, maxOrder: 4 } as const;
  const report = await runGate(
    { ...fullGate(1), tiers: ['exhaustive'], claims: ['swap'], sweep },
    pool,
  );
  const replay = "tripath check --graph6 'Ch' --claim swap --seed 1";
  expect(report).toMatchObject({ verdict: 'incomplete', stalled: { graph6: 'Ch', replay } });
  expect(report.problems[0]).toContain(
    `on a graph of 4 vertices (graph6 Ch); replay it with: ${replay}`,
  );
});

test('so is a check', async () => {
  async function* graphs() {
    yield pathGraph(4);
  }
  expect(await runCheck(graphs(), { seed: 1, timeLimit: 1 }, '', pool)).toMatchObject({
    verdict: 'incomplete',
    stalled: { graph6: 'Ch' },
  });
});

test('a graph too large to keep is given by its order', async () => {
  expect(await runJobs([{ task: 'large' }], pool, () => undefined)).toEqual([
    { job: { task: 'large' }, reason: 'made no progress', stalledOn: { order: 5000 } },
  ]);
});

test('a loop that fills memory ends its thread and not the process', async () => {
  const patient = { ...pool, patience: 100 };
  expect(await runJobs([{ task: 'fill memory' }], patient, () => undefined)).toMatchObject([
    { reason: 'filled the memory and made no progress', stalledOn: { order: 4 } },
  ]);
});

test('slow work that moves on is left alone', async () => {
  const onDone = jest.fn();
  expect(await runJobs([{ task: 'slow' }], pool, onDone)).toEqual([]);
  expect(onDone).toHaveBeenCalledWith({ task: 'slow' }, 'done');
});
