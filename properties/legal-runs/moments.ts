/**
 * A *moment* is a point in a run of the algorithm about which some claim asserts something, such as
 * the end of Step 1. Its *subject* is the data at that point, such as the matching. A claim has one
 * check for each moment that concerns it, so the same checks serve the explorer of all runs, a
 * random run and the solver's own run. Q is the algorithm's partition, Q* an optimal one, M* the
 * matching of Step 1, and M2 the edges by which Step 2 attaches the uncovered vertices V0 to it.
 */
import type { Ledger } from '../../src/analysis/tokens';
import type { Edge } from '../../src/graph/graph';
import type { Matching } from '../../src/graph/matching';
import type { Partition, Path } from '../../src/graph/partition';
import type { Solution } from '../../src/solver/approx';
import type { Move } from '../../src/solver/moves';

/** The end of Step 2. */
export interface Start {
  /** M*. */
  readonly matching: Matching;
  /** M2, each edge with its vertex of V0 first. It determines M1. */
  readonly attachments: readonly Edge[];
  readonly partition: Partition;
}

/** One iteration of Step 3, along a saving path, or of Step 4, along a 6-path. */
export interface Transition {
  readonly before: Partition;
  readonly along: Path;
  readonly after: Partition;
}

/** What a solver returned, and the moves that it reported. */
export interface SolverAccount {
  readonly solution: Solution;
  readonly moves: readonly Move[];
  /** The partition that results from making those moves. */
  readonly replayed: Partition;
  /** Whether the explorer found this run too; undefined where not all runs were explored. */
  readonly amongLegalRuns?: boolean;
}

/** Outputs and optima of one graph. A check compares each output with each optimum. */
export interface Pairs {
  readonly outputs: readonly Partition[];
  /** Empty where no optimum is known. */
  readonly optima: readonly Partition[];
  /** Whether the graph has no other output and no other optimum. */
  readonly areAll: boolean;
}

/** Each moment, with the type of its subject. */
export interface Moments {
  /** M*, after Step 1. */
  matching: Matching;
  /** The result of Step 2. */
  start: Start;
  /** Any partition that a step leaves. It is examined before anything else is asked of it. */
  partition: Partition;
  /** Q before, between and after the iterations of Step 3. */
  state: Partition;
  /** One iteration of Step 3, which saves a singleton. */
  save: Transition;
  /** Q when Step 3 has ended. */
  outputOfA: Partition;
  /** One iteration of Step 4, which merges three 2-paths. */
  merge: Transition;
  /** Q when Step 4 has ended. */
  output: Partition;
  /** Q and Q*, for statements about their sizes alone. */
  comparison: { readonly output: Partition; readonly optimum: Partition };
  /** How the tokens of the 2-paths of Q are shared among the paths of Q*. It needs no graph. */
  ledger: Ledger;
  /** For a user's conjecture, which may look at G, Q and Q* together. */
  pairs: Pairs;
  /** The answer of the solver under test, once for each graph. */
  answer: SolverAccount;
  /**
   * Any partition with the fewest singletons, from which the 4/3 and 13/10 algorithms can start.
   */
  tradeStart: Partition;
  /** Some paths U of a partition, which meet the premise of Lemmas A and B with respect to Q*. */
  calmPart: Partition;
}

/** The name of a moment. */
export type Moment = keyof Moments;

/** An object to which a driver or the explorer shows each moment with its subject. */
export interface Observer {
  observe<M extends Moment>(moment: M, subject: Moments[M]): void;
}
