import type { Witness } from '../../properties/drivers/witness';
import type { Tier } from './defaults';

/** A test of our own code, where a claim is a test of the paper. Each is one job of the gate. */
export interface Audit {
  readonly id: string;
  /** What holds if it passes, in a sentence. */
  readonly description: string;
  readonly tier: Tier;
  /** A rough cost on one core. The dearest audits start first. */
  readonly seconds: number;
  /** Where WebAssembly gets no memory, such an audit cannot be done, which is no failure. */
  readonly needsWebAssembly?: boolean;
  /** The same seed gives the same result. If this throws, the audit fails. */
  readonly run: (seed: number) => Audited | Promise<Audited>;
}

/** What an audit found. */
export interface Audited {
  /** How many things it checked. An audit that checked none fails. */
  readonly cases: number;
  /** What is wrong, a line each. */
  readonly problems: readonly string[];
  /** What it measured, a line each. */
  readonly figures?: readonly string[];
  /** The graph of the first problem, if it has one of a size to print. */
  readonly witness?: Witness;
}

/** An audit as a report gives it. */
export interface AuditResult extends Pick<Audit, 'id' | 'description'>, Audited {
  readonly holds: boolean;
}
