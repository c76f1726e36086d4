/**
 * Presents a user's conjecture as a `Claim`, the project's type for a statement with code that
 * checks it. The code that tests the project's own claims can then test the conjecture too.
 *
 * A conjecture is about the outputs of APPROX, the approximation algorithm that this project
 * implements. The user writes up to three functions: `when` is the premise that selects the graphs,
 * `improve` changes each output, and `holds` evaluates the statement on an output and an optimum (a
 * partition with the fewest paths).
 *
 * The testing code is in `properties/drivers`. A *driver* runs APPROX on each graph, and passes the
 * outputs and the optima that it has found to a `ClaimTester`. The tester calls the claim's check
 * on them, and stores any failure. `Facts` holds the graph and, if it is known, one optimum.
 *
 * A *pair* is one output with one optimum, and `PairSearch` tests `holds` on all the pairs of a
 * graph. It watches what `holds` reads. If that is only the number of paths, for example, then one
 * call decides every pair with the same numbers of paths.
 */
import { NO_OPTIMUM, type Claim, type Verdict } from '../../properties/claims/claim';
import type { Facts } from '../../properties/claims/facts';
import { ClaimTester, type Failure } from '../../properties/drivers/tester';
import { recordCurrentGraph } from '../../properties/heartbeat';
import type { Pairs } from '../../properties/legal-runs/stages';
import { defect, type Defect } from '../../src/certificates/defect';
import { toGraph6 } from '../../src/graph/graph6';
import { Graph } from '../../src/graph/graph';
import type { Partition } from '../../src/graph/partition';
import { countOf } from '../../src/printable';
import { improved } from './conjecture';
import { frozenGraph } from './frozen';
import type { FailingCase, PairSearch } from './pair-search';
import { quickOptimum } from './quick-optimum';
import { noCounts } from './report';
import { BOOLEAN, callUserFunction, UserFunctionError } from './user-function';

/** Limits on the pairs of an output and an optimum, where there are too many to try them all. */
export interface PairLimits {
  /**
   * A limit for a `holds` that reads the whole graph and both partitions, and so needs a call for
   * each pair. After this many such calls, each further graph gets only about `CALLS_AFTER_BUDGET`
   * calls.
   */
  readonly callBudget?: number;
  /** If a graph has more pairs than this, its outputs are compared with one optimum only. */
  readonly maxPairs?: number;
}

/**
 * The calls for each graph once the `callBudget` is spent. Each tests one pair, of which a graph
 * may have over 20,000.
 */
const CALLS_AFTER_BUDGET = 500;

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
  /** How many graphs and pairs have been tested so far. */
  readonly counts = noCounts();
  /**
   * The first error in a user's function. After it the premise is false, so the drivers soon end.
   */
  private error?: UserFunctionError;
  /**
   * The graph that the drivers are working on, its frozen copy, and the result of `when` for it.
   */
  private current = { graph: new Graph([]), copy: new Graph([]), meetsPremise: false };
  /** The calls that have counted against `limits.callBudget`. */
  private calls = 0;
  /** The last graph for which this class had to find an optimum itself, and the result. */
  private lastSolved?: { readonly graph: Graph; readonly optimum?: Partition };

  constructor(
    private readonly pairSearch: PairSearch,
    private readonly limits: PairLimits,
  ) {}

  /**
   * Calls `drive` with a tester of the conjecture, to which `drive` must pass some graphs. Returns
   * the failures that the tester stored, by the id of the claim.
   *
   * @throws UserFunctionError if a function of the conjecture throws or returns a wrong value.
   */
  failuresIn(drive: (tester: ClaimTester) => void): ReadonlyMap<string, Failure> {
    const claim: Claim = {
      id: 'conjecture',
      where: 'a user’s own',
      statement: this.pairSearch.conjecture.statement,
      why: '',
      uses: [],
      checks: { pairs: (pairs, facts) => this.check(pairs, facts) },
    };
    const tester = new ClaimTester({ claims: [claim], premise: (graph) => this.admits(graph) });
    drive(tester);
    // A tester treats an exception as a refutation, so the error is thrown only now.
    if (this.error !== undefined) throw this.error;
    return tester.failures;
  }

  /**
   * Whether a graph meets the premise `when`. The result is cached, because the drivers ask several
   * times about one graph. The empty graph, which can arise while a counterexample is made smaller,
   * never meets the premise.
   */
  private admits(graph: Graph): boolean {
    if (this.error !== undefined || graph.order === 0) return false;
    if (graph === this.current.graph) return this.current.meetsPremise;
    recordCurrentGraph(graph); // The main thread names this graph if a user's function never returns.
    const { conjecture } = this.pairSearch;
    const copy = frozenGraph(graph);
    const when = (): unknown => conjecture.when === undefined || conjecture.when(copy);
    const meetsPremise =
      this.guarded(graph, () => callUserFunction('when', BOOLEAN, when)) ?? false;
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
      const areTooMany = outputs.length * optima.length > (this.limits.maxPairs ?? Infinity);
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
    if (!this.admits(facts.graph)) return 'vacuous';
    const optima = this.optimaFor(pairs, facts);
    if (optima.length === 0) return NO_OPTIMUM;
    return this.guarded(facts.graph, () => this.testPairs(pairs, optima)) ?? 'vacuous';
  }

  /** Applies `improve` to each output of the current graph, and tests `holds` with these optima. */
  private testPairs(pairs: Pairs, optima: readonly Partition[]): 'holds' | Refutation {
    const { conjecture } = this.pairSearch;
    const graph = this.current.copy;
    const outputs = conjecture.improve
      ? pairs.outputs.map((output) => improved(conjecture, graph, output))
      : pairs.outputs;
    const maxCalls =
      this.calls < (this.limits.callBudget ?? Infinity) ? Infinity : CALLS_AFTER_BUDGET;
    const result = this.pairSearch.search({ graph, outputs, optima }, maxCalls);
    const { pairsDecided, readsEverything, counterexample } = result;
    // `exercised` counts the pairs tested. The search stops at a counterexample, so the other pairs
    // of that graph are not counted.
    this.counts.exercised += counterexample ? 1 : pairsDecided;
    if (counterexample !== undefined) {
      const { output, optimum, reason } = counterexample;
      const sizes = `an output of ${countOf(output.size, 'path')} and an optimum of ${optimum.size}`;
      const beforeImprove = conjecture.improve && pairs.outputs[outputs.indexOf(output)];
      return { ...defect(reason ?? `it is false for ${sizes}`), counterexample, beforeImprove };
    }
    // If `holds` reads everything, then each pair took one call.
    if (readsEverything) this.calls += pairsDecided;
    // `inFull` counts the graphs on which all pairs were tested. `listsAreComplete` says that the
    // driver listed every output and every optimum, and not just a sample.
    const allPairs = pairs.outputs.length * pairs.optima.length;
    if (pairs.listsAreComplete && pairsDecided === allPairs) this.counts.inFull++;
    return 'holds';
  }

  /**
   * Runs `call`. If a user's function fails in it, this adds the graph to the message, stores the
   * error for `failuresIn`, and returns undefined.
   */
  private guarded<Result>(graph: Graph, call: () => Result): Result | undefined {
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
