/**
 * The types of what `certify` returns, which is also what `certify --json` prints. `certify` checks
 * an *answer*: a claimed partition of a graph into paths of at most three vertices, together with
 * any further fields, such as a lower bound on the number of paths.
 */
import type { Ratio } from '../ratio';

/** The names that `--expect` takes. */
export const EXPECTATIONS = [
  'valid',
  'least-singletons',
  'approx',
  'optimal',
  'four-thirds',
] as const;

/**
 * What is required of the paths, in addition to everything that the answer itself asserts.
 * - `valid`: they form a partition.
 * - `least-singletons`: also, no partition has fewer *singletons*, the paths of one vertex.
 * - `approx`: also, no *merge* can turn three paths of two vertices into two paths of three.
 * - `four-thirds`: also, no *short trade* can rearrange up to six paths into one fewer.
 * - `optimal`: they form a partition, and no partition has fewer paths.
 */
export type Expectation = (typeof EXPECTATIONS)[number];

/**
 * The first three checks are always made, and `no-trade` is made when `four-thirds` is expected.
 * Each of the others is made when the answer has the field of that name.
 */
export type CheckId =
  | 'valid'
  | 'fewest-singletons'
  | 'no-merge'
  | 'no-trade'
  | 'vertices'
  | 'edges'
  | 'matching'
  | 'matchingBarrier'
  | 'singletonBarrier'
  | 'weights'
  | 'ratio'
  | 'lowerBound'
  | 'optimal';

/** One statement about an answer, and whether it is true. */
export interface Check {
  readonly id: CheckId;
  /** Whether the verdict depends on it. */
  readonly required: boolean;
  readonly status: 'holds' | 'refuted' | 'undecided';
  readonly reason: string;
  /** The paths at fault, by the user's labels. A lone vertex is a path of one. */
  readonly offending: string[][];
}

/** The result of checking one answer. */
export interface Certification {
  /** `fail` if a required check is refuted, or else `incomplete` if one is undecided. */
  readonly verdict: 'pass' | 'fail' | 'incomplete';
  readonly expect: Expectation;
  readonly checks: Check[];
  /**
   * The ratios to the optimum that a theorem guarantees for these paths, whether or not the answer
   * states a ratio.
   */
  readonly ratios: { readonly ratio: Ratio; readonly reason: string }[];
  /** The answer's unknown fields, which were not checked. */
  readonly ignored: string[];
}
