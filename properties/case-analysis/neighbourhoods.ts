/**
 * This file lists the cases for the proofs about tokens.
 *
 * Q is the partition of a graph into paths of at most three vertices that the paper's algorithm
 * returns, and Q* is an optimal one. The *length* of a path is its number of vertices, and a
 * *2-path* here is always a path of Q with two. In the paper's analysis, each 2-path shares one
 * *token*, a unit of weight, among the optimal paths that contain its ends. What one optimal path
 * receives depends only on a few paths around it, its *neighbourhood*, and there are finitely many
 * different neighbourhoods.
 */
import type { Edge, Vertex } from '../../src/graph/graph';
import type { Path } from '../../src/graph/partition';

/** One optimal path, called the centre, with the optimal paths and the 2-paths of Q around it. */
export interface Neighbourhood {
  /** The optimal paths, the centre first. */
  readonly optimum: readonly Path[];
  readonly twoPaths: readonly Edge[];
}

/**
 * The ways in which a 2-path can have an end on an optimal path, as pairs of that path's length and
 * the position of the end along it. Mirror images are listed once.
 */
const ENTRIES = [
  [1, 0],
  [2, 0],
  [3, 0],
  [3, 1],
] as const;

/**
 * Yields every neighbourhood of a centre with the given number of vertices: every way in which the
 * 2-paths of Q can touch the centre and the optimal paths that they join to it.
 *
 * Each vertex in turn is on no 2-path, or shares one with a later vertex, or shares one with a new
 * vertex. If the vertex is on the centre, the new vertex is added with its whole optimal path.
 * Otherwise the new vertex is outside the neighbourhood, and only its existence matters. It is then
 * put on an optimal path of two vertices, which is a placeholder.
 */
export function* neighbourhoods(centreLength: number): Generator<Neighbourhood> {
  yield* decide(0, { optimum: [newPath(0, centreLength)], twoPaths: [] }, 0);
}

function newPath(first: Vertex, length: number): Path {
  return [first, first + 1, first + 2].slice(0, length);
}

/**
 * Tries every choice for `vertex` and all later vertices. `soFar` has the choices for the earlier
 * ones. Its last `outside` optimal paths are placeholders.
 */
function* decide(vertex: Vertex, soFar: Neighbourhood, outside: number): Generator<Neighbourhood> {
  const { optimum, twoPaths } = soFar;
  const order = optimum.reduce((sum, path) => sum + path.length, 0);
  // The vertices of the neighbourhood itself come first, and each placeholder adds two more.
  const nearCount = order - 2 * outside;
  const isOnTwoPath = (v: Vertex): boolean => twoPaths.some((twoPath) => twoPath.includes(v));
  if (vertex === nearCount) return yield soFar;

  yield* decide(vertex + 1, soFar, outside);
  if (isOnTwoPath(vertex)) return;
  for (let later = vertex + 1; later < nearCount; later++) {
    if (isOnTwoPath(later)) continue;
    yield* decide(vertex + 1, { optimum, twoPaths: [...twoPaths, [vertex, later]] }, outside);
  }
  const atCentre = vertex < optimum[0].length;
  // A placeholder has two vertices, and the new 2-path ends at the first of them.
  for (const [length, entry] of atCentre ? ENTRIES : [[2, 0]]) {
    const twoPath: Edge = [vertex, order + entry];
    const path = newPath(order, length);
    const grown = { optimum: [...optimum, path], twoPaths: [...twoPaths, twoPath] };
    // The centre's vertices are decided first, so there is no placeholder yet at any of them.
    yield* decide(vertex + 1, grown, atCentre ? 0 : outside + 1);
  }
}
