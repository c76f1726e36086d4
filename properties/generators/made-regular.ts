/** This file adds edges to a graph until it is regular: every vertex has the same degree. */
import { range } from './families';
import type { Random } from './random';
import { graphOfPaths } from './test-graph';
import type { Graph, Vertex } from '../../src/graph/graph';

/** The kind of regular graph to make. A bipartite one has the even vertices on one side. */
export interface Regularity {
  readonly degree: number;
  readonly isBipartite: boolean;
}

/**
 * Adds random edges until the graph is regular. Each new edge has an end among the first `open`
 * vertices. If the choices lead to a dead end it starts again, so the caller must make sure that a
 * solution exists.
 */
export function madeRegular(
  graph: Graph,
  { degree, isBipartite }: Regularity,
  random: Random,
  open = graph.order,
): Graph {
  const neighbours = graph.vertices().map((v) => [...graph.neighbours(v)]);
  const hasRoom = (v: Vertex): boolean => neighbours[v].length < degree;
  for (const u of graph.vertices().reverse()) {
    const fits = (v: Vertex): boolean =>
      v !== u && hasRoom(v) && !neighbours[u].includes(v) && (!isBipartite || (u + v) % 2 === 1);
    while (hasRoom(u)) {
      const v = random.pick(range(open).filter(fits));
      if (v === undefined) return madeRegular(graph, { degree, isBipartite }, random, open);
      neighbours[u].push(v);
      neighbours[v].push(u);
    }
  }
  const edges = neighbours.flatMap((list, u) => list.map((v) => [u, v]));
  return graphOfPaths(graph.order, edges);
}
