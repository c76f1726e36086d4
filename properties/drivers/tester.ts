/**
 * This file holds the `ClaimTester`, which runs the checks of the claims and counts their results. A
 * *claim* is a mathematical statement, with code that checks it. Most claims are about APPROX, the
 * paper's algorithm for partitioning a graph into few paths of at most three vertices. The
 * *drivers* in this folder choose graphs and runs of APPROX, and pass them to a tester.
 *
 * A *stage* is a point of a run that a claim is about, and its *subject* is the data at that point
 * (see `legal-runs/stages.ts`). A *suite* is the set of claims being checked. A *control* is a
 * suite that is wrong on purpose and must fail. A *test graph* is a graph, possibly with partitions
 * that its generator built it around. A *token* is the unit of cost that the paper's analysis gives
 * each 2-path of an output, and a `TokenDistribution` records how the tokens are shared among optimal paths.
 *
 * Three things must stay true. A subject counts as evidence only if it satisfied the claim's
 * premise and was decided. An exception in a check or a solver is a failure, never a pass. And the
 * failure that is kept for a claim does not depend on the order of the graphs.
 */
import { TokenDistribution } from '../../src/analysis/tokens';
import { PAPER_TOKEN_RULES, type TokenRule } from '../../src/analysis/token-rules';
import { defect, type Defect } from '../../src/certificates/defect';
import { toGraph6 } from '../../src/graph/graph6';
import { Graph, type Edge } from '../../src/graph/graph';
import { Partition, type Path } from '../../src/graph/partition';
import { approx } from '../../src/solver/approx';
import type { Claim, RecordCase, StageCheck, Verdict } from '../claims/claim';
import { Facts, type Given } from '../claims/facts';
import { REAL_IMPLEMENTATION, type Implementation } from '../claims/implementation';
import { partitionValid } from '../claims/problem/partition-valid';
import { NO_OPTIMUM } from '../claims/shared';
import type { TestGraph } from '../generators/test-graph';
import { beat, workingOn } from '../heartbeat';
import type { LegalRuns } from '../legal-runs/explorer';
import type { Stage, Stages, Observer } from '../legal-runs/stages';
import { observeSolverRun, type Solver } from '../legal-runs/solver-run';
import { Scorecard, type Counter } from './scorecard';
import { count, type EvidenceKind, type Tallies } from './tally';

/** The claims to check and, for a control, the faulty code that replaces the real code. */
export interface Suite {
  readonly claims: readonly Claim[];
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

/**
 * One claim's check of a stage, with three functions that count its outcomes: `premise` records
 * that the premise held, `recordCase` that a named case occurred, and `undecided` why no verdict was
 * reached.
 */
interface ScoredCheck extends Record<'premise' | 'recordCase' | 'undecided', RecordCase> {
  readonly claim: Claim;
  readonly check: StageCheck<Stage>;
}

/** Checks the claims of a suite on every subject that it is given, and counts the outcomes. */
export class ClaimTester implements Observer {
  /** For each claim that failed, its failure on the smallest graph. */
  readonly failures = new Map<string, Failure>();
  /** The true values for the current graph, such as its optimum, computed on demand. */
  facts = new Facts(new Graph([]));
  private testGraph: TestGraph = { graph: this.facts.graph };
  private seed = 0;
  /** How many outputs could not be compared with an optimum. */
  private withoutOptimum = 0;
  private readonly stages = new Map<Stage, { checks: ScoredCheck[]; score: Scorecard }>();
  private readonly implementation: Implementation;

  constructor(readonly suite: Suite) {
    this.implementation = { ...REAL_IMPLEMENTATION, ...suite.implementation };
    for (const claim of suite.claims) {
      const checks = Object.entries(claim.checks ?? {}) as [Stage, StageCheck<Stage>][];
      for (const [stage, check] of checks) {
        const at = this.stages.get(stage) ?? { checks: [], score: new Scorecard() };
        const parts = ['kinds', 'cases', 'undecided'] as const;
        const [premise, recordCase, undecided] = parts.map((part) => at.score.noter(claim, part));
        at.checks.push({ claim, check, premise, recordCase, undecided });
        this.stages.set(stage, at);
      }
    }
  }

  /** Whether a graph meets the premise of the suite. */
  admits(graph: Graph): boolean {
    return this.suite.premise?.(graph) ?? true;
  }

  /** Starts on the next graph. Every subject until the next call belongs to this graph. */
  begin(testGraph: TestGraph, seed: number, given: Given = {}): void {
    workingOn(testGraph.graph);
    this.testGraph = testGraph;
    this.seed = seed;
    const implementation = given.implementation ?? this.implementation;
    this.facts = new Facts(testGraph.graph, {
      ...given,
      implementation,
      seed,
      planted: testGraph.optimum,
    });
  }

  /**
   * Runs every check of a stage on a subject. Unless a check fails, it returns the counter that it
   * incremented, so that the caller can count an equal subject later without checking it again.
   * `kind` marks a subject that is only a sample, even if the driver is exhaustive otherwise.
   */
  observe<M extends Stage>(stage: M, subject: Stages[M], kind?: 'sampled'): Counter | undefined {
    beat();
    const at = this.stages.get(stage);
    if (at === undefined) return undefined;
    let refuted = false;
    for (const { claim, check, premise, recordCase, undecided } of at.checks) {
      let verdict: Verdict;
      try {
        verdict = check(subject, this.facts, recordCase);
      } catch (error) {
        verdict = breakdown('the check', error);
      }
      // With the name '', the subject counts as the kind of evidence that `drainInto` is given.
      if (verdict === 'holds') premise(kind ?? '');
      else if (verdict === 'vacuous') continue;
      else if ('undecided' in verdict) undecided(verdict.undecided);
      else {
        refuted = true;
        premise(kind ?? '');
        this.fail(claim, verdict, subject);
      }
    }
    const counter = at.score.close();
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

  /** Whether any claim looks at the graph, an output and an optimal partition together. */
  get needsPairs(): boolean {
    return this.stages.has('pairs');
  }

  /**
   * Shares the tokens of the 2-paths of an output among the paths of an optimum, and checks them.
   */
  observeTokens(twoPaths: readonly Edge[], optimum: Partition): Counter | undefined {
    return this.observe(
      'tokens',
      new TokenDistribution(twoPaths, optimum, this.suite.scheme ?? PAPER_TOKEN_RULES),
    );
  }

  /** Compares an output with one optimal partition, if one is known. */
  compareWithOptimum(output: Partition): void {
    if (!this.needsOptima && !this.needsPairs) return;
    const { optimum } = this.facts;
    this.observe('pairs', { outputs: [output], optima: optimum ? [optimum] : [], areAll: false });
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
      this.fail(partitionValid, breakdown('the solver', error));
      return undefined;
    }
  }

  /**
   * Moves the counts into `tallies`, the totals for each claim, as evidence of this kind. Checks of
   * the solver's answer always count as `certified`.
   */
  drainInto(tallies: Tallies, kind: EvidenceKind): Tallies {
    for (const [stage, { score }] of this.stages) {
      score.drainInto(tallies, stage === 'answer' ? 'certified' : kind);
    }
    for (const { id, checks } of this.withoutOptimum > 0 ? this.suite.claims : []) {
      if (!checks?.tokens && !checks?.comparison) continue;
      count(tallies, id, 'undecided', NO_OPTIMUM.undecided, this.withoutOptimum);
    }
    this.withoutOptimum = 0;
    return tallies;
  }

  /** Records a failure, unless the claim has already failed on this graph or a smaller one. */
  private fail(claim: Claim, found: Defect, subject?: Stages[Stage]): void {
    const earlier = this.failures.get(claim.id);
    if (earlier && !isSmaller(this.testGraph.graph, earlier.testGraph.graph)) return;
    const { testGraph, seed } = this;
    const partitions = subject && partitionsIn(subject, this.facts);
    this.failures.set(claim.id, { claim, defect: found, testGraph, seed, ...partitions });
  }
}

/**
 * Describes an exception as a defect. It fails the claim, but a control that fails only in this way
 * does not count as detected.
 */
function breakdown(what: string, error: unknown): Defect & { readonly isBreakdown: true } {
  return { ...defect(`${what} broke down: ${String(error)}`), isBreakdown: true };
}

/** A total order on graphs, so that the failure kept does not depend on how work is divided. */
function isSmaller(a: Graph, b: Graph): boolean {
  const difference = a.order - b.order || a.size - b.size;
  return difference === 0 ? a !== b && toGraph6(a) < toGraph6(b) : difference < 0;
}

/** The partitions that a report displays for a failure on this subject. */
function partitionsIn(subject: Stages[Stage], facts: Facts): Pick<Failure, 'paths' | 'optimum'> {
  if (subject instanceof TokenDistribution)
    return { paths: subject.twoPaths, optimum: subject.optimum.paths };
  if (subject instanceof Partition) return { paths: subject.paths, optimum: facts.optimum?.paths };
  if ('outputs' in subject) return {};
  if ('output' in subject) return { paths: subject.output.paths, optimum: subject.optimum.paths };
  if ('before' in subject) return { paths: subject.before.paths };
  if ('solution' in subject) return { paths: subject.solution.partition.paths };
  return { paths: 'partition' in subject ? subject.partition.paths : subject };
}
