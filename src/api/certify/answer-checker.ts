/**
 * Decides single statements about a submitted *answer*, which claims to partition a graph into
 * paths of at most three vertices.
 *
 * A *barrier* is a set of vertices which proves that a matching is maximum, or that a partition has
 * the fewest *singletons* (paths of one vertex). *Weights*, one for each vertex, prove a lower
 * bound on the number of paths. A *merge* and a *short trade* are ways to rearrange a few paths
 * into one fewer. `src/certificates` defines and checks them all. Where the answer lacks a barrier
 * or weights, our solver supplies them, and they are checked in the same way.
 */
import { checkBarrierIsSet } from '../../certificates/defect';
import { checkMaximumMatching } from '../../certificates/matching';
import { checkNoMergeLeft } from '../../certificates/no-merge';
import { checkNoShortTradeLeft } from '../../certificates/no-trade';
import { checkDisjointPaths, checkPartition } from '../../certificates/partition';
import { checkFewestSingletons, provenLowerBound } from '../../certificates/singletons';
import { checkWeights, weightedBound, type Weights } from '../../certificates/weights';
import type { Deadline } from '../../exact/deadline';
import { searchOptimum, type Bounds } from '../../exact/optimum';
import type { Graph, Vertex } from '../../graph/graph';
import type { Matching } from '../../graph/matching';
import { components } from '../../graph/operations';
import { Partition, type Path } from '../../graph/partition';
import { countOf } from '../../printable';
import { checkedLocalSearch, checkedSolution } from '../checked';
import type { Solution } from '../../solver/approx';
import type { NumberedSubmission } from './numbered-submission';
import { holds, holdsUnless, NO_PARTITION, refuted, type Outcome } from './outcome';

/**
 * The source of a lower bound. `weights` are the answer's own, `our weights` are computed here, and
 * HiGHS is an integer programming solver.
 */
export type BoundSource = 'barrier' | 'weights' | 'our weights' | 'exact search' | 'HiGHS';

/** Bounds on the optimum, and the source of the lower one. */
export interface SourcedBounds extends Bounds {
  readonly source: BoundSource;
}

export class AnswerChecker {
  /** Whether the paths are a 3-path partition. */
  readonly validity: Outcome;
  /** The paths, if they are valid. */
  readonly partition?: Partition;
  private checkedReference?: Solution;

  constructor(
    private readonly graph: Graph,
    paths: readonly Path[],
  ) {
    const defect = checkPartition(graph, paths);
    this.validity = holdsUnless(defect, `a partition into ${countOf(paths.length, 'path')}`);
    if (defect === undefined) this.partition = new Partition(paths);
  }

  /** The solution of APPROX, our default algorithm. It is computed on first use. */
  private get reference(): Solution {
    return (this.checkedReference ??= checkedSolution(this.graph, 'approx'));
  }

  /** Whether this barrier proves that no partition has fewer singletons. */
  singletonBarrier(barrier: readonly Vertex[]): Outcome {
    if (this.partition === undefined) return NO_PARTITION;
    const count = countOf(this.partition.singletons.length, 'singleton');
    const defect = checkFewestSingletons(this.graph, this.partition, barrier);
    return holdsUnless(defect, `${count}, and a barrier proves that no partition has fewer`);
  }

  /**
   * Whether no partition has fewer singletons. A refutation lists the singletons of each component
   * that has too many.
   */
  fewestSingletons(): Outcome {
    if (this.partition === undefined) return NO_PARTITION;
    const { partition: best, certificate } = this.reference;
    const outcome = this.singletonBarrier(certificate.singletonBarrier ?? []);
    if (outcome.status === 'holds') return outcome;
    const count = countOf(this.partition.singletons.length, 'singleton');
    const surplus = surplusSingletons(this.graph, this.partition, best);
    return refuted(`${count}, but a partition with ${best.singletons.length} exists`, surplus);
  }

  noMerge(): Outcome {
    if (this.partition === undefined) return NO_PARTITION;
    const defect = checkNoMergeLeft(this.graph, this.partition.twoPaths);
    return holdsUnless(defect, 'no three 2-paths can be merged');
  }

  noShortTrade(): Outcome {
    if (this.partition === undefined) return NO_PARTITION;
    return holdsUnless(checkNoShortTradeLeft(this.graph, this.partition), 'no short trade is left');
  }

  /** Whether the weights are well formed. Any such weights prove some bound, however low. */
  weights(weights: Weights): Outcome {
    const defect = checkWeights(this.graph, weights);
    if (defect !== undefined) return refuted(defect.reason, defect.offending);
    return holds(`the weights prove a lower bound of ${weightedBound(this.graph, weights)}`);
  }

  /** Whether these edges are a maximum matching. */
  matching(matching: Matching): Outcome {
    const defect = checkDisjointPaths(this.graph, matching);
    if (defect !== undefined) return refuted(defect.reason, defect.offending);
    const size = countOf(matching.length, 'edge');
    const most = this.reference.certificate.matching.length;
    if (matching.length < most) return refuted(`${size}, but a matching with ${most} exists`);
    return this.matchingBarrier(this.reference.certificate.matchingBarrier, matching);
  }

  /** Whether this barrier proves the matching maximum. The default is our solver's matching. */
  matchingBarrier(
    barrier: readonly Vertex[],
    matching = this.reference.certificate.matching,
  ): Outcome {
    const defect = checkMaximumMatching(this.graph, matching, barrier);
    if (defect !== undefined) return refuted(defect.reason, defect.offending);
    return holds(
      `a barrier proves that no matching has more than ${countOf(matching.length, 'edge')}`,
    );
  }

  /**
   * Bounds on the optimum, from ever slower methods, until `isEnough` accepts them or the deadline
   * passes. Each entry is at least as tight as the one before. The answer's own certificate comes
   * first, so an answer that it proves needs no search.
   */
  async boundOptimum(
    isEnough: (bounds: Bounds) => boolean,
    { singletonBarrier = [], weights }: NumberedSubmission['certificate'],
    deadline: Deadline,
  ): Promise<SourcedBounds[]> {
    const { graph, partition } = this;
    const known: SourcedBounds[] = [];
    let best: Bounds = { lowerBound: 0, upperBound: partition?.size ?? graph.order };
    const isEnoughWith = (source: BoundSource, lower: number, upper = Infinity): boolean => {
      const lowerBound = Math.max(best.lowerBound, lower);
      best = { lowerBound, upperBound: Math.min(best.upperBound, upper) };
      known.push({ ...best, source });
      return isEnough(best);
    };

    const barrier = checkBarrierIsSet(graph, singletonBarrier) ? [] : singletonBarrier;
    if (isEnoughWith('barrier', provenLowerBound(graph, barrier))) return known;
    const isUsable = weights !== undefined && checkWeights(graph, weights) === undefined;
    if (isUsable && isEnoughWith('weights', weightedBound(graph, weights))) return known;

    const { reference } = this;
    if (isEnoughWith('barrier', reference.lowerBound, reference.partition.size)) return known;
    const ours = checkedLocalSearch(graph, reference, {}, deadline);
    if (isEnoughWith('our weights', ours.lowerBound, ours.partition.size)) return known;

    const start = partition && partition.size < ours.partition.size ? partition : ours.partition;
    const proof = ours.certificate.weights ?? ours.certificate.singletonBarrier ?? [];
    const found = await searchOptimum(graph, start, proof, deadline, ({ lowerBound, upperBound }) =>
      isEnough({ lowerBound: Math.max(lowerBound, best.lowerBound), upperBound }),
    );
    isEnoughWith(found.uncertifiedBound ?? 'exact search', found.lowerBound, found.partition.size);
    return known;
  }
}

/** The singletons of `partition` in each component where `best` has fewer. */
function surplusSingletons(graph: Graph, partition: Partition, best: Partition): Path[] {
  const singletonsIn = (component: readonly Vertex[], of: Partition): Path[] =>
    component.map((vertex) => of.pathOf(vertex)).filter((path) => path.length === 1);
  return components(graph).flatMap((component) => {
    const singletons = singletonsIn(component, partition);
    return singletons.length > singletonsIn(component, best).length ? singletons : [];
  });
}
