/**
 * This file builds regular graphs on which APPROX, the paper's algorithm for partitioning a graph
 * into paths of at most three vertices, can return many more paths than the optimum. They test
 * conjectures about regular graphs. The last step of APPROX makes *merges*, each of which turns
 * three 2-paths along a 6-path into two 3-paths.
 *
 * The graphs have two kinds of part. A *hub* is a 6-path, which a merge cuts into two 3-paths. A
 * *block* is a 4-cycle that the output covers with two 2-paths. All other neighbours of a block lie
 * on hubs, so its 2-paths cannot be merged once the hubs are. The optimum covers three vertices of
 * each block with a 3-path, and attaches the fourth, the *spare* vertex, to a hub. In a cubic graph
 * three hubs have edges for twelve blocks, which gives 30 paths where 22 suffice.
 */
import { range } from './families';
import type { Random } from './random';
import { graphOfPaths, type TestGraph } from './test-graph';
import type { Vertex } from '../../src/graph/graph';
import { Partition, type Path } from '../../src/graph/partition';
import { madeRegular, type Regularity } from './made-regular';

const MAX_HUBS = 3;

/** The kinds of graph. `chords` says how many of its two diagonals each block has. */
const KINDS: readonly (Regularity & { readonly chords: number })[] = [
  { degree: 3, isBipartite: false, chords: 1 },
  { degree: 3, isBipartite: true, chords: 0 },
  { degree: 4, isBipartite: false, chords: 2 },
  { degree: 5, isBipartite: false, chords: 2 },
];

/** In `COVERS`, this stands for the spare vertex of some block. */
const SPARE = -1;

/** How the optimum covers the vertices 0 to 5 of a hub together with 0, 3 or 6 spare vertices. */
const COVERS: readonly (readonly Path[])[] = [
  [
    [0, 1, 2],
    [3, 4, 5],
  ],
  [
    [SPARE, 0, 1],
    [SPARE, 2, 3],
    [SPARE, 4, 5],
  ],
  [
    [SPARE, 0, SPARE],
    [SPARE, 1, 2],
    [SPARE, 4, 3],
    [SPARE, 5, SPARE],
  ],
];

/** The graphs with 1 to 3 hubs, of each kind. Each has its bad output as `start`. */
export function hubGraphs(random: Random): TestGraph[] {
  return KINDS.flatMap((kind) =>
    range(MAX_HUBS).flatMap((i) => hubGraph(i + 1, kind, random) ?? []),
  );
}

function hubGraph(
  hubs: number,
  kind: (typeof KINDS)[number],
  random: Random,
): TestGraph | undefined {
  // There are as many blocks as the hubs have free edges for. The number is rounded down to a
  // multiple of 3, so that the optimum has only 3-paths.
  const [freeOnHub, freeOnBlock] = [6 * kind.degree - 10, 4 * kind.degree - 8 - 2 * kind.chords];
  const triples = Math.floor((hubs * freeOnHub) / (3 * freeOnBlock));
  if (triples === 0) return undefined;
  const sixPaths = range(hubs).map((i) => range(6).map((offset) => 6 * i + offset));
  const blocks = range(3 * triples).map((i) => range(4).map((offset) => 6 * hubs + 4 * i + offset));
  const twoPaths = blocks.flatMap((block) => [block.slice(0, 2), block.slice(2)]);
  const threePaths = sixPaths.flatMap((hub) => [hub.slice(0, 3), hub.slice(3)]);

  // The triples of spare vertices are divided among the hubs as evenly as possible.
  const spares = blocks.map((block) => block[1]);
  const aroundHubs = sixPaths.flatMap((hub, i) =>
    COVERS[Math.floor((triples + i) / hubs)].map((path) =>
      path.map((place) => (place === SPARE ? (spares.pop() as Vertex) : hub[place])),
    ),
  );
  const insideBlocks = blocks.flatMap(([a, b, c, d]) =>
    [
      [a, b, c, d, a],
      [a, c],
      [b, d],
    ].slice(0, 1 + kind.chords),
  );
  // These are the edges that the two partitions need, and the chords. `madeRegular` adds the rest,
  // each with an end on a hub.
  const frame = graphOfPaths(6 * hubs + 12 * triples, [
    ...sixPaths,
    ...aroundHubs,
    ...insideBlocks,
  ]);
  return {
    graph: madeRegular(frame, kind, random, 6 * hubs),
    start: new Partition([...threePaths, ...twoPaths]),
    optimum: new Partition([...aroundHubs, ...blocks.map(([a, , c, d]) => [c, d, a])]),
  };
}
