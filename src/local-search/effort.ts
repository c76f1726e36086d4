/** The options of local search and their defaults. */

/** The graph and these two options determine the result, unless a time limit stops the search. */
export interface Effort {
  /** The seed of the random choices: a whole number below 2³², which is 1 by default. */
  readonly seed?: number;
  /** The most steps that the search takes. The default grows with the number of vertices. */
  readonly steps?: number;
}

export const DEFAULT_SEED = 1;

/** A small graph gets more steps for each vertex than a large one, since they cost little in all. */
export function defaultSteps(order: number): number {
  return Math.min(500 * order, 3_000_000 + 20 * order);
}
