/**
 * This file makes test data for Lemmas A and B of `docs/paper/beyond.md`, which lead to our theorem
 * that local search approaches the ratio 6/5. The lemmas are about *calm* sets of paths, each path
 * having at most three vertices. To *recut* paths is to cover their vertices by other such paths.
 *
 * Fix an optimal partition of the graph. The *overlap* of some paths is the number of their edges
 * whose two ends lie on one optimal path. A set of disjoint paths is calm if no two of them can be
 * recut into one, and no two with at most five vertices together can be recut into two with a
 * larger overlap.
 *
 * Lemma A restricts which vertices of a calm set an edge of the optimum can join. Lemma B concludes
 * that a calm set has few paths: at most 6/5 of the optimum, plus 4/5 for each vertex outside it.
 */
import type { Graph, Vertex } from '../../src/graph/graph';
import { Partition, type Path } from '../../src/graph/partition';
import type { Random } from './random';

/**
 * A path's length is drawn from this list. 1 is rare, because enough singletons arise where a path
 * cannot grow.
 */
const LENGTHS = [1, 2, 2, 2, 2, 3, 3, 3, 3, 3];

/** A partition whose paths grow from random vertices, to random lengths where they can. */
export function randomPartition(graph: Graph, random: Random): Partition {
  const isCovered = new Array<boolean>(graph.order);
  const paths: Path[] = [];
  for (const first of random.shuffle(graph.vertices())) {
    if (isCovered[first]) continue;
    const length = LENGTHS[random.below(LENGTHS.length)];
    const path: Vertex[] = [];
    let next: Vertex | undefined = first;
    while (next !== undefined && path.length < length) {
      path.push(next);
      isCovered[next] = true;
      next = random.pick(graph.neighbours(next).filter((vertex) => !isCovered[vertex]));
    }
    paths.push(path);
  }
  return new Partition(paths);
}

/**
 * What is left of `partition` when one path is dropped from each pair that can be improved, that
 * is, recut into one path or into two with a larger overlap.
 *
 * Only pairs that an edge of `optimum` joins are tested, because the proofs use no others. So this
 * may keep paths that a calm set could not have. The lemmas are then checked on more sets than
 * they claim to hold for, which is a stricter test.
 */
export function calmPart(graph: Graph, partition: Partition, optimum: Partition): Path[] {
  const dropped = new Set<Path>();
  for (const path of optimum.paths) {
    for (let i = 1; i < path.length; i++) {
      const [p, q] = [partition.pathOf(path[i - 1]), partition.pathOf(path[i])];
      if (p === q || dropped.has(p) || dropped.has(q)) continue;
      // Drop the one that holds `path[1]`. That vertex is on every edge of `path`, so no second
      // path has to be dropped for its other edge.
      if (canImprove(graph, p, q, optimum)) dropped.add(i === 1 ? q : p);
    }
  }
  return partition.paths.filter((path) => !dropped.has(path));
}

/** Whether p and q can be recut into one path, or into two with a larger overlap. */
function canImprove(graph: Graph, p: Path, q: Path, optimum: Partition): boolean {
  const vertices = [...p, ...q];
  if (vertices.length > 5) return false;
  // Each of these functions returns −Infinity if its vertices do not form a path of at most three
  // vertices. `overlap` takes them in the given order, and `bestOverlap` in the best order.
  const edgeOverlap = (u: Vertex, v: Vertex): number =>
    graph.hasEdge(u, v) ? Number(optimum.pathOf(u) === optimum.pathOf(v)) : -Infinity;
  const overlap = (path: Path): number => {
    if (path.length > 3) return -Infinity;
    let sum = 0;
    for (let i = 1; i < path.length; i++) sum += edgeOverlap(path[i - 1], path[i]);
    return sum;
  };
  const bestOverlap = (some: readonly Vertex[]): number => {
    if (some.length !== 3) return overlap(some);
    const [a, b, c] = some;
    return Math.max(overlap([a, b, c]), overlap([b, a, c]), overlap([a, c, b]));
  };
  const formsOnePath = bestOverlap(vertices) >= 0;
  if (formsOnePath) return true;
  const currentOverlap = overlap(p) + overlap(q);
  // The shorter of the two new paths has one or two vertices, so try each u and v for it.
  for (const [i, u] of vertices.entries()) {
    for (const v of vertices.slice(i)) {
      const ofShorter = overlap(u === v ? [u] : [u, v]);
      if (ofShorter < 0) continue;
      const rest = vertices.filter((w) => w !== u && w !== v);
      if (ofShorter + bestOverlap(rest) > currentOverlap) return true;
    }
  }
  return false;
}
