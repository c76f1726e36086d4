import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Checkpoint } from './checkpoint';
import { conclude } from '../conclude';
import { addEvidence, noEvidence } from '../../runner/evidence';
import { fingerprint } from '../../runner/fingerprint';
import { planJobs } from '../jobs';
import { joinShards } from './join-shards';
import runJob from '../run-job';
import { fullGate, type Settings } from '../../runner/settings';
import { parseShardReport } from './stored';

const SMALL: Settings = {
  ...fullGate(1),
  tiers: ['exhaustive'],
  claims: ['theorem-2'],
  sweep: { class: 'all', minOrder: 5, maxOrder: 5 },
};

async function shardsOf(settings: Settings) {
  const texts = [];
  for (const shard of [0, 1].map((index) => ({ index, count: 2 }))) {
    const evidence = noEvidence();
    for (const { work } of planJobs(settings, shard)) {
      addEvidence(evidence, await runJob({ settings, work }));
    }
    texts.push(JSON.stringify(conclude(settings, evidence, { shard })));
  }
  return texts;
}

const joined = (texts: string[], empty?: string[]) =>
  joinShards(
    texts.map((text, i) => ({ file: `${i}`, report: parseShardReport(text, `${i}`) })),
    empty,
  );

describe('shards', () => {
  let texts: string[];
  beforeAll(async () => (texts = await shardsOf(SMALL)));

  test('of one code join, and the report says if that is not this code', () => {
    expect(joined(texts)).toMatchObject({ verdict: 'pass', fingerprint: fingerprint() });
    const foreign = joined(texts.map((text) => text.replace(fingerprint(), 'abc')));
    expect(foreign).toMatchObject({ verdict: 'pass', fingerprint: 'abc', foreign: true });
    expect(foreign.notes.at(-1)).toContain('run by other code (fingerprint abc)');
  });

  test.each(['"fingerprint":"abc",', ''])('of different code do not: %s', (field) => {
    const other = texts[1].replace(/"fingerprint":"\w+",/, field);
    expect(() => joined([texts[0], other])).toThrow(/code (abc|unrecorded), but 0 is from/);
  });

  test('that are empty files leave the run incomplete', () => {
    const problem = 'x is empty: its shard has not finished';
    expect(joined([texts[0]], ['x'])).toMatchObject({
      verdict: 'incomplete',
      problems: [problem, 'missing 1 of 2 shards: 1'],
    });
    expect(joined([], ['x'])).toMatchObject({ verdict: 'incomplete', problems: [problem] });
  });

  test('may each exercise nothing, but not all of them', async () => {
    const idle = await shardsOf({ ...SMALL, tiers: ['proofs'], claims: ['theorem-1'] });
    expect(idle.map((text) => JSON.parse(text).verdict)).toEqual(['pass', 'pass']);
    expect(joined(idle).problems).toEqual(['these settings never exercised the claim theorem-1']);
  });

  test.each<[RegExp, string, string]>([
    [/"graphs":\d+/, '"graphs":1', 'does not bear out its "census"'],
    [/"exercised":\d+/, '"exercised":1', 'does not bear out its "claims"'],
    [/"status":"holds"/, '"status":"refuted"', 'does not bear out its "claims"'],
    [/"seed":1/, '"seed":2', 'does not bear out its "seed"'],
    [/"problems":\[\]/, '"problems":["x"]', 'reports a problem ("x")'],
    [/"confirmed":true/, '"confirmed":false', 'reports a problem'],
    [/"sumOptimum":\d+/g, '"sumOptimum":1', 'n/3 ≤ the optimum'],
    [/"sumWorstApprox":\d+/g, '"sumWorstApprox":60', 'the worst ratio agrees with the sums'],
    [/"sumMatchingNumber":\d+/g, '"sumMatchingNumber":999', 'at most n/2 edges'],
    [/"sumLeastSingletons":\d+/g, '"sumLeastSingletons":999', 'the fewest singletons'],
    [/"approxOutputs":\d+/g, '"approxOutputs":0', 'each graph has a run'],
    [/"worstRatio":"1\/1"/g, '"worstRatio":"2/1"', 'two worst ratios'],
    [/"exhaustive":\d+/g, '"exhaustive":1', 'fewer times than there were graphs'],
    [/"n":5/g, '"n":6', 'which the sweep has not'],
    [/"ratios":\[/g, '"ratios":[{"source":"search","n":9,"ratio":"3/2"},', 'a ratio of 3/2'],
  ])('are refused when %s becomes %s', (pattern, replacement, message) => {
    expect(() => joined([texts[0].replace(pattern, replacement), texts[1]])).toThrow(message);
  });
});

describe('a checkpoint filled by other code', () => {
  const folder = mkdtempSync(join(tmpdir(), 'tripath-'));
  afterAll(() => rmSync(folder, { recursive: true }));
  const file = join(folder, 'checkpoint');

  async function resumed(settings: Settings, code: string) {
    const [checkpoint, jobs] = [new Checkpoint(file, settings), planJobs(settings)];
    checkpoint.save({ done: new Set([jobs[0].key]), evidence: noEvidence() });
    writeFileSync(file, readFileSync(file, 'utf8').replace(fingerprint(), code));
    const progress = await checkpoint.resume(jobs);
    checkpoint.save(progress);
    return checkpoint.resume(jobs);
  }

  test('is done again by the full gate, and by a run with no sweep', async () => {
    expect((await resumed(fullGate(1), fingerprint())).done.size).toBe(1);
    expect((await resumed(fullGate(1), 'abc')).done.size).toBe(0);
    expect((await resumed({ ...fullGate(1), tiers: ['proofs'] }, 'abc')).done.size).toBe(0);
  });

  test('is resumed by a narrowed sweep, whose report says so ever after', async () => {
    const { done, evidence } = await resumed(SMALL, 'abc');
    const { otherCode, notes } = conclude(SMALL, evidence);
    expect([done.size, otherCode]).toEqual([1, ['abc']]);
    expect(notes.at(-1)).toContain('filled by other code (fingerprint abc)');
  });
});
