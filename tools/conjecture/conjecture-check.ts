/**
 * Presents a user's conjecture as a `Claim`, the project's type for a statement with code that
 * checks it. The code that tests the project's own claims can then test the conjecture too.
 *
 * A conjecture is about the outputs of APPROX, the approximation algorithm that this project
 * implements. The user writes up to three functions: `when` is the premise that selects the graphs,
 * `improve` changes each output, and `holds` evaluates the statement on an output and an optimum (a
 * partition with the fewest paths).
 *
 * The testing code is the *drivers* in `properties/drivers`. They take a `Suite`, which is a list
 * of claims with a premise. For each graph they run APPROX, and pass the outputs and the optima
 * that they have found to the claim's check.
 */
import type { Claim, Verdict } from '../../properties/claims/claim';
import type { Facts } from '../../properties/claims/facts';
import { NO_OPTIMUM } from '../../properties/claims/shared';
import type { Failure, Suite } from '../../properties/drivers/tester';
import { workingOn } from '../../properties/heartbeat';
import type { Pairs } from '../../properties/legal-runs/stages';
import { defect, type Defect } from '../../src/certificates/defect';
import { toGraph6 } from '../../src/graph/graph6';
import { Graph } from '../../src/graph/graph';
import type { Partition } from '../../src/graph/partition';
import { countOf } from '../../src/printable';
import { improved } from './conjecture';
import { frozenGraph, frozenPartition } from './frozen';
import type { FailingCase, PairSearch, PairsResult } from './pair-search';
import { quickOptimum } from './quick-optimum';
import { noCounts } from './report';
import { BOOLEAN, callUserFunction, UserFunctionError } from './user-function';

/** Limits on the pairs of an output and an optimum, where there are too many to try them all. */
export interface PairLimits {
  /**
   * A limit for a `holds` that reads the whole graph and both partitions, and so needs a call for
   * each pair. After this many such calls, each further graph gets only about `SAMPLED_PAIRS`.
   */
  readonly allowance?: number;
  /** If a graph has more pairs than this, its outputs are compared with one optimum only. */
  readonly mostPairs?: number;
}

const SAMPLED_PAIRS = 500;

/** The description of the failure that the check returns when the conjecture is false. */
export interface Refutation extends Defect {
  readonly counterexample: FailingCase;
  /** If the conjecture has `improve`: the output of APPROX from which it made the partition. */
  readonly beforeImprove?: Partition;
}

/** The refutation in a failure of this check. Any other failure is a fault in our own code. */
export function refutationIn({ claim, defect: found }: Failure): Refutation {
  if ('counterexample' in found) return found as Refutation;
  throw new Error(`${claim.id}: ${found.reason}`);
}

/**
 * The check of one conjecture during one job, which is one portion of the graphs. It counts the
 * graphs and the pairs that it tests.
 */
export class ConjectureCheck {
  readonly counts = noCounts();
  readonly suite: Suite;
  /**
   * The first error in a user's function. After it the premise is false, so the drivers soon end.
   */
  private error?: UserFunctionError;
  /**
   * The graph that the drivers are working on, its frozen copy, and the result of `when` for it.
   */
  private current = { graph: new Graph([]), copy: new Graph([]), meetsPremise: false };
  private allowance: number;
  /** The last graph for which this class had to find an optimum itself, and the result. */
  private lastSolved?: { readonly graph: Graph; readonly optimum?: Partition };

  constructor(
    private readonly pairSearch: PairSearch,
    private readonly limits: PairLimits = {},
  ) {
    this.allowance = limits.allowance ?? Infinity;
    const claim: Claim = {
      id: 'conjecture',
      where: 'a user’s own',
      statement: pairSearch.conjecture.statement,
      why: '',
      uses: [],
      checks: { pairs: (pairs, facts) => this.check(pairs, facts) },
    };
    this.suite = { claims: [claim], premise: (graph) => this.meetsPremise(graph) };
  }

  /** The drivers treat an exception as a refutation, so an error is thrown only after they end. */
  throwIfUserError(): void {
    if (this.error !== undefined) throw this.error;
  }

  /**
   * Calls `when`. The result is cached, because the drivers ask several times about one graph. The
   * empty graph, which can arise while a counterexample is made smaller, never meets the premise.
   */
  private meetsPremise(graph: Graph): boolean {
    if (this.error !== undefined || graph.order === 0) return false;
    if (graph === this.current.graph) return this.current.meetsPremise;
    workingOn(graph);
    const { conjecture } = this.pairSearch;
    const copy = frozenGraph(graph);
    const when = (): unknown => conjecture.when === undefined || conjecture.when(copy);
    const meetsPremise =
      this.keepingError(graph, () => callUserFunction('when', BOOLEAN, when)) ?? false;
    this.current = { graph, copy, meetsPremise };
    this.counts.graphs++;
    if (meetsPremise) this.counts.premiseMet++;
    return meetsPremise;
  }

  /**
   * Chooses the optima to pair with the outputs. Normally these are all that the driver found, but
   * only one is used if there would be too many pairs. If the driver found none, this looks for
   * one.
   */
  private optimaFor({ outputs, optima }: Pairs, facts: Facts): readonly Partition[] {
    const { graph } = facts;
    if (optima.length > 0) {
      const areTooMany = outputs.length * optima.length > (this.limits.mostPairs ?? Infinity);
      return areTooMany ? [facts.optimum ?? optima[0]] : optima;
    }
    if (this.lastSolved?.graph !== graph) {
      this.lastSolved = { graph, optimum: quickOptimum(graph) };
      if (this.lastSolved.optimum === undefined) this.counts.withoutOptimum++;
    }
    return this.lastSolved.optimum ? [this.lastSolved.optimum] : [];
  }

  /** Tests one graph. The verdict `vacuous` means that nothing was tested. */
  private check(pairs: Pairs, facts: Facts): Verdict | Refutation {
    if (!this.meetsPremise(facts.graph)) return 'vacuous';
    const optima = this.optimaFor(pairs, facts);
    if (optima.length === 0) return NO_OPTIMUM;
    const result = this.keepingError(facts.graph, () => this.search(pairs.outputs, optima));
    if (result === undefined) return 'vacuous';
    const { covered, readsEverything, counterexample, beforeImprove } = result;
    // The search stops at a counterexample, so the other pairs of that graph are not counted.
    this.counts.exercised += counterexample ? 1 : covered;
    if (counterexample !== undefined) {
      const { output, optimum, reason } = counterexample;
      const sizes = `an output of ${countOf(output.size, 'path')} and an optimum of ${optimum.size}`;
      return { ...defect(reason ?? `it is false for ${sizes}`), counterexample, beforeImprove };
    }
    if (readsEverything) this.allowance -= covered;
    const allPairs = pairs.outputs.length * pairs.optima.length;
    if (pairs.areAll && covered === allPairs) this.counts.inFull++;
    return 'holds';
  }

  /** Applies `improve` to each output of the current graph, and then tests `holds` on the pairs. */
  private search(
    approxOutputs: readonly Partition[],
    optima: readonly Partition[],
  ): PairsResult & Pick<Refutation, 'beforeImprove'> {
    const { conjecture } = this.pairSearch;
    const graph = this.current.copy;
    const outputs = conjecture.improve
      ? approxOutputs.map((output) => improved(conjecture, graph, output))
      : approxOutputs;
    const maxCalls = this.allowance > 0 ? Infinity : SAMPLED_PAIRS;
    const result = this.pairSearch.search({ graph, outputs, optima }, maxCalls);
    if (result.counterexample === undefined || outputs === approxOutputs) return result;
    const before = approxOutputs[outputs.indexOf(result.counterexample.output)];
    return { ...result, beforeImprove: frozenPartition(before) };
  }

  /**
   * Runs `call`. If a user's function fails in it, this adds the graph to the message, stores the
   * error for `throwIfUserError`, and returns undefined.
   */
  private keepingError<Result>(graph: Graph, call: () => Result): Result | undefined {
    try {
      return call();
    } catch (error) {
      if (!(error instanceof UserFunctionError)) throw error;
      const order = countOf(graph.order, 'vertex', 'vertices');
      error.message += `, on the graph ${toGraph6(graph)} (graph6, ${order})`;
      this.error = error;
      return undefined;
    }
  }
}
