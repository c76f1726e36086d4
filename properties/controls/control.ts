/**
 * This folder holds the *controls*, and this file defines their type.
 *
 * `tripath verify` tests *claims*, which are statements with code that checks them. Most are from a
 * paper (Chen et al., 2019) on partitioning a graph into few paths of at most three vertices. A
 * control is wrong on purpose, and `tripath verify` must refute each one on every run, which proves
 * that its checks are able to fail. A control is one of these:
 * - a false claim;
 * - a faulty solver;
 * - a faulty *scheme*, the set of rules by which the paper's analysis shares *tokens*, or units of
 *   weight, among the paths of an optimal partition.
 *
 * Two things must stay true. A control is tested with the same graphs and checks as a real claim.
 * And a faulty solver is the real code with one part exchanged, so `src` contains no switch for
 * tests.
 */
import type { Claim } from '../claims/claim';
import type { Suite } from '../drivers/tester';
import type { SampledFamilyName } from '../generators/sampled-families';

/**
 * A source of graphs on which claims are checked: all small graphs, all small trees, a guided
 * search for bad cases, or one random family.
 */
export type Driver = 'graphs' | 'trees' | 'search' | SampledFamilyName;

/**
 * One control. It comes with no graph on which it fails: its driver has to find one. If present,
 * `solver` replaces the algorithm, `scheme` replaces the token rules, and `implementation` replaces
 * other functions that the checks call.
 */
export interface Control extends Pick<Suite, 'solver' | 'scheme' | 'implementation'> {
  readonly id: string;
  readonly kind: 'false claim' | 'faulty solver' | 'faulty token scheme';
  readonly description: string;
  /**
   * The claim that must be refuted: the false one itself, or the true one that the fault breaks.
   */
  readonly claim: Claim;
  /** The driver that must find a graph on which the claim fails. */
  readonly driver: Driver;
}

/** Converts a control to a `Suite`, which tells a driver what claims to check on what code. */
export function suiteOf({ id, claim, solver, scheme, implementation }: Control): Suite {
  return { control: id, claims: [claim], solver, scheme, implementation };
}
