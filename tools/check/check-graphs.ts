/**
 * Checks the claims (mathematical statements with code that tests them) on graphs that a user
 * supplies. This folder serves both `tripath check`, which uses a pool of threads
 * (`check-pool.ts`), and the library's `checkClaims` (`check-claims.ts`).
 *
 * The claims are about APPROX, an algorithm that partitions a graph's vertices into few paths of at
 * most three vertices. An *optimum* is such a partition with the fewest paths. APPROX leaves many
 * ties open, and each way of breaking them is a *run*. The claims are tested:
 *
 * - on every run, if the graph is small;
 * - on the *reference run*, which our own solver makes, and some random runs, if it is larger;
 * - on the reference run alone, if it is huge.
 *
 * The report must always say which was done, and a claim that could not be decided must never count
 * as holding.
 *
 * A *driver* makes the runs on a graph. Its *tester* applies the claims to them, and keeps the
 * counts and the failures. `Facts` computes true values about one graph, such as an optimum.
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

/**
 * Which claims to check, and how much effort to spend on each graph. `control` selects a
 * deliberately false claim or faulty solver, to show that the check can fail.
 */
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
    // If this thread gets stuck, the main thread can then name the graph.
    recordCurrentGraph(testGraph.graph);
    // This is the number of paths in the largest output, or undefined if not every run was made.
    const largestOfAllRuns = driver.tryEveryRun(testGraph);
    const largest = largestOfAllRuns ?? (await sample(driver, testGraph, settings.timeLimit));
    if (largestOfAllRuns !== undefined) checked.everyRun++;
    else checked[driver.runsFor(testGraph) > 0 ? 'sampledRuns' : 'referenceRun']++;
    tester.moveCountsTo(
      evidence.tallies,
      largestOfAllRuns === undefined ? 'sampled' : 'exhaustive',
    );
    // `tester.facts` is about the graph that was tested last, which is this one.
    const fewest = tester.facts.optimum?.size;
    if (!fewest) continue;
    // The evidence keeps the worst ratio for each number of vertices, under the source of the
    // graph. The source 'given' stands for the user's graphs.
    addRatioOf(evidence, 'given', testGraph.graph, formatRatio(new Fraction(largest, fewest)));
  }
  addFailures(evidence, tester, settings.runs);
  return { evidence, checked };
}

/**
 * Tests some runs on a large graph, and returns the number of paths in the largest output. It first
 * spends up to `seconds` on finding an optimum, which some claims need.
 */
async function sample(driver: GraphDriver, testGraph: TestGraph, seconds: number): Promise<number> {
  const { graph } = testGraph;
  // `Facts` has an optimum if one is quick to compute, or if it can confirm the optimum that came
  // with the graph, which it calls `planted`. No search is needed then.
  const facts = new Facts(graph, { planted: testGraph.optimum });
  if (facts.optimum !== undefined) return driver.sample(testGraph);
  // The second argument is the seconds allowed without progress, so `Infinity` keeps the pool from
  // stopping this job as stuck. That is safe, because `facts.optimum` has just run our solver to
  // its end, and the search has its own time limit.
  recordCurrentGraph(graph, Infinity);
  const { partition, optimal } = await exactOptimum(graph, seconds);
  return driver.sample(testGraph, optimal ? partition : undefined);
}
