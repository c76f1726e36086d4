/**
 * Graphs that reveal faults in the solver that appear only at a large size, such as a number kept
 * in 16 bits or a search that stops at some depth. Each exported function gives the graphs of one
 * test, and `check-run.ts` solves and checks them.
 *
 * The solver partitions a graph into paths of one, two or three vertices (singletons, 2-paths and
 * 3-paths) in four steps:
 * 1. It finds a maximum matching, shrinking odd cycles (blossoms) as it goes.
 * 2. It attaches vertices that the matching leaves uncovered (exposed) to edges of the matching.
 * 3. It makes saves. A save removes a singleton by exchanging edges along a saving path, which
 *    leads from the singleton through 3-paths to a 2-path.
 * 4. It makes merges, each of which turns three 2-paths into two 3-paths.
 *
 * Steps 1 and 3 also return a barrier, a set of vertices that proves that their result cannot be
 * improved.
 *
 * `withPadding(graph, before, after, leaves)` lengthens the neighbour lists of a graph. It joins
 * every vertex to new vertices, the padding, of which `before` are numbered before the graph and
 * `after` after it. Each has two leaves by default, so it is the middle of a 3-path and of no use
 * to the other vertices. A *useful* edge or neighbour is one of the original graph, which a step
 * must find among the padding.
 *
 * Most sizes below exceed a round number, such as 1024 or 10,000, that faulty code might have as a
 * limit. `atLeast` gives the counts that the run must reach, to show that it is as hard as
 * intended.
 */
import * as families from '../../../properties/generators/families';
import * as large from '../../../properties/generators/large-families';
import type { Random } from '../../../properties/generators/random';
import type { TestGraph } from '../../../properties/generators/test-graph';
import type { LargeCase } from './check-run';

const { clique, completeBipartite, nestedBlossoms, pathGraph, range, savingChain } = families;

/** The smallest count whose indices do not all fit in 16 bits. */
const BEYOND_16_BITS = 2 ** 16 + 1;
/** The depth of the blossoms in `longPaths`. Twice this exceeds 10,000. */
const DEPTH = 5100;
/** How many searches the graphs of `manyRounds` need. */
const ROUNDS = 1100;

/**
 * Four graphs that need, in turn, 2 × `depth` blossoms, an attachment, a save through `depth`
 * 3-paths, and `depth` merges.
 */
function workForEachStep(depth: number): large.EdgeList[] {
  const graphs = [nestedBlossoms(depth), pathGraph(3), savingChain(depth), pathGraph(6 * depth)];
  return graphs.map(large.edgeListOf);
}

function copies(count: number, testGraph: TestGraph): large.EdgeList[] {
  return new Array(count).fill(large.edgeListOf(testGraph));
}

/** A graph that reveals numbers that overflow, and steps that are skipped on a large graph. */
export function* manyVertices(random: Random): Generator<LargeCase> {
  // From 100,000 vertices on, a `Graph` stores all its neighbour lists in one typed array. `padded`
  // and `star` test that storage on long lists, and `dense` on loops and repeated edges.
  const padded = large.withPadding(large.concatenated(workForEachStep(1)), 1100, 0);
  const star = large.edgeListOf(completeBipartite(1, 10_100));
  const dense = large.randomEdges(40, 700, random);
  const work = [...workForEachStep(300), padded, dense, star];
  // The remaining vertices form a chain of stars with three leaves each. For every four vertices it
  // has about one matching edge, two exposed vertices, one singleton and one barrier vertex.
  const remaining = work.reduce((rest, { order }) => rest - order, 300_000);
  yield {
    // "Riffled" means that the vertex numbers of the parts are interleaved at random.
    name: 'stars, riffled with work for each step',
    graph: large.interleaved([large.chainOfStars(remaining), ...work], random),
    atLeast: {
      vertices: 300_000,
      // More than half of the vertices must be exposed.
      'exposed vertices': 150_001,
      'matching edges': BEYOND_16_BITS,
      singletons: BEYOND_16_BITS,
      'vertices in a barrier': BEYOND_16_BITS,
      // These counts come from `workForEachStep(300)`.
      blossoms: 600,
      saves: 1,
      merges: 300,
    },
  };
}

/** Graphs that reveal a limit on the depth of a search, or a recursion that overflows the stack. */
export function* longPaths(): Generator<LargeCase> {
  yield {
    name: 'nested blossoms',
    graph: large.edgeListOf(nestedBlossoms(DEPTH)),
    atLeast: { blossoms: 2 * DEPTH, 'new edges in one augmentation': DEPTH },
  };
  const length = 2 * DEPTH + 1;
  yield {
    name: 'two long blossoms',
    graph: large.longBlossoms(DEPTH),
    atLeast: { 'vertices round one blossom': length, 'new edges in one augmentation': length },
  };
  yield {
    name: 'a chain of 3-paths',
    graph: large.edgeListOf(savingChain(12_000)),
    atLeast: { '3-paths on one saving path': 12_000 },
  };
}

/** A graph that reveals a limit on the number of saves, or on the 2-paths that Step 4 tries. */
export function* manyMoves(): Generator<LargeCase> {
  yield {
    name: 'many saves, and a merge after many 2-paths',
    graph: large.concatenated([
      ...copies(10_100, savingChain(1)),
      ...copies(BEYOND_16_BITS, pathGraph(2)),
      ...copies(1, pathGraph(6)),
    ]),
    atLeast: { saves: 10_100, merges: 1 },
  };
}

/** Graphs that reveal code that reads only part of a neighbour list. */
export function* highDegrees(random: Random): Generator<LargeCase> {
  const work = large.concatenated(workForEachStep(1));
  // For each place of the useful edge, the numbers of padding vertices before it and after it.
  const places = {
    last: [10_100, 0],
    first: [0, 4200],
    'in the middle': [1100 + random.below(1000), 1100 + random.below(1000)],
  };
  for (const [place, [before, after]] of Object.entries(places)) {
    yield {
      name: `the useful edge ${place}`,
      graph: large.withPadding(work, before, after),
      atLeast: { 'neighbours of one vertex': before + after, blossoms: 1, saves: 1, merges: 1 },
    };
  }
  // Steps 2 and 4 produce no barrier, so a skipped neighbour is noticed only if it is the useful
  // one. The useful neighbour is put at each of the first 300 positions, and near round numbers.
  const round = [500, 512, 1000, 1024, 2000, 2048, 4096].flatMap((n) => [n - 2, n - 1, n, n + 1]);
  // Vertex 2 is an end of the middle 2-path of the merge, and vertex 8 is the one to attach.
  const mergeAndAttach = large.concatenated([pathGraph(6), pathGraph(3)].map(large.edgeListOf));
  yield {
    name: 'the useful edge at each of many places',
    // This makes one copy of the graph for each position p in the list. In that copy, the vertices
    // 2 and 8 have p padding neighbours before their useful ones.
    graph: large.paddedCopies(mergeAndAttach, [2, 8], [...range(300), ...round]),
    atLeast: { merges: 300 + round.length },
  };
  // A barrier must contain every neighbour of an exposed vertex (in Step 1) or of a singleton (in
  // Step 3), so it is invalid if any padding vertex is skipped. The first part, whose padding has
  // one leaf each, has two exposed vertices. The second part has a singleton.
  const edgeless = (order: number): large.EdgeList => ({ order, edges: [] });
  yield {
    name: 'every edge needed for a barrier',
    graph: large.concatenated([
      large.withPadding(edgeless(2), 5000, 0, 1),
      large.withPadding(edgeless(1), 5000, 0),
    ]),
    atLeast: { 'neighbours of one vertex': 5000, singletons: 1 },
  };
}

/** Graphs that reveal a limit on how often Step 1 or Step 3 repeats its search. */
export function* manyRounds(): Generator<LargeCase> {
  yield {
    name: `${ROUNDS} searches in Step 1`,
    // Each search shrinks each of the 60 triangles again, which makes over 2¹⁶ blossoms.
    graph: large.concatenated([large.manyMatchingRounds(ROUNDS), ...copies(60, clique(3))]),
    atLeast: { blossoms: BEYOND_16_BITS },
  };
  yield {
    name: `${ROUNDS} searches in Step 3`,
    graph: large.manySavingRounds(ROUNDS),
    atLeast: { saves: ROUNDS },
  };
}

/** A graph that reveals code that relies on the order in which the vertices are numbered. */
export function* shuffledLabels(random: Random): Generator<LargeCase> {
  const parts = [
    large.randomEdges(12_001, 19_000, random),
    // Every fourth of these 4000 vertices is a hub, and each other vertex is adjacent only to one
    // or two hubs. This leaves many singletons.
    large.hubsAndOthers(4000, random),
    ...workForEachStep(1500),
  ];
  yield {
    name: 'random and structured graphs, renumbered at random',
    graph: large.renumberedAtRandom(large.concatenated(parts), random),
    atLeast: { vertices: 2 ** 15 + 1, merges: 500 },
  };
}
