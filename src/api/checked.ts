/**
 * Runs each algorithm for partitioning a graph into paths of at most three vertices, and passes its
 * result through the checkers in `src/certificates`. If they reject it, the algorithm has a bug,
 * and an error is thrown so that no wrong answer is returned.
 *
 * Three algorithms come from Chen et al. (2019, "the paper"). Each continues the one before it.
 * - `monnotToulouse` finds a maximum matching, and attaches unmatched vertices to its edges.
 * - `algorithmA` then minimises the number of *singletons*, the paths of one vertex.
 * - `approx` (APPROX) then makes *merges*, each of which turns three paths of two vertices into two
 *   paths of three. Its *ratio* is 13/9: it has at most 13/9 times the optimal number of paths.
 *
 * The other four algorithms start from the checked solution of APPROX. A *trade* rearranges a few
 * paths into one fewer. The *short* trades improve the ratio to 4/3, and the *long* ones to 13/10.
 * A result has `isCutShort` set if the deadline, or a limit on size or memory, ended its algorithm
 * early.
 *
 * A result's *certificate* holds the proofs that the checkers need.
 * - The *matching barrier* is a set of vertices which proves that the matching is maximum.
 * - The *singleton barrier* is a set of vertices which proves that no partition has fewer
 *   singletons. It also proves a lower bound on the number of paths.
 * - *Weights*, one for each vertex, may prove a higher lower bound.
 */
import { defect, type Defect } from '../certificates/defect';
import { checkMaximumMatching } from '../certificates/matching';
import { checkNoMergeLeft } from '../certificates/no-merge';
import { checkNoShortTradeLeft } from '../certificates/no-trade';
import { checkPartition } from '../certificates/partition';
import { checkFewestSingletons, provenLowerBound } from '../certificates/singletons';
import { checkWeights, weightedBound } from '../certificates/weights';
import type { Deadline } from '../exact/deadline';
import { searchOptimum } from '../exact/optimum';
import { barrierWeights, findWeights } from '../exact/subgradient';
import type { Graph, Vertex } from '../graph/graph';
import type { Partition } from '../graph/partition';
import { defaultSteps, type Effort } from '../local-search/effort';
import { localSearch } from '../local-search/local-search';
import { algorithmA, approx, monnotToulouse, type Solution } from '../solver/approx';
import { makeAllTrades, makeShortTrades } from '../trades/trades';
import type { Algorithm, Result } from './answer';

/** The algorithms of the paper. */
export type PaperAlgorithm = Extract<Algorithm, 'approx' | 'least-singletons' | 'monnot-toulouse'>;

const SOLVERS: Record<PaperAlgorithm, (graph: Graph) => Solution> = {
  approx,
  'least-singletons': algorithmA,
  'monnot-toulouse': monnotToulouse,
};

/**
 * `start` is the solution of APPROX, and `effort` has the seed and steps of local search. An
 * improver returns a `Result`, or a promise of one.
 */
type Improver = (graph: Graph, start: Solution, effort: Effort, deadline: Deadline) => unknown;

/** The algorithms that improve the solution of APPROX. */
export const IMPROVERS = {
  'four-thirds': checkedFourThirds,
  'thirteen-tenths': (graph, start, _, deadline) => withAllTrades(graph, start, Infinity, deadline),
  'local-search': checkedLocalSearch,
  exact: checkedOptimum,
} satisfies Record<Exclude<Algorithm, PaperAlgorithm>, Improver>;

export function isPaperAlgorithm(algorithm: Algorithm): algorithm is PaperAlgorithm {
  return algorithm in SOLVERS;
}

/**
 * Runs one of the paper's algorithms. A caller may pass another `solver` to have its result checked
 * in the same way.
 */
export function checkedSolution(
  graph: Graph,
  algorithm: PaperAlgorithm,
  solver = SOLVERS[algorithm],
): Solution {
  const solution = solver(graph);
  requireCorrect(graph, algorithm, solution);
  return solution;
}

/** Makes short trades until none is left. Like APPROX itself, this always runs to its end. */
function checkedFourThirds(graph: Graph, start: Solution): Result {
  const traded = makeShortTrades(graph, start.partition);
  return { ...start, partition: checkedTrades(graph, start, traded), ratio: '4/3' };
}

/**
 * Runs local search, which is a random walk through partitions. If its partition has more paths
 * than the lower bound, this looks for weights that raise the bound (unless the deadline has
 * already stopped the walk), and then makes trades. The walk and the long trades each get
 * `effort.steps`. Tests pass a faulty `search` to see it rejected.
 */
export function checkedLocalSearch(
  graph: Graph,
  start: Solution,
  effort: Effort,
  deadline: Deadline,
  search = localSearch,
): Result {
  const { partition, isCutShort } = search(graph, start, effort, deadline);
  const walked: Result = { ...start, partition, ratio: '13/9', isCutShort };
  // The search returns the partition of `start` only if it had nothing to do, or no time to begin.
  if (partition === start.partition) return walked;
  requireImprovement(graph, start, partition, 'local search');
  if (partition.size === start.lowerBound) return walked;
  const weighted = isCutShort ? walked : withWeights(graph, walked, deadline);
  return withAllTrades(graph, weighted, effort.steps ?? defaultSteps(graph.order), deadline);
}

/**
 * Runs local search and then the exact search. At the deadline it returns the best so far.
 *
 * `searchOptimum` itself checks each partition that it finds, and throws if one is invalid. A lower
 * bound that it raises cannot be checked, because an exhaustive search leaves no short proof. In
 * that case `uncertifiedBound` names the method on which the bound depends.
 */
export async function checkedOptimum(
  graph: Graph,
  start: Solution,
  effort: Effort,
  deadline: Deadline,
): Promise<Result> {
  const barrier = barrierOf(start);
  const improved = checkedLocalSearch(graph, start, effort, deadline);
  const { weights } = improved.certificate;
  const found = await searchOptimum(graph, improved.partition, weights ?? barrier, deadline);
  const { partition, lowerBound, uncertifiedBound } = found;
  // An optimal partition need not have the fewest singletons. The barrier is then left out, and the
  // bound that it proved is stated as weights.
  const hasFewest = checkFewestSingletons(graph, partition, barrier) === undefined;
  const certificate = hasFewest
    ? { singletonBarrier: barrier, ...(weights && { weights }) }
    : { weights: weights ?? barrierWeights(graph, barrier) };
  const isCutShort = !found.optimal;
  // The exact search adds no path, so the ratio of local search still holds.
  return { ...improved, partition, lowerBound, certificate, uncertifiedBound, isCutShort };
}

/**
 * Searches for weights, and adds them to the certificate if the checker finds that they raise the
 * lower bound.
 */
function withWeights(graph: Graph, result: Result, deadline: Deadline): Result {
  const { weights, isCutShort } = findWeights(graph, result.partition, barrierOf(result), deadline);
  throwIfRejected(checkWeights(graph, weights));
  const lowerBound = weightedBound(graph, weights);
  if (lowerBound <= result.lowerBound) return { ...result, isCutShort };
  return { ...result, lowerBound, certificate: { ...result.certificate, weights }, isCutShort };
}

/**
 * Makes short and long trades until none is left, or until the number of paths is at most 13/10
 * times the lower bound. Running out of `steps` or of time leaves the ratio at 4/3, but only
 * running out of time sets `isCutShort`.
 */
function withAllTrades(graph: Graph, start: Result, steps: number, deadline: Deadline): Result {
  const limits = { lowerBound: start.lowerBound, steps, deadline };
  const { partition, ratio } = makeAllTrades(graph, start.partition, limits);
  const isCutShort = start.isCutShort || (ratio === '4/3' && deadline.hasPassed);
  return { ...start, partition: checkedTrades(graph, start, partition), ratio, isCutShort };
}

/**
 * Checks the partition after trades. If none was made, this returns the partition of `start`, whose
 * other properties have been checked already.
 */
function checkedTrades(graph: Graph, start: Result, traded: Partition): Partition {
  const madeTrade = traded.size !== start.partition.size;
  if (madeTrade) requireImprovement(graph, start, traded, 'a trade');
  const partition = madeTrade ? traded : start.partition;
  throwIfRejected(checkNoShortTradeLeft(graph, partition));
  return partition;
}

function throwIfRejected(found: Defect | undefined): void {
  if (found === undefined) return;
  throw new Error(`the solver has a bug, so its answer is not returned: ${found.reason}`);
}

function barrierOf({ certificate }: Result): readonly Vertex[] {
  return certificate.singletonBarrier ?? [];
}

/** Throws unless `found` has every property that APPROX promises, and is no larger than `start`. */
function requireImprovement(graph: Graph, start: Result, found: Partition, madeBy: string): void {
  throwIfRejected(checkPartition(graph, found.paths));
  throwIfRejected(checkFewestSingletons(graph, found, barrierOf(start)));
  throwIfRejected(checkNoMergeLeft(graph, found.twoPaths));
  if (found.size > start.partition.size) throwIfRejected(defect(`${madeBy} added a path`));
}

/** Throws unless the solution has every property that its algorithm promises. */
function requireCorrect(graph: Graph, algorithm: PaperAlgorithm, solution: Solution): void {
  const { partition, lowerBound, certificate } = solution;
  const { matching, matchingBarrier, singletonBarrier = [] } = certificate;
  throwIfRejected(checkPartition(graph, partition.paths));
  throwIfRejected(checkMaximumMatching(graph, matching, matchingBarrier));
  if (algorithm !== 'monnot-toulouse') {
    throwIfRejected(checkFewestSingletons(graph, partition, singletonBarrier));
  }
  if (algorithm === 'approx') throwIfRejected(checkNoMergeLeft(graph, partition.twoPaths));
  const proven = provenLowerBound(graph, singletonBarrier);
  if (lowerBound === proven) return;
  throwIfRejected(defect(`the lower bound is ${lowerBound}, but the barrier proves ${proven}`));
}
