/**
 * Graphs for finding faults in the solver that appear only at a large size, such as a number kept
 * in 16 bits or a search that stops at some depth. Each exported function gives the graphs of one
 * test, and `check-run.ts` solves and checks them. `atLeast` gives the counts that the run must
 * reach.
 *
 * The solver partitions a graph into paths of one, two or three vertices (singletons, 2-paths and
 * 3-paths) in four steps:
 * 1. It finds a maximum matching, shrinking odd cycles (blossoms) as it goes.
 * 2. It attaches vertices that the matching leaves uncovered (exposed) to edges of the matching.
 * 3. It removes singletons. Each removal, a save, exchanges edges along a saving path.
 * 4. It makes merges, each of which turns three 2-paths into two 3-paths.
 *
 * Steps 1 and 3 also return a barrier, a set of vertices that proves in linear time that their
 * result cannot be improved. Most sizes below are chosen to exceed a round number, such as 1024 or
 * 10,000, that faulty code might have as a limit.
 */
import * as families from '../../../properties/generators/families';
import * as large from '../../../properties/generators/large-families';
import type { Random } from '../../../properties/generators/random';
import type { TestGraph } from '../../../properties/generators/test-graph';
import type { LargeCase } from './check-run';

const { clique, completeBipartite, nestedBlossoms, pathGraph, range, savingChain } = families;

/** The smallest count whose indices do not all fit in 16 bits. */
const BEYOND_16_BITS = 2 ** 16 + 1;
/** How many searches the graphs of `manyRounds` need. */
const ROUNDS = 1100;

/** Four graphs that need, in turn, blossoms, an attachment, a save and merges. */
function workForEachStep(depth: number): large.EdgeList[] {
  const graphs = [nestedBlossoms(depth), pathGraph(3), savingChain(depth), pathGraph(6 * depth)];
  return graphs.map(large.edgeListOf);
}

function copies(count: number, testGraph: TestGraph): large.EdgeList[] {
  return new Array(count).fill(large.edgeListOf(testGraph));
}

/** Finds numbers that overflow, and steps that are skipped on a large graph. */
export function* manyVertices(random: Random): Generator<LargeCase> {
  // A graph this large is stored in packed form, so that form is also tested on long neighbour
  // lists, loops and repeated edges.
  const crowded = large.withPadding(large.concatenated(workForEachStep(1)), 1100, 0);
  const star = large.edgeListOf(completeBipartite(1, 10_100));
  const work = [...workForEachStep(300), crowded, large.randomEdges(40, 700, random), star];
  const remaining = work.reduce((rest, { order }) => rest - order, 300_000);
  yield {
    name: 'stars, riffled with work for each step',
    graph: large.interleaved([large.chainOfStars(remaining), ...work], random),
    atLeast: {
      vertices: 300_000,
      'exposed vertices': 150_001,
      'matching edges': BEYOND_16_BITS,
      singletons: BEYOND_16_BITS,
      'vertices in a barrier': BEYOND_16_BITS,
      blossoms: 600,
      saves: 1,
      merges: 300,
    },
  };
}

/** Finds a limit on the depth of a search, or a recursion that overflows the stack. */
export function* longPaths(): Generator<LargeCase> {
  yield {
    name: 'nested blossoms',
    graph: large.edgeListOf(nestedBlossoms(5100)),
    atLeast: { blossoms: 10_200, 'new edges in one augmentation': 5100 },
  };
  yield {
    name: 'two long blossoms',
    graph: large.longBlossoms(5100),
    atLeast: { 'vertices round one blossom': 10_201, 'new edges in one augmentation': 10_201 },
  };
  yield {
    name: 'a chain of 3-paths',
    graph: large.edgeListOf(savingChain(12_000)),
    atLeast: { '3-paths on one saving path': 12_000 },
  };
}

/** Finds a limit on the number of saves, or on the number of 2-paths that Step 4 tries. */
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

/**
 * Finds code that reads only part of a neighbour list. Each list is padded with decoys, neighbours
 * that are of no use to the solver, before and after the useful neighbours.
 */
export function* highDegrees(random: Random): Generator<LargeCase> {
  const work = large.concatenated(workForEachStep(1));
  // For each place of the useful edge, the numbers of decoys before it and after it.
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
    graph: large.paddedCopies(mergeAndAttach, [2, 8], [...range(300), ...round]),
    atLeast: { merges: 300 + round.length },
  };
  // The barrier must contain every one of these neighbours, so skipping any makes it invalid.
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

/** Finds a limit on how often Step 1 or Step 3 repeats its search. */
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

/** Finds code that relies on the order in which the vertices are numbered. */
export function* shuffledLabels(random: Random): Generator<LargeCase> {
  const parts = [
    large.randomEdges(12_001, 19_000, random),
    large.hubsAndOthers(4000, random),
    ...workForEachStep(1500),
  ];
  yield {
    name: 'random and structured graphs, renumbered at random',
    graph: large.renumberedAtRandom(large.concatenated(parts), random),
    atLeast: { vertices: 2 ** 15 + 1, merges: 500 },
  };
}
