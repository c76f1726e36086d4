/** The verdict on a conjecture, in the form that `conjecture --json` prints. */
import type { Edge } from '../../src/graph/graph';
import type { Path } from '../../src/graph/partition';
import type { ConjectureCounts } from './counts';

/** A case in which a conjecture is false, on a graph that has been shrunk within the premise. */
export interface ConjectureWitness {
  readonly graph6: string;
  readonly vertices: number;
  readonly edges: readonly Edge[];
  readonly reason: string;
  /** The output. */
  readonly paths: readonly Path[];
  readonly optimum: readonly Path[];
  /** The command, or from `testConjecture` the call, that shows it again. */
  readonly replay: string;
}

/** How much of one source of graphs a conjecture was tried on. */
export interface ConjectureCoverage extends Readonly<ConjectureCounts> {
  /** Such as "trees of 9 to 15 vertices". */
  readonly source: string;
}

/** It holds no timing, so equal runs give equal bytes. */
export interface ConjectureReport {
  /** `fail` is refuted, and `pass` only not refuted. `incomplete` is neither: see `reason`. */
  readonly verdict: 'pass' | 'fail' | 'incomplete';
  /** Empty if the run was stopped before its module had loaded. */
  readonly statement: string;
  readonly seed: number;
  /** How many cases met the premise and were covered, each a graph with an output and an optimum. */
  readonly exercised: number;
  /** The sources, in the order in which they were tried. A refutation ends the list. */
  readonly coverage: readonly ConjectureCoverage[];
  /** Why the verdict is `incomplete`. */
  readonly reason?: string;
  readonly witness?: ConjectureWitness;
}
