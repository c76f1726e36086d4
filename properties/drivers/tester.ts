/**
 * This file holds the `ClaimTester`, which runs the checks of the claims and counts their results.
 * A *claim* is a mathematical statement, with code that checks it. Most claims are about APPROX,
 * the paper's algorithm for partitioning a graph into few paths of at most three vertices. The
 * *drivers* in this folder choose graphs and runs of APPROX, and pass them to a tester.
 *
 * - A *stage* is a point of a run that a claim is about, such as `output`. Its *subject* is the
 *   data at that point, such as a partition.
 * - A *suite* is the set of claims being checked. A *control* is a suite that is wrong on purpose
 *   and must fail.
 * - A *test graph* is a graph, possibly with partitions that its generator built it around.
 * - A *token* is the unit of cost that the paper's analysis gives each 2-path of an output, and
 *   then shares among the paths of an optimal partition.
 * - The *kind* of evidence says how a subject was obtained, for example `exhaustive` or `sampled`.
 *
 * Three things must stay true. A subject counts as evidence only if it was decided and satisfied
 * the "if" part of the claim. A check returns `vacuous` where that part is false. An exception in a
 * check or a solver is a failure, never a pass. And the failure that is kept for a claim does not
 * depend on the order of the graphs.
 */
import { TokenDistribution } from '../../src/analysis/tokens';
import type { TokenRule } from '../../src/analysis/token-rules';
import { defect, type Defect } from '../../src/certificates/defect';
import { toGraph6 } from '../../src/graph/graph6';
import { Graph, type Edge } from '../../src/graph/graph';
import { Partition, type Path } from '../../src/graph/partition';
import { approx } from '../../src/solver/approx';
import { NO_OPTIMUM, type Claim, type StageCheck, type Verdict } from '../claims/claim';
import { Facts, type FactsOptions } from '../claims/facts';
import { REAL_IMPLEMENTATION, type Implementation } from '../claims/implementation';
import { partitionValid } from '../claims/problem/partition-valid';
import type { TestGraph } from '../generators/test-graph';
import { recordProgress, recordCurrentGraph } from '../heartbeat';
import type { LegalRuns } from '../legal-runs/explorer';
import type { Stage, Stages, Observer } from '../legal-runs/stages';
import { observeSolverRun, type Solver } from '../legal-runs/solver-run';
import { DEFAULT_KIND, OutcomeCounts, type Counter, type Recorder } from './outcome-counts';
import { count, type EvidenceKind, type Tallies } from './tally';

/** The claims to check and, for a control, the faulty code that replaces the real code. */
export interface Suite {
  readonly claims: readonly Claim[];
  /** The solver to run in place of `approx`. */
  readonly solver?: Solver;
  /** The rules by which tokens are shared out, in place of the paper's Fig. 8. */
  readonly scheme?: readonly TokenRule[];
  /** Replacements for other code that the checks call, such as our improved algorithms. */
  readonly implementation?: Partial<Implementation>;
  /** The id of the control that this suite is, if it is one. */
  readonly control?: string;
  /** Selects the graphs that the claims are about; by default, all. The drivers skip the others. */
  readonly premise?: (graph: Graph) => boolean;
}

/** A claim that failed, with all that is needed to make it fail again. */
export interface Failure {
  readonly claim: Claim;
  readonly defect: Defect;
  readonly testGraph: TestGraph;
  readonly seed: number;
  /** The algorithm's partition and the optimum at the failure, if the subject has them. */
  readonly paths?: readonly Path[];
  readonly optimum?: readonly Path[];
}

/** One claim's check of a stage, with the functions that count its outcomes. */
interface CountedCheck {
  readonly claim: Claim;
  readonly check: StageCheck<Stage>;
  /**
   * Counts a subject on which the check was decided and not `vacuous`, under a kind of evidence.
   */
  readonly recordEvidence: Recorder;
  /** Counts one of the special cases that the claim names. The check calls it. */
  readonly recordCase: Recorder;
  readonly recordUndecided: Recorder;
}

/** Checks the claims of a suite on every subject that it is given, and counts the outcomes. */
export class ClaimTester implements Observer {
  /** For each claim that failed, its failure on the smallest graph. */
  readonly failures = new Map<string, Failure>();
  /** The true values for the current graph, such as its optimum, computed on demand. */
  facts = new Facts(new Graph([]));
  private testGraph: TestGraph = { graph: this.facts.graph };
  /** How many outputs could not be compared with an optimum. */
  private withoutOptimum = 0;
  private readonly stages = new Map<Stage, { checks: CountedCheck[]; counts: OutcomeCounts }>();

  constructor(readonly suite: Suite) {
    for (const claim of suite.claims) {
      const checks = Object.entries(claim.checks ?? {}) as [Stage, StageCheck<Stage>][];
      for (const [stage, check] of checks) {
        const atStage = this.stages.get(stage) ?? { checks: [], counts: new OutcomeCounts() };
        const recordEvidence = atStage.counts.recorderFor(claim, 'kinds');
        const recordCase = atStage.counts.recorderFor(claim, 'cases');
        const recordUndecided = atStage.counts.recorderFor(claim, 'undecided');
        atStage.checks.push({ claim, check, recordEvidence, recordCase, recordUndecided });
        this.stages.set(stage, atStage);
      }
    }
  }

  /** Whether the suite is a control that replaces the solver by a faulty one. */
  get hasFaultySolver(): boolean {
    return this.suite.solver !== undefined;
  }

  /** Whether the suite's `premise` selects this graph. */
  admits(graph: Graph): boolean {
    return this.suite.premise?.(graph) ?? true;
  }

  /**
   * Starts on the next graph. Every subject until the next call belongs to this graph. `given`
   * holds what the caller already knows about it, such as an optimal partition.
   */
  begin(testGraph: TestGraph, seed: number, given: FactsOptions = {}): void {
    // `planted` is the partition that the generator built the graph around. Unlike a proved optimum
    // in `given`, it is used as the optimum only if its size equals a lower bound.
    const { graph, optimum: planted } = testGraph;
    // A job that makes neither this call nor `recordProgress` for a long time is stopped as hung.
    recordCurrentGraph(graph);
    this.testGraph = testGraph;
    const implementation = { ...REAL_IMPLEMENTATION, ...this.suite.implementation };
    this.facts = new Facts(graph, { implementation, ...given, seed, planted });
  }

  /**
   * Runs every check of a stage on a subject. `kind` marks a subject as only a sample. Otherwise it
   * is recorded under `DEFAULT_KIND`, a placeholder that `moveCountsTo` later replaces by the real
   * kind.
   *
   * The recorders only note the outcomes of the current subject. `finishSubject` then increments
   * one counter, which belongs to that whole set of outcomes. For example, with two checks A and B,
   * all subjects on which A holds and B is vacuous share a counter, and those on which both hold
   * share another. Unless a check fails, this returns that counter, so that the caller can count an
   * equal subject later without checking it again.
   */
  observe<M extends Stage>(stage: M, subject: Stages[M], kind?: 'sampled'): Counter | undefined {
    recordProgress();
    const atStage = this.stages.get(stage);
    if (atStage === undefined) return undefined;
    let refuted = false;
    for (const { claim, check, recordEvidence, recordCase, recordUndecided } of atStage.checks) {
      let verdict: Verdict;
      try {
        verdict = check(subject, this.facts, recordCase);
      } catch (error) {
        verdict = exceptionAsDefect('the check', error);
      }
      if (verdict === 'holds') recordEvidence(kind ?? DEFAULT_KIND);
      else if (verdict === 'vacuous') continue;
      else if ('undecided' in verdict) recordUndecided(verdict.undecided);
      else {
        refuted = true;
        recordEvidence(kind ?? DEFAULT_KIND);
        this.fail(claim, verdict, subject);
      }
    }
    const counter = atStage.counts.finishSubject();
    return refuted ? undefined : counter;
  }

  /** Whether any claim of the suite has a check for this stage. */
  checksAt(stage: Stage): boolean {
    return this.stages.has(stage);
  }

  /** Whether any claim of the suite compares an output with an optimal partition. */
  get needsOptima(): boolean {
    return this.stages.has('tokens') || this.stages.has('comparison');
  }

  /**
   * Shares the tokens of the 2-paths of an output among the paths of an optimum, and checks them.
   */
  observeTokens(twoPaths: readonly Edge[], optimum: Partition): Counter | undefined {
    return this.observe('tokens', new TokenDistribution(twoPaths, optimum, this.suite.scheme));
  }

  /**
   * Compares an output with one optimal partition, if one is known. The stage `pairs` is for a
   * statement that a user wrote for `tripath conjecture`. It gets lists of outputs and optima, and
   * `listsAreComplete` says whether the graph has no others.
   */
  compareWithOptimum(output: Partition): void {
    if (!this.needsOptima && !this.checksAt('pairs')) return;
    const { optimum } = this.facts;
    this.observe('pairs', {
      outputs: [output],
      optima: optimum ? [optimum] : [],
      listsAreComplete: false,
    });
    if (!this.needsOptima) return;
    if (optimum === undefined) this.withoutOptimum++;
    else {
      this.observe('comparison', { output, optimum });
      this.observeTokens(output.twoPaths, optimum);
    }
  }

  /**
   * Checks the solver's own run, and returns its output. `legal` holds all runs that the paper
   * allows, if they are known. An exception counts as a failure of the claim `partition-valid`.
   */
  observeSolver(legal?: LegalRuns): Partition | undefined {
    try {
      return observeSolverRun(this.facts.graph, this.suite.solver ?? approx, this, legal);
    } catch (error) {
      this.fail(partitionValid, exceptionAsDefect('the solver', error));
      return undefined;
    }
  }

  /**
   * Moves the counts into `tallies`, the totals for each claim, as evidence of this kind. The stage
   * `answer` is an exception. Its subject is all that the solver returned: the final partition (the
   * subject of `output`) together with a certificate, which is data for verifying it. Checks of
   * that stage always count as the kind `certified`.
   */
  moveCountsTo(tallies: Tallies, kind: EvidenceKind): Tallies {
    for (const [stage, { counts }] of this.stages) {
      counts.moveCountsTo(tallies, stage === 'answer' ? 'certified' : kind);
    }
    for (const { id, checks } of this.suite.claims) {
      if (this.withoutOptimum === 0 || !(checks?.tokens || checks?.comparison)) continue;
      count(tallies, id, 'undecided', NO_OPTIMUM.undecided, this.withoutOptimum);
    }
    this.withoutOptimum = 0;
    return tallies;
  }

  /** Records a failure, unless the claim has already failed on this graph or a smaller one. */
  private fail(claim: Claim, found: Defect, subject?: Stages[Stage]): void {
    const { testGraph } = this;
    const { graph, seed } = this.facts;
    const earlier = this.failures.get(claim.id);
    if (earlier && !isSmaller(graph, earlier.testGraph.graph)) return;
    const partitions = subject && partitionsIn(subject, this.facts);
    this.failures.set(claim.id, { claim, defect: found, testGraph, seed, ...partitions });
  }
}

/**
 * Describes an exception as a defect. It fails the claim, but a control that fails only in this way
 * does not count as detected.
 */
function exceptionAsDefect(what: string, error: unknown): Defect & { readonly isBreakdown: true } {
  return { ...defect(`${what} broke down: ${String(error)}`), isBreakdown: true };
}

/** A total order on graphs, so that the failure kept does not depend on how work is divided. */
function isSmaller(a: Graph, b: Graph): boolean {
  const difference = a.order - b.order || a.size - b.size;
  return difference === 0 ? a !== b && toGraph6(a) < toGraph6(b) : difference < 0;
}

/**
 * The partitions that a report displays for a failure on this subject. The subjects of the stages
 * are told apart by their fields.
 */
function partitionsIn(subject: Stages[Stage], facts: Facts): Pick<Failure, 'paths' | 'optimum'> {
  // The shares of the tokens.
  if ('assignments' in subject) return { paths: subject.twoPaths, optimum: subject.optimum.paths };
  // A partition alone, such as an output.
  if (subject instanceof Partition) return { paths: subject.paths, optimum: facts.optimum?.paths };
  // Lists of outputs and optima.
  if ('outputs' in subject) return {};
  // One output and one optimum.
  if ('output' in subject) return { paths: subject.output.paths, optimum: subject.optimum.paths };
  // One iteration of APPROX, from one partition to the next.
  if ('before' in subject) return { paths: subject.before.paths };
  // The solver's answer.
  if ('solution' in subject) return { paths: subject.solution.partition.paths };
  // The result of the second step of APPROX, or else the matching of its first step.
  return { paths: 'partition' in subject ? subject.partition.paths : subject };
}
