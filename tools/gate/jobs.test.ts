import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { CLAIMS } from '../../properties/claims/registry';
import { FINDINGS } from '../../properties/findings/registry';
import { fullGate } from '../runner/settings';
import { RELEASED_JOBS } from './earlier-releases';
import { planJobs, singleJobs } from './jobs';

// The gate takes both its plan and its demands from the registries, so it cannot notice that an
// entry has fallen out of one. These tests notice, because they know what was released.

const keys = singleJobs(fullGate(1)).map(({ key }) => key);

test('the full gate has every released job, before any newer one, and no job twice', () => {
  expect(keys.slice(0, RELEASED_JOBS.length)).toEqual(RELEASED_JOBS);
  expect(keys).toEqual([...new Set(keys)]);
});

test('every claim and finding of a stored full report is still registered', () => {
  const file = join(__dirname, '../../cli/stored/format-1-with-fingerprints/full-0.json.gz');
  const { claims, findings } = JSON.parse(gunzipSync(readFileSync(file)).toString());
  const idsOf = (list: readonly { id: string }[]) => list.map(({ id }) => id);
  expect(idsOf(CLAIMS)).toEqual(expect.arrayContaining(idsOf(claims)));
  expect(idsOf(FINDINGS)).toEqual(expect.arrayContaining(idsOf(findings)));
});

test.each([
  ['control ratio-1', 11],
  ['proof fig-3-only', 34],
  ['demonstration tightness', 42],
  ['demonstration time-approx', 45],
  ['demonstration tight-for-every-optimum', 46],
  ['audit verdict', 63],
])('the job "%s" stays in shard %d of 100', (key, index) => {
  expect(planJobs(fullGate(1), { index, count: 100 }).map((job) => job.key)).toContain(key);
});
