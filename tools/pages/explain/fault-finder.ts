/**
 * Finds the first failure of a claim (a mathematical statement with code that checks it), together
 * with the run in which it happens.
 *
 * The runs are those of APPROX, the paper's algorithm for partitioning a graph into short paths.
 * Its Steps 1 and 2 build a first partition from a matching, and then each iteration of Step 3
 * removes a path of one vertex, and each of Step 4 turns three paths into two. A `Run` lists these
 * three parts as `start`, `saves` and `merges`. A legal run is any way of making the choices that
 * the paper leaves open. The own run is the one that the solver under test makes.
 *
 * A stage is a point in a run, such as the end of a step, and its subject is the data at that
 * point, such as a partition. A `ClaimTester` receives each stage with its subject, and checks the
 * claims of its `suite`, which may also name a solver to test in place of ours. `FaultFinder` also
 * records the stage of the first failure and how each partition was reached, so that it can rebuild
 * the run.
 */
import { ClaimTester, type Failure } from '../../../properties/drivers/tester';
import type { LegalRuns } from '../../../properties/legal-runs/explorer';
import { solverThatRepeats } from '../../../properties/legal-runs/run-as-solver';
import type { Stage, Stages } from '../../../properties/legal-runs/stages';
import type { Run } from '../../../properties/legal-runs/run';
import type { Solver } from '../../../properties/legal-runs/solver-run';
import { Predecessors } from '../../../properties/legal-runs/predecessors';
import type { Counter } from '../../../properties/drivers/outcome-counts';
import { Partition } from '../../../src/graph/partition';
import { approx } from '../../../src/solver/approx';

/**
 * The stages that belong to no run of APPROX. They serve claims of our own about improving a
 * partition by small changes. Each stage has the words with which an explanation names its paths.
 */
export const OUTSIDE_A_RUN: Partial<Record<Stage, string>> = {
  // A trade replaces a few paths by one path fewer.
  tradeStart: 'the partition before the trades',
  // Lemmas A and B (lemma-a.ts and lemma-b.ts in properties/claims/beyond) are about a set U of
  // paths that they call calm. No two paths of U can be rearranged into one. Nor can two with at
  // most five vertices be rearranged so that more of their edges have both ends on one optimal
  // path.
  calmPart: 'the paths U of Lemmas A and B',
};

/** A failed claim, with the run in which it fails and the place in that run. */
export interface Fault extends Failure {
  /** A solver that makes the run. It is absent if there is no run, or it cannot be rebuilt. */
  readonly solver?: Solver;
  /** Whether the claim fails in a legal run other than the own run. */
  readonly isOtherRun?: boolean;
  /** The stage at which the check fails. It is absent if the solver threw an exception. */
  readonly stage?: Stage;
  /** How many iterations of Steps 3 and 4 come before the failure. `Infinity` means all of them. */
  readonly iterations: number;
}

/** A tester that records where its first failure happens. */
export class FaultFinder extends ClaimTester {
  /** It records how each partition was reached, and can then give a run that leads to it. */
  private readonly predecessors = new Predecessors();
  /**
   * The number of partitions seen so far in the solver's own run, or undefined outside that run.
   */
  private ownPartitions?: number;
  /** The stage of the first failure, with the value that `ownPartitions` had then. */
  private first?: { stage: Stage; subject: Stages[Stage]; ownPartitions?: number };
  private ownOutput?: Partition;

  /**
   * Checks one subject, and records the stage if this is the first failure. It returns what
   * `ClaimTester` returns: a counter with which the caller can count an equal subject without
   * checking it again, or undefined if a check fails or the stage has none.
   */
  override observe<M extends Stage>(stage: M, subject: Stages[M]): Counter | undefined {
    this.predecessors.observe(stage, subject);
    if (stage === 'partition' && this.ownPartitions !== undefined) this.ownPartitions++;
    const hadNoFailure = this.failures.size === 0;
    const counter = super.observe(stage, subject);
    if (hadNoFailure && this.failures.size > 0) {
      this.first = { stage, subject, ownPartitions: this.ownPartitions };
    }
    return counter;
  }

  /**
   * Checks the own run, which calls `observe` at each stage, and returns its output. If `legal` is
   * given, the tester also checks that the run is one of those.
   */
  override observeSolver(legal?: LegalRuns): Partition | undefined {
    this.ownPartitions = 0;
    this.ownOutput = super.observeSolver(legal);
    this.ownPartitions = undefined;
    return this.ownOutput;
  }

  /** The first failure. Read it only after all the runs have been checked. */
  get fault(): Fault | undefined {
    const [failure] = this.failures.values();
    return failure && { ...failure, stage: this.first?.stage, ...this.runOfFailure() };
  }

  private runOfFailure(): Pick<Fault, 'solver' | 'isOtherRun' | 'iterations'> {
    // No run is shown if the solver threw before any check failed, or if the stage has no run.
    if (this.first === undefined || this.first.stage in OUTSIDE_A_RUN) return { iterations: 0 };
    const { stage, subject, ownPartitions } = this.first;
    const solver = this.suite.solver ?? approx;
    // The check failed during the own run, in which each iteration adds one partition to the first.
    if (ownPartitions !== undefined) return { solver, iterations: Math.max(0, ownPartitions - 1) };
    const output = this.outputIn(subject);
    // The check failed after the own run, when its output was compared with an optimum.
    if (output && output === this.ownOutput) return { solver, iterations: Infinity };
    // Otherwise it failed in another legal run, which has to be rebuilt.
    const run = output ? this.predecessors.runTo(output) : this.rebuildRun(stage, subject);
    const iterations = run ? run.saves.length + run.merges.length : 0;
    return { solver: run && solverThatRepeats(run), isOtherRun: true, iterations };
  }

  /**
   * The output of APPROX that a subject compares with an optimum, if it does so. The type of a
   * subject is recognised by its fields.
   */
  private outputIn(subject: Stages[Stage]): Partition | undefined {
    if ('output' in subject) return subject.output;
    if (!('assignments' in subject)) return undefined;
    // This subject belongs to the paper's proof of its ratio, in which each two-vertex path of the
    // output divides one unit among the optimal paths, as `assignments` records. It holds those
    // `twoPaths` and not the output. The check depends on nothing else in the output, so any output
    // with the same two-vertex paths will do.
    const { twoPaths } = subject;
    return this.predecessors.outputs.find(
      (output) =>
        output.twoPaths.length === twoPaths.length &&
        twoPaths.every(([u, v]) => output.pathOf(u).length === 2 && output.pathOf(u).includes(v)),
    );
  }

  /** Rebuilds a run as far as a subject, whose type is again recognised by its fields. */
  private rebuildRun(stage: Stage, subject: Stages[Stage]): Run | undefined {
    if (subject instanceof Partition) return this.predecessors.runTo(subject);
    // The subject is the result of Step 2, so the run has no iterations yet.
    if ('attachments' in subject) return { start: subject, saves: [], merges: [] };
    // If the subject is one iteration, `along` is the path that it changes. The run ends with it.
    const kind = stage === 'save' ? 'save' : 'merge';
    if ('along' in subject) return this.predecessors.runThrough({ ...subject, kind });
    // An array is the matching of Step 1. The run has that matching, and ends after Step 2.
    return Array.isArray(subject) ? this.predecessors.runWith(subject) : undefined;
  }
}
