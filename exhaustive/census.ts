/**
 * The *census* is a table of totals from a sweep, which checks the claims on every small graph. It
 * has one row for each class of graphs and number of vertices. A sweep that skipped graphs or runs
 * would still find no counterexample, so the gate compares these totals with those of an
 * independent program, in `independent-census.ts`.
 */
import { Fraction } from '../src/graph/fraction';
import type { GraphClass } from './graph-enum';

/**
 * The figures that are summed over the graphs of a row. The last four count the different
 * partitions after Steps 2, 3 and 4, and the paths in each graph's largest output.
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

/** A ratio as the census writes it. */
export function showRatio({ numerator, denominator }: Fraction): string {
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
