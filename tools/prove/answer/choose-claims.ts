/**
 * Chooses which theorems Coq should prove about an answer, and finds the certificates that the
 * answer lacks. Nothing here has to be trusted: if it asks for a false theorem or supplies a wrong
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
 * `checks` is what the TypeScript checkers found. Coq is asked to prove only what they found to
 * hold, so it is asked nothing if the paths are not a partition.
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

  const reference = algorithmA(graph);
  const ourBarrier = reference.certificate.singletonBarrier ?? [];
  const barrier = (holds('singletonBarrier') && given.singletonBarrier) || ourBarrier;

  // Coq checks every bound as one from weights, of which the barrier's bound is a special case.
  let weights = barrierWeights(graph, ourBarrier);
  let bound = weightedBound(graph, weights);
  const keepIfStronger = (other: Weights): void => {
    const otherBound = weightedBound(graph, other);
    if (otherBound > bound) [weights, bound] = [other, otherBound];
  };
  if (given.weights && !checkWeights(graph, given.weights)) keepIfStronger(given.weights);
  const asserted = holds('optimal') ? paths.length : holds('lowerBound') ? lowerBound : 0;
  if (bound < (asserted ?? 0)) {
    keepIfStronger(findWeights(graph, reference.partition, ourBarrier, deadline).weights);
  }

  const applies: Record<AnswerTheorem, boolean> = {
    answer_is_partition: true,
    answer_has_fewest_singletons: holds('fewest-singletons'),
    answer_is_within_13_9: holds('fewest-singletons') && holds('no-merge'),
    no_partition_is_below_bound: true,
    answer_is_optimal: paths.length <= bound,
  };
  const theorems = (Object.keys(applies) as AnswerTheorem[]).filter((name) => applies[name]);
  return { theorems, paths, barrier, weights, bound };
}
