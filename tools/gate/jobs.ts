import { CONTROLS } from '../../properties/controls/registry';
import { SAMPLED_FAMILIES, type FamilyName } from '../../properties/generators/sampled-families';
import { PROOFS } from '../../properties/case-analysis/registry';
import { InputError } from '../../src/input-error';
import type { Family, Shard } from '../../exhaustive/graph-enum';
import type { Audit } from '../runner/audit';
import { AUDITS } from '../audits/registry';
import type { Tier } from '../runner/defaults';
import { LATER_CLAIMS } from './first-release';
import { sweepsOf, trialFor, type Settings } from '../runner/settings';
import { familiesIn, sweepJobs } from '../runner/sweep-jobs';
import type { JobOf, TrialWork } from '../runner/work';

/** One piece of the gate's work, which any worker can do at any time with the same result. */
export type Work =
  | TrialWork
  | { readonly kind: 'control'; readonly id: string }
  | { readonly kind: 'audit'; readonly id: string };

export type Job = JobOf<Work>;

/** The jobs of one shard of the gate. The shards of a run do each piece of work once between them. */
export function planJobs(settings: Settings, shard: Shard = { index: 0, count: 1 }): Job[] {
  const small = smallJobs(settings)
    .filter((_, i) => i % shard.count === shard.index)
    .sort((a, b) => b.seconds - a.seconds);
  const sweeps = familiesOf(settings).flatMap((family) =>
    sweepJobs(family, settings.tieBreaks, shard),
  );
  // V8 compiles a sweep better before it has seen other graphs. One that may take days goes last.
  return settings.sweep === undefined ? [...sweeps, ...small] : [...small, ...sweeps];
}

/** Each class and order that the exhaustive tier covers. */
export function familiesOf(settings: Settings): Family[] {
  if (!settings.tiers.includes('exhaustive') || !isAboutRuns(settings)) return [];
  return sweepsOf(settings).flatMap(familiesIn);
}

/** The audit of the code that passes the verdict. `verdict-audit.ts` has its checks. */
export const VERDICT_AUDIT = { id: 'verdict', tier: 'controls', seconds: 0.1 } as const;

/** The audits that some settings call for. Throws an `InputError` for an unknown id. */
export function auditsOf({
  audits,
  claims,
  control,
  tiers,
}: Settings): Pick<Audit, 'id' | 'tier' | 'seconds'>[] {
  const all = [...AUDITS, VERDICT_AUDIT];
  const unknown = audits?.find((id) => !all.some((audit) => audit.id === id));
  if (unknown !== undefined) {
    const ids = all.map(({ id }) => id).join(', ');
    throw new InputError(`--audit: there is no audit ${JSON.stringify(unknown)}; there are ${ids}`);
  }
  if ((claims ?? control) !== undefined) return [];
  return all.filter(({ id, tier }) => tiers.includes(tier) && (audits?.includes(id) ?? true));
}

function isAboutRuns(settings: Settings): boolean {
  return trialFor(settings).claims.some((claim) => claim.checks !== undefined);
}

/** A job's place in this list decides its shard, which checkpoints rely on: add at the end. */
function smallJobs(settings: Settings): Job[] {
  const { claims } = trialFor(settings);
  const isChosen = (id: string): boolean =>
    settings.control === undefined && claims.some((claim) => claim.id === id);
  const jobs: Job[] = [];
  const add = (tier: Tier, name: string, work: Work, seconds: number): void => {
    if (settings.tiers.includes(tier)) {
      jobs.push({ key: `${work.kind} ${name}`, tier, work, seconds });
    }
  };
  if (isAboutRuns(settings)) {
    add('properties', 'for the worst case', { kind: 'search' }, 3);
    for (const family of Object.keys(SAMPLED_FAMILIES) as FamilyName[]) {
      add('properties', family, { kind: 'sample', family }, settings.samples / 300);
    }
  }
  for (const { id, claim } of CONTROLS) {
    const isAll = (settings.claims ?? settings.control ?? settings.audits) === undefined;
    if (isAll || isChosen(claim.id)) add('controls', id, { kind: 'control', id }, 0.3);
  }
  for (const { claim: id } of PROOFS) {
    if (isChosen(id)) add('proofs', id, { kind: 'proof', id }, 0.3);
  }
  const age = ({ id }: { id: string }): number => LATER_CLAIMS.indexOf(id);
  for (const { id, demonstration } of claims.toSorted((a, b) => age(a) - age(b))) {
    const tier = demonstration?.evidence === 'instance' ? 'exhaustive' : 'properties';
    if (demonstration) add(tier, id, { kind: 'demonstration', id }, 0.1);
  }
  for (const { id, tier, seconds } of auditsOf(settings)) {
    add(tier, id, { kind: 'audit', id }, seconds);
  }
  return jobs;
}
