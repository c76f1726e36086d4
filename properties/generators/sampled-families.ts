/**
 * This file defines the random families of graphs that `tripath verify` samples. They are
 * *arbitraries*, the generators of the testing library fast-check. Each graph is constructed from a
 * few lists of numbers, and never filtered, so fast-check can shrink it by shrinking those lists.
 * `properties/arbitraries.ts` exports them to users.
 *
 * Several families are hard for one step of the paper's algorithm, which partitions a graph into
 * paths of at most three vertices. A *singleton*, a *2-path* and a *3-path* have one, two and three
 * vertices. Step 1 finds a maximum matching, and has to contract odd cycles called *blossoms*. Step
 * 2 attaches unmatched vertices to matching edges. Step 3 removes singletons along *saving paths*.
 * For example, take the singleton s, the 3-path u–w–v and the 2-path x–y. If the graph has the
 * edges s–w and u–x, then s–w–u–x is a saving path, and Step 3 makes s–w–v and u–x–y. A longer
 * saving path passes several 3-paths. It enters each at the middle vertex, or *midpoint*, and
 * leaves it at an end.
 */
import fc from 'fast-check';
import { Graph, type Edge, type Vertex } from '../../src/graph/graph';
import { fromPieces, PIECES, plantedOptimum } from './bad-outputs';
import { clique, nestedBlossoms, range, savingChain } from './families';
import { Random } from './random';
import { graphOfPaths, shuffled, sideBySide, type TestGraph } from './test-graph';

type TestGraphs = fc.Arbitrary<TestGraph>;

const between = (min: number, max: number): fc.Arbitrary<number> => fc.integer({ min, max });

/**
 * A list of random numbers. Each is later reduced modulo the number of things to choose from, so it
 * stays valid when fast-check shrinks the other values. `size: 'max'` lets the length reach
 * `maxLength`; by default fast-check makes only short lists.
 */
const choices = (least: number, most: number): fc.Arbitrary<number[]> =>
  fc.array(fc.nat(), { minLength: least, maxLength: most, size: 'max' });

/** Adds one edge for each two numbers of `picks`. */
function withEdges(testGraph: TestGraph, picks: readonly number[]): TestGraph {
  const { graph } = testGraph;
  const end = (i: number): Vertex => picks[i] % graph.order;
  const added = range(picks.length >> 1).map((i): Edge => [end(2 * i), end(2 * i + 1)]);
  return { ...testGraph, graph: Graph.fromEdges(graph.order, [...graph.edges(), ...added]) };
}

/** 9 to 40 vertices, of average degree at most 4. */
const sparse: TestGraphs = fc.tuple(between(9, 40), choices(16, 160)).map(([order, picks]) => {
  const edgeless = { graph: Graph.fromEdges(order, []) };
  return withEdges(edgeless, picks.slice(0, 4 * order));
});

/** A complete graph of 9 to 20 vertices, less some edges. */
const dense: TestGraphs = fc.tuple(between(9, 20), choices(0, 150)).map(([order, picks]) => {
  const edges = clique(order).graph.edges();
  const dropped = new Set(picks.map((pick) => pick % edges.length));
  const kept = edges.filter((_, i) => !dropped.has(i));
  return { graph: Graph.fromEdges(order, kept) };
});

/**
 * Bipartite graphs with 2 to 10 vertices on one side and about twice as many on the other. Steps 1
 * and 2 then leave singletons, so Step 3 has work to do.
 */
const lopsided: TestGraphs = fc
  .tuple(between(2, 10), between(-2, 4), fc.array(choices(1, 3), { minLength: 24, maxLength: 24 }))
  .map(([small, excess, picks]) => {
    const large = 2 * small + excess;
    const edges = range(large).flatMap((v) =>
      picks[v].map((pick): Edge => [pick % small, small + v]),
    );
    return { graph: Graph.fromEdges(small + large, edges) };
  });

/**
 * Forests. Each vertex is joined to one of the `reach` vertices before it, except that about one in
 * 29 starts a new tree.
 */
const forests: TestGraphs = fc.tuple(between(1, 12), choices(15, 60)).map(([reach, picks]) => {
  const edges = picks.flatMap((pick, i): Edge[] =>
    pick % 29 === 28 ? [] : [[i + 1, Math.max(0, i - (pick % reach))]],
  );
  return { graph: Graph.fromEdges(picks.length + 1, edges) };
});

/**
 * Blossoms nested up to 8 deep, with a few edges more. A blossom is *nested* in another if it must
 * be contracted first, and is then one vertex of the other odd cycle.
 */
const blossoms: TestGraphs = fc
  .tuple(between(2, 8), choices(0, 6))
  .map(([depth, picks]) => withEdges(nestedBlossoms(depth), picks));

/**
 * A singleton, a row of up to eight 3-paths, and a 2-path, joined by one saving path. Up to four
 * more edges lead from an end of a 3-path back to a midpoint that the path has already passed. The
 * search for the saving path must not enter such a 3-path again.
 */
const longSavingPaths: TestGraphs = fc.tuple(between(1, 8), choices(0, 4)).map(([depth, picks]) => {
  const backwards = picks.flatMap((pick) => {
    // Different bits of `pick` choose a 3-path, one of its ends, and the midpoint of that 3-path or
    // of an earlier one. The j-th 3-path has the midpoint 3j and the ends 3j + 1 and 3j + 2.
    const j = pick % depth;
    return [3 * j + 1 + ((pick >> 8) % 2), 3 * ((pick >> 16) % (j + 1))];
  });
  return withEdges(savingChain(depth), backwards);
});

/** 3 to 40 disjoint 3-paths with random edges added. The 3-paths remain an optimal partition. */
const planted: TestGraphs = fc.tuple(between(3, 40), choices(4, 240)).map(([count, picks]) => {
  const optimum = plantedOptimum(count);
  const graph = graphOfPaths(3 * count, optimum.paths);
  return withEdges({ graph, optimum }, picks.slice(0, 6 * count));
});

/**
 * A random piece for `badOutputs`, below. That family first chooses two partitions: an optimum of
 * 3-paths, and a *bad output*, which has many more paths because most of them have two vertices.
 * The output covers each vertex in one of three ways:
 * - by an *inside* 2-path, whose ends are on the same optimal path;
 * - by a *leaving* 2-path, whose ends are on different optimal paths;
 * - by one of its own 3-paths.
 *
 * A *piece* gives the way for each vertex of one optimal path a–b–c:
 * - `PIECES[0]`: a–b is an inside 2-path, and c is on a leaving one;
 * - `PIECES[1]`: a and c are on leaving 2-paths, and b is on a 3-path of the output.
 *
 * These two make the output worst. They are drawn most often, in about the proportion that the
 * paper's worst case has. The other `PIECES` are other combinations of the three ways.
 */
const piece = fc.oneof(
  { weight: 6, arbitrary: fc.constant(PIECES[0]) },
  { weight: 3, arbitrary: fc.constant(PIECES[1]) },
  { weight: 2, arbitrary: fc.constantFrom(...PIECES) },
);

/**
 * Graphs with the edges of an optimum of 3 to 12 paths, those of a bad output, and at most one
 * more. `fromPieces` chooses at random which vertices of the pieces share a path of the output.
 */
const badOutputs: TestGraphs = fc
  .tuple(fc.array(piece, { minLength: 3, maxLength: 12, size: 'max' }), fc.nat(), choices(0, 2))
  .map(([pieces, seed, picks]) => withEdges(fromPieces(pieces, new Random(seed)), picks));

/** A graph from any of the families above, other than `sparse` and `dense`. */
const structured = fc.oneof(lopsided, forests, blossoms, longSavingPaths, planted, badOutputs);

/** The families from which `tripath verify` samples, as fast-check arbitraries. */
export const SAMPLED_FAMILIES = {
  sparse,
  dense,
  lopsided,
  forests,
  blossoms,
  longSavingPaths,
  planted,
  badOutputs,
  /** Two structured graphs side by side. */
  unions: fc.tuple(structured, structured).map(([left, right]) => sideBySide(left, right)),
  /** A structured graph with its vertices renumbered. */
  relabellings: fc
    .tuple(structured, fc.nat())
    .map(([testGraph, seed]) => shuffled(testGraph, new Random(seed))),
} satisfies Record<string, TestGraphs>;

/** The name of one of the `SAMPLED_FAMILIES`. */
export type SampledFamilyName = keyof typeof SAMPLED_FAMILIES;
