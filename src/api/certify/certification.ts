/**
 * The types of what `certify` returns, which is also what `certify --json` prints. `certify` checks
 * an *answer*: a claimed partition of a graph into paths of at most three vertices, together with
 * any further fields, such as a lower bound on the number of paths. The *optimum* is the fewest
 * paths that such a partition can have, and a *singleton* is a path of one vertex.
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
 * What is required of the paths, in addition to everything that the answer itself asserts. Each
 * expectation requires some of the checks that `CheckId` describes.
 *
 * | expectation        | required checks                                      |
 * | ------------------ | ---------------------------------------------------- |
 * | `valid`            | `valid`                                              |
 * | `least-singletons` | `valid`, `fewest-singletons`                         |
 * | `approx`           | `valid`, `fewest-singletons`, `no-merge`             |
 * | `four-thirds`      | `valid`, `fewest-singletons`, `no-merge`, `no-trade` |
 * | `optimal`          | `valid`, `optimal`                                   |
 *
 * Paths that satisfy `approx` number at most 13/9 times the optimum, and paths that satisfy
 * `four-thirds` at most 4/3 times.
 */
export type Expectation = (typeof EXPECTATIONS)[number];

/**
 * The first three checks are always made and reported, even if the expectation does not require
 * them. `no-trade` is made only when `four-thirds` is expected.
 * - `valid`: the paths form a partition of the graph.
 * - `fewest-singletons`: no partition has fewer singletons.
 * - `no-merge`: no three paths of two vertices can be rearranged into two paths of three.
 * - `no-trade`: no *short trade* is possible. The short trades are four particular ways to
 *   rearrange up to six paths into one fewer, which `certificates/no-trade.ts` lists.
 *
 * Each other check is made when the answer has the field of that name.
 * - `vertices`, `edges`: the graph has that many.
 * - `matching`: these edges form a maximum matching.
 * - `matchingBarrier`: this set of vertices proves, by the Tutte–Berge formula, that no matching is
 *   larger.
 * - `singletonBarrier`: deleting this set of vertices isolates so many others that no partition can
 *   have fewer singletons.
 * - `weights`: these vertex weights, from which a lower bound is computed, are well formed.
 * - `ratio`: the number of paths is at most this many times the optimum.
 * - `lowerBound`: the optimum is at least this.
 * - `optimal`: the number of paths is the optimum. This is also checked when `optimal` is expected.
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
