import { copyFileSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { Random } from '../../properties/generators/random';
import type { Evidence } from '../runner/evidence';
import { fullGate, type Settings } from '../runner/settings';
import type { Assignment } from '../runner/threads/worker-entry';
import { runGate } from './gate';
import { planJobs } from './jobs';
import runJob, { type GateTask } from './run-job';

// Only the threads are replaced. The jobs run in this thread, and finish in a seeded random order.
jest.mock('../../exhaustive/pool', () => ({
  createPool: () => ({ on() {}, destroy() {}, run: mockRun }),
}));

const random = new Random(1);
const results = new Map<string, Evidence>();
let started = 0;

async function mockRun({ task }: Assignment) {
  started++;
  const key = JSON.stringify(task);
  if (!results.has(key)) results.set(key, await runJob(task as GateTask));
  for (let turns = random.below(6); turns >= 0; turns--) await nextTurn();
  return JSON.parse(JSON.stringify(results.get(key)));
}

const folder = mkdtempSync(join(tmpdir(), 'tripath-'));
const [file, killed] = [join(folder, 'checkpoint'), join(folder, 'killed')];
afterAll(() => rmSync(folder, { recursive: true }));

// The clock jumps, so that a save is due after some jobs and not after others.
let now = 0;
jest.spyOn(Date, 'now').mockImplementation(() => (now += random.below(1200)));

const jobsDoneIn = (checkpoint: string) => JSON.parse(readFileSync(checkpoint, 'utf8')).done.length;

/** Aborts the run at its k-th report of progress, and keeps the file that a kill there would leave. */
async function stoppedAt(k: number, settings: Settings) {
  const controller = new AbortController();
  let [polls, startedAtStop] = [0, 0];
  const onProgress = () => {
    if (polls++ !== k) return;
    copyFileSync(file, killed);
    startedAtStop = started;
    controller.abort();
  };
  const options = { workers: 2, checkpoint: file, signal: controller.signal, onProgress };
  const report = await runGate(settings, options);
  return { report, startedAfterStop: started - startedAtStop };
}

const sweep = { class: 'all', minOrder: 1, maxOrder: 5 } as const;

test.each<[string, Partial<Settings>]>([
  ['pass', { tiers: ['exhaustive', 'proofs'], claims: ['eq-7', 'theorem-2'] }],
  ['fail', { tiers: ['exhaustive'], control: 'claim-2-strict' }],
])('a run that would %s can be stopped after any job, and resumed', async (verdict, change) => {
  const settings = { ...fullGate(1), sweep, ...change };
  const total = planJobs(settings).length;
  const fresh = await runGate(settings, { workers: 2 });
  expect(fresh.verdict).toBe(verdict);
  for (let k = 0; k <= total; k++) {
    rmSync(file, { force: true });
    const { report, startedAfterStop } = await stoppedAt(k, settings);
    const isRefuted = report.claims.some(({ status }) => status === 'refuted');
    expect(startedAfterStop).toBe(0);
    expect(jobsDoneIn(file)).toBe(k);
    expect(report.whole).toBe(k === total);
    expect(report.verdict).toBe(isRefuted ? 'fail' : k < total ? 'incomplete' : 'pass');
    expect(report.problems.includes(`interrupted after ${k} of ${total} jobs`)).toBe(k < total);

    for (const checkpoint of [file, killed]) {
      const left = total - jobsDoneIn(checkpoint);
      started = 0;
      const resumed = await runGate(settings, { workers: 1 + random.below(3), checkpoint });
      expect([started, JSON.stringify(resumed)]).toEqual([left, JSON.stringify(fresh)]);
    }
  }
});
