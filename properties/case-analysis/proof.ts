import type { Defect } from '../../src/certificates/defect';
import type { Graph } from '../../src/graph/graph';
import type { Path } from '../../src/graph/partition';

/** A case in which the statement fails. */
export interface Counterexample {
  readonly defect: Defect;
  /** A purely arithmetical counterexample has no graph. */
  readonly graph?: Graph;
  readonly paths?: readonly Path[];
  readonly optimum?: readonly Path[];
}

/** The result of going through the cases. */
export interface Analysis {
  /** How many different cases it judged. */
  readonly cases: number;
  readonly counterexample?: Counterexample;
}

/** A finite computation that establishes a claim for graphs of every size. */
export interface Proof {
  /** The id of the claim. */
  readonly claim: string;
  /** The kind of evidence, as the gate's table words it. */
  readonly label: string;
  /** What the program goes through. */
  readonly method: string;
  /** Why that covers every graph: the part that no program checks. */
  readonly leftToReader: string;
  /** What the proof assumes. With any one of these dropped, the analysis must fail. */
  readonly hypotheses: readonly string[];
  /** How many cases there are, derived apart from the analysis, which must meet as many. */
  readonly casesDue: () => number;
  readonly analyse: (dropped?: string) => Analysis;
}
