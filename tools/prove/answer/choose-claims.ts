/**
 * Chooses which theorems the proof assistant Coq should prove about a user's *answer*, which is a
 * partition of a graph's vertices into paths of at most three vertices. It also finds any
 * certificates, the data for those proofs, that the answer lacks. There are two kinds:
 *
 * - A *barrier* is a set of vertices that proves that no partition has fewer singletons (paths of
 *   one vertex).
 * - *Weights*, one number for each vertex, prove a lower bound on the number of paths.
 *
 * Nothing here has to be trusted: if this file asks for a false theorem or supplies a wrong
 * certificate, Coq rejects the proof.
 */
import type { Check, CheckId } from '../../../src/api/certify/certification';
import type { NumberedSubmission } from '../../../src/api/certify/numbered-submission';
import { checkWeights, weightedBound, type Weights } from '../../../src/certificates/weights';
import type { Deadline } from '../../../src/exact/deadline';
import { barrierWeights, findWeights } from '../../../src/exact/subgradient';
import type { Graph } from '../../../src/graph/graph';
import { algorithmA } from '../../../src/solver/approx';
import type { AnswerClaims, AnswerTheorem } from './coq-files';

/**
 * Returns the *claims*: the theorems to prove, with the data that their proofs need. `checks` is
 * what the TypeScript checkers found. Coq is asked nothing if the paths are not a partition. The
 * theorems about singletons and about the ratio are chosen only if the checks for them hold. The
 * lower bound and the theorem that the answer is optimal depend instead on the weights that this
 * function chooses.
 */
export function chooseClaims(
  graph: Graph,
  { paths, lowerBound, certificate: given }: NumberedSubmission,
  checks: readonly Check[],
  deadline: Deadline,
): AnswerClaims | undefined {
  const holds = (id: CheckId): boolean =>
    checks.some((check) => check.id === id && check.status === 'holds');
  if (!holds('valid')) return undefined;

  // Algorithm A is the first three steps of our solver. It gives a partition with the fewest
  // singletons, and a barrier.
  const reference = algorithmA(graph);
  const ourBarrier = reference.certificate.singletonBarrier ?? [];
  // The theorem about singletons uses the user's barrier if that is valid, and otherwise ours.
  const barrier = (holds('singletonBarrier') && given.singletonBarrier) || ourBarrier;

  // Coq checks lower bounds only in the form of weights, so our barrier is converted to weights. A
  // valid barrier of the user's would prove the same bound.
  let weights = barrierWeights(graph, ourBarrier);
  let bound = weightedBound(graph, weights);
  const keepIfStronger = (other: Weights): void => {
    const otherBound = weightedBound(graph, other);
    if (otherBound > bound) [weights, bound] = [other, otherBound];
  };
  // `checkWeights` returns a defect, or undefined if the weights are well formed.
  if (given.weights && !checkWeights(graph, given.weights)) keepIfStronger(given.weights);
  // Search for better weights only if the answer asserts a stronger bound than is proved so far.
  // An optimal answer asserts that its own number of paths is a lower bound.
  const statedBound = lowerBound && holds('lowerBound') ? lowerBound : 0;
  if (bound < (holds('optimal') ? paths.length : statedBound)) {
    keepIfStronger(findWeights(graph, reference.partition, ourBarrier, deadline).weights);
  }

  const applies: Record<AnswerTheorem, boolean> = {
    answer_is_partition: true,
    answer_has_fewest_singletons: holds('fewest-singletons'),
    // A merge turns three paths of two vertices into two paths of three. A partition with the
    // fewest singletons and no merge left has at most 13/9 times the fewest paths.
    answer_is_within_13_9: holds('fewest-singletons') && holds('no-merge'),
    no_partition_is_below_bound: true,
    answer_is_optimal: paths.length <= bound,
  };
  const theorems = (Object.keys(applies) as AnswerTheorem[]).filter((name) => applies[name]);
  return { theorems, paths, barrier, weights, bound };
}
