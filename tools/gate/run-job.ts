/**
 * The worker module of `tripath verify`, the command that checks all the mathematical claims and
 * gives one verdict. Each thread of the pool calls the default export with one job at a time, and
 * sends back the evidence (counts and failures) that it returns. A job runs a control (a deliberate
 * error that must be caught), runs an audit (a test of our own code), or checks the claims that the
 * settings select.
 */
import { CONTROLS } from '../../properties/controls/registry';
import type { Suite } from '../../properties/drivers/tester';
import { AUDITS } from '../audits/registry';
import { noEvidence, type Evidence } from '../runner/evidence';
import type { Work } from './jobs';
import { runAudit } from '../runner/audit';
import { runControl } from './run-control';
import { suiteFor, type Settings } from '../runner/settings';
import { verdictAudit } from './verdict-audit';
import { doWork } from '../runner/work';

/** The task that a thread of `tripath verify` (also called the gate) receives. */
export interface GateTask {
  readonly settings: Settings;
  readonly work: Work;
}

/**
 * The suite (the selected claims) of the last job. `doWork` keeps its caches for each suite object,
 * so the same object is passed again for as long as the settings stay the same.
 */
let last: { readonly key: string; readonly suite: Suite } | undefined;

/** Does one job. */
export default async function runJob({ settings, work }: GateTask): Promise<Evidence> {
  if (work.kind === 'control') {
    const chosen = CONTROLS.filter(({ id }) => id === work.id);
    return { ...noEvidence(), controls: chosen.map((each) => runControl(each, settings.seed)) };
  }
  if (work.kind === 'audit') {
    // `verdictAudit` tests the code that decides the verdict. That code imports `AUDITS`, so
    // listing it there would make a cycle of imports.
    const chosen = [...AUDITS, verdictAudit].filter(({ id }) => id === work.id);
    const audits = await Promise.all(chosen.map((each) => runAudit(each, settings.seed)));
    return { ...noEvidence(), audits };
  }
  const key = JSON.stringify(settings);
  if (last?.key !== key) last = { key, suite: suiteFor(settings) };
  return doWork(last.suite, settings, work);
}
