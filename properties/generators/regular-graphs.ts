/**
 * This file builds random regular graphs, in which every vertex has the same degree. Many
 * conjectures are about such graphs only, and the other random families contain them only by
 * chance. Each graph comes with an *optimum*: a partition into the fewest paths of at most three
 * vertices. A k-path has k vertices.
 *
 * There are two kinds: cycles with random chords, and *hub graphs*. On a hub graph APPROX, the
 * paper's algorithm for finding such a partition, can return many more paths than the optimum. Its
 * last step makes *merges*, each of which turns three 2-paths along a 6-path into two 3-paths.
 *
 * A hub graph consists of many 4-cycles and a few 6-paths. Every edge that leaves a 4-cycle ends on
 * a 6-path, so the 6-paths are called *hubs*. APPROX can return a *bad partition*, in which a merge
 * has made each hub into two 3-paths, and each 4-cycle is covered by two 2-paths. No merge is left,
 * because no edge joins two of the 4-cycles.
 *
 * The optimum covers three vertices of each 4-cycle with a 3-path, and attaches the fourth, the
 * *spare* vertex, to a hub. It cuts the hub into pieces that the spare vertices complete to 3-paths
 * (see `COVERS`).
 *
 * For example, let every degree be 3, and give each 4-cycle one diagonal. Two edges then leave each
 * 4-cycle, and eight can end on each hub, so three hubs serve twelve 4-cycles. The bad partition
 * has 3 · 2 + 12 · 2 = 30 paths, and the optimum has 66/3 = 22.
 */
import type { Graph, Vertex } from '../../src/graph/graph';
import { Partition, type Path } from '../../src/graph/partition';
import { range } from './families';
import { Random } from './random';
import { graphOfPaths, parsePaths, type TestGraph } from './test-graph';

/** A kind of regular graph. A bipartite one has the even vertices on one side. */
interface Kind {
  readonly degree: number;
  readonly isBipartite: boolean;
}

/** A kind of hub graph. `chords` says how many of its two diagonals each 4-cycle has. */
type HubKind = Kind & { readonly chords: number };

/**
 * The orders of the cycles. They start at 9, since the exhaustive tests try every smaller graph.
 */
const ORDERS = [...range(16).map((i) => 9 + i), 27, 30, 36, 48, 60];
const DEGREES = [2, 3, 4, 5];

const HUB_KINDS: readonly HubKind[] = [
  { degree: 3, isBipartite: false, chords: 1 },
  { degree: 3, isBipartite: true, chords: 0 },
  { degree: 4, isBipartite: false, chords: 2 },
  { degree: 5, isBipartite: false, chords: 2 },
];

/**
 * How the optimum covers a hub together with 0, 3 or 6 spare vertices. The numbers 0 to 5 stand for
 * the vertices of the hub in order, and the higher ones for the spare vertices.
 */
const COVERS = ['0-1-2 3-4-5', '6-0-1 7-2-3 8-4-5', '6-0-7 8-1-2 9-4-3 10-5-11'].map(parsePaths);

/** The regular graphs for a seed, the smallest first. Each comes with an optimum. */
export function regularGraphs(seed: number): TestGraph[] {
  const random = new Random(seed);
  const cycles = ORDERS.flatMap((order) =>
    DEGREES.flatMap((degree) => cyclesWithChords(order, degree, random)),
  );
  return [...cycles, ...hubGraphs(random)].sort((a, b) => a.graph.order - b.graph.order);
}

/**
 * Cycles through all the vertices, with random chords. Cutting the cycle into 3-paths gives an
 * optimum. If the order is even, every third graph is bipartite.
 */
function cyclesWithChords(order: number, degree: number, random: Random): TestGraph[] {
  const vertices = range(order);
  const cycle = graphOfPaths(order, [[...vertices, 0]]);
  const paths = range(Math.ceil(order / 3)).map((i) => vertices.slice(3 * i, 3 * i + 3));
  return range(copiesOf(order, degree)).map((copy) => {
    const isBipartite = order % 2 === 0 && copy % 3 === 2;
    const graph = makeRegular(cycle, { degree, isBipartite }, random);
    return { graph, optimum: new Partition(paths) };
  });
}

/**
 * How many graphs of this order and degree to make. None exists if both are odd, and the cycle is
 * the only one of degree 2. More are made where the algorithm is likeliest to do badly, which is
 * where the degree is low and 3 divides the order.
 */
function copiesOf(order: number, degree: number): number {
  if ((order * degree) % 2 === 1) return 0;
  if (degree === 2) return 1;
  return order % 3 === 0 && degree < 5 ? 9 : 3;
}

/**
 * The hub graphs of each kind with 1 to 3 hubs. Each has its bad partition in the field `start`,
 * which holds the partition from which a test starts an algorithm.
 */
export function hubGraphs(random: Random): TestGraph[] {
  return HUB_KINDS.flatMap((kind) =>
    [1, 2, 3].flatMap((hubs) => hubGraph(hubs, kind, random) ?? []),
  );
}

/**
 * The graph with this many hubs, or undefined if they cannot receive all edges that leave three
 * 4-cycles.
 */
function hubGraph(hubs: number, kind: HubKind, random: Random): TestGraph | undefined {
  // A hub has 6 · degree edge ends, and each of its 5 inner edges uses two. A 4-cycle has 4 ·
  // degree, and each of its 4 edges and its chords uses two. The other ends are free. There are as
  // many 4-cycles as can be joined to the free ends of the hubs, rounded down to a multiple of 3 so
  // that the optimum has only 3-paths. `triples` is the number of groups of three 4-cycles.
  const [freeOnHub, freeOnFourCycle] = [
    6 * kind.degree - 10,
    4 * kind.degree - 8 - 2 * kind.chords,
  ];
  const triples = Math.floor((hubs * freeOnHub) / (3 * freeOnFourCycle));
  if (triples === 0) return undefined;
  const sixPaths = range(hubs).map((i) => range(6).map((offset) => 6 * i + offset));
  const fourCycles = range(3 * triples).map((i) =>
    range(4).map((offset) => 6 * hubs + 4 * i + offset),
  );
  const twoPaths = fourCycles.flatMap((fourCycle) => [fourCycle.slice(0, 2), fourCycle.slice(2)]);
  const threePaths = sixPaths.flatMap((hub) => [hub.slice(0, 3), hub.slice(3)]);

  // In the 4-cycle a–b–c–d the optimum has c–d–a, so b is spare. The hubs take the spare vertices
  // from the last 4-cycle backwards, though any order would do. `share` is how many groups of three
  // spare vertices a hub takes. Each takes ⌊triples / hubs⌋, and the last `triples % hubs` hubs
  // take one more. For the `HUB_KINDS` no share is above 2.
  const spares = fourCycles.map((fourCycle) => fourCycle[1]).reverse();
  const aroundHubs = sixPaths.flatMap((hub, i) => {
    const share = Math.floor((triples + i) / hubs);
    const vertices = [...hub, ...spares.splice(0, 3 * share)];
    return COVERS[share].map((path) => path.map((index) => vertices[index]));
  });
  // These paths have the edges that the two partitions need, and the chords. `makeRegular` adds the
  // other edges, each with an end on a hub.
  const paths: Path[] = [...sixPaths, ...aroundHubs];
  for (const [a, b, c, d] of fourCycles) {
    paths.push([a, b, c, d, a]);
    if (kind.chords >= 1) paths.push([a, c]);
    if (kind.chords === 2) paths.push([b, d]);
  }
  return {
    graph: makeRegular(
      graphOfPaths(6 * hubs + 4 * fourCycles.length, paths),
      kind,
      random,
      6 * hubs,
    ),
    start: new Partition([...threePaths, ...twoPaths]),
    optimum: new Partition([...aroundHubs, ...fourCycles.map(([a, , c, d]) => [c, d, a])]),
  };
}

/**
 * Adds random edges until the graph is regular. Each new edge has an end among the vertices below
 * `limit`. If some vertex can get no further neighbour it starts again, so the caller must make
 * sure that a solution exists.
 */
function makeRegular(graph: Graph, kind: Kind, random: Random, limit = graph.order): Graph {
  const { degree, isBipartite } = kind;
  const neighbours = graph.vertices().map((v) => [...graph.neighbours(v)]);
  const hasRoom = (v: Vertex): boolean => neighbours[v].length < degree;
  for (const u of graph.vertices().reverse()) {
    const fits = (v: Vertex): boolean =>
      v !== u && hasRoom(v) && !neighbours[u].includes(v) && (!isBipartite || (u + v) % 2 === 1);
    while (hasRoom(u)) {
      const v = random.pick(range(limit).filter(fits));
      if (v === undefined) return makeRegular(graph, kind, random, limit);
      neighbours[u].push(v);
      neighbours[v].push(u);
    }
  }
  const edges = neighbours.flatMap((list, u) => list.map((v) => [u, v]));
  return graphOfPaths(graph.order, edges);
}
