/**
 * Tests that the demonstrations can fail. A *demonstration* checks a claim (a mathematical
 * statement) on graphs that the claim itself supplies, such as graphs on which operations are
 * counted. Each row of the table here runs one demonstration with faulty code or a wrong instance,
 * and names the reason that it must give for failing.
 *
 * APPROX is the algorithm that partitions a graph into paths of at most three vertices, and `REAL_IMPLEMENTATION`
 * holds the real code that a row can replace. An instance is tight if APPROX can reach its worst
 * ratio to the optimum there. A saving path is a path along which APPROX removes a singleton (a
 * one-vertex path). A trade is a move of our own algorithms that cuts a few paths into one fewer.
 * In a text such as "012 3a", each word is a path and each character is a vertex.
 */
import type { Defect } from '../../../src/certificates/defect';
import { Graph } from '../../../src/graph/graph';
import { Partition } from '../../../src/graph/partition';
import type { Solution } from '../../../src/solver/approx';
import type { OnMove } from '../../../src/solver/moves';
import { demonstrateStable } from '../../../properties/claims/beyond/stable-partitions';
import { demonstrateEveryOptimum } from '../../../properties/claims/beyond/tight-for-every-optimum';
import {
  REAL_IMPLEMENTATION,
  type Implementation,
} from '../../../properties/claims/implementation';
import { checkTight } from '../../../properties/claims/ratio/tightness';
import { CLAIMS } from '../../../properties/claims/registry';
import { pathGraph } from '../../../properties/generators/families';
import {
  stablePartitions,
  type StablePartition,
} from '../../../properties/generators/stable-partitions';
import { tightForOptimum } from '../../../properties/generators/tight-for-optimum';
import { tightInstance } from '../../../properties/generators/tight-instance';
import { partitionOfMatching } from '../../../properties/legal-runs/attachments';
import type { AuditLog } from '../log';
import { TestSituation } from './test-situation';

/** One row of the table: `run` must return a defect whose reason contains `reason`. */
export type WrongDemonstration = readonly [
  claim: string,
  reason: string,
  run: () => Defect | undefined,
];

/** Runs the demonstration of a claim with faulty code in place of the real code. */
function withParts(
  id: string,
  reason: string,
  faulty: Partial<Implementation>,
): WrongDemonstration {
  const { demonstration } = CLAIMS.find((claim) => claim.id === id) ?? {};
  return [
    id,
    reason,
    () => demonstration?.run({ ...REAL_IMPLEMENTATION, ...faulty }).refutation?.defect,
  ];
}

/** APPROX, made to report about `extra(n, m)` more operations on n vertices and m edges. */
function slowed(extra: (n: number, m: number) => number): Implementation['approx'] {
  return (graph: Graph, onMove?: OnMove) => {
    const cycle = graph.vertices();
    for (let toDo = extra(graph.order, graph.size); toDo > 0; toDo -= cycle.length) {
      onMove?.({ kind: 'blossom', cycle, nested: false });
    }
    return REAL_IMPLEMENTATION.approx(graph, onMove);
  };
}

/** APPROX, with its answer changed afterwards. */
function altered(
  change: (solution: Solution, graph: Graph) => Partial<Solution>,
): Implementation['approx'] {
  return (graph, onMove) => {
    const solution = REAL_IMPLEMENTATION.approx(graph, onMove);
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

/**
 * A faulty search for saving paths. It makes `reads(n)` needless reads of a neighbour list, runs
 * the real search, and replaces each path that is found by `change(path)`.
 */
function search(
  reads: (n: number) => number,
  change = (found: readonly number[]) => [found],
): Partial<Implementation> {
  return {
    searchIn(graph, partition) {
      for (let i = 0; i < reads(graph.order); i++) graph.neighbours(0);
      const real = REAL_IMPLEMENTATION.searchIn(graph, partition);
      return { from: (singletons) => [...real.from(singletons)].flatMap(change) };
    },
  };
}

/**
 * A row that replaces the tight instance whose optimum is 3 paths by a wrong instance. `start`
 * stands for the output of APPROX. The graph is the path of 9 vertices unless another is given.
 */
function witness(
  reason: string,
  start: string,
  optimum = '012 345 678',
  graph = '012345678',
): WrongDemonstration {
  const run = (): Defect | undefined => {
    const situation = new TestSituation(graph);
    const wrong = {
      graph: situation.graph,
      start: situation.partition(start),
      optimum: situation.partition(optimum),
    };
    return demonstrateEveryOptimum((k) => (k === 3 ? wrong : tightForOptimum(k))).refutation
      ?.defect;
  };
  return ['tight-for-every-optimum', reason, run];
}

/**
 * A row that compares the worst output on the tight instance of 27 vertices with a wrong optimum.
 * The graph "q" only sets the number of vertices, since q is the digit 26.
 */
function againstOptimum(reason: string, optimum: string): WrongDemonstration {
  return [
    'tightness',
    reason,
    () => checkTight(tightInstance().start, new TestSituation('q').partition(optimum)),
  ];
}

/**
 * A row that changes the first of the stable partitions. A partition is t-stable if no t or fewer
 * of its paths can be cut into fewer paths.
 */
function wrongStable(
  reason: string,
  change: (first: StablePartition) => Partial<StablePartition>,
): WrongDemonstration {
  const run = (): Defect | undefined => {
    const [first, ...others] = stablePartitions();
    return demonstrateStable([{ ...first, ...change(first) }, ...others]).refutation?.defect;
  };
  return ['stable-partitions', reason, run];
}

/** Makes the real trades, but first wastes n²/50 reads of a neighbour list. */
const quadraticTrades: Implementation['makeShortTrades'] = (graph, start) => {
  for (let i = 0; i < graph.order ** 2 / 50; i++) graph.neighbours(0);
  return REAL_IMPLEMENTATION.makeShortTrades(graph, start);
};

/** Makes the real trades, but returns the partition from before them. */
const forgottenTrades: Implementation['makeShortTrades'] = (graph, start) => {
  REAL_IMPLEMENTATION.makeShortTrades(graph, start);
  return start;
};

export const WRONG_DEMONSTRATIONS: readonly WrongDemonstration[] = [
  withParts('tightness', 'the worst output is not', { tightInstance: () => pathGraph(9) }),
  againstOptimum('the optimum is not nine 3-paths', '01 q 234 567 89a bcd efg hij klm nop'),
  againstOptimum('does not receive 4/3', '01q 234 567 89a bcd efg hij klm nop'),
  witness('the optimum is not 3 3-paths', '01 23 45 678', '01 23 45 678'),
  witness('an edge that is not in the graph', '012 345 678', '021 345 678'),
  witness('the output has a singleton', '0 12 34 56 78'),
  witness('a vertex is on no path', '01 23 456'),
  witness('its barrier allows 4', '012 345 678'),
  witness('can still be merged', '01 23 45 678'),
  witness('has 3 paths and not 4', '012 345 678', '012 345 678', '012 345 678'),
  withParts(
    'time-search',
    'do not fit O(n + m)',
    search((n) => (n * n) / 200),
  ),
  withParts(
    'time-search',
    'do not fit O(n + m)',
    search((n) => 5 * n),
  ),
  withParts('time-search', ': 0 operations', { searchIn: () => ({ from: () => [] }) }),
  withParts(
    'time-search',
    'finds no saving path',
    search(
      () => 0,
      () => [],
    ),
  ),
  withParts(
    'time-search',
    'starts at no singleton',
    search(
      () => 0,
      (found) => [found.slice(2)],
    ),
  ),
  withParts('time-algorithm-a', 'do not fit O(nm)', {
    algorithmA: slowed((n, m) => (n * n * m) / 100),
  }),
  withParts('time-algorithm-a', 'the barrier forces only', { algorithmA: stopsAfterStep1 }),
  withParts('time-algorithm-a', 'its barrier allows', { algorithmA: losesAnEdge }),
  withParts('time-approx', 'do not fit O(n³)', { approx: slowed((n) => n ** 4 / 100) }),
  withParts('time-approx', 'is certified', {
    approx: altered(({ lowerBound }) => ({ lowerBound: lowerBound - 1 })),
  }),
  withParts('time-approx', 'can still be merged', { approx: REAL_IMPLEMENTATION.algorithmA }),
  withParts('time-approx', 'is certified', {
    approx: altered(({ lowerBound }) => ({ lowerBound: lowerBound + 1 })),
  }),
  withParts('time-short-trades', 'do not fit O(n + m)', { makeShortTrades: quadraticTrades }),
  withParts('time-short-trades', 'is left', { makeShortTrades: forgottenTrades }),
  withParts('four-thirds', 'a trade improves the worst case', {
    makeShortTrades: (graph, start) => REAL_IMPLEMENTATION.makeAllTrades(graph, start).partition,
  }),
  withParts('thirteen-tenths', 'a trade improves the worst case', {
    makeAllTrades: () => ({ partition: new Partition([]), ratio: '13/10' }),
  }),
  wrongStable('a vertex is on no path', () => ({ optimum: new Partition([]) })),
  wrongStable('the start has a singleton', ({ graph }) => ({
    start: partitionOfMatching(graph.order, []),
  })),
  wrongStable('does not have 13 paths against 9', ({ optimum }) => ({ start: optimum })),
  // The edge 0–2 lets the 2-paths 0–1, 2–3 and 15–16 be merged.
  wrongStable('3 paths of the 3-stable partition', ({ graph }) => ({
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
