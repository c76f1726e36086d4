/**
 * Regular graphs with a bad output. A hub is a 6-path, which Step 4 cuts into two 3-paths. A block is
 * two 2-paths whose other neighbours all lie on hubs, so that they can never be merged. Three hubs
 * carry twelve blocks in a cubic graph, for 30 paths against 22.
 */
import { range } from '../../../properties/generators/families';
import type { Random } from '../../../properties/generators/random';
import { graphOfPaths, type Specimen } from '../../../properties/generators/specimen';
import { halves } from '../../../properties/legal-runs/merges';
import type { Vertex } from '../../../src/graph/graph';
import { Partition, type Path } from '../../../src/graph/partition';
import { madeRegular, type Regularity } from './chords';

const MOST_HUBS = 3;

/** Of the chords 0–2 and 1–3 of a block, it has as many as its degree and sides allow. */
const KINDS: readonly (Regularity & { readonly chords: number })[] = [
  { degree: 3, isBipartite: false, chords: 1 },
  { degree: 3, isBipartite: true, chords: 0 },
  { degree: 4, isBipartite: false, chords: 2 },
  { degree: 5, isBipartite: false, chords: 2 },
];

/** Stands for the second vertex of a block. The other three make a 3-path of their own. */
const SPARE = -1;

/** How the optimum covers the six vertices of a hub together with 0, 3 or 6 spare ones. */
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

/** Each has its output as `start`, in the form that `isMergedOutput` accepts. */
export function hubGraphs(random: Random): Specimen[] {
  return KINDS.flatMap((kind) =>
    range(MOST_HUBS).flatMap((less) => hubGraph(less + 1, kind, random) ?? []),
  );
}

function hubGraph(
  hubs: number,
  kind: (typeof KINDS)[number],
  random: Random,
): Specimen | undefined {
  // As many blocks as the hubs have edges for, in threes, so that the optimum has only 3-paths.
  const [onHub, onBlock] = [6 * kind.degree - 10, 4 * kind.degree - 8 - 2 * kind.chords];
  const threes = Math.floor((hubs * onHub) / (3 * onBlock));
  if (threes === 0) return undefined;
  const sixPaths = range(hubs).map((i) => range(6).map((offset) => 6 * i + offset));
  const blocks = range(3 * threes).map((i) => range(4).map((offset) => 6 * hubs + 4 * i + offset));
  const twoPaths = blocks.flatMap((block) => [block.slice(0, 2), block.slice(2)]);

  const spares = blocks.map((block) => block[1]);
  const aroundHubs = sixPaths.flatMap((hub, i) =>
    COVERS[Math.floor((threes + i) / hubs)].map((path) =>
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
  const frame = graphOfPaths(6 * hubs + 12 * threes, [...sixPaths, ...aroundHubs, ...insideBlocks]);
  return {
    graph: madeRegular(frame, kind, random, 6 * hubs),
    start: new Partition([...sixPaths.flatMap(halves), ...twoPaths]),
    optimum: new Partition([...aroundHubs, ...blocks.map(([a, , c, d]) => [c, d, a])]),
  };
}
