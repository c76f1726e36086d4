/** The large graphs on which `cli/bench` measures speed. Each is the same on every run. */
import { nestedBlossoms, pathGraph, range, savingChain } from './families';
import { Random } from './random';
import { competingForNeighbour, competingForTwoPath } from './trade-families';
import { Graph, type Edge } from '../../src/graph/graph';
import { inducedSubgraph } from '../../src/graph/operations';

/** The graph whose i-th edge is `edge(i)`. */
function listed(order: number, size: number, edge: (i: number, random: Random) => Edge): Graph {
  const random = new Random(1);
  return Graph.fromEdges(
    order,
    range(size).map((i) => edge(i, random)),
  );
}

/** Three edges for each vertex, with random ends. A handful are repeats, and are dropped. */
export function randomGraph(order: number): Graph {
  return listed(order, 3 * order, (_, random) => [random.below(order), random.below(order)]);
}

function grid(order: number): Graph {
  const side = Math.round(Math.sqrt(order));
  const across = side * (side - 1);
  return listed(side * side, 2 * across, (i) => {
    if (i >= across) return [i - across, i - across + side];
    const left = i + Math.floor(i / (side - 1));
    return [left, left + 1];
  });
}

/** A bipartite graph with one side twice as large as the other, which gives Step 3 the most work. */
function unbalanced(order: number): Graph {
  const small = Math.floor(order / 3);
  return listed(order, 3 * (order - small), (i, random) => [
    small + Math.floor(i / 3),
    random.below(small),
  ]);
}

function shuffled(graph: Graph): Graph {
  return inducedSubgraph(graph, new Random(1).shuffle(graph.vertices()));
}

/** Random points in a square, joined when they are close enough for a mean degree of 6. */
function geometric(order: number): Graph {
  const random = new Random(1);
  const side = 2 ** 30;
  const reach = side * Math.sqrt(6 / (Math.PI * order));
  const points = range(order)
    .map((vertex) => ({ vertex, x: random.below(side), y: random.below(side) }))
    .sort((a, b) => a.x - b.x);
  const edges: Edge[] = [];
  points.forEach(({ vertex, x, y }, i) => {
    for (let j = i + 1; j < order && points[j].x - x <= reach; j++) {
      const other = points[j];
      if ((other.x - x) ** 2 + (other.y - y) ** 2 <= reach ** 2) edges.push([vertex, other.vertex]);
    }
  });
  return Graph.fromEdges(order, edges);
}

/** Each new vertex joins two earlier ones, drawn in proportion to their degrees. */
function scaleFree(order: number): Graph {
  const ends = [0];
  return listed(order, 2 * (order - 1), (i, random) => {
    const edge: Edge = [1 + (i >> 1), ends[random.below(ends.length - 2 * (i % 2))]];
    ends.push(...edge);
    return edge;
  });
}

/** Families that resemble real networks. Each graph has about the given number of vertices. */
export const QUALITY_FAMILIES: Record<string, (order: number) => Graph> = {
  random: randomGraph,
  'grid, shuffled': (order) => shuffled(grid(order)),
  geometric,
  'scale-free': scaleFree,
};

/** Families on which the time should grow linearly. Each has about the given number of vertices. */
export const SCALING_FAMILIES: Record<string, (order: number) => Graph> = {
  path: (order) => pathGraph(order).graph,
  'path, shuffled': (order) => shuffled(pathGraph(order).graph),
  star: (order) => listed(order, order - 1, (i) => [0, i + 1]),
  grid,
  'grid, shuffled': (order) => shuffled(grid(order)),
  'random tree': (order) => listed(order, order - 1, (i, random) => [i + 1, random.below(i + 1)]),
  'nested blossoms': (order) => nestedBlossoms(order >> 2).graph,
  'long saving path': (order) => savingChain(Math.floor(order / 3)).graph,
  'unbalanced bipartite': unbalanced,
};

/** Families in which the given number of possible trades all need the same vertex or the same path. */
export const CROWDED_FAMILIES: Record<string, (count: number) => Graph> = {
  'at one neighbour': (count) => competingForNeighbour(11 * count).graph,
  'at one 2-path': (count) => competingForTwoPath(2 * count).graph,
};
