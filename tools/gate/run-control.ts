import { trialOf, type Control } from '../../properties/controls/control';
import { range } from '../../properties/generators/families';
import { conclude } from './conclude';
import { DEFAULT_ORDER } from '../runner/defaults';
import { addEvidence, noEvidence, type ControlResult } from '../runner/evidence';
import type { Settings } from '../runner/settings';
import { doWork, type TrialWork } from '../runner/work';

/**
 * Sampling stops at the first catch, which takes a few dozen graphs. The limit is far beyond that,
 * and independent of `--samples`, so that no seed lets a control through by chance.
 */
const MOST_SAMPLES = 5000;

/**
 * Sends a control down the road of a real failure: the same jobs, evidence and verdict. It is
 * caught only if that road ends in `fail`, with its own claim refuted.
 */
export function runControl(control: Control, seed: number): ControlResult {
  const { id, kind, description, driver, claim, solver } = control;
  const trial = trialOf(control);
  // A faulty solver shows in its own run only.
  const tieBreaks = solver === undefined ? 'all' : 'reference';
  const settings: Settings = { tiers: [], control: id, seed, samples: MOST_SAMPLES, tieBreaks };
  const evidence = noEvidence();
  for (const work of workFor(control)) {
    addEvidence(evidence, doWork(trial, settings, work));
    if (Object.keys(evidence.witnesses).length > 0) break;
  }
  const { verdict, claims } = conclude(settings, evidence);
  const { status, witness } = claims.find((each) => each.id === claim.id) ?? {};
  const caught = verdict === 'fail' && status === 'refuted' && !witness?.isBreakdown;
  return { id, kind, description, driver, claim: claim.id, caught, witness };
}

function workFor({ driver }: Control): TrialWork[] {
  if (driver === 'search') return [{ kind: 'search' }];
  if (driver !== 'graphs' && driver !== 'trees') return [{ kind: 'sample', family: driver }];
  const graphClass = driver === 'graphs' ? 'all' : 'trees';
  return range(DEFAULT_ORDER[graphClass]).map((i) => ({
    kind: 'sweep',
    family: { class: graphClass, order: i + 1 },
    untilFailure: true,
  }));
}
