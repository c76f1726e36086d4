/**
 * The settings of a run of `tripath verify`, and what follows from them: whether anything is left
 * out, which claims are checked, and the command that repeats the run.
 *
 * A claim is a mathematical statement, with code that tests it, about an algorithm that partitions
 * a graph into short paths. The set of checks that `verify` makes is called the gate. A sweep
 * checks the claims on every graph of a class, such as all trees, and a shard is one part of a run
 * that is divided among processes.
 */
import { CLAIMS } from '../../properties/claims/registry';
import { suiteOf } from '../../properties/controls/control';
import { CONTROLS } from '../../properties/controls/registry';
import type { Suite } from '../../properties/drivers/tester';
import { replayCommand } from '../../properties/drivers/replay-command';
import { InputError } from '../../src/input-error';
import type { Shard } from '../../exhaustive/graph-enum';
import type { TieBreaks } from '../../exhaustive/sweep';
import { DEFAULT_SAMPLES, DEFAULT_TIERS, TIERS, type SweepRange, type Tier } from './defaults';
import { didYouMean } from './did-you-mean';

/** Everything that decides what a run finds. Threads, shards and checkpoints do not affect that. */
export interface Settings {
  /**
   * The parts of the gate to run: `exhaustive` (the sweeps), `properties` (random graphs), `proofs`
   * (proofs by cases), `controls` (deliberate errors) and `formal` (proofs in Coq). Each audit
   * belongs to one of these tiers, and by default runs with it.
   */
  readonly tiers: readonly Tier[];
  /** The ids of the claims to check; by default, all. */
  readonly claims?: readonly string[];
  /**
   * The id of a control, which is a deliberately false claim or faulty code. It is checked as if it
   * were genuine, so the run should fail.
   */
  readonly control?: string;
  /** The ids of audits (tests of our own code). If these are given, nothing else runs. */
  readonly audits?: readonly string[];
  readonly seed: number;
  /** How many graphs are drawn from each random generator, such as that of sparse graphs. */
  readonly samples: number;
  /** A range of graphs to examine exhaustively, in place of the default ranges. */
  readonly sweep?: SweepRange;
  /**
   * The algorithm leaves some choices open, such as which maximum matching to use. A sweep follows
   * either every way of making them, or only the way that our implementation takes.
   */
  readonly tieBreaks: TieBreaks;
}

/** The default settings, which leave out no check but the proofs in Coq. */
export function fullGate(seed: number): Settings {
  return { tiers: DEFAULT_TIERS, seed, samples: DEFAULT_SAMPLES, tieBreaks: 'all' };
}

/** Whether these settings include every check that the default settings make. */
export function isFull(settings: Settings): boolean {
  const { tiers, claims, control, audits, samples, sweep, tieBreaks } = settings;
  const isNarrowed = (claims ?? control ?? audits ?? sweep) !== undefined;
  const hasAllTiers = DEFAULT_TIERS.every((tier) => tiers.includes(tier));
  return hasAllTiers && !isNarrowed && samples >= DEFAULT_SAMPLES && tieBreaks === 'all';
}

/**
 * Returns the suite that the settings select. A suite is the list of claims to check, with any
 * faulty code that a control puts in place of the real code. Throws an `InputError` for an unknown
 * id.
 */
export function suiteFor(settings: Pick<Settings, 'claims' | 'control' | 'audits'>): Suite {
  const { claims: ids, control: id, audits } = settings;
  if (audits !== undefined) return { claims: [] };
  const unknown = ids?.find((each) => !idsOf(CLAIMS).includes(each));
  if (unknown !== undefined) {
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
  if (control !== undefined) return suiteOf(control);
  const guess = didYouMean(id, idsOf(CONTROLS));
  throw new InputError(
    `--control: there is no control ${JSON.stringify(id)}${guess}; "tripath claims" lists them`,
  );
}

function idsOf(registry: readonly { id: string }[]): string[] {
  return registry.map(({ id }) => id);
}

/** The command that runs `verify` with these settings. */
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
