/**
 * This file defines Step 3 of APPROX, the paper's algorithm for partitioning a graph G into paths
 * of at most three vertices. Step 3 removes, or *saves*, singletons. The checks use this file in
 * place of the solver's own search.
 *
 * A *saving path* starts at a singleton, passes any number of 3-paths, each from its midpoint to
 * one of its ends, and stops at an end of a 2-path. *Swapping* it removes from the partition the
 * edges from a midpoint to an end, and adds its other edges. For example, the saving path v0, w1,
 * u1, x turns the paths v0, u1–w1–v1 and x–y into v0–w1–v1 and u1–x–y. A *tail* is the last vertex
 * of an unfinished saving path, and is the singleton or an end of a 3-path.
 */
import { defect, type Defect } from '../../src/certificates/defect';
import type { Graph, Vertex } from '../../src/graph/graph';
import { isMidpoint, type Partition, type Path } from '../../src/graph/partition';
import { attached } from './attachments';

/**
 * Returns what is wrong with a saving path, if anything. By the paper's definition (Subcase 2.2) it
 * is v0, w1, u1, …, wi, ui, x with no vertex repeated, where v0 is a singleton, each wj–uj leads
 * from a midpoint to an end of its 3-path, x is an end of a 2-path, and the other edges are in G.
 */
export function checkSavingPath(
  graph: Graph,
  partition: Partition,
  path: Path,
): Defect | undefined {
  const last = path.length - 1;
  if (last % 2 !== 1) return defect('a saving path must have an odd number of edges', path);
  if (new Set(path).size < path.length) return defect('a saving path repeats a vertex', path);
  if (partition.pathOf(path[0]).length !== 1) return defect('it starts at no singleton', path);
  if (partition.pathOf(path[last]).length !== 2) return defect('it ends on no 2-path', path);
  for (let i = 0; i < last; i++) {
    const [from, to] = [path[i], path[i + 1]];
    if (!graph.hasEdge(from, to)) return defect('it uses an edge that is not in G', [from, to]);
    if (i % 2 === 1 && !isMidpoint(from, partition.pathOf(to))) {
      return defect('it does not pass a 3-path from the midpoint to an end', [from, to]);
    }
  }
  return undefined;
}

/** How many 3-paths a saving path passes. */
export function depthOf(savingPath: Path): number {
  return savingPath.length / 2 - 1;
}

/**
 * Every saving path from a singleton, found by backtracking. Each step of the search calls `spend`,
 * which may throw to stop it.
 */
export function allSavingPaths(
  graph: Graph,
  partition: Partition,
  singleton: Vertex,
  spend?: () => void,
): Path[] {
  const found: Path[] = [];
  const soFar: Vertex[] = [];
  const extendBy = (tail: Vertex): void => {
    spend?.();
    soFar.push(tail);
    for (const next of graph.neighbours(tail)) {
      const path = partition.pathOf(next);
      if (path.length === 2) found.push([...soFar, next]);
      if (!isMidpoint(next, path) || soFar.includes(next)) continue;
      soFar.push(next);
      extendBy(path[0]);
      extendBy(path[2]);
      soFar.pop();
    }
    soFar.pop();
  };
  extendBy(singleton);
  return found;
}

/**
 * The 3-paths that can be reached from these singletons in the way that a saving path goes: by
 * entering each 3-path at its midpoint and leaving it at an end.
 */
export function reachedThreePaths(
  graph: Graph,
  partition: Partition,
  singletons: readonly Vertex[],
): Path[] {
  const reached: Path[] = [];
  const isReached = new Array<boolean>(graph.order);
  const tails = [...singletons];
  for (const tail of tails) {
    for (const next of graph.neighbours(tail)) {
      const path = partition.pathOf(next);
      if (!isMidpoint(next, path) || isReached[next]) continue;
      isReached[next] = true;
      reached.push(path);
      tails.push(path[0], path[2]);
    }
  }
  return reached;
}

/**
 * Up to this many vertices, trying every simple path is cheap. The default check of all small
 * graphs and trees stays within this limit.
 */
const SMALL_ORDER = 15;

/**
 * Whether one of these singletons has a saving path: straight from the definition where the
 * graph is small, and by reachability where it is not.
 */
export function canSave(
  graph: Graph,
  partition: Partition,
  singletons: readonly Vertex[],
): boolean {
  if (graph.order <= SMALL_ORDER) {
    return singletons.some((singleton) => allSavingPaths(graph, partition, singleton).length > 0);
  }
  const ends = reachedThreePaths(graph, partition, singletons).flatMap(([u, , v]) => [u, v]);
  return [...singletons, ...ends].some((tail) =>
    graph.neighbours(tail).some((next) => partition.pathOf(next).length === 2),
  );
}

/** The 3-paths left by deleting each edge wj–uj of a saving path and adding its other edges. */
export function swapped(partition: Partition, savingPath: Path): Path[] {
  const last = savingPath.length - 1;
  // `attached` gives the 3-path that the last edge makes of a tail and the 2-path.
  const paths = [attached(partition, [savingPath[last - 1], savingPath[last]])];
  for (let j = 1; j < last; j += 2) {
    const [u, w, v] = partition.pathOf(savingPath[j]);
    paths.push([savingPath[j - 1], w, savingPath[j + 1] === u ? v : u]);
  }
  return paths;
}
