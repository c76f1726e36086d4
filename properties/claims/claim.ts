/**
 * This folder holds the *claims*, one in each file, and this file defines their type. A claim is a
 * statement of the paper that this project implements (Chen et al., 2019), or one of our own. It is
 * an object that has the statement, the reason why it is true, and checks that are short enough to
 * compare with the statement. The reports and the documentation are generated from these objects.
 *
 * The paper's *algorithm* partitions the vertices of a graph into few paths of at most three
 * vertices, and leaves some choices open. The *solver* is our implementation, which makes those
 * choices in one way. The *drivers* (see `properties/drivers`) run the solver on many graphs, also
 * try all or some of the other ways to make the choices, and call the checks.
 *
 * Two things must stay true. A check compares with exhaustive search or with a verified
 * certificate, never with the unchecked result of the solver. And it returns `holds` only if the
 * premise was true and the conclusion was tested; otherwise it returns `vacuous` or says why it is
 * undecided.
 */
import type { Defect } from '../../src/certificates/defect';
import type { Graph } from '../../src/graph/graph';
import type { Stage, Stages } from '../legal-runs/stages';
import type { Facts } from './facts';
import type { Implementation } from './implementation';

/**
 * The result of one check. `vacuous` means that the statement's premise was false, and never counts
 * as a pass. A `Defect` describes a failure.
 */
export type Verdict = 'holds' | 'vacuous' | Undecided | Defect;

/** The check lacks something that it needs, such as the optimum of a large graph. */
export interface Undecided {
  readonly undecided: string;
}

/** The check needs exhaustive search, which is not affordable on this graph. */
export const TOO_LARGE: Undecided = { undecided: 'the graph is too large for exhaustive search' };
/** The check needs an optimal partition, and none could be found and proved optimal. */
export const NO_OPTIMUM: Undecided = { undecided: 'no optimum is known' };
/**
 * The check needs the size of a maximum matching, or the fewest one-vertex paths of any partition.
 * On a large graph these come from the solver's *certificate*, its proof of the value, and that
 * proof was rejected.
 */
export const TRUE_VALUE_UNKNOWN: Undecided = { undecided: 'the solver gave no valid certificate' };

/** A check calls this to record that its input falls under one of the claim's `cases`. */
export type RecordCase = (caseName: string) => void;

/**
 * The check of a claim at one *stage*, a point in a run of the algorithm such as the end of its
 * first step (see `legal-runs/stages.ts`). `subject` is the data at that point, and `facts` has
 * the graph and true values such as its optimum.
 */
export type StageCheck<M extends Stage> = (
  subject: Stages[M],
  facts: Facts,
  recordCase: RecordCase,
) => Verdict;

/** The checks of one claim, by the stage at which each is called. */
export type Checks = { readonly [M in Stage]?: StageCheck<M> };

/** A check that builds its own graphs, instead of receiving them from a driver. */
export interface Demonstration {
  /**
   * `instance` is for a statement about particular graphs. `counted` is for a bound on a running
   * time, which is checked by counting operations.
   */
  readonly evidence: 'instance' | 'counted';
  /** Runs the check. `implementation` replaces the code under test, if it is given. */
  readonly run: (implementation?: Implementation) => DemonstrationResult;
}

/** What a demonstration found. */
export interface DemonstrationResult {
  /** How many runs or outputs it looked at. This is unrelated to the `cases` of a `Claim`. */
  readonly cases: number;
  /** Its measurements, as lines of text for the report. */
  readonly figures: readonly string[];
  /** The graph on which the claim failed, and how, if it did. */
  readonly refutation?: { readonly graph: Graph; readonly defect: Defect };
}

/** A statement of the paper, or one of our own, with the code that checks it. */
export interface Claim {
  readonly id: string;
  /** Its place in the paper. */
  readonly where: string;
  readonly statement: string;
  /** Why it is true, in a few lines. */
  readonly why: string;
  /** The ids of the claims on which that argument rests. */
  readonly uses: readonly string[];
  /**
   * Situations that the checks must encounter, each with the least number of times that a full run
   * of `tripath verify` must record it. This shows that the graphs exercised the claim.
   */
  readonly cases?: Readonly<Record<string, number>>;
  /** The checks that run on every graph that a driver supplies. */
  readonly checks?: Checks;
  readonly demonstration?: Demonstration;
}
