import type { Trial } from '../drivers/examiner';
import type { FamilyName } from '../generators/sampled-families';

/**
 * One of the gate's ordinary drivers: the sweep of all small graphs or of the trees, fast-check on
 * one family, or the guided search.
 */
export type Driver = 'graphs' | 'trees' | 'search' | FamilyName;

/** Something wrong that the gate must catch. It comes with no witness: a driver has to find one. */
export interface Control extends Pick<Trial, 'solver' | 'scheme' | 'parts'> {
  readonly id: string;
  readonly kind: 'false claim' | 'faulty solver' | 'faulty token scheme';
  readonly description: string;
  /** The claim that must be refuted: the false one itself, or the true one that the fault breaks. */
  readonly claim: Trial['claims'][number];
  /** The driver that is held to finding the witness. */
  readonly driver: Driver;
}

/** The trial that a control must fail. */
export function trialOf({ id, claim, solver, scheme, parts }: Control): Trial {
  return { control: id, claims: [claim], solver, scheme, parts };
}
