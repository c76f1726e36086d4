/** How much of some graphs a conjecture was tried on. */
export interface ConjectureCounts {
  /** How many graphs were tried. */
  graphs: number;
  /** How many of those met the premise. */
  premiseMet: number;
  /** On how many of those every output was set against every optimum. */
  inFull: number;
  /** How many met the premise but were passed over, since no optimum is known. */
  withoutOptimum: number;
  /** How many cases were covered, each a graph with one output and one optimum. */
  exercised: number;
}

export function noCounts(): ConjectureCounts {
  return { graphs: 0, premiseMet: 0, inFull: 0, withoutOptimum: 0, exercised: 0 };
}
