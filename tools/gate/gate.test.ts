import { join } from 'node:path';
import { CONTROLS } from '../../properties/controls/registry';
import { approx } from '../../src/solver/approx';
import { addEvidence, noEvidence } from '../runner/evidence';
import { runGate } from './gate';
import { conclude } from './conclude';
import { planJobs } from './jobs';
import { runControl } from './run-control';
import runJob from './run-job';
import { fullGate, isFull, type Settings } from '../runner/settings';

const SMALL: Settings = {
  ...fullGate(1),
  tiers: ['exhaustive'],
  sweep: { class: 'all', minOrder: 1, maxOrder: 5 },
};

async function reportFrom(settings: Settings, jobs = planJobs(settings)) {
  const evidence = noEvidence();
  for (const { work } of jobs) addEvidence(evidence, await runJob({ settings, work }));
  return conclude(settings, evidence);
}

test('a worker that dies gives an incomplete report', async () => {
  const report = await runGate(
    { ...SMALL, claims: ['tightness'] },
    {
      workers: 1,
      worker: join(__dirname, 'dying-worker.fixtures'),
    },
  );
  expect(report).toMatchObject({
    verdict: 'incomplete',
    problems: [expect.stringMatching(/^cut short by an error .* after 0 of 1 jobs/)],
  });
});

test('a sweep that misses graphs fails', async () => {
  const jobs = planJobs(SMALL).filter(({ key }) => key !== 'sweep all 4 0/1');
  expect(await reportFrom(SMALL, jobs)).toMatchObject({
    verdict: 'fail',
    problems: ['the sweep saw 0 of the 11 graphs (all, n = 4)'],
  });
});

test('the full gate fails on no evidence, where a narrowed one says that it has none', async () => {
  expect(conclude(fullGate(1), noEvidence()).problems).toContain(
    'too weak: theorem-2 met its premise 0 times, of the 1000 required',
  );
  expect(await reportFrom({ ...fullGate(1), tiers: ['proofs'], claims: ['swap'] })).toMatchObject({
    verdict: 'incomplete',
    problems: ['these settings never exercised the claim swap'],
    scope: 'partial',
    notes: expect.arrayContaining([expect.stringContaining('says nothing')]),
  });
});

test.each<Partial<Settings>>([
  { tiers: ['exhaustive', 'properties', 'proofs'] },
  { claims: ['swap'] },
  { control: 'ratio-1' },
  { samples: 149 },
  { sweep: SMALL.sweep },
  { tieBreaks: 'reference' },
])('%j narrows the scope', (change) => {
  expect([isFull(fullGate(1)), isFull({ ...fullGate(1), ...change })]).toEqual([true, false]);
});

test('the order in which jobs finish changes no byte, even of a failing report', async () => {
  const failing: Settings = { ...SMALL, control: 'claim-2-strict' };
  const [forwards, backwards] = [
    await reportFrom(failing),
    await reportFrom(failing, planJobs(failing).reverse()),
  ];
  expect(forwards.verdict).toBe('fail');
  expect(JSON.stringify(backwards)).toBe(JSON.stringify(forwards));
});

describe('a control', () => {
  const [control] = CONTROLS.filter(({ id }) => id === 'step-4-same-path');
  const verdictWith = (solver: typeof approx) => {
    const evidence = noEvidence();
    evidence.controls.push(runControl({ ...control, driver: 'longSavingPaths', solver }, 1));
    return conclude({ ...fullGate(1), tiers: ['controls'] }, evidence).problems;
  };

  test('that gets through fails the gate', () => {
    expect(verdictWith(approx)).toEqual(['the control step-4-same-path got through']);
  });

  test('that merely crashes is not caught', () => {
    const crash = () => {
      throw new Error('oops');
    };
    expect(verdictWith(crash)).toEqual(['the control step-4-same-path got through']);
  });
});

test('a sweep of reference runs leaves the figures about all runs empty', async () => {
  expect((await reportFrom({ ...SMALL, tieBreaks: 'reference' })).census[4]).toMatchObject({
    graphs: 34,
    sumOptimum: 83,
    sumWorstApprox: 83,
    approxOutputs: null,
  });
});
