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

/** What a solver says about its own run. */
export interface SolverAccount {
  readonly solution: Solution;
  readonly moves: readonly Move[];
  /** Where those moves lead. */
  readonly replayed: Partition;
  /** Whether the explorer found this run too; undefined where not all runs were explored. */
  readonly amongLegalRuns?: boolean;
}

/** Outputs and optima of one graph, each to be set against each. */
export interface Pairs {
  readonly outputs: readonly Partition[];
  /** Empty where no optimum is known. */
  readonly optima: readonly Partition[];
  /** Whether the graph has no other output and no other optimum. */
  readonly areAll: boolean;
}

/** The moments of a run at which the paper asserts something, each with what it speaks of. */
export interface Moments {
  /** M*, after Step 1. */
  matching: Matching;
  start: Start;
  /** Any partition that a step leaves. It is examined before anything else is asked of it. */
  partition: Partition;
  /** Q before, between and after the iterations of Step 3. */
  state: Partition;
  save: Transition;
  /** Q when Step 3 has ended. */
  outputOfA: Partition;
  merge: Transition;
  /** Q when Step 4 has ended. */
  output: Partition;
  /** Q and Q*, for statements about their sizes alone. */
  comparison: { readonly output: Partition; readonly optimum: Partition };
  /** The tokens of Q2, handed to Q*. These statements do not see the graph. */
  ledger: Ledger;
  /** For a user's conjecture, which may look at G, Q and Q* together. */
  pairs: Pairs;
  answer: SolverAccount;
  /** Any partition with the fewest singletons, from which the 4/3 and 13/10 algorithms can start. */
  tradeStart: Partition;
  /** Some paths U of a partition, which meet the premise of Lemmas A and B with respect to Q*. */
  calmPart: Partition;
}

export type Moment = keyof Moments;

/** Is shown each moment of a run. */
export interface Observer {
  observe<M extends Moment>(moment: M, subject: Moments[M]): void;
}
