/**
 * This file lists the points in a run of APPROX at which the claims are checked. APPROX is the
 * paper's algorithm for partitioning a graph G into few paths of at most three vertices, and a
 * *claim* is a mathematical statement with code that checks it.
 *
 * Such a point, for example the end of Step 1, is called a *stage*. Its *subject* is the data at
 * that point, for example the matching. A claim has one check for each stage that concerns it, so
 * the same checks serve for every way of producing runs.
 *
 * Step 1 finds a maximum matching M*. Step 2 attaches unmatched vertices to its edges. Step 3
 * removes *singletons*, the paths of one vertex. It finds a *saving path* from a singleton to a
 * 2-path (a path of two vertices), whose edges are outside and inside the partition in turn.
 * Swapping the two kinds of edge puts the singleton on a 3-path. Step 4 turns three 2-paths along a
 * 6-path into two 3-paths, while it can. Q is the algorithm's partition, and Q* is an optimal one.
 * The paper leaves some choices open, so it allows many runs on one graph.
 */
import type { TokenDistribution } from '../../src/analysis/tokens';
import type { Edge } from '../../src/graph/graph';
import type { Matching } from '../../src/graph/matching';
import type { Partition, Path } from '../../src/graph/partition';
import type { Solution } from '../../src/solver/approx';
import type { Move } from '../../src/solver/moves';

/** The end of Step 2. */
export interface Start {
  /** The maximum matching M* of Step 1. */
  readonly matching: Matching;
  /** The edges that attach unmatched vertices to M*, each with its unmatched vertex first. */
  readonly attachments: readonly Edge[];
  readonly partition: Partition;
}

/** One iteration of Step 3, along a saving path, or of Step 4, along a 6-path. */
export interface Transition {
  readonly before: Partition;
  readonly along: Path;
  readonly after: Partition;
}

/** What a solver returned, and the *moves*, or changes to its partition, that it reported. */
export interface SolverResult {
  readonly solution: Solution;
  readonly moves: readonly Move[];
  /** The partition that results from making those moves. */
  readonly replayed: Partition;
  /**
   * Whether the paper allows this run. It is known only on a graph that is so small that the caller
   * listed all allowed runs.
   */
  readonly amongLegalRuns?: boolean;
}

/** Outputs and optima of one graph. A check compares each output with each optimum. */
export interface Pairs {
  readonly outputs: readonly Partition[];
  /** Empty where no optimum is known. */
  readonly optima: readonly Partition[];
  /** Whether the graph has no other output and no other optimum. */
  readonly listsAreComplete: boolean;
}

/** Each stage, with the type of its subject. */
export interface Stages {
  /** M*, after Step 1. */
  matching: Matching;
  /** The result of Step 2, from which Step 3 starts. */
  start: Start;
  /**
   * Each new partition of Steps 2 to 4, for the checks that it is valid. A partition is passed to
   * this stage first, because the checks of the other stages assume that it is valid.
   */
  partition: Partition;
  /** Q before, between and after the iterations of Step 3, for the checks of that step alone. */
  state: Partition;
  /** One iteration of Step 3, which saves a singleton. */
  save: Transition;
  /** Q when Step 3 has ended. The paper calls Steps 1 to 3 Algorithm A. */
  outputOfA: Partition;
  /** One iteration of Step 4, which merges three 2-paths. */
  merge: Transition;
  /** Q when Step 4 has ended. */
  output: Partition;
  /** Q and Q*, for statements about their sizes alone. */
  comparison: { readonly output: Partition; readonly optimum: Partition };
  /**
   * The paper's analysis gives each 2-path of Q one *token*, a unit of cost, and shares it among
   * the paths of Q*. This records the shares, which depend only on Q and Q*.
   */
  tokens: TokenDistribution;
  /** For a user's conjecture, which may look at G, Q and Q* together. */
  pairs: Pairs;
  /** The answer of the solver under test, once for each graph. */
  answer: SolverResult;
  /**
   * Any partition with the fewest singletons. Our own algorithms with the approximation ratios 4/3
   * and 13/10 start from one, and improve it by *trades*, which replace a few paths by one path
   * fewer.
   */
  tradeStart: Partition;
  /**
   * A *calm* set of paths, for two lemmas of our own about local search. It is not part of a run.
   * It is stored as a `Partition`, but need not cover all vertices. Call an edge *good* if both its
   * ends lie on one path of Q*. A set is calm if no two of its paths can be improved in either of
   * these ways:
   * - One path can cover their vertices.
   * - They have at most five vertices, and two other paths on those vertices have more good edges.
   */
  calmPart: Partition;
}

/** The name of a stage. */
export type Stage = keyof Stages;

/** An object that is called at each stage of a run, with the subject of that stage. */
export interface Observer {
  observe<S extends Stage>(stage: S, subject: Stages[S]): void;
}
