/**
 * The options of local search, which improves a partition into paths by small random changes,
 * called *steps*.
 */

/** The graph and these two options determine the result, unless a time limit stops the search. */
export interface Effort {
  /** The seed of the random choices: a whole number below 2³², which is 1 by default. */
  readonly seed?: number;
  /** The most steps that the search takes. The default grows with the number of vertices. */
  readonly steps?: number;
}

export const DEFAULT_SEED = 1;

/**
 * The default number of steps for a graph with `order` vertices. A small graph gets 500 for each
 * vertex, which costs little in total. Above 6,250 vertices, each further vertex adds only 20.
 */
export function defaultSteps(order: number): number {
  return Math.min(500 * order, 3_000_000 + 20 * order);
}
