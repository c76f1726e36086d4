/**
 * Decides every statement about a submitted *answer*, which claims to partition a graph into paths
 * of at most three vertices: first whether its paths are a partition, have the fewest singletons
 * and leave no merge or short trade, and then each field that it asserts, such as the number of
 * edges or a maximum matching. The fields that bound the optimal number of paths are decided in
 * `bounds.ts`.
 *
 * A k-path has k vertices, and a *singleton* has one. A *merge* turns three 2-paths into two
 * 3-paths. The *short trades* are the merge and three larger rearrangements. Each replaces k paths
 * by k − 1, with k at most 6. For example, one turns a–b, c–g, u–p–q and v–w into a–b–c, g–p–q and
 * u–v–w. A partition with the fewest singletons has at most 13/9 times the optimal number of paths
 * if no merge is left, and at most 4/3 times if no short trade is left.
 *
 * The answer's *certificate* may hold proofs, which `src/certificates` defines and checks. A
 * *barrier* is a set of vertices which proves that a matching is maximum, or that a partition has
 * the fewest singletons. *Weights*, one for each vertex, prove a lower bound on the number of
 * paths. Where the answer lacks a barrier, our solver supplies one, and it is checked in the same
 * way.
 */
import { checkMaximumMatching } from '../../certificates/matching';
import { checkNoMergeLeft } from '../../certificates/no-merge';
import { checkNoShortTradeLeft } from '../../certificates/no-trade';
import { checkDisjointPaths, checkPartition } from '../../certificates/partition';
import { checkFewestSingletons } from '../../certificates/singletons';
import { checkWeights, weightedBound, type Weights } from '../../certificates/weights';
import type { Deadline } from '../../exact/deadline';
import type { Graph, Vertex } from '../../graph/graph';
import { components } from '../../graph/operations';
import { Partition, type Path } from '../../graph/partition';
import { countOf } from '../../printable';
import type { Solution } from '../../solver/approx';
import { checkedSolution } from '../checked';
import type { Ratio } from '../ratio';
import { decideBounds, type AnswerOnGraph, type ProvedRatio } from './bounds';
import type { Expectation } from './certification';
import type { NumberedSubmission } from './numbered-submission';
import { holds, holdsUnless, NO_PARTITION, refuted, type Outcome, type Outcomes } from './outcome';

/**
 * Decides every statement, or says why it cannot. It also lists the ratios between the number of
 * paths and the optimum that follow from those statements. `expect` names what the caller requires
 * of the paths: 'optimal' requires the fewest paths, and 'four-thirds' that no short trade is left.
 * Its other values make no difference here.
 */
export async function decideStatements(
  graph: Graph,
  submission: NumberedSubmission,
  expect: Expectation,
  deadline: Deadline,
): Promise<{ outcomes: Outcomes; ratios: ProvedRatio[] }> {
  const { paths, certificate } = submission;
  const defect = checkPartition(graph, paths);
  const partition = defect === undefined ? new Partition(paths) : undefined;
  let solution: Solution | undefined;
  const ourSolution = (): Solution => (solution ??= checkedSolution(graph, 'approx'));
  // If an optimum is expected, the answer is treated as if it asserted one.
  const optimal = expect === 'optimal' || submission.optimal;
  const answer: AnswerOnGraph = { ...submission, optimal, graph, partition, ourSolution };

  // The answer's own barriers are tried first, so an answer that they prove needs no solver.
  const { matching, matchingBarrier, singletonBarrier, weights } = certificate;
  const matchingBarrierOutcome = matchingBarrier && decideMatchingBarrier(answer, matchingBarrier);
  const singletonBarrierOutcome =
    singletonBarrier && decideSingletonBarrier(answer, singletonBarrier);
  const fewest = isTrue(singletonBarrierOutcome)
    ? singletonBarrierOutcome
    : decideFewestSingletons(answer);
  const noMerge = decideNoMerge(answer);
  const noTrade = decideNoShortTrade(answer);

  const ratios: ProvedRatio[] = [];
  if (isTrue(fewest) && isTrue(noMerge)) ratios.push(ratioByTheorem('13/9', 'merge'));
  if (isTrue(fewest) && isTrue(noTrade)) ratios.push(ratioByTheorem('4/3', 'short trade'));

  const outcomes: Outcomes = {
    valid: holdsUnless(defect, `a partition into ${countOf(paths.length, 'path')}`),
    'fewest-singletons': fewest,
    'no-merge': noMerge,
    // This check is reported only if it is required. The ratio that it proves is always listed.
    'no-trade': expect === 'four-thirds' ? noTrade : undefined,
    vertices: decideCount(submission.vertices, graph.order),
    edges: decideCount(submission.edges, graph.size),
    matching:
      matching &&
      (isTrue(matchingBarrierOutcome) ? matchingBarrierOutcome : decideMatching(answer, matching)),
    matchingBarrier: matchingBarrierOutcome,
    singletonBarrier: singletonBarrierOutcome,
    weights: weights && decideWeights(graph, weights),
    ...(await decideBounds(answer, ratios, deadline)),
  };
  return { outcomes, ratios };
}

/** Whether the statement was made and holds. */
function isTrue(outcome: Outcome | undefined): boolean {
  return outcome?.status === 'holds';
}

/**
 * The ratio of any partition that has the fewest singletons and allows no such `move`. The theorems
 * are `theorem_2_for_any_partition` and `four_thirds` in the project's Coq proofs.
 */
function ratioByTheorem(ratio: Ratio, move: string): ProvedRatio {
  const premise = `a partition with the fewest singletons and no ${move} left`;
  return { ratio, reason: `${premise} is within ${ratio} of the optimum` };
}

/** Whether this barrier proves that no partition has fewer singletons. */
function decideSingletonBarrier(answer: AnswerOnGraph, barrier: readonly Vertex[]): Outcome {
  if (answer.partition === undefined) return NO_PARTITION;
  const count = countOf(answer.partition.singletons.length, 'singleton');
  const defect = checkFewestSingletons(answer.graph, answer.partition, barrier);
  return holdsUnless(defect, `${count}, and a barrier proves that no partition has fewer`);
}

/** Whether no partition has fewer singletons, by the barrier of our own solution. */
function decideFewestSingletons(answer: AnswerOnGraph): Outcome {
  if (answer.partition === undefined) return NO_PARTITION;
  const { partition: best, certificate } = answer.ourSolution();
  const outcome = decideSingletonBarrier(answer, certificate.singletonBarrier ?? []);
  if (isTrue(outcome)) return outcome;
  const count = countOf(answer.partition.singletons.length, 'singleton');
  const surplus = surplusSingletons(answer.graph, answer.partition, best);
  return refuted(`${count}, but a partition with ${best.singletons.length} exists`, surplus);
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

function decideNoMerge({ graph, partition }: AnswerOnGraph): Outcome {
  if (partition === undefined) return NO_PARTITION;
  return holdsUnless(checkNoMergeLeft(graph, partition.twoPaths), 'no three 2-paths can be merged');
}

function decideNoShortTrade({ graph, partition }: AnswerOnGraph): Outcome {
  if (partition === undefined) return NO_PARTITION;
  return holdsUnless(checkNoShortTradeLeft(graph, partition), 'no short trade is left');
}

/** Whether the answer's count of vertices or edges, if it gives one, is right. */
function decideCount(asserted: number | null | undefined, actual: number): Outcome | undefined {
  if (typeof asserted !== 'number') return undefined;
  if (asserted === actual) return holds(`the graph has ${actual}`);
  return refuted(`the answer says ${asserted}, but the graph has ${actual}`);
}

/** Whether the answer's matching is a maximum matching, by the barrier of our own solution. */
function decideMatching(answer: AnswerOnGraph, matching: readonly Path[]): Outcome {
  const defect = checkDisjointPaths(answer.graph, matching);
  if (defect !== undefined) return refuted(defect.reason, defect.offending);
  const { matching: largest, matchingBarrier } = answer.ourSolution().certificate;
  if (matching.length >= largest.length) return decideMatchingBarrier(answer, matchingBarrier);
  const size = countOf(matching.length, 'edge');
  return refuted(`${size}, but a matching with ${largest.length} exists`);
}

/** Whether this barrier proves the answer's matching maximum, or ours if the answer has none. */
function decideMatchingBarrier(answer: AnswerOnGraph, barrier: readonly Vertex[]): Outcome {
  const matching = answer.certificate.matching ?? answer.ourSolution().certificate.matching;
  const size = countOf(matching.length, 'edge');
  const defect = checkMaximumMatching(answer.graph, matching, barrier);
  return holdsUnless(defect, `a barrier proves that no matching has more than ${size}`);
}

/** Whether the weights are well formed. Any such weights prove some bound, however low. */
function decideWeights(graph: Graph, weights: Weights): Outcome {
  const defect = checkWeights(graph, weights);
  if (defect !== undefined) return refuted(defect.reason, defect.offending);
  return holds(`the weights prove a lower bound of ${weightedBound(graph, weights)}`);
}
