/**
 * Finds the first failure of a claim (a mathematical statement with code that checks it), together
 * with the run in which it happens.
 *
 * The runs are those of APPROX, the paper's algorithm for partitioning a graph into short paths.
 * Its Steps 1 and 2 build a first partition from a matching, and each iteration of Steps 3 and 4
 * changes a few paths. A legal run is any way of making the choices that the paper leaves open. The
 * own run is the one that the solver under test makes.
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
 * The stages that belong to no run of APPROX. They serve our own theorems about trades, which
 * improve its result by replacing a few paths by one path fewer. Each stage has the words with
 * which an explanation names its paths.
 */
export const OUTSIDE_A_RUN: Partial<Record<Stage, string>> = {
  tradeStart: 'the partition before the trades',
  // The two lemmas are about a set U of paths in which no two can be rearranged into better ones.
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
  /**
   * How many iterations of Step 3 (`saves`) and Step 4 (`merges`) come before the failure.
   * `Infinity` means all of them.
   */
  readonly iterations: number;
}

/** A tester that records where its first failure happens. */
export class FaultFinder extends ClaimTester {
  private readonly predecessors = new Predecessors();
  /**
   * The number of partitions seen so far in the solver's own run, or undefined outside that run.
   */
  private ownPartitions?: number;
  /** The stage of the first failure, with the value that `ownPartitions` had then. */
  private first?: { stage: Stage; subject: Stages[Stage]; ownPartitions?: number };
  private ownOutput?: Partition;

  /**
   * Checks one subject. The result is the tester's count of such subjects, and is only passed on.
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
    const run = output ? this.predecessors.runTo(output) : this.runTo(stage, subject);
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
    // This subject belongs to the paper's counting argument. It holds only the output's paths of
    // two vertices, so the output is looked up by those.
    const { twoPaths } = subject;
    return this.predecessors.outputs.find(
      (output) =>
        output.twoPaths.length === twoPaths.length &&
        twoPaths.every(([u, v]) => output.pathOf(u).length === 2 && output.pathOf(u).includes(v)),
    );
  }

  /**
   * Rebuilds the run that leads to a subject: a partition, the result of Step 2 (`attachments`),
   * one iteration of Step 3 or 4 (`along`), or a matching (an array).
   */
  private runTo(stage: Stage, subject: Stages[Stage]): Run | undefined {
    if (subject instanceof Partition) return this.predecessors.runTo(subject);
    if ('attachments' in subject) return { start: subject, saves: [], merges: [] };
    const kind = stage === 'save' ? 'save' : 'merge';
    if ('along' in subject) return this.predecessors.runThrough({ ...subject, kind });
    return Array.isArray(subject) ? this.predecessors.runWith(subject) : undefined;
  }
}
