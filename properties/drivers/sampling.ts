/**
 * The drivers that check the claims on generated graphs: random samples of a family, and the
 * *guided search*, which changes a graph step by step to make the ratio of APPROX as bad as it can.
 */
import fc from 'fast-check';
import { SAMPLED_FAMILIES, type FamilyName } from '../generators/sampled-families';
import type { TestGraph } from '../generators/test-graph';
import { searchWorstCase } from '../generators/worst-case-search';
import { showHardTradeStarts } from './beyond-paper';
import type { Examiner } from './examiner';
import { examineSomeRuns } from './some-runs';

/** How many random runs each generated graph gets, beside the solver's and the planted one. */
const RUNS = 2;

/** Called after each graph is examined, with the number of paths in its largest output. */
export type OnExamined = (testGraph: TestGraph, largestOutput: number) => void;

/**
 * Has fast-check draw graphs of one family and a seed for the tie-breaks on each, until a claim
 * fails. fast-check does not shrink it. `shrinkFailure` does, until no vertex or edge can go.
 */
export function sampleFamily(
  examiner: Examiner,
  family: FamilyName,
  { seed, samples }: { readonly seed: number; readonly samples: number },
  onExamined?: OnExamined,
): void {
  const property = fc.property(SAMPLED_FAMILIES[family], fc.nat(), (testGraph, runSeed) => {
    const largest = examineSomeRuns(examiner, testGraph, runSeed, RUNS);
    onExamined?.(testGraph, largest);
    return examiner.failures.size === 0;
  });
  const result = fc.check(property, { seed, numRuns: samples, unbiased: true, endOnFailure: true });
  if (result.failed && examiner.failures.size === 0) {
    throw new Error(`sampling ${family} broke down: ${String(result.errorInstance)}`);
  }
}

/**
 * Checks the claims on hard graphs until one fails: first on the worst known cases of the trades,
 * and then on each graph with which the guided search improves on its worst ratio so far.
 */
export function followSearch(examiner: Examiner, seed: number, onExamined?: OnExamined): void {
  showHardTradeStarts(examiner, seed);
  if (examiner.failures.size > 0) return;
  for (const testGraph of searchWorstCase(seed)) {
    const largest = examineSomeRuns(examiner, testGraph, seed, RUNS);
    onExamined?.(testGraph, largest);
    if (examiner.failures.size > 0) return;
  }
}
