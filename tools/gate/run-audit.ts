import type { Audit, Audited, AuditResult } from '../runner/audit';

/** Runs an audit. One that throws, or checks nothing, does not hold. Throws if it cannot be done. */
export async function runAudit(
  { id, description, needsWebAssembly, run }: Audit,
  seed: number,
): Promise<AuditResult> {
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

/** Our compiler options leave out the browser's types, which declare this. */
declare const WebAssembly: { Memory: new (pages: { initial: number }) => unknown };

function hasMemoryForWebAssembly(): boolean {
  try {
    return Boolean(new WebAssembly.Memory({ initial: 1 }));
  } catch {
    return false;
  }
}
