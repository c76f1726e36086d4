/**
 * Defines an audit, and runs one. An audit is a test of our own code that runs as one job of
 * `tripath verify`, beside the checks of mathematical claims. The audits themselves are in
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
  /** Its measurements, as one line of text each. */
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

/**
 * An audit that throws, or that checks nothing, does not hold. Some audits need HiGHS, a solver of
 * integer programmes that runs as WebAssembly. If such an audit fails and WebAssembly cannot get
 * memory on this machine, this function throws, which makes the run incomplete instead of failed.
 */
export async function runAudit(audit: Audit, seed: number): Promise<AuditResult> {
  const { id, description, needsWebAssembly, run } = audit;
  let found: Audited;
  try {
    found = await run(seed);
  } catch (error) {
    found = { cases: 0, problems: [`it broke down: ${String(error)}`] };
  }
  const { cases, figures, witness } = found;
  const isEmpty = cases === 0 && found.problems.length === 0;
  const problems = isEmpty ? ['it checked nothing'] : found.problems;
  if (problems.length > 0 && needsWebAssembly && !hasMemoryForWebAssembly()) {
    throw new Error('WebAssembly cannot get memory, so HiGHS cannot be tested; see "ulimit -v"');
  }
  return { id, description, holds: problems.length === 0, cases, problems, figures, witness };
}

/** The browser's types declare this, but our compiler options leave them out. */
declare const WebAssembly: { Memory: new (pages: { initial: number }) => unknown };

function hasMemoryForWebAssembly(): boolean {
  try {
    return Boolean(new WebAssembly.Memory({ initial: 1 }));
  } catch {
    return false;
  }
}
