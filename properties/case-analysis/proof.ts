/**
 * This file defines a proof by cases: a finite computation that establishes a claim (a statement of
 * the paper) for graphs of every size. `registry.ts` lists and runs these proofs. The paper (Chen
 * et al., 2019) gives an algorithm that partitions the vertices of a graph into few paths of at
 * most three vertices.
 */
import type { Defect } from '../../src/certificates/defect';
import type { Graph } from '../../src/graph/graph';
import type { Witness } from '../drivers/witness';

/**
 * A case in which the statement fails. `paths` and `optimum` are the relevant paths of the
 * algorithm's partition and of an optimal one.
 */
export interface Counterexample extends Pick<Witness, 'paths' | 'optimum'> {
  readonly defect: Defect;
  /** A purely arithmetical counterexample has no graph. */
  readonly graph?: Graph;
}

/** The result of going through the cases. */
export interface Analysis {
  /** The number of different cases that were checked. */
  readonly cases: number;
  readonly counterexample?: Counterexample;
}

/** A finite computation that establishes a claim for graphs of every size. */
export interface Proof {
  /** The id of the claim. */
  readonly claim: string;
  /** The kind of evidence, in the words of the report, such as "proved by cases". */
  readonly label: string;
  /** A sentence that says which cases the program goes through. */
  readonly method: string;
  /** The argument that these cases cover every graph. No program checks it. */
  readonly leftToReader: string;
  /** What the proof assumes. With any one of these dropped, the analysis must fail. */
  readonly hypotheses: readonly string[];
  /** The number of cases that the analysis must go through, computed by separate code. */
  readonly expectedCases: () => number;
  /** Goes through the cases, without the hypothesis `dropped` if one is named. */
  readonly analyse: (dropped?: string) => Analysis;
}
