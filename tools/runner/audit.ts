/**
 * The types of an audit and of its result. An audit is a test of our own code that runs as one job
 * of `tripath verify`, beside the checks of mathematical claims. The audits themselves are in
 * `tools/audits`.
 */
import type { Witness } from '../../properties/drivers/witness';
import type { Tier } from './defaults';

export interface Audit {
  readonly id: string;
  /** One sentence that says what is true if the audit passes. */
  readonly description: string;
  /** The part of `verify` in which it runs. */
  readonly tier: Tier;
  /** A rough cost on one core. The slowest audits are started first. */
  readonly seconds: number;
  /** If WebAssembly cannot get memory, such an audit counts as unfinished and not as failed. */
  readonly needsWebAssembly?: boolean;
  /** The same seed gives the same result. If this throws, the audit fails. */
  readonly run: (seed: number) => Audited | Promise<Audited>;
}

/** What an audit found. */
export interface Audited {
  /** How many things it checked. An audit that checked none fails. */
  readonly cases: number;
  /** One line for each thing that is wrong. */
  readonly problems: readonly string[];
  /** One line for each thing that it measured. */
  readonly figures?: readonly string[];
  /**
   * The graph on which the first problem occurred, if there is one and it is small enough to print.
   */
  readonly witness?: Witness;
}

/** An audit and its outcome, as they appear in a report. */
export interface AuditResult extends Pick<Audit, 'id' | 'description'>, Audited {
  readonly holds: boolean;
}
