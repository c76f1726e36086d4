/**
 * This file builds the worst known cases of APPROX, the paper's algorithm for partitioning a graph
 * into few paths of at most three vertices. Each graph comes with two partitions, which makes it a
 * `PlantedGraph`. Its `optimum` has only 3-paths. Its `start`, from which a test starts the
 * algorithm, is a possible output of APPROX that has many paths and no path of one vertex.
 *
 * The paper proves the ratio 13/9, and a graph that reaches this bound is called *tight*.
 * `tightInstance()` is the paper's tight tree, its Fig. 9: a 3-path with two pendant paths of four
 * vertices on each vertex. `tightForOptimum(k)` is a forest with an optimum of k paths and an
 * output of ⌊13k/9⌋. The graphs serve as inputs when a user tests a conjecture about APPROX. A
 * conjecture may be about only some graphs, say those with no leaf or with degree at most 3, which
 * excludes the tight tree. So this file also prunes that tree, copies it, and adds edges to all
 * these forests.
 *
 * These graphs and those of `regular-graphs.ts` reach the following ratios of output to optimum:
 * 13/9 on trees and on bipartite, non-bipartite and leafless graphs, 10/7 for degree at most 3,
 * 15/11 on cubic graphs, 4/3 on 4-regular graphs, and 9/7 on bipartite cubic graphs. Worse graphs
 * may exist in those classes.
 */
import { findMerge } from '../../src/certificates/no-merge';
import { forestOptimum } from '../../src/exact/forest';
import { Graph, type Edge, type Vertex } from '../../src/graph/graph';
import { toGraph6 } from '../../src/graph/graph6';
import { components } from '../../src/graph/operations';
import { maximumMatching } from '../../src/solver/step-1-matching';
import { clique, range } from './families';
import { Random } from './random';
import { restrictedTo, sideBySide, type PlantedGraph, type TestGraph } from './test-graph';
import { tightForOptimum } from './tight-for-optimum';
import { tightInstance } from './tight-instance';

/** The conditions that a graph must still meet after edges are added. */
interface Shape {
  readonly maxDegree: number;
  readonly mustBeBipartite: boolean;
}

/** Trying an edge costs a maximum matching, so a forest above this order is only made connected. */
const MAX_ORDER_TO_FILL = 30;

/**
 * The sizes of optimum to use: each small one, and a few for conjectures about large graphs. The
 * large ones are multiples of 9, at which the ratio is exactly 13/9.
 */
const OPTIMUM_SIZES = [...range(18).map((k) => k + 1), 27, 36, 45];

/** The subsets of the three vertices of the central 3-path of Fig. 9, up to reflection. */
const PRUNED_POSITIONS = [[], [0], [1], [0, 1], [0, 2], [0, 1, 2]];

const SHAPES: readonly Shape[] = [3, 4, Infinity].flatMap((maxDegree) => [
  { maxDegree, mustBeBipartite: true },
  { maxDegree, mustBeBipartite: false },
]);

/** The worst cases for a seed, the smallest first. */
export function approxWorstCases(seed: number): TestGraph[] {
  const random = new Random(seed);
  const pruned = PRUNED_POSITIONS.map(prunedAt);
  // Each pruned tree is also put beside a 3-path, and beside a copy of itself.
  const threePath = tightForOptimum(1);
  const unions = pruned.flatMap((tree) => [sideBySide(tree, threePath), sideBySide(tree, tree)]);
  const forests = distinct([...pruned, ...OPTIMUM_SIZES.map(tightForOptimum), ...unions]);
  // Every one of these forests has a start and an optimum.
  const others = forests.flatMap((forest) =>
    SHAPES.flatMap((shape) => [...withMoreEdges(forest as PlantedGraph, shape, random)]),
  );
  return distinct([...forests, ...others]).sort(
    (a, b) => a.graph.order - b.graph.order || a.graph.size - b.graph.size,
  );
}

/**
 * Fig. 9, in which the central 3-path is pruned at the given positions, from 0 to 2. There one
 * pendant path is deleted, and the other is shortened to two vertices. Each such position removes 3
 * paths from the output and 2 from the optimum. Pruning the middle vertex alone leaves a ratio of
 * 10/7 with no degree above 3.
 */
function prunedAt(positions: readonly number[]): TestGraph {
  const { graph, start } = tightInstance();
  // The central 3-path is 0–1–26. The pendant paths at position p have the vertices 2 + 8p to
  // 5 + 8p and 6 + 8p to 9 + 8p, each numbered outwards. Of these eight vertices, only 2 + 8p and
  // 3 + 8p are kept.
  const deleted = positions.flatMap((p) => range(6).map((offset) => 4 + 8 * p + offset));
  const kept = graph.vertices().filter((vertex) => !deleted.includes(vertex));
  const tree = restrictedTo({ graph, start }, kept);
  return { ...tree, optimum: forestOptimum(tree.graph) };
}

/** Keeps one test graph for each labelled graph. */
function distinct(testGraphs: readonly TestGraph[]): TestGraph[] {
  return [...new Map(testGraphs.map((each) => [toGraph6(each.graph), each])).values()];
}

/**
 * Adds random edges to a forest in four stages, and yields the graph after each. The stages try to
 * make it connected, to raise its least degree to 2, to raise it to 3, and to add every remaining
 * edge. An edge is added only if the graph keeps its shape and `start` is still an output.
 */
function* withMoreEdges(forest: PlantedGraph, shape: Shape, random: Random): Generator<TestGraph> {
  let { graph } = forest;
  const degree = (vertex: Vertex): number => graph.neighbours(vertex).length;
  if (graph.vertices().some((vertex) => degree(vertex) > shape.maxDegree)) return;
  const isSmall = graph.order <= MAX_ORDER_TO_FILL;
  let parts = components(graph);
  if (!isSmall && parts.length === 1) return;

  // Each edge is tried once, because one that is refused would also be refused in a larger graph.
  const untried = new Set(random.shuffle(clique(graph.order).graph.edges()));
  // Adds each untried edge that is wanted and allowed, and returns the resulting graph.
  const add = (isWanted: (edge: Edge) => boolean): PlantedGraph => {
    for (const edge of untried) {
      if (!isWanted(edge)) continue;
      untried.delete(edge);
      if (graph.hasEdge(...edge) || edge.some((end) => degree(end) >= shape.maxDegree)) continue;
      const larger = Graph.fromEdges(graph.order, [...graph.edges(), edge]);
      if (isStillOutput(forest, larger)) [graph, parts] = [larger, components(larger)];
    }
    return { ...forest, graph };
  };

  yield add(([u, v]) => !parts.some((part) => part.includes(u) && part.includes(v)));
  const sides = twoColouring(graph);
  for (const least of isSmall ? [2, 3, Infinity] : []) {
    const fits = ([u, v]: Edge): boolean => !shape.mustBeBipartite || sides[u] !== sides[v];
    yield add((edge) => fits(edge) && edge.some((end) => degree(end) < least));
  }
}

/**
 * Whether APPROX can still return `start` on the larger graph. APPROX builds one path from each
 * edge of a maximum matching, and ends by making *merges*, which turn three 2-paths into two
 * 3-paths. So it can return `start` if that has as many paths as a maximum matching has edges, and
 * allows no merge. The optimum needs no check, because no partition of n vertices has fewer than
 * n/3 paths.
 */
function isStillOutput({ start }: PlantedGraph, graph: Graph): boolean {
  if (findMerge(graph, start.twoPaths) !== undefined) return false;
  // No matching has more than ⌊n/2⌋ edges, which often spares the search for one.
  return start.size === graph.order >> 1 || maximumMatching(graph).matching.length === start.size;
}

/** A 2-colouring of a forest: adjacent vertices get different values. */
function twoColouring(forest: Graph): boolean[] {
  const sides: boolean[] = [];
  const colour = (vertex: Vertex, side: boolean): void => {
    if (vertex in sides) return;
    sides[vertex] = side;
    for (const next of forest.neighbours(vertex)) colour(next, !side);
  };
  for (const vertex of forest.vertices()) colour(vertex, true);
  return sides;
}
