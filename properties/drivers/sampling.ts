/**
 * This file checks the *claims*, the statements of the paper and our own, on generated graphs. The
 * paper's algorithm partitions a graph into few short paths, and its output depends on how it
 * breaks ties. The *tester* runs the checks and records failures.
 *
 * The graphs are either random samples of a family, or come from the *guided search*, which changes
 * a graph step by step so that the algorithm returns as many paths as possible relative to the
 * optimum.
 */
import fc from 'fast-check';
import { SAMPLED_FAMILIES, type SampledFamilyName } from '../generators/sampled-families';
import type { TestGraph } from '../generators/test-graph';
import { searchWorstCase } from '../generators/worst-case-search';
import { checkHardTradeStarts } from './beyond-paper';
import type { ClaimTester } from './tester';
import { examineSomeRuns } from './some-runs';

/**
 * How many runs with random tie-breaks each graph gets. They are in addition to the solver's own
 * run, and to a run from the starting partition that the generator may supply.
 */
const RUNS = 2;

/** Called after each graph is examined, with the most paths that any run on it returned. */
export type OnExamined = (testGraph: TestGraph, largestOutput: number) => void;

/**
 * Draws graphs of one family with fast-check, each with a seed for its tie-breaks, until `samples`
 * are done or a claim fails. The shrinking of fast-check is turned off, because `shrinkFailure` in
 * `shrink.ts` makes a counterexample smaller afterwards.
 */
export function sampleFamily(
  tester: ClaimTester,
  family: SampledFamilyName,
  { seed, samples }: { readonly seed: number; readonly samples: number },
  onExamined?: OnExamined,
): void {
  const property = fc.property(SAMPLED_FAMILIES[family], fc.nat(), (testGraph, runSeed) => {
    const largest = examineSomeRuns(tester, testGraph, runSeed, RUNS);
    onExamined?.(testGraph, largest);
    return tester.failures.size === 0;
  });
  // Without `unbiased`, fast-check would favour small and extreme values.
  const result = fc.check(property, { seed, numRuns: samples, unbiased: true, endOnFailure: true });
  if (result.failed && tester.failures.size === 0) {
    throw new Error(`sampling ${family} broke down: ${String(result.errorInstance)}`);
  }
}

/**
 * Checks the claims on hard graphs until one fails. `checkHardTradeStarts` comes first. It runs our
 * own algorithms, which improve a starting partition by steps called *trades*, on their worst known
 * cases. Then this checks each graph on which the guided search finds a higher ratio of output to
 * optimum than on any earlier one.
 */
export function followSearch(tester: ClaimTester, seed: number, onExamined?: OnExamined): void {
  checkHardTradeStarts(tester, seed);
  if (tester.failures.size > 0) return;
  for (const testGraph of searchWorstCase(seed)) {
    const largest = examineSomeRuns(tester, testGraph, seed, RUNS);
    onExamined?.(testGraph, largest);
    if (tester.failures.size > 0) return;
  }
}
