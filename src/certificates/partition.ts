/**
 * Checks that a list of paths is a *3-path partition* of the graph G = (V, E): every vertex is on
 * exactly one path, and no path has more than three vertices. Each check returns a `Defect`, which
 * says what is wrong, or undefined if nothing is.
 */
import type { Graph } from '../graph/graph';
import type { Path } from '../graph/partition';
import { defect, isVertex, type Defect } from './defect';

/** Checks that `paths` are disjoint paths of G, of 1 to 3 vertices, that cover V. */
export function checkPartition(graph: Graph, paths: readonly Path[]): Defect | undefined {
  let covered = 0;
  for (const path of paths) {
    if (path.length < 1 || path.length > 3) return defect('a path must have 1 to 3 vertices', path);
    covered += path.length;
  }
  const notDisjoint = checkDisjointPaths(graph, paths);
  if (notDisjoint !== undefined || covered === graph.order) return notDisjoint;
  const onPath = new Set(paths.flat());
  const missing = graph.vertices().filter((vertex) => !onPath.has(vertex));
  return defect('a vertex is on no path', [missing[0]]);
}

/** Checks that each of `paths` is a path of G, and that no vertex is used twice. */
export function checkDisjointPaths(graph: Graph, paths: readonly Path[]): Defect | undefined {
  const isUsed = new Uint8Array(graph.order);
  for (const path of paths) {
    for (let i = 0; i < path.length; i++) {
      const vertex = path[i];
      if (!isVertex(graph, vertex)) return defect('a vertex is not in the graph', [vertex]);
      if (isUsed[vertex]) {
        const earlier = paths.find((other) => other.includes(vertex)) as Path;
        return defect('a vertex is used twice', [vertex], earlier, path);
      }
      isUsed[vertex] = 1;
      if (i > 0 && !graph.hasEdge(path[i - 1], vertex)) {
        return defect('a path uses an edge that is not in the graph', [path[i - 1], vertex]);
      }
    }
  }
  return undefined;
}
