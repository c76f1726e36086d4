/**
 * This file tests a claim about running time by counting operations on graphs of growing size. A
 * count, unlike a time, is the same on every machine. This is evidence for the bound and not a
 * proof of it.
 */
import { defect, type Defect } from '../../src/certificates/defect';
import { Graph, type Vertex } from '../../src/graph/graph';
import type { Path } from '../../src/graph/partition';
import { Draft } from '../../src/solver/draft';
import type { Move, OnMove } from '../../src/solver/moves';
import * as families from '../generators/families';
import type { TestGraph } from '../generators/test-graph';
import { recordCurrentGraph } from '../heartbeat';
import type { Demonstration, DemonstrationResult } from './claim';
import { REAL_IMPLEMENTATION, type Implementation } from './implementation';

/** Makes a member of a family with about so many vertices. */
type GrowingFamily = (order: number) => TestGraph;

/** A running time to test. */
export interface TimeBound<Result> {
  /** The bound as the paper writes it. */
  readonly bound: string;
  /** The value of the bound for n vertices and m edges. */
  readonly limit: (n: number, m: number) => number;
  /**
   * Whether asking which path a vertex is on counts as an operation too. Most operations of our
   * local search, in `src/trades`, are such lookups.
   */
  readonly countsPathLookups?: boolean;
  /** The families of graphs on which to measure, by name. */
  readonly families: Readonly<Record<string, GrowingFamily>>;
  /**
   * Runs the code to measure, which it takes from `implementation`. That code reports each of its
   * moves, such as an augmentation, to `onMove`.
   */
  readonly work: (testGraph: TestGraph, implementation: Implementation, onMove: OnMove) => Result;
  /** Checks the result, since fast code proves nothing if it is wrong. This is not counted. */
  readonly check: (testGraph: TestGraph, result: Result) => Defect | undefined;
}

/**
 * APPROX, the paper's algorithm, partitions a graph into paths of at most three vertices. Each of
 * these families makes one of its steps do as much work as we know how to cause:
 * 1. Step 1 finds a maximum matching, and shrinks odd cycles called blossoms.
 * 2. Step 2 attaches the uncovered vertices, by a matching in a bipartite graph G′.
 * 3. Step 3 removes singletons (one-vertex paths) along alternating paths, called saving paths.
 * 4. Step 4 turns three paths of two vertices into two paths of three.
 *
 * The divisions convert n to the parameter that gives each generator about n vertices.
 */
export const HARD_FAMILIES: Readonly<Record<string, GrowingFamily>> = {
  'Step 1, nested blossoms': (n) => families.nestedBlossoms(n / 4),
  'Step 1, augmenting paths of many lengths': families.pathsOfGrowingLength,
  'Step 2, a dense G′': (n) => families.completeBipartite(n / 3, (2 * n) / 3),
  'Step 3, a long saving path': (n) => families.savingChain(n / 3),
  'Step 3, one search for each singleton': (n) => families.bottleneck(n / 6),
  'Step 4, a clique': families.clique,
};

/** The numbers of vertices at which each family is measured. */
const ORDERS = [48, 96, 192, 384];

/**
 * Between the smallest and the largest order, operations ÷ bound may rise by this factor. An extra
 * factor of n in the running time would make it rise by about 8. This limit and the next two are
 * practical tolerances, and do not come from a proof.
 */
const TOLERATED_RISE = 1.5;
/** The constant that the O hides may be no larger than this. */
const LARGEST_CONSTANT = 4;
/** The limit on that constant if path lookups count too: each neighbour read causes several. */
const LARGEST_WITH_LOOKUPS = 30;

/**
 * Makes the check of a running time. It is a `Demonstration`: a check that builds its own graphs.
 */
export function byCountingOperations<Result>(time: TimeBound<Result>): Demonstration {
  return { evidence: 'counted', run: (implementation) => countOperations(time, implementation) };
}

/**
 * Counts operations on growing families, and checks that they stay under the bound and grow no
 * faster. An operation is an entry of a neighbour list read, an adjacency test, or a vertex
 * named in a move. They are counted from outside, on every graph that the work touches.
 */
export function countOperations<Result>(
  time: TimeBound<Result>,
  implementation = REAL_IMPLEMENTATION,
): DemonstrationResult {
  const figures: string[] = [];
  let cases = 0;
  for (const [name, family] of Object.entries(time.families)) {
    const testGraphs = ORDERS.map((order) => family(order));
    const counts: number[] = [];
    let allowed = time.countsPathLookups ? LARGEST_WITH_LOOKUPS : LARGEST_CONSTANT;
    for (const testGraph of testGraphs) {
      const { graph } = testGraph;
      // This tells the watchdog, which stops a check that hangs, what graph to report.
      recordCurrentGraph(graph);
      const { result, operations } = measure(time, testGraph, implementation);
      const constant = operations / time.limit(graph.order, graph.size);
      // The smallest graph of the family sets the limit for the larger ones.
      if (counts.length === 0) allowed = Math.min(allowed, TOLERATED_RISE * constant);
      cases++;
      const wrong =
        constant > 0 && constant <= allowed
          ? time.check(testGraph, result)
          : defect(`${name}: ${operations} operations do not fit O(${time.bound})`);
      if (wrong) return { cases, figures, refutation: { graph, defect: wrong } };
      counts.push(operations);
    }
    const orders = testGraphs.map(({ graph }) => graph.order);
    figures.push(`${name}: ${counts.join(', ')} operations for n = ${orders.join(', ')}`);
  }
  return { cases, figures };
}

/** The number of vertices in a move, counting three for each path. */
function verticesIn(move: Move): number {
  if (move.kind === 'augment') return 2 * move.edges.length;
  return move.kind === 'blossom' ? move.cycle.length : 3 * move.paths.length;
}

/**
 * Runs the work and counts its operations. It temporarily wraps the methods of the class `Graph`,
 * and not those of one graph, because Step 2 builds a graph of its own. `Draft` is the
 * partition that the algorithms edit.
 */
function measure<Result>(
  time: TimeBound<Result>,
  testGraph: TestGraph,
  implementation: Implementation,
): { result: Result; operations: number } {
  const { neighbours, hasEdge } = Graph.prototype;
  const { pathOf } = Draft.prototype;
  let operations = 0;
  Graph.prototype.neighbours = function (this: Graph, vertex: Vertex): readonly Vertex[] {
    const list = neighbours.call(this, vertex);
    operations += 1 + list.length;
    return list;
  };
  Graph.prototype.hasEdge = function (this: Graph, u: Vertex, v: Vertex): boolean {
    operations++;
    return hasEdge.call(this, u, v);
  };
  Draft.prototype.pathOf = function (this: Draft, vertex: Vertex): Path {
    if (time.countsPathLookups) operations++;
    return pathOf.call(this, vertex);
  };
  try {
    const result = time.work(testGraph, implementation, (move) => (operations += verticesIn(move)));
    return { result, operations };
  } finally {
    Object.assign(Graph.prototype, { neighbours, hasEdge });
    Object.assign(Draft.prototype, { pathOf });
  }
}
