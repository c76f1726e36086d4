/**
 * Defines the report on a conjecture, which `testConjecture` returns and `conjecture --json`
 * prints. A conjecture is a user's statement about the outputs of APPROX, the approximation
 * algorithm that this project implements. APPROX partitions a graph's vertices into paths of at
 * most three vertices. It may break ties in any way, so one graph can have many outputs.
 *
 * The conjecture's *premise* selects the graphs. Its function `holds` is tested on *cases*, each of
 * which is a graph with one output and one optimum (a partition with the fewest paths). Its
 * optional function `improve` changes each output first.
 */
import type { Edge } from '../../src/graph/graph';
import type { Path } from '../../src/graph/partition';

/**
 * A case in which a conjecture is false. Its graph has been made smaller where possible, and still
 * satisfies the premise.
 */
export interface ConjectureWitness {
  readonly graph6: string;
  readonly vertices: number;
  readonly edges: readonly Edge[];
  /** The string that `holds` returned, or else a sentence with the sizes of the two partitions. */
  readonly reason: string;
  /** The partition that `holds` received as `output`. */
  readonly paths: readonly Path[];
  readonly optimum: readonly Path[];
  /** If the conjecture has `improve`: the output of APPROX from which it made `paths`. */
  readonly beforeImprove?: readonly Path[];
  /** The command, or the call of `testConjecture`, that finds this witness again. */
  readonly replay: string;
}

/** On how many graphs and cases a conjecture was tested. */
export interface ConjectureCounts {
  /** How many graphs were tried. */
  graphs: number;
  /** How many of the graphs satisfied the premise. */
  premiseMet: number;
  /** On how many graphs every output was tested with every optimum. */
  inFull: number;
  /** How many graphs satisfied the premise but were skipped, since no optimum is known. */
  withoutOptimum: number;
  /**
   * How many cases were tested. One call of `holds` can test many cases, if they agree in all that
   * it reads.
   */
  exercised: number;
}

export function noCounts(): ConjectureCounts {
  return { graphs: 0, premiseMet: 0, inFull: 0, withoutOptimum: 0, exercised: 0 };
}

/** The counts for one source of graphs. */
export interface ConjectureCoverage extends Readonly<ConjectureCounts> {
  /** The name of the source, such as "trees of 9 to 15 vertices". */
  readonly source: string;
}

/** The report contains no timings, so the same run always gives the same report. */
export interface ConjectureReport {
  /**
   * `fail` means refuted. `pass` means not refuted, which is no proof. For `incomplete`, see
   * `reason`.
   */
  readonly verdict: 'pass' | 'fail' | 'incomplete';
  /**
   * The conjecture in words. It is empty if the run was stopped before the conjecture's module had
   * loaded.
   */
  readonly statement: string;
  readonly seed: number;
  /** How many cases were tested, over all the sources. */
  readonly exercised: number;
  /** The sources, in the order in which they were tried. A refutation ends the list. */
  readonly coverage: readonly ConjectureCoverage[];
  /** Why the verdict is `incomplete`. */
  readonly reason?: string;
  readonly witness?: ConjectureWitness;
}
