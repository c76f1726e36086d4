/**
 * Runs one job, which tests a user's conjecture on one portion of the graphs. A conjecture is a
 * statement about the outputs of APPROX, the approximation algorithm that this project implements.
 * An output partitions a graph's vertices into paths of at most three vertices, and an *optimum* is
 * such a partition with the fewest paths. A conjecture may have a *premise*, a condition that
 * selects the graphs that it is about.
 *
 * A job's graphs are one given graph, a fixed list of hard graphs, part of a *sweep* (all the
 * graphs of some class and size), a random sample, or those found by a search for outputs that are
 * far from optimal. APPROX may break ties in any way, so one graph can have many *runs* and many
 * outputs. Four objects test them, and each calls the next:
 *
 * 1. A *driver* (`GraphDriver` or `EveryRun`) makes the runs on a graph.
 * 2. A `ClaimTester` applies *claims*, which are statements with code that checks them, to the
 *    outputs. It stores the failures by the id of the claim.
 * 3. A `ConjectureCheck` provides the only claim here, which is the conjecture. It also creates the
 *    tester, and counts what was tested.
 * 4. A `PairSearch` calls the user's code on *pairs* of an output and an optimum. It has caches, so
 *    a thread passes the same one to all its jobs.
 *
 * After a failure, the job shrinks the graph, by deleting vertices and edges while the conjecture
 * stays false. The small counterexample that results is the *witness*.
 */
import { EveryRun } from '../../properties/drivers/every-run';
import { GraphDriver } from '../../properties/drivers/graph-driver';
import type { ClaimTester, Failure } from '../../properties/drivers/tester';
import { shrink } from '../../properties/drivers/shrink';
import { approxWorstCases } from '../../properties/generators/approx-worst-cases';
import { isMergedOutput } from '../../properties/generators/merged-output';
import { regularGraphs } from '../../properties/generators/regular-graphs';
import type { TestGraph } from '../../properties/generators/test-graph';
import { localSearchWorstCases } from '../../properties/generators/trade-worst-cases';
import { isForest } from '../../src/exact/forest';
import { fromGraph6, toGraph6 } from '../../src/graph/graph6';
import { Partition } from '../../src/graph/partition';
import { DEFAULT_SAMPLES } from '../runner/defaults';
import { noEvidence } from '../runner/evidence';
import { examineGraphs } from '../runner/work';
import { ConjectureCheck, refutationIn } from './conjecture-check';
import { frozenPartition } from './frozen';
import type { PairSearch } from './pair-search';
import type { ConjectureSettings, ConjectureWork, SuppliedGraph, ListName } from './jobs';
import type { ConjectureCounts, ConjectureWitness } from './report';

/** What one job found. It is plain data, so that it can be sent between threads. */
export interface JobResult {
  /** The conjecture in words. Only a thread that has loaded the user's module knows them. */
  readonly statement: string;
  readonly counts: ConjectureCounts;
  readonly refuted?: {
    readonly witness: Omit<ConjectureWitness, 'replay'>;
    /**
     * The settings that find the witness again. They are absent if testing its graph alone does not
     * find it, so that the whole run must be repeated.
     */
    readonly replayedBy?: ConjectureSettings;
  };
}

const GRAPHS_OF_LIST: Record<ListName, (seed: number) => TestGraph[]> = {
  'worst cases': approxWorstCases,
  'worst cases of local search': localSearchWorstCases,
  'regular graphs': regularGraphs,
};

/**
 * A graph with more pairs than this is tested with only one optimum. The limit applies to all jobs
 * but sweeps. Without it, one dense graph could have billions of pairs.
 */
const PAIR_LIMIT = { maxPairs: 100_000 };

/**
 * On a graph from a list, every way of breaking the ties of APPROX is tried only if the graph is a
 * forest or has at most this many vertices.
 */
const LARGEST_EXPLORED = 12;

/**
 * The result depends on the arguments alone, whichever jobs the thread has run before.
 *
 * @throws UserFunctionError if a function of the conjecture throws or returns a wrong value.
 */
export function runJob(pairSearch: PairSearch, work: ConjectureWork, seed: number): JobResult {
  // The graphs of a sweep are small but many, so its limit is on the calls of the conjecture in the
  // whole job, and not on the pairs of one graph.
  const limits = work.kind === 'sweep' ? { callBudget: work.callBudget } : PAIR_LIMIT;
  const check = new ConjectureCheck(pairSearch, limits);
  const failures = check.failuresIn((tester) => examine(tester, work, seed));
  const [failure] = failures.values();
  const refuted = failure && shrinkToWitness(pairSearch, failure);
  return { statement: pairSearch.conjecture.statement, counts: check.counts, refuted };
}

/** Passes the graphs of one job to the tester. */
function examine(tester: ClaimTester, work: ConjectureWork, seed: number): void {
  if (work.kind === 'given') return examineOne(tester, testGraphOf(work.given), seed);
  if (work.kind !== 'list') {
    // Sweeps, samples and searches all go through `examineGraphs`. It also serves `tripath verify`,
    // and collects statistics for that command in its last argument. They are discarded here.
    const settings = { seed, samples: DEFAULT_SAMPLES, tieBreaks: 'all' } as const;
    return examineGraphs(new EveryRun(tester), work, settings, noEvidence());
  }
  for (const testGraph of GRAPHS_OF_LIST[work.name](seed)) {
    const { graph } = testGraph;
    examineOne(tester, testGraph, seed, graph.order <= LARGEST_EXPLORED || isForest(graph));
    if (tester.failures.size > 0) return;
  }
}

/**
 * Passes the outputs of one graph to the tester. If `allRuns` is true and the graph has few enough
 * runs, these are all the outputs of APPROX. Otherwise they are the outputs of our own solver and
 * of some random runs, which `seed` determines.
 */
function examineOne(tester: ClaimTester, testGraph: TestGraph, seed: number, allRuns = true): void {
  const { graph, start: badPartition } = testGraph;
  // Skip a graph that does not satisfy the premise.
  if (!tester.admits(graph)) return;
  const driver = new GraphDriver(tester, seed);
  // `tryEveryRun` returns undefined if the graph is too large or has too many runs.
  if (allRuns && driver.tryEveryRun(testGraph) !== undefined) return;
  driver.sample(testGraph);
  // A graph may come with a bad partition that random runs are unlikely to reach. The last step of
  // APPROX makes merges, each of which turns three paths of two vertices into two paths of three.
  // `driver.sample` uses the bad partition only if APPROX can reach it before any merge. If APPROX
  // can instead end in it after some merges, test it here as one more output.
  if (badPartition && isMergedOutput(graph, badPartition)) tester.compareWithOptimum(badPartition);
}

/** Decodes a graph that the user gave, with its two optional partitions. */
function testGraphOf({ graph6, start, optimum }: SuppliedGraph): TestGraph {
  return {
    graph: fromGraph6(graph6),
    start: start && new Partition(start),
    optimum: optimum && new Partition(optimum),
  };
}

/**
 * Shrinks a failure to a graph that still satisfies the conjecture's premise, in two rounds. The
 * first tests only a sample of the runs on each smaller graph, which is much cheaper. The second
 * tests each smaller graph just as the command that repeats the witness will test it.
 */
function shrinkToWitness(pairSearch: PairSearch, first: Failure): JobResult['refuted'] {
  const check = new ConjectureCheck(pairSearch, PAIR_LIMIT);
  const { seed } = first;
  const failureOn = (testGraph: TestGraph, allRuns = true): Failure | undefined =>
    check.failuresIn((tester) => examineOne(tester, testGraph, seed, allRuns)).get(first.claim.id);
  const testGraph = { ...first.testGraph, optimum: refutationIn(first).counterexample.optimum };
  const roughly = shrink({ ...first, testGraph }, (smaller) => failureOn(smaller, false));
  const shrunk = shrink(roughly, failureOn);
  const replayed = failureOn(shrunk.testGraph);
  const { graph, start, optimum } = shrunk.testGraph;
  const given = { graph6: toGraph6(graph), start: start?.paths, optimum: optimum?.paths };
  return { witness: witnessIn(replayed ?? shrunk), replayedBy: replayed && { seed, given } };
}

/**
 * If the conjecture has a function `improve`, then `output` is its result, and `beforeImprove` is
 * the output of APPROX that it received. `frozenPartition` puts the paths of the latter in the
 * standard order that the other two partitions already have.
 */
function witnessIn(failure: Failure): Omit<ConjectureWitness, 'replay'> {
  const { reason, counterexample, beforeImprove } = refutationIn(failure);
  const { graph, output, optimum } = counterexample;
  return {
    graph6: toGraph6(graph),
    vertices: graph.order,
    edges: graph.edges(),
    reason,
    paths: output.paths,
    optimum: optimum.paths,
    ...(beforeImprove && { beforeImprove: frozenPartition(beforeImprove).paths }),
  };
}
