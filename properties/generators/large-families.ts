/**
 * This file builds large graphs on which `tripath verify` tests our solver. The solver partitions a
 * graph into *singletons*, *2-paths* and *3-paths*, which are paths of one, two and three vertices.
 * Each family makes one quantity large, such as a degree or the number of rounds of a search. The
 * vertices are numbered so that the hard case really arises for a solver that always takes the
 * first free neighbour, as ours does. Such a solver begins by matching 0 with 1, 2 with 3 and so
 * on, where those are edges.
 *
 * The solver's Step 1 finds a maximum matching by augmenting paths, and a *blossom* is an odd cycle
 * that it has to contract. Its Step 3 removes singletons along *saving paths*. For example, if s is
 * a singleton, u–w–v a 3-path and x–y a 2-path, then the saving path s, w, u, x turns them into
 * s–w–v and u–x–y. A longer one passes more 3-paths, each from its midpoint to an end.
 *
 * Both steps work in *rounds*. A round searches from all unmatched vertices (in Step 1) or from all
 * singletons (in Step 3). A vertex that it reaches from one of them is not used for another in the
 * same round. Usually one round still finds many paths.
 */
import type { Edge, Vertex } from '../../src/graph/graph';
import { edgesOf, type Path } from '../../src/graph/partition';
import { chainPath, range } from './families';
import type { Random } from './random';
import type { TestGraph } from './test-graph';

/** A graph as a plain list of edges, with which a test can compare what `Graph` stores. */
export interface EdgeList {
  readonly order: number;
  readonly edges: readonly Edge[];
}

export function edgeListOf({ graph }: TestGraph): EdgeList {
  return { order: graph.order, edges: graph.edges() };
}

/** The graphs side by side, with vertex v of the i-th under the number `numbers[i][v]`. */
function renumbered(graphs: readonly EdgeList[], numbers: readonly Vertex[][]): EdgeList {
  const edges: Edge[] = [];
  graphs.forEach((graph, i) => {
    for (const edge of graph.edges) edges.push([numbers[i][edge[0]], numbers[i][edge[1]]]);
  });
  return { order: graphs.reduce((sum, { order }) => sum + order, 0), edges };
}

/** The graphs side by side, numbered in turn. */
export function concatenated(graphs: readonly EdgeList[]): EdgeList {
  let next = 0;
  const numbers = graphs.map(({ order }) => range(order).map(() => next++));
  return renumbered(graphs, numbers);
}

/**
 * The graphs side by side, with their numbers interleaved at random. The vertices of each graph
 * stay in their order, so each stays as hard as it was.
 */
export function interleaved(graphs: readonly EdgeList[], random: Random): EdgeList {
  // After shuffling, entry v says which graph gets the number v.
  const owners = graphs.flatMap(({ order }, i) => new Array<number>(order).fill(i));
  const numbers = graphs.map((): Vertex[] => []);
  random.shuffle(owners).forEach((owner, vertex) => numbers[owner].push(vertex));
  return renumbered(graphs, numbers);
}

/** The graph with its vertices renumbered at random. */
export function renumberedAtRandom(graph: EdgeList, random: Random): EdgeList {
  return renumbered([graph], [random.shuffle(range(graph.order))]);
}

/** A graph with `count` random edges, among which there may be loops and repeats. */
export function randomEdges(order: number, count: number, random: Random): EdgeList {
  return { order, edges: range(count).map(() => [random.below(order), random.below(order)]) };
}

/**
 * A forest in which each vertex is joined to one of the `reach` vertices before it, except that
 * about one in a hundred starts a new tree.
 */
export function randomForest(order: number, reach: number, random: Random): EdgeList {
  const children = range(order).filter((v) => v > 0 && random.below(100) > 0);
  return { order, edges: children.map((v) => [v, v - 1 - random.below(Math.min(v, reach))]) };
}

/**
 * A graph with many singletons. Every fourth vertex is called a *hub*. Each other vertex is joined
 * to a random one of 50 consecutive hubs, which begin with the last hub before it and continue from
 * vertex 0 at the end. One vertex in 20 is also joined to a hub anywhere. A path through one hub
 * covers at most two other vertices, so at least about a quarter of all vertices stay singletons.
 */
export function hubsAndOthers(order: number, random: Random): EdgeList {
  const hubs = Math.floor(order / 4);
  const edges: Edge[] = [];
  for (let v = 0; v < order; v++) {
    if (v % 4 === 0) continue;
    edges.push([v, 4 * ((Math.floor(v / 4) + random.below(50)) % hubs)]);
    if (v % 20 === 1) edges.push([v, 4 * random.below(hubs)]);
  }
  return { order, edges };
}

/**
 * Stars of three leaves, numbered in turn. One leaf of each is also joined to the next centre. Half
 * of the vertices stay unmatched and a quarter stay singletons, so a large chain reveals a count or
 * a vertex number that overflows.
 */
export function chainOfStars(order: number): EdgeList {
  const edges: Edge[] = [];
  for (let v = 0; v < order; v++) {
    if (v % 4 !== 0) edges.push([v, v - (v % 4)]);
    if (v % 4 === 3 && v + 1 < order) edges.push([v, v + 1]);
  }
  return { order, edges };
}

/**
 * Two odd cycles of 2k + 1 vertices, joined by an edge between the vertices 0 and 2k. A greedy
 * matching leaves one vertex of each cycle unmatched: its `base`, which is next to that edge. The
 * only augmenting path then goes from one base all round its cycle, across the edge, and all round
 * the other cycle.
 */
export function longBlossoms(k: number): EdgeList {
  const cycle = (side: number): Path => {
    const base = 4 * k + side;
    return [base, ...range(2 * k).map((i) => 2 * k * side + i), base];
  };
  return { order: 4 * k + 2, edges: edgesOf([cycle(0), cycle(1), [0, 2 * k]]) };
}

/**
 * `count` disjoint augmenting paths, of which each round of Step 1 finds only one. From the first
 * unmatched vertex, the round reaches the middle of every path through one shared matching edge. So
 * the other paths cannot be completed in that round.
 *
 * For `count` = 1, the greedy matching is 0–1, 2–3, 4–5 and 6–7. The augmenting path is 8, 0, 1, 4,
 * 5, 7, 6, 9, and the way to its middle through the shared edge is 8, 2, 3, 4.
 */
export function manyMatchingRounds(count: number): EdgeList {
  // The greedy matching has edges numbered from 0 to 3 · count, and edge j joins 2j to 2j +
  // 1. After their vertices come the unmatched ones: `count` sources, and then `count` targets.
  // Path i leads from its source through three matching edges to its target. Each source and target
  // is adjacent to the lower end of a matching edge, which is why `last` is reversed.
  const edge = (j: number): Edge => [2 * j, 2 * j + 1];
  const shared = edge(count);
  const paths = range(count).flatMap((i): Path[] => {
    const [first, middle, last] = [i, count + 1 + i, 2 * count + 1 + i].map(edge);
    const [source, target] = [6 * count + 2 + i, 7 * count + 2 + i];
    return [
      [source, ...first, ...middle, last[1], last[0], target],
      [source, ...shared, middle[0]],
    ];
  });
  return { order: 8 * count + 2, edges: edgesOf(paths) };
}

/**
 * `count` disjoint saving paths, of which each round of Step 3 finds only one. From the first
 * singleton, the round reaches every path through one shared 3-path. So the other paths cannot be
 * completed in that round.
 *
 * For `count` = 1, the partition is 1–0–2, 4–3–5, 7–6–8, 9–10 and 11. The saving path is 11, 0, 1,
 * 6, 7, 9, and the way to it through the shared 3-path is 11, 3, 4, 6.
 */
export function manySavingRounds(count: number): EdgeList {
  // The 3-paths come first, and `chainPath(j)` is 3j + 1, 3j, 3j + 2. After their 6 · count + 3
  // vertices come `count` 2-paths, and then `count` singletons.
  const threePaths = range(2 * count + 1).map(chainPath);
  const midpointToEnd = (j: number): Path => [threePaths[j][1], threePaths[j][0]];
  const paths = range(count).flatMap((i): Path[] => {
    const [first, shared, second] = [i, count, count + 1 + i].map(midpointToEnd);
    const [twoPathEnd, singleton] = [6 * count + 3 + 2 * i, 8 * count + 3 + i];
    return [
      [singleton, ...first, ...second, twoPathEnd, twoPathEnd + 1],
      [singleton, ...shared, second[0]],
    ];
  });
  return { order: 9 * count + 3, edges: edgesOf([...threePaths, ...paths]) };
}

/**
 * The graph with each vertex joined to many new vertices, the *padding*, which make its lists of
 * neighbours long. `before` padding vertices have lower numbers than its vertices, and `after` have
 * higher ones. Each padding vertex has `leaves` leaves. With two, some optimal partition covers it
 * and its leaves by one 3-path, and uses no edge between the graph and the padding.
 */
export function withPadding(graph: EdgeList, before: number, after: number, leaves = 2): EdgeList {
  const count = before + after;
  // The leaves are numbered first, then `before` padding vertices, the graph, and the rest.
  const first = leaves * count + before;
  const edges = graph.edges.map(([u, v]): Edge => [first + u, first + v]);
  for (let i = 0; i < count; i++) {
    const padding = leaves * count + i + (i < before ? 0 : graph.order);
    for (let leaf = 0; leaf < leaves; leaf++) edges.push([leaves * i + leaf, padding]);
    for (let v = 0; v < graph.order; v++) edges.push([first + v, padding]);
  }
  return { order: (leaves + 1) * count + graph.order, edges };
}

/**
 * One copy of the graph for each number p in `positions`. In that copy each `chosen` vertex is
 * joined to p padding vertices, as above, so that its first neighbour within the copy has index p
 * in its list of neighbours. This reveals a solver that skips some position in such a list.
 */
export function paddedCopies(
  graph: EdgeList,
  chosen: readonly Vertex[],
  positions: readonly number[],
): EdgeList {
  const count = Math.max(...positions);
  // All the copies share one padding. Its leaves come first, two for each padding vertex.
  const shared = withPadding({ order: 0, edges: [] }, count, 0);
  const { order, edges } = concatenated([shared, ...positions.map(() => graph)]);
  const toPadding = positions.flatMap((position, copy) => {
    const first = shared.order + copy * graph.order;
    return chosen.flatMap((v) => range(position).map((i): Edge => [first + v, 2 * count + i]));
  });
  return { order, edges: edges.concat(toPadding) };
}

/**
 * The graph with a new leaf on each vertex. No two leaves share a path, so the optimum is `order`.
 */
export function withLeaves({ order, edges }: EdgeList): EdgeList {
  return { order: 2 * order, edges: [...edges, ...range(order).map((v): Edge => [v, order + v])] };
}

/**
 * A cycle with a leaf on each of its k vertices. No two leaves share a path, so the optimum is k.
 * The solver's lower bound only counts vertices and unavoidable singletons, and here is ⌈2k/3⌉. So
 * this tests the code that must find a better bound, or report that optimality is not proved.
 */
export function sun(k: number): EdgeList {
  return { order: 2 * k, edges: edgesOf(range(k).map((v) => [k + v, v, (v + 1) % k])) };
}

/**
 * A tree whose root is adjacent to two leaves and to one end of each of `count` 3-paths. It tests
 * the exact algorithm for forests on a vertex with very many children.
 */
export function broom(count: number): EdgeList {
  const arms = range(count).map((i) => [0, 3 * i + 3, 3 * i + 4, 3 * i + 5]);
  return { order: 3 * count + 3, edges: edgesOf([[1, 0, 2], ...arms]) };
}
