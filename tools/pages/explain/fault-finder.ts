/**
 * Finds the first failure of a claim (a mathematical statement with code that checks it), together
 * with the run of APPROX, the paper's algorithm, in which it happens. A legal run is any way of
 * making the choices that the paper leaves open, and the solver's own run is one of them.
 *
 * A stage is a point in a run, such as the end of a step, and its subject is the data at that
 * point, such as a matching or a partition into paths. A `ClaimTester` receives each stage with its
 * subject, and checks the claims on it. `FaultFinder` also records the stage of the first failure,
 * and keeps a record of how each partition was reached, from which it rebuilds the run that leads
 * there.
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
 * The stages that belong to no run of APPROX, but to our later improvements of its result (the
 * trades). Each has the words with which an explanation names its paths.
 */
export const OUTSIDE_A_RUN: Partial<Record<Stage, string>> = {
  tradeStart: 'the partition before the trades',
  calmPart: 'the paths U of Lemmas A and B',
};

/** A failed claim, with the run in which it fails and the place in that run. */
export interface Fault extends Failure {
  /** A solver that makes the run. It is absent if there is no run, or it cannot be rebuilt. */
  readonly solver?: Solver;
  /** Whether this is the run of the solver being checked, rather than another legal run. */
  readonly isOwnRun: boolean;
  readonly stage?: Stage;
  /** How many iterations of Step 3 (`saves`) and Step 4 (`merges`) come before the failure. */
  readonly iterations: number;
}

/** A tester that records where its first failure happens. */
export class FaultFinder extends ClaimTester {
  private readonly trail = new Predecessors();
  /**
   * The number of partitions seen so far in the solver's own run, or undefined outside that run.
   */
  private ownPartitions?: number;
  /** The stage of the first failure, with the value that `ownPartitions` had then. */
  private first?: { stage: Stage; subject: Stages[Stage]; ownPartitions?: number };
  private ownOutput?: Partition;

  override observe<M extends Stage>(stage: M, subject: Stages[M]): Counter | undefined {
    this.trail.observe(stage, subject);
    if (stage === 'partition' && this.ownPartitions !== undefined) this.ownPartitions++;
    const hadNoFailure = this.failures.size === 0;
    const counter = super.observe(stage, subject);
    if (hadNoFailure && this.failures.size > 0) {
      this.first = { stage, subject, ownPartitions: this.ownPartitions };
    }
    return counter;
  }

  override observeSolver(legal?: LegalRuns): Partition | undefined {
    this.ownPartitions = 0;
    this.ownOutput = super.observeSolver(legal);
    this.ownPartitions = undefined;
    return this.ownOutput;
  }

  /** The first failure. Read it only after all the runs have been checked. */
  get fault(): Fault | undefined {
    const [failure] = this.failures.values();
    if (this.first === undefined) return failure && { ...failure, isOwnRun: true, iterations: 0 };
    const { stage, subject, ownPartitions } = this.first;
    if (stage in OUTSIDE_A_RUN) return { ...failure, stage, isOwnRun: true, iterations: 0 };
    const own = { ...failure, stage, solver: this.suite.solver ?? approx, isOwnRun: true };
    if (ownPartitions !== undefined) return { ...own, iterations: Math.max(0, ownPartitions - 1) };
    const output = this.outputIn(subject);
    if (output && output === this.ownOutput) return { ...own, iterations: Infinity };
    const run = output ? this.trail.runTo(output) : this.runTo(stage, subject);
    const iterations = run ? run.saves.length + run.merges.length : 0;
    return {
      ...failure,
      stage,
      solver: run && solverThatRepeats(run),
      isOwnRun: false,
      iterations,
    };
  }

  /**
   * The output of APPROX that a subject compares with an optimum, if any. The subject of the stage
   * `tokens`, which has `assignments`, holds only the output's 2-paths, so the output is looked up
   * by those.
   */
  private outputIn(subject: Stages[Stage]): Partition | undefined {
    if ('output' in subject) return subject.output;
    if (!('assignments' in subject)) return undefined;
    const { twoPaths } = subject;
    return this.trail.outputs.find(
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
    if (subject instanceof Partition) return this.trail.runTo(subject);
    if ('attachments' in subject) return { start: subject, saves: [], merges: [] };
    if ('along' in subject) {
      return this.trail.runThrough({ ...subject, kind: stage === 'save' ? 'save' : 'merge' });
    }
    return Array.isArray(subject) ? this.trail.runWith(subject) : undefined;
  }
}
