/**
 * Plans a run of `tripath verify`: turns its settings into a list of independent jobs. That command
 * checks mathematical claims about an algorithm that partitions a graph into few paths.
 *
 * Each job belongs to a tier, a group of checks that the settings can select: `exhaustive` (fixed
 * sets of graphs), `properties` (random graphs and measurements of running time), `proofs` or
 * `controls`. A run may also be divided among processes, and each share is a shard.
 *
 * Most of the time goes to sweeps. A sweep examines every graph of a class over a range of orders,
 * such as the trees of 1 to 12 vertices. Its graphs of one order are a `Family`, and each family is
 * cut into jobs. Every other piece of work is one job, called a single job here:
 * - a sample from one generator of random graphs;
 * - the search for a graph on which the algorithm's number of paths has the highest ratio to the
 *   fewest possible;
 * - a control, which is a deliberate error (a false claim or faulty code) that must be detected;
 * - a proof by cases, which is a program that checks finitely many cases;
 * - a demonstration, which checks a claim on graphs that the claim itself supplies;
 * - an audit, which is a test of our own code.
 */
import { CONTROLS } from '../../properties/controls/registry';
import {
  SAMPLED_FAMILIES as GENERATORS,
  type SampledFamilyName as GeneratorName,
} from '../../properties/generators/sampled-families';
import { PROOFS } from '../../properties/case-analysis/registry';
import { InputError } from '../../src/input-error';
import type { Family, Shard } from '../../exhaustive/graph-enum';
import type { Audit } from '../runner/audit';
import { AUDITS } from '../audits/registry';
import { sweepsOf, type Tier } from '../runner/defaults';
import { RELEASED_JOBS } from './earlier-releases';
import { suiteFor, type Settings } from '../runner/settings';
import { familiesIn, sweepJobs } from '../runner/sweep-jobs';
import type { JobOf, SuiteWork, WorkById } from '../runner/work';

/**
 * What one job does. Any thread can do it at any time, with the same result. `SuiteWork` is a part
 * of a sweep, a sample, the search, a proof by cases or a demonstration.
 */
export type Work = SuiteWork | WorkById<'control'> | WorkById<'audit'>;

export type Job = JobOf<Work>;

/** The jobs of one shard, in the order in which to start them. Each job is in exactly one shard. */
export function planJobs(settings: Settings, shard: Shard = { index: 0, count: 1 }): Job[] {
  const single = singleJobs(settings)
    .filter((_, i) => i % shard.count === shard.index)
    .sort((a, b) => b.seconds - a.seconds);
  // The algorithm leaves some choices open. `tieBreaks` says whether a sweep follows every way of
  // making them, or only our solver's way.
  const sweeps = familiesOf(settings).flatMap((each) => sweepJobs(each, settings.tieBreaks, shard));
  // The default sweeps go first, because V8 optimises their code better before it has seen other
  // kinds of graph. A sweep that the user chose may take days, so it goes last.
  return settings.sweep === undefined ? [...sweeps, ...single] : [...single, ...sweeps];
}

/** The families of all the sweeps that the settings select. */
export function familiesOf(settings: Settings): Family[] {
  if (!settings.tiers.includes('exhaustive') || !needsGraphs(settings)) return [];
  return sweepsOf(settings).flatMap(familiesIn);
}

/**
 * The entry for `verdict-audit.ts`, which tests the code that decides whether `verify` passes. That
 * file imports this one, so importing the entry from there would create a cycle.
 */
export const VERDICT_AUDIT = { id: 'verdict', tier: 'controls', seconds: 0.1 } as const;

/** The audits that these settings select. Throws an `InputError` for an unknown id. */
export function auditsOf(settings: Settings): Pick<Audit, 'id' | 'tier' | 'seconds'>[] {
  const { audits, claims, control, tiers } = settings;
  const all = [...AUDITS, VERDICT_AUDIT];
  const unknown = audits?.find((id) => !all.some((audit) => audit.id === id));
  if (unknown !== undefined) {
    const ids = all.map(({ id }) => id).join(', ');
    const quoted = JSON.stringify(unknown);
    throw new InputError(`--audit: there is no audit ${quoted}; the audits are ${ids}`);
  }
  // If the settings choose either claims or a control, no audit runs, even one named in `audits`.
  if ((claims ?? control) !== undefined) return [];
  return all.filter(({ id, tier }) => tiers.includes(tier) && (audits?.includes(id) ?? true));
}

/** Whether any selected claim is checked on the graphs of the sweeps, samples and search. */
function needsGraphs(settings: Settings): boolean {
  return suiteFor(settings).claims.some((claim) => claim.checks !== undefined);
}

/** About this many random graphs are checked in a second. */
const SAMPLES_PER_SECOND = 300;

/** All jobs but the sweeps, in the order in which they are assigned to the shards. */
export function singleJobs(settings: Settings): Job[] {
  // `claims` holds the claims to check: all of them by default, those in `settings.claims` if that
  // is set, and none if `settings.audits` is set.
  const { claims } = suiteFor(settings);
  // With `settings.control`, the sweeps and samples run with that error switched on, and `claims`
  // holds only the claim that must then fail. Such a run has no jobs for controls or proofs.
  const isSelected = (id: string): boolean =>
    settings.control === undefined && claims.some((claim) => claim.id === id);
  const jobs: Job[] = [];
  // `seconds` is a rough estimate of the time that the job takes on one core.
  const add = (tier: Tier, name: string, work: Work, seconds: number): void => {
    if (settings.tiers.includes(tier)) {
      jobs.push({ key: `${work.kind} ${name}`, tier, work, seconds });
    }
  };
  if (needsGraphs(settings)) {
    // A key is the kind followed by the name, so this key is "search for the worst case".
    add('properties', 'for the worst case', { kind: 'search' }, 3);
    for (const generator of Object.keys(GENERATORS) as GeneratorName[]) {
      const seconds = settings.samples / SAMPLES_PER_SECOND;
      // The field `family` of a sample names its generator. It is unrelated to a sweep's `Family`.
      add('properties', generator, { kind: 'sample', family: generator }, seconds);
    }
  }
  // A control's `claim` is the claim that it must make fail. If that is a deliberately false claim,
  // it is not among `claims`, so `isSelected` alone would leave the control out of a default run.
  const runsEveryControl = (settings.claims ?? settings.control ?? settings.audits) === undefined;
  for (const { id, claim } of CONTROLS) {
    if (runsEveryControl || isSelected(claim.id)) add('controls', id, { kind: 'control', id }, 0.3);
  }
  for (const { claim: id } of PROOFS) {
    if (isSelected(id)) add('proofs', id, { kind: 'proof', id }, 0.3);
  }
  for (const { id, demonstration } of claims) {
    // A demonstration either examines particular graphs (`instance`), or tests a bound on running
    // time by counting the algorithm's operations on larger and larger graphs.
    const tier = demonstration?.evidence === 'instance' ? 'exhaustive' : 'properties';
    if (demonstration) add(tier, id, { kind: 'demonstration', id }, 0.1);
  }
  for (const { id, tier, seconds } of auditsOf(settings)) {
    add(tier, id, { kind: 'audit', id }, seconds);
  }
  // The jobs of earlier releases come first, so that each stays in the shard that it was in.
  return [
    ...RELEASED_JOBS.flatMap((key) => jobs.filter((job) => job.key === key)),
    ...jobs.filter(({ key }) => !RELEASED_JOBS.includes(key)),
  ];
}
