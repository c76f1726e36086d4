/**
 * Runs one audit, which is a test of our own code that is part of `tripath verify`, and decides
 * whether it holds.
 */
import type { Audit, Audited, AuditResult } from '../runner/audit';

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
