/** A conjecture as a trial, which the gate's drivers take like any other. */
import type { Claim, Verdict } from '../../properties/claims/claim';
import type { Facts } from '../../properties/claims/facts';
import { NO_OPTIMUM } from '../../properties/claims/shared';
import type { Failure, Trial } from '../../properties/drivers/examiner';
import { workingOn } from '../../properties/heartbeat';
import type { Pairs } from '../../properties/legal-runs/moments';
import { defect, type Defect } from '../../src/certificates/defect';
import { toGraph6 } from '../../src/graph/graph6';
import { Graph } from '../../src/graph/graph';
import type { Partition } from '../../src/graph/partition';
import { countOf } from '../../src/printable';
import { ask, Misbehaviour } from './ask';
import type { ConjectureCase } from './conjecture';
import { noCounts } from './counts';
import { frozenGraph } from './frozen';
import type { PairSearch } from './pair-search';
import { quickOptimum } from './quick-optimum';

/** Where the pairs of a graph are too many. */
export interface PairLimits {
  /** Once this many pairs were read in full, with no call saved, later such graphs are sampled. */
  readonly allowance?: number;
  /** With more pairs than this, the outputs meet only one optimum: the planted one, if any is. */
  readonly mostPairs?: number;
}

/** How many pairs such a graph then gets. */
const SAMPLED_PAIRS = 500;

interface Refutation extends Defect {
  readonly counterexample: ConjectureCase;
}

/** The case in which a failure of this trial found the conjecture false. */
export function counterexampleIn({ claim, defect: found }: Failure): ConjectureCase {
  if ('counterexample' in found) return (found as Refutation).counterexample;
  throw new Error(`${claim.id}: ${found.reason}`);
}

/** Counts what is tried. After a misbehaviour it admits no graph, so that any driver soon ends. */
export class Inquiry {
  readonly counts = noCounts();
  readonly trial: Trial;
  private misbehaviour?: Misbehaviour;
  private inHand = { graph: new Graph([]), copy: new Graph([]), isAdmitted: false };
  private allowance: number;
  private lastSearched?: { readonly graph: Graph; readonly optimum?: Partition };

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
    this.trial = { claims: [claim], premise: (graph) => this.admits(graph) };
  }

  /** The drivers would take an exception for a refutation, so it is kept until they have ended. */
  throwIfMisbehaved(): void {
    if (this.misbehaviour !== undefined) throw this.misbehaviour;
  }

  /** It is asked more than once about a graph. The shrinker may offer the empty one. */
  private admits(graph: Graph): boolean {
    if (this.misbehaviour !== undefined || graph.order === 0) return false;
    if (graph === this.inHand.graph) return this.inHand.isAdmitted;
    workingOn(graph);
    const { conjecture } = this.pairSearch;
    const copy = frozenGraph(graph);
    const isMet = (): unknown => conjecture.when === undefined || conjecture.when(copy);
    const isAdmitted = this.guarded(graph, () => ask('when', isMet)) ?? false;
    this.inHand = { graph, copy, isAdmitted };
    this.counts.graphs++;
    if (isAdmitted) this.counts.premiseMet++;
    return isAdmitted;
  }

  /** One optimum where the driver has too many, or none. */
  private optimaFor({ outputs, optima }: Pairs, facts: Facts): readonly Partition[] {
    const { graph } = facts;
    if (optima.length > 0) {
      const areTooMany = outputs.length * optima.length > (this.limits.mostPairs ?? Infinity);
      return areTooMany ? [facts.optimum ?? optima[0]] : optima;
    }
    if (this.lastSearched?.graph !== graph) {
      this.lastSearched = { graph, optimum: quickOptimum(graph) };
      if (this.lastSearched.optimum === undefined) this.counts.withoutOptimum++;
    }
    return this.lastSearched.optimum ? [this.lastSearched.optimum] : [];
  }

  private check(pairs: Pairs, facts: Facts): Verdict | Refutation {
    if (!this.admits(facts.graph)) return 'vacuous';
    const optima = this.optimaFor(pairs, facts);
    if (optima.length === 0) return NO_OPTIMUM;
    const { counts, inHand, pairSearch } = this;
    const field = { graph: inHand.copy, outputs: pairs.outputs, optima };
    const mostCalls = this.allowance > 0 ? Infinity : SAMPLED_PAIRS;
    const outcome = this.guarded(inHand.graph, () => pairSearch.search(field, mostCalls));
    if (outcome === undefined) return 'vacuous';
    const { covered, readsEverything, counterexample } = outcome;
    // The search stops at a counterexample, and the other pairs of its graph do not count.
    counts.exercised += counterexample ? 1 : covered;
    if (counterexample !== undefined) return refutationBy(counterexample);
    if (readsEverything) this.allowance -= covered;
    if (pairs.areAll && covered === pairs.outputs.length * pairs.optima.length) counts.inFull++;
    return 'holds';
  }

  private guarded<Result>(graph: Graph, call: () => Result): Result | undefined {
    try {
      return this.misbehaviour === undefined ? call() : undefined;
    } catch (error) {
      if (!(error instanceof Misbehaviour)) throw error;
      const order = countOf(graph.order, 'vertex', 'vertices');
      error.message += `, on the graph ${toGraph6(graph)} (graph6, ${order})`;
      this.misbehaviour = error;
      return undefined;
    }
  }
}

function refutationBy(counterexample: ConjectureCase): Refutation {
  const { output, optimum } = counterexample;
  const reason = `it is false for an output of ${countOf(output.size, 'path')} and an optimum of ${optimum.size}`;
  return { ...defect(reason), counterexample };
}
