import { CONTROLS } from '../../properties/controls/registry';
import type { Trial } from '../../properties/drivers/examiner';
import { AUDITS } from '../audits/registry';
import { noEvidence, type Evidence } from '../runner/evidence';
import type { Work } from './jobs';
import { runAudit } from './run-audit';
import { runControl } from './run-control';
import { trialFor, type Settings } from '../runner/settings';
import { verdictAudit } from './verdict-audit';
import { doWork } from '../runner/work';

/** What a worker of the gate is handed. */
export interface GateTask {
  readonly settings: Settings;
  readonly work: Work;
}

/** The last trial, which `doWork` must see again to reuse what it has learnt. */
let kept: { readonly key: string; readonly trial: Trial } | undefined;

/** Does one job of the gate. */
export default async function runJob({ settings, work }: GateTask): Promise<Evidence> {
  if (work.kind === 'control') {
    const chosen = CONTROLS.filter(({ id }) => id === work.id);
    return { ...noEvidence(), controls: chosen.map((each) => runControl(each, settings.seed)) };
  }
  if (work.kind === 'audit') {
    const chosen = [...AUDITS, verdictAudit].filter(({ id }) => id === work.id);
    const audits = await Promise.all(chosen.map((each) => runAudit(each, settings.seed)));
    return { ...noEvidence(), audits };
  }
  const key = JSON.stringify(settings);
  if (kept?.key !== key) kept = { key, trial: trialFor(settings) };
  return doWork(kept.trial, settings, work);
}
