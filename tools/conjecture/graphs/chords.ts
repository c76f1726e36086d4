import { range } from '../../../properties/generators/families';
import type { Random } from '../../../properties/generators/random';
import { graphOfPaths } from '../../../properties/generators/specimen';
import type { Graph, Vertex } from '../../../src/graph/graph';

/** A bipartite one has the even vertices on one side. */
export interface Regularity {
  readonly degree: number;
  readonly isBipartite: boolean;
}

/**
 * Makes a graph regular by random new edges, each with an end among the first `open` vertices.
 * There must be a way to do so.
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
