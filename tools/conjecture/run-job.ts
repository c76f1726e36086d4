/**
 * Runs one job, which tests a user's conjecture on one portion of the graphs. A conjecture is a
 * statement about the outputs of APPROX, the approximation algorithm that this project implements,
 * compared with optimal partitions. A job's graphs are one given graph, a fixed list of hard
 * graphs, part of a *sweep* (all the graphs of some class and size), a random sample, or those that
 * a search finds.
 *
 * A `ClaimTester` evaluates the conjecture on the outputs, and stores any failure. The job then
 * shrinks the failing graph, by deleting vertices and edges while the conjecture stays false. The
 * small counterexample that results is the *witness*.
 */
import { EveryRun } from '../../properties/drivers/every-run';
import { ClaimTester, type Failure } from '../../properties/drivers/tester';
import { shrink } from '../../properties/drivers/shrink';
import { approxWorstCases } from '../../properties/generators/approx-worst-cases';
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
import { examineOne } from './one-graph';
import type { PairSearch } from './pair-search';
import type { ConjectureSettings, ConjectureWork, SuppliedGraph, ListName } from './plan';
import type { ConjectureCounts, ConjectureWitness } from './report';

/** What one job found. It is plain data, so that it can be sent between threads. */
export interface JobResult {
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

const LISTS: Record<ListName, (seed: number) => TestGraph[]> = {
  'worst cases': approxWorstCases,
  'worst cases of local search': localSearchWorstCases,
  'regular graphs': regularGraphs,
};

/**
 * The limit for all jobs but sweeps. Without it, one dense graph could have billions of pairs of an
 * output and an optimum.
 */
const ONE_GRAPH = { mostPairs: 100_000 };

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
  const limits = work.kind === 'sweep' ? { allowance: work.allowance } : ONE_GRAPH;
  const check = new ConjectureCheck(pairSearch, limits);
  const tester = new ClaimTester(check.suite);
  if (work.kind === 'given') examineOne(tester, testGraphOf(work.given), seed);
  else if (work.kind === 'list') examineList(tester, LISTS[work.name](seed), seed);
  else {
    // `examineGraphs` also serves `tripath verify`, and collects statistics for that command in its
    // last argument. They are discarded here.
    const settings = { seed, samples: DEFAULT_SAMPLES, tieBreaks: 'all' } as const;
    examineGraphs(new EveryRun(tester), work, settings, noEvidence());
  }
  check.throwIfUserError();
  const [failure] = tester.failures.values();
  return { counts: check.counts, refuted: failure && shrinkToWitness(pairSearch, failure) };
}

function examineList(tester: ClaimTester, testGraphs: readonly TestGraph[], seed: number): void {
  for (const testGraph of testGraphs) {
    const { graph } = testGraph;
    examineOne(tester, testGraph, seed, graph.order <= LARGEST_EXPLORED || isForest(graph));
    if (tester.failures.size > 0) return;
  }
}

function testGraphOf({ graph6, start, optimum }: SuppliedGraph): TestGraph {
  return {
    graph: fromGraph6(graph6),
    start: start && new Partition(start),
    optimum: optimum && new Partition(optimum),
  };
}

/**
 * Shrinks a failure to a graph that still satisfies the conjecture's premise. Each smaller graph is
 * tested just as the command that repeats the witness will test it.
 */
function shrinkToWitness(pairSearch: PairSearch, first: Failure): JobResult['refuted'] {
  const check = new ConjectureCheck(pairSearch, ONE_GRAPH);
  const { seed } = first;
  const failureOn = (testGraph: TestGraph, followsEveryRun = true): Failure | undefined => {
    const tester = new ClaimTester(check.suite);
    examineOne(tester, testGraph, seed, followsEveryRun);
    check.throwIfUserError();
    return tester.failures.get(first.claim.id);
  };
  const testGraph = { ...first.testGraph, optimum: refutationIn(first).counterexample.optimum };
  // Sampling some runs is much cheaper than following all, so the first round only samples.
  const roughly = shrink({ ...first, testGraph }, (smaller) => failureOn(smaller, false));
  const shrunk = shrink(roughly, failureOn);
  const replayed = failureOn(shrunk.testGraph);
  const { graph, start, optimum } = shrunk.testGraph;
  const given = { graph6: toGraph6(graph), start: start?.paths, optimum: optimum?.paths };
  return { witness: witnessIn(replayed ?? shrunk), replayedBy: replayed && { seed, given } };
}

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
    ...(beforeImprove && { beforeImprove: beforeImprove.paths }),
  };
}
