/**
 * Runs one control. The gate (`tripath verify`) checks claims about an algorithm that partitions a
 * graph into few paths. A control is a deliberate error: a false claim, a faulty solver, or a
 * faulty version of the rules by which the proof compares the algorithm's paths with optimal ones.
 * The gate must catch every control on every run, which proves that the gate is able to fail.
 *
 * A control comes with no counterexample. Its `driver` only says where one must be found: among all
 * small graphs or trees (a sweep), among the random graphs of one generator, or by the search for a
 * graph with the highest ratio of the algorithm's number of paths to the fewest possible.
 */
import { suiteOf, type Control } from '../../properties/controls/control';
import { conclude } from './conclude';
import { DEFAULT_ORDER } from '../runner/defaults';
import { addEvidence, noEvidence, type ControlResult } from '../runner/evidence';
import type { Settings } from '../runner/settings';
import { familiesIn } from '../runner/sweep-jobs';
import { doWork, type SuiteWork } from '../runner/work';

/**
 * Sampling stops at the first failure, which takes a few dozen graphs. This limit is far higher,
 * and does not depend on `--samples`, so that no seed lets a control pass by chance.
 */
const MAX_SAMPLES = 5000;

/**
 * Checks a control with the same work, evidence and verdict code as a true claim. It is caught only
 * if the verdict is `fail` and the control's own claim is refuted by a counterexample. A breakdown,
 * which means that the solver or the check threw an exception, does not count.
 */
export function runControl(control: Control, seed: number): ControlResult {
  const { id, kind, description, driver, claim, solver } = control;
  const suite = suiteOf(control);
  // The algorithm leaves some choices open. `all` follows every way of making them, and `reference`
  // only the solver's own way, which is the only one that a faulty solver affects.
  const tieBreaks = solver === undefined ? 'all' : 'reference';
  // No tiers (parts of the gate) are selected, because `workFor` chooses the work.
  const settings: Settings = { tiers: [], control: id, seed, samples: MAX_SAMPLES, tieBreaks };
  const evidence = noEvidence();
  for (const work of workFor(control)) {
    addEvidence(evidence, doWork(suite, settings, work));
    // A witness is a graph on which the check failed. The first one is enough.
    if (Object.keys(evidence.witnesses).length > 0) break;
  }
  const { verdict, claims } = conclude(settings, evidence);
  const { status, witness } = claims.find((each) => each.id === claim.id) ?? {};
  const caught = verdict === 'fail' && status === 'refuted' && !witness?.isBreakdown;
  return { id, kind, description, driver, claim: claim.id, caught, witness };
}

/** The work in which to look for a counterexample. Sweeps go from the smallest order upwards. */
function workFor({ driver }: Control): SuiteWork[] {
  if (driver === 'search') return [{ kind: 'search' }];
  // In a sample, `family` names the generator of random graphs.
  if (driver !== 'graphs' && driver !== 'trees') return [{ kind: 'sample', family: driver }];
  const graphClass = driver === 'graphs' ? 'all' : 'trees';
  const sweep = { class: graphClass, minOrder: 1, maxOrder: DEFAULT_ORDER[graphClass] } as const;
  // In a sweep, a family is all the graphs of the class with one number of vertices.
  return familiesIn(sweep).map((family) => ({ kind: 'sweep', family, untilFailure: true }));
}
