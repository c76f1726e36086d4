/**
 * This folder holds the *controls*. A control is something that is wrong on purpose: a false claim,
 * a faulty solver, or faulty rules for the tokens of the paper's analysis. The gate must refute
 * each on every run, which shows that a pass on the true claims means something.
 *
 * Two things must stay true. A control goes through the same drivers and checks as a real claim.
 * And a faulty solver is the real code with one part exchanged, so `src` contains no switch for
 * tests.
 */
import type { Trial } from '../drivers/examiner';
import type { FamilyName } from '../generators/sampled-families';

/**
 * One of the gate's ordinary drivers: the sweep of all small graphs or of the trees, fast-check on
 * one family, or the guided search.
 */
export type Driver = 'graphs' | 'trees' | 'search' | FamilyName;

/** One control. It comes with no graph on which it fails: its driver has to find one. */
export interface Control extends Pick<Trial, 'solver' | 'scheme' | 'parts'> {
  readonly id: string;
  readonly kind: 'false claim' | 'faulty solver' | 'faulty token scheme';
  readonly description: string;
  /**
   * The claim that must be refuted: the false one itself, or the true one that the fault breaks.
   */
  readonly claim: Trial['claims'][number];
  /** The driver that must find a graph on which the claim fails. */
  readonly driver: Driver;
}

/** The claim and the faulty code of a control, in the form that the drivers take. */
export function trialOf({ id, claim, solver, scheme, parts }: Control): Trial {
  return { control: id, claims: [claim], solver, scheme, parts };
}
