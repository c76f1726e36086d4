/**
 * A *sweep* checks the paper's statements on every small graph, and the *census* is the table of
 * its totals. It has one row for each class of graphs and number of vertices. A sweep that skipped
 * graphs or runs would still find no counterexample, so `tripath verify` compares these totals with
 * those of an independent program, in `independent-census.ts`.
 *
 * The totals are about partitions into paths of at most three vertices, and about APPROX, the
 * paper's four-step algorithm for finding one with few paths. APPROX leaves some choices open, so
 * it can have many outputs on one graph.
 */
import { Fraction } from '../src/graph/fraction';
import type { GraphClass } from './graph-enum';

/** The figures that are summed over the graphs of a row. The comments say what one graph adds. */
export const SUMS = [
  'graphs', // 1
  'sumMatchingNumber', // the size of a maximum matching
  'sumLeastSingletons', // the fewest paths of one vertex in any partition
  'sumOptimum', // the fewest paths in any partition
  'maximumMatchings', // the number of maximum matchings
  'optimalPartitions', // the number of partitions with the fewest paths
  'startingPartitions', // the number of partitions that APPROX can have after Step 2
  'algorithmAOutputs', // the same after Step 3; Steps 1 to 3 are called Algorithm A
  'approxOutputs', // the same after Step 4
  'sumWorstApprox', // the most paths in any output of APPROX
] as const;

/** The totals for the graphs of one class and order. A figure that was not counted is null. */
export interface CensusRow extends Record<(typeof SUMS)[number], number | null> {
  readonly class: GraphClass;
  readonly n: number;
  graphs: number;
  /** The largest ratio of an output's paths to the optimum, such as "7/5" or "1/1". */
  worstRatio: string;
}

/** Formats a ratio as the census stores it, for example "7/5". */
export function formatRatio({ numerator, denominator }: Fraction): string {
  return `${numerator}/${denominator}`;
}

/** Whether `ratio` is larger than `other`. No ratio is below 1, so "1/1" needs no parsing. */
export function isWorse(ratio: string, other: string): boolean {
  if (ratio === other || ratio === '1/1') return false;
  return Fraction.parse(ratio).exceeds(Fraction.parse(other));
}

/** Adds more graphs of the same class and order to a row. */
export function addToRow(row: CensusRow, more: CensusRow): void {
  for (const key of SUMS) {
    const figure = more[key];
    if (figure !== null) row[key] = (row[key] ?? 0) + figure;
  }
  if (isWorse(more.worstRatio, row.worstRatio)) row.worstRatio = more.worstRatio;
}
