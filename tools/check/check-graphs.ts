import { showRatio } from '../../exhaustive/census';
import { Facts } from '../../properties/claims/facts';
import { Examiner } from '../../properties/drivers/examiner';
import { GraphDriver } from '../../properties/drivers/graph-driver';
import type { Specimen } from '../../properties/generators/specimen';
import { workingOn } from '../../properties/heartbeat';
import { exactOptimum } from '../../src/api/solve';
import { Fraction } from '../../src/graph/fraction';
import { addFailures, addRatioOf, noEvidence, type Evidence } from '../runner/evidence';
import type { Checked } from '../runner/report/report';
import { trialFor, type Settings } from '../runner/settings';

/** What to check on a user's graphs, and how hard. */
export interface CheckSettings extends Pick<Settings, 'claims' | 'control' | 'seed'> {
  /** Random runs on a graph whose runs are too many to follow. */
  readonly runs?: number;
  /** Seconds in which to prove an optimum of one such graph. */
  readonly timeLimit: number;
}

/** What some of a user's graphs showed. */
export interface CheckResult {
  readonly evidence: Evidence;
  readonly checked: Checked;
}

export function nothingChecked(): CheckResult {
  return { evidence: noEvidence(), checked: { everyRun: 0, sampledRuns: 0, referenceRun: 0 } };
}

export function driverFor(settings: CheckSettings): GraphDriver {
  return new GraphDriver(new Examiner(trialFor(settings)), settings.seed, settings.runs);
}

/** Puts the claims to graphs that a user brings. A driver that is used again is quicker. */
export async function checkGraphs(
  specimens: Iterable<Specimen>,
  settings: CheckSettings,
  driver = driverFor(settings),
): Promise<CheckResult> {
  const { evidence, checked } = nothingChecked();
  const { examiner } = driver;
  for (const specimen of specimens) {
    workingOn(specimen.graph);
    const explored = driver.tryEveryRun(specimen);
    const largest = explored ?? (await sample(driver, specimen, settings.timeLimit));
    if (explored !== undefined) checked.everyRun++;
    else checked[driver.runsFor(specimen) > 0 ? 'sampledRuns' : 'referenceRun']++;
    examiner.drainInto(evidence.tallies, explored === undefined ? 'sampled' : 'exhaustive');
    const least = examiner.facts.optimum?.size;
    if (least) {
      addRatioOf(evidence, 'given', specimen.graph, showRatio(new Fraction(largest, least)));
    }
  }
  addFailures(evidence, examiner, settings.runs);
  return { evidence, checked };
}

async function sample(driver: GraphDriver, specimen: Specimen, timeLimit: number): Promise<number> {
  const { graph, optimum: planted } = specimen;
  if (new Facts(graph, { planted }).optimum !== undefined) return driver.sample(specimen);
  // The solver has just ended on this graph, and the search keeps its own time limit.
  workingOn(graph, Infinity);
  const { partition, optimal } = await exactOptimum(graph, timeLimit);
  return driver.sample(specimen, optimal ? partition : undefined);
}
