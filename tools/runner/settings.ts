import { CLAIMS } from '../../properties/claims/registry';
import { trialOf } from '../../properties/controls/control';
import { CONTROLS } from '../../properties/controls/registry';
import type { Trial } from '../../properties/drivers/examiner';
import { replayCommand } from '../../properties/drivers/replay-command';
import { InputError } from '../../src/input-error';
import type { Shard } from '../../exhaustive/graph-enum';
import type { TieBreaks } from '../../exhaustive/sweep';
import {
  DEFAULT_SAMPLES,
  DEFAULT_SWEEPS,
  DEFAULT_TIERS,
  TIERS,
  type SweepRange,
  type Tier,
} from './defaults';
import { didYouMean } from './did-you-mean';

/** All that decides what a run of the gate finds. Workers, shards and checkpoints do not. */
export interface Settings {
  readonly tiers: readonly Tier[];
  /** The ids of the claims to check; by default, all. */
  readonly claims?: readonly string[];
  /** A control to put on trial as if it were the real thing, so that the gate fails. */
  readonly control?: string;
  /** The ids of audits to run, in place of all else. */
  readonly audits?: readonly string[];
  readonly seed: number;
  /** How many graphs fast-check draws from each family. */
  readonly samples: number;
  /** The one sweep that replaces the default ones. */
  readonly sweep?: SweepRange;
  readonly tieBreaks: TieBreaks;
}

/** The full gate. */
export function fullGate(seed: number): Settings {
  return { tiers: DEFAULT_TIERS, seed, samples: DEFAULT_SAMPLES, tieBreaks: 'all' };
}

/** Whether these settings leave nothing of the full gate out. */
export function isFull(settings: Settings): boolean {
  const { tiers, claims, control, audits, samples, sweep, tieBreaks } = settings;
  const isNarrowed = (claims ?? control ?? audits ?? sweep) !== undefined;
  const hasAllTiers = DEFAULT_TIERS.every((tier) => tiers.includes(tier));
  return hasAllTiers && !isNarrowed && samples >= DEFAULT_SAMPLES && tieBreaks === 'all';
}

/** The classes and orders that the exhaustive tier covers. */
export function sweepsOf(settings: Settings): readonly SweepRange[] {
  return settings.sweep ? [settings.sweep] : DEFAULT_SWEEPS;
}

/** The claims and parts that some settings name. Throws an `InputError` for an unknown id. */
export function trialFor({
  claims: ids,
  control: id,
  audits,
}: Pick<Settings, 'claims' | 'control' | 'audits'>): Trial {
  if (audits !== undefined) return { claims: [] };
  for (const unknown of ids?.filter((each) => !CLAIMS.some((claim) => claim.id === each)) ?? []) {
    const hint = CONTROLS.some((control) => control.id === unknown)
      ? `it is a control, so use --control ${unknown}`
      : '"tripath claims" lists them';
    const guess = didYouMean(unknown, idsOf(CLAIMS));
    throw new InputError(`--claim: there is no claim ${JSON.stringify(unknown)}${guess}; ${hint}`);
  }
  if (id === undefined) {
    return { claims: CLAIMS.filter((claim) => ids?.includes(claim.id) ?? true) };
  }
  const control = CONTROLS.find((each) => each.id === id);
  if (control !== undefined) return trialOf(control);
  const guess = didYouMean(id, idsOf(CONTROLS));
  throw new InputError(
    `--control: there is no control ${JSON.stringify(id)}${guess}; "tripath claims" lists them`,
  );
}

function idsOf(registry: readonly { id: string }[]): string[] {
  return registry.map(({ id }) => id);
}

/** The command that runs the gate with these settings. */
export function commandFor(settings: Settings, shard?: Shard): string {
  const { tiers, claims, control, audits, seed, samples, sweep, tieBreaks } = settings;
  return replayCommand('verify', {
    seed,
    tier: tierFlag(tiers),
    claim: claims?.join(','),
    control,
    audit: audits?.join(','),
    samples: samples === DEFAULT_SAMPLES ? undefined : samples,
    class: sweep?.class,
    'min-n': sweep?.minOrder,
    'max-n': sweep?.maxOrder,
    'max-degree': sweep?.maxDegree,
    'tie-breaks': tieBreaks === 'all' ? undefined : tieBreaks,
    shard: shard && `${shard.index}/${shard.count}`,
  });
}

function tierFlag(tiers: readonly Tier[]): string | undefined {
  if (tiers.length === TIERS.length) return 'all';
  return tiers.join() === DEFAULT_TIERS.join() ? undefined : tiers.join();
}
