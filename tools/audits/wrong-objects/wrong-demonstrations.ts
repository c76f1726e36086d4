/**
 * Tests that the demonstrations can fail. A *demonstration* checks a claim (a mathematical
 * statement) on graphs that the claim itself supplies, such as graphs on which operations are
 * counted. Each row of the table here is a *wrong object*: it runs one demonstration with faulty
 * code or a wrong instance, and names a part of the message with which it must fail.
 *
 * APPROX partitions a graph into paths of one, two or three vertices (singletons, 2-paths and
 * 3-paths). It finds a maximum matching, removes singletons along *saving paths*, and then *merges*
 * three 2-paths into two 3-paths while it can. Algorithm A is APPROX without the merges. A
 * *barrier* is a set of vertices that proves a bound on the matching or the singletons.
 *
 * APPROX returns at most 13/9 times the fewest paths, and an instance is *tight* if it can reach
 * that bound, rounded down. A *trade* replaces a few paths by one path fewer on the same vertices.
 * `makeShortTrades` makes trades of at most six paths, and is within 4/3 of the optimum (the claim
 * `four-thirds`). `makeAllTrades` also makes longer ones, and is within 13/10 (`thirteen-tenths`).
 * In a text such as "012 3a", each word is a path and each character is a vertex.
 */
import type { Defect } from '../../../src/certificates/defect';
import { Graph } from '../../../src/graph/graph';
import { Partition, type Path } from '../../../src/graph/partition';
import { algorithmA, approx, type Solution } from '../../../src/solver/approx';
import { makeAllTrades, makeShortTrades } from '../../../src/trades/trades';
import { demonstrateStable } from '../../../properties/claims/beyond/stable-partitions';
import { demonstrateEveryOptimum } from '../../../properties/claims/beyond/tight-for-every-optimum';
import * as code from '../../../properties/claims/implementation';
import { checkTight } from '../../../properties/claims/ratio/tightness';
import { CLAIMS } from '../../../properties/claims/registry';
import { pathGraph } from '../../../properties/generators/families';
import * as stable from '../../../properties/generators/stable-partitions';
import { tightForOptimum } from '../../../properties/generators/tight-for-optimum';
import { tightInstance } from '../../../properties/generators/tight-instance';
import { partitionOfMatching } from '../../../properties/legal-runs/attachments';
import type { AuditLog } from '../log';
import { readGraph, readPartition } from '../inputs';

/** One row of the table: `run` must return a defect whose reason contains `reason`. */
type Row = readonly [claim: string, reason: string, run: () => Defect | undefined];

/**
 * A graph with an optimal partition and a t-stable one, `start`. A partition is t-stable if no t or
 * fewer of its paths can be replaced by fewer paths on the same vertices.
 */
type Stable = stable.StablePartition;

/** Functions to use in place of the real ones. */
type FaultyCode = Partial<code.Implementation>;

/** A row that runs the demonstration of a claim with faulty code. */
function withCode(id: string, reason: string, faulty: FaultyCode): Row {
  const { demonstration } = CLAIMS.find((claim) => claim.id === id) ?? {};
  const implementation = { ...code.REAL_IMPLEMENTATION, ...faulty };
  return [id, reason, () => demonstration?.run(implementation).refutation?.defect];
}

/**
 * APPROX, made to report about `extra(n, m)` more operations on n vertices and m edges. It reports
 * made-up odd cycles (blossoms), each of whose vertices counts as one operation.
 */
function slowed(extra: (n: number, m: number) => number): typeof approx {
  return (graph, onMove) => {
    const cycle = graph.vertices();
    for (let toDo = extra(graph.order, graph.size); toDo > 0; toDo -= cycle.length) {
      onMove?.({ kind: 'blossom', cycle, nested: false });
    }
    return approx(graph, onMove);
  };
}

/** APPROX, with its answer changed afterwards. */
function altered(change: (solution: Solution, graph: Graph) => Partial<Solution>): typeof approx {
  return (graph, onMove) => {
    const solution = approx(graph, onMove);
    return { ...solution, ...change(solution, graph) };
  };
}

/** Returns the partition that the maximum matching, the first step of APPROX, gives. */
const stopsAfterStep1 = altered(({ certificate }, { order }) => ({
  partition: partitionOfMatching(order, certificate.matching),
}));
const losesAnEdge = altered(({ certificate }) => ({
  certificate: { ...certificate, matching: certificate.matching.slice(1) },
}));
const boundTooLow = altered(({ lowerBound }) => ({ lowerBound: lowerBound - 1 }));
const boundTooHigh = altered(({ lowerBound }) => ({ lowerBound: lowerBound + 1 }));

// The divisors keep the extra work small, so that only its rate of growth shows the fault.
const cubicAlgorithmA = slowed((n, m) => (n * n * m) / 100);
const quarticApprox = slowed((n) => n ** 4 / 100);

/** Reads a neighbour list needlessly. A demonstration counts each read as work. */
function wasteReads(graph: Graph, count: number): void {
  for (let i = 0; i < count; i++) graph.neighbours(0);
}

/**
 * A faulty search for saving paths. It makes `reads(n)` needless reads on a graph of n vertices,
 * runs the real search, and replaces each path that is found by the paths `change(path)`.
 */
function faultySearch(reads: (n: number) => number, change = (path: Path) => [path]): FaultyCode {
  return {
    searchIn(graph, partition) {
      wasteReads(graph, reads(graph.order));
      const real = code.REAL_IMPLEMENTATION.searchIn(graph, partition);
      return { from: (singletons) => [...real.from(singletons)].flatMap(change) };
    },
  };
}

const noReads = (): number => 0;
const quadraticSearch = faultySearch((n) => (n * n) / 200);
/** Its work is linear, but with a larger constant factor than the demonstration allows. */
const wastefulSearch = faultySearch((n) => 5 * n);
const losesPaths = faultySearch(noReads, () => []);
const losesFirstVertices = faultySearch(noReads, (path) => [path.slice(2)]);

const quadraticTrades: typeof makeShortTrades = (graph, start) => {
  wasteReads(graph, graph.order ** 2 / 50);
  return makeShortTrades(graph, start);
};

/** Makes the real trades, but returns the partition from before them. */
const discardedTrades: typeof makeShortTrades = (graph, start) => {
  makeShortTrades(graph, start);
  return start;
};

/**
 * A row that replaces the tight instance whose optimum is 3 paths, and whose output must have 4, by
 * a wrong instance. `start` stands for the output of APPROX, and `best` for the optimum. The graph
 * is the path of 9 vertices unless another is given.
 */
function notTight(reason: string, start: string, best = '012 345 678', graph = '012345678'): Row {
  const instance: typeof tightForOptimum = (paths) => {
    if (paths !== 3) return tightForOptimum(paths);
    return { graph: readGraph(graph), start: readPartition(start), optimum: readPartition(best) };
  };
  const run = (): Defect | undefined => demonstrateEveryOptimum(instance).refutation?.defect;
  return ['tight-for-every-optimum', reason, run];
}

/**
 * A row that compares the worst output on the tight instance of 27 vertices with a wrong optimum.
 */
function wrongOptimum(reason: string, optimum: string): Row {
  return ['tightness', reason, () => checkTight(tightInstance().start, readPartition(optimum))];
}

/**
 * A row that changes the first of the stable partitions. That one is 3-stable, and has 13 paths
 * against an optimum of 9.
 */
function notStable(reason: string, change: (first: Stable) => Partial<Stable>): Row {
  const run = (): Defect | undefined => {
    const [first, ...others] = stable.stablePartitions();
    return demonstrateStable([{ ...first, ...change(first) }, ...others]).refutation?.defect;
  };
  return ['stable-partitions', reason, run];
}

const WRONG_DEMONSTRATIONS: readonly Row[] = [
  // On the tight instance the output must have 13 paths, and the optimum nine 3-paths. In the proof
  // of the ratio, each 2-path of the output divides one token among the optimal paths that it
  // meets, and here each of the nine must be able to receive exactly 4/3 tokens. These rows break
  // each condition in turn. The third has nine 3-paths, but not those of the real optimum.
  withCode('tightness', 'the worst output is not', { tightInstance: () => pathGraph(9) }),
  wrongOptimum('the optimum is not nine 3-paths', '01 q 234 567 89a bcd efg hij klm nop'),
  wrongOptimum('does not receive 4/3', '01q 234 567 89a bcd efg hij klm nop'),
  // The optimum has too many paths, or is not a partition of the graph.
  notTight('the optimum is not 3 3-paths', '01 23 45 678', '01 23 45 678'),
  notTight('an edge that is not in the graph', '012 345 678', '021 345 678'),
  // APPROX cannot return the next four outputs. This one has a needless singleton.
  notTight('the output has a singleton', '0 12 34 56 78'),
  // This one misses the vertices 7 and 8.
  notTight('a vertex is on no path', '01 23 456'),
  // One edge from each path of an output must form a maximum matching. This gives 3 edges, but 4
  // are possible.
  notTight('its barrier allows 4', '012 345 678'),
  // The three 2-paths of this one can be merged.
  notTight('can still be merged', '01 23 45 678'),
  // This graph is three separate 3-paths. The output is correct, but is not the worst case.
  notTight('has 3 paths and not 4', '012 345 678', '012 345 678', '012 345 678'),
  // The search for saving paths does too much work, does none, or gives a wrong result.
  withCode('time-search', 'do not fit O(n + m)', quadraticSearch),
  withCode('time-search', 'do not fit O(n + m)', wastefulSearch),
  withCode('time-search', ': 0 operations', { searchIn: () => ({ from: () => [] }) }),
  withCode('time-search', 'finds no saving path', losesPaths),
  withCode('time-search', 'starts at no singleton', losesFirstVertices),
  // Algorithm A is too slow, leaves too many singletons, or has a matching that is not maximum.
  withCode('time-algorithm-a', 'do not fit O(nm)', { algorithmA: cubicAlgorithmA }),
  withCode('time-algorithm-a', 'the barrier forces only', { algorithmA: stopsAfterStep1 }),
  withCode('time-algorithm-a', 'its barrier allows', { algorithmA: losesAnEdge }),
  // APPROX is too slow, gives a lower bound other than the certified one, or leaves a merge.
  withCode('time-approx', 'do not fit O(n³)', { approx: quarticApprox }),
  withCode('time-approx', 'is certified', { approx: boundTooLow }),
  withCode('time-approx', 'can still be merged', { approx: algorithmA }),
  withCode('time-approx', 'is certified', { approx: boundTooHigh }),
  // The trades are too slow, or a possible trade is left.
  withCode('time-short-trades', 'do not fit O(n + m)', { makeShortTrades: quadraticTrades }),
  withCode('time-short-trades', 'is left', { makeShortTrades: discardedTrades }),
  // Each algorithm with trades has a worst known instance, which it must be unable to improve.
  // These faulty versions return fewer paths on it: one makes further kinds of trade, and the other
  // returns no paths at all.
  withCode('four-thirds', 'a trade improves the worst case', {
    makeShortTrades: (graph, start) => makeAllTrades(graph, start).partition,
  }),
  withCode('thirteen-tenths', 'a trade improves the worst case', {
    makeAllTrades: () => ({ partition: new Partition([]), ratio: '13/10' }),
  }),
  // The optimum is empty, the stable partition has only singletons, or it is itself optimal.
  notStable('a vertex is on no path', () => ({ optimum: new Partition([]) })),
  notStable('the start has a singleton', ({ graph }) => ({
    start: partitionOfMatching(graph.order, []),
  })),
  notStable('does not have 13 paths against 9', ({ optimum }) => ({ start: optimum })),
  // The edge 0–2 lets the 2-paths 0–1, 2–3 and 15–16 be merged.
  notStable('3 paths of the 3-stable partition', ({ graph }) => ({
    graph: Graph.fromEdges(graph.order, [...graph.edges(), [0, 2]]),
  })),
];

/** Checks that each row is rejected, and that each demonstration has a row. Returns the reasons. */
export function auditDemonstrations(log: AuditLog): string[] {
  for (const { id } of CLAIMS.filter((claim) => claim.demonstration)) {
    const isTried = WRONG_DEMONSTRATIONS.some(([claim]) => claim === id);
    log.check(isTried, `the demonstration of ${id} has no wrong object`);
  }
  return WRONG_DEMONSTRATIONS.map(([id, reason, run]) => {
    const found = run()?.reason ?? 'holds';
    log.check(found.includes(reason), `${id} should say "${reason}", but says "${found}"`);
    return found;
  });
}
