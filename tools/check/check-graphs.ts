/**
 * Checks the claims (mathematical statements with code that tests them) on graphs that a user
 * supplies. This folder serves both `tripath check`, which uses a pool of threads
 * (`check-pool.ts`), and the library's `checkClaims` (`check-claims.ts`).
 *
 * The partitioning algorithm leaves many ties open, and each way of breaking them is a legal run.
 * On a small graph every legal run is followed. On a larger graph our solver's run and some random
 * runs are followed, and on a huge graph only our solver's run. The report must always say which
 * was done, and a claim that could not be decided must never count as holding.
 *
 * A driver makes the runs on a graph. Its tester applies the claims to them, and keeps the counts
 * and the failures.
 */
import { formatRatio } from '../../exhaustive/census';
import { Facts } from '../../properties/claims/facts';
import { ClaimTester } from '../../properties/drivers/tester';
import { GraphDriver } from '../../properties/drivers/graph-driver';
import type { TestGraph } from '../../properties/generators/test-graph';
import { recordCurrentGraph } from '../../properties/heartbeat';
import { exactOptimum } from '../../src/api/solve';
import { Fraction } from '../../src/graph/fraction';
import { addFailures, addRatioOf, noEvidence, type Evidence } from '../runner/evidence';
import type { Checked } from '../runner/report/report';
import { suiteFor, type Settings } from '../runner/settings';

/** Which claims to check, and how much effort to spend on each graph. */
export interface CheckSettings extends Pick<Settings, 'claims' | 'control' | 'seed'> {
  /** How many random runs to make on a graph that has too many runs to follow them all. */
  readonly runs?: number;
  /** The seconds allowed for finding and proving an optimum of one graph with too many runs. */
  readonly timeLimit: number;
}

/** What was found on some graphs, and how many of them were examined in each way. */
export interface CheckResult {
  readonly evidence: Evidence;
  readonly checked: Checked;
}

export function nothingChecked(): CheckResult {
  return { evidence: noEvidence(), checked: { everyRun: 0, sampledRuns: 0, referenceRun: 0 } };
}

export function driverFor(settings: CheckSettings): GraphDriver {
  return new GraphDriver(new ClaimTester(suiteFor(settings)), settings.seed, settings.runs);
}

/**
 * Checks the claims on these graphs. Passing the same driver again is quicker, since it has caches.
 */
export async function checkGraphs(
  testGraphs: Iterable<TestGraph>,
  settings: CheckSettings,
  driver = driverFor(settings),
): Promise<CheckResult> {
  const { evidence, checked } = nothingChecked();
  const { tester } = driver;
  for (const testGraph of testGraphs) {
    recordCurrentGraph(testGraph.graph);
    // This is the number of paths in the largest output, or undefined if not every run was made.
    const explored = driver.tryEveryRun(testGraph);
    const largest = explored ?? (await sample(driver, testGraph, settings.timeLimit));
    if (explored !== undefined) checked.everyRun++;
    else checked[driver.runsFor(testGraph) > 0 ? 'sampledRuns' : 'referenceRun']++;
    tester.drainInto(evidence.tallies, explored === undefined ? 'sampled' : 'exhaustive');
    const least = tester.facts.optimum?.size;
    if (least) {
      addRatioOf(evidence, 'given', testGraph.graph, formatRatio(new Fraction(largest, least)));
    }
  }
  addFailures(evidence, tester, settings.runs);
  return { evidence, checked };
}

/** Follows some runs on a large graph, and returns the number of paths in the largest output. */
async function sample(
  driver: GraphDriver,
  testGraph: TestGraph,
  timeLimit: number,
): Promise<number> {
  const { graph, optimum: planted } = testGraph;
  // No search is needed if the optimum is quick to compute, or came with the graph and is proved.
  if (new Facts(graph, { planted }).optimum !== undefined) return driver.sample(testGraph);
  // The watchdog, which stops a job that makes no progress, is switched off for this graph, because
  // the solver has just finished on it and the search has its own time limit.
  recordCurrentGraph(graph, Infinity);
  const { partition, optimal } = await exactOptimum(graph, timeLimit);
  return driver.sample(testGraph, optimal ? partition : undefined);
}
