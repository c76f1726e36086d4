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

/**
 * The figures that are summed over the graphs of a row. For one graph they are, in order:
 * - the number 1;
 * - the size of a maximum matching, the fewest singletons, and the fewest paths;
 * - the numbers of maximum matchings and of optimal partitions;
 * - the numbers of different partitions that APPROX can have after Steps 2, 3 and 4;
 * - the number of paths in the largest output of APPROX.
 */
export const SUMS = [
  'graphs',
  'sumMatchingNumber',
  'sumLeastSingletons',
  'sumOptimum',
  'maximumMatchings',
  'optimalPartitions',
  'startingPartitions',
  'algorithmAOutputs',
  'approxOutputs',
  'sumWorstApprox',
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
