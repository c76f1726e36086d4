/**
 * Decides what a submitted *answer* says about the *optimum*, the fewest paths of at most three
 * vertices into which a graph can be partitioned. The answer is such a partition. It may assert a
 * `lowerBound` on the optimum, that it is `optimal`, or that it has at most `ratio` times the
 * optimum. Each of these says that the optimum is at least some count, so one search decides all
 * three.
 *
 * A lower bound has a *certificate*, which can be checked in linear time, if it comes from a
 * *barrier* (a set of vertices) or from *weights* (one for each vertex). `src/certificates` defines
 * both. A bound from the exact search has none. That search may use HiGHS, an integer programming
 * solver.
 */
import { checkBarrierIsSet } from '../../certificates/defect';
import { provenLowerBound } from '../../certificates/singletons';
import { checkWeights, weightedBound } from '../../certificates/weights';
import type { Deadline } from '../../exact/deadline';
import { searchOptimum, type Bounds } from '../../exact/optimum';
import type { Graph } from '../../graph/graph';
import type { Partition } from '../../graph/partition';
import { countOf } from '../../printable';
import type { Solution } from '../../solver/approx';
import { checkedLocalSearch } from '../checked';
import { boundNeededFor, implies } from '../ratio';
import type { Certification } from './certification';
import type { NumberedSubmission } from './numbered-submission';
import { holds, NO_PARTITION, refuted, undecided, type Outcome, type Outcomes } from './outcome';

/** A submitted answer, with the graph that it is about. */
export interface AnswerOnGraph extends NumberedSubmission {
  readonly graph: Graph;
  /** The answer's paths, if they are a valid partition. */
  readonly partition?: Partition;
  /** The solution of our default algorithm. It is computed on first use. */
  readonly ourSolution: () => Solution;
}

/** A ratio that a theorem guarantees for the answer, and the reason. */
export type ProvedRatio = Certification['ratios'][number];

/** For each source of a lower bound, the words before and after what it proves. */
const WORDS = {
  barrier: ['a barrier proves', ''],
  weights: ["the answer's weights prove", ''],
  'our weights': ['weights that we computed and checked prove', ''],
  'exact search': ['the exact search proves', '; this bound has no certificate'],
  HiGHS: ['the exact search proves', '; this bound rests on HiGHS and has no certificate'],
};

type Source = keyof typeof WORDS;

/** The tightest bounds on the optimum that are known once `source` has been tried. */
type SourcedBounds = Bounds & { readonly source: Source };

/** Decides those of the three fields that the answer has. A ratio in `ratios` needs no search. */
export async function decideBounds(
  answer: AnswerOnGraph,
  ratios: readonly ProvedRatio[],
  deadline: Deadline,
): Promise<Outcomes> {
  const { partition, ratio, lowerBound, optimal } = answer;
  const theorem = ratios.find((proved) => ratio && implies(proved.ratio, ratio));
  const counts: number[] = [];
  if (ratio && partition && !theorem) counts.push(boundNeededFor(ratio, partition.size));
  if (typeof lowerBound === 'number') counts.push(lowerBound);
  if (optimal && partition) counts.push(partition.size);
  const known = await boundOptimum(answer, counts, deadline);

  const decideRatio = (asserted: string): Outcome => {
    if (theorem !== undefined) return holds(theorem.reason);
    if (partition === undefined) return NO_PARTITION;
    const count = boundNeededFor(asserted, partition.size);
    return decideAtLeast(count, known, `the ratio ${ratio} needs an optimum of at least ${count}`);
  };
  const outcomes: Outcomes = {};
  if (ratio) outcomes.ratio = decideRatio(ratio);
  if (typeof lowerBound === 'number') outcomes.lowerBound = decideAtLeast(lowerBound, known);
  if (optimal) outcomes.optimal = partition ? decideAtLeast(partition.size, known) : NO_PARTITION;
  return outcomes;
}

/**
 * Lists bounds on the optimum from ever slower methods. It stops at the deadline, or when the
 * bounds show for each of `counts` whether the optimum is at least that. The answer's own
 * certificate comes first, so an answer that it proves needs no search.
 */
async function boundOptimum(
  { graph, partition, certificate, ourSolution }: AnswerOnGraph,
  counts: readonly number[],
  deadline: Deadline,
): Promise<SourcedBounds[]> {
  const known: SourcedBounds[] = [];
  const best = { lowerBound: 0, upperBound: partition?.size ?? graph.order };
  /** Whether these bounds, with the best lower bound so far, decide every count. */
  const isEnough = ({ lowerBound, upperBound }: Bounds): boolean =>
    counts.every((count) => count <= Math.max(lowerBound, best.lowerBound) || count > upperBound);
  const record = (source: Source, lowerBound: number, upperBound = Infinity): void => {
    best.lowerBound = Math.max(best.lowerBound, lowerBound);
    best.upperBound = Math.min(best.upperBound, upperBound);
    known.push({ ...best, source });
  };

  const { singletonBarrier = [], weights } = certificate;
  const isSet = checkBarrierIsSet(graph, singletonBarrier) === undefined;
  record('barrier', provenLowerBound(graph, isSet ? singletonBarrier : []));
  if (isEnough(best)) return known;

  const isUsable = weights !== undefined && checkWeights(graph, weights) === undefined;
  if (isUsable) record('weights', weightedBound(graph, weights));
  if (isEnough(best)) return known;

  // The lower bound of our own solution comes from the barrier that our solver found.
  record('barrier', ourSolution().lowerBound, ourSolution().partition.size);
  if (isEnough(best)) return known;

  const ours = checkedLocalSearch(graph, ourSolution(), {}, deadline);
  record('our weights', ours.lowerBound, ours.partition.size);
  if (isEnough(best)) return known;

  const start = partition && partition.size < ours.partition.size ? partition : ours.partition;
  // The search accepts either kind of certificate, and starts from the lower bound that it proves.
  const proof = ours.certificate.weights ?? ours.certificate.singletonBarrier ?? [];
  const found = await searchOptimum(graph, start, proof, deadline, isEnough);
  // `uncertifiedBound` is the name of the method that raised the bound, if one did.
  const source: Source = found.uncertifiedBound ?? 'exact search';
  record(source, found.lowerBound, found.partition.size);
  return known;
}

/** Whether the optimum is at least `count`. The reason opens with `need`, if that is given. */
function decideAtLeast(count: number, known: readonly SourcedBounds[], need?: string): Outcome {
  const paths = countOf(count, 'path');
  const proof = known.find(({ lowerBound }) => count <= lowerBound);
  if (proof !== undefined) {
    const [proves, caveat] = WORDS[proof.source];
    const reason = `${proves} that no partition has under ${paths}${caveat}`;
    return holds(need === undefined ? reason : `${need}, and ${reason}`);
  }
  const { lowerBound, upperBound } = known[known.length - 1];
  const claim = need ?? paths;
  if (count > upperBound) return refuted(`${claim}, but a partition with ${upperBound} exists`);
  const range = `between ${lowerBound} and ${upperBound}`;
  return undecided(`${claim}, but the exact search stopped with the optimum ${range}`);
}
