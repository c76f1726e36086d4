import type { Edge, Vertex } from '../../src/graph/graph';
import type { Path } from '../../src/graph/partition';

/** A piece of E(Q2) ∪ E(Q*) around one optimal path. */
export interface Neighbourhood {
  /** The optimal paths, the centre first. */
  readonly optimum: readonly Path[];
  readonly twoPaths: readonly Edge[];
}

/** An optimal path by its length and the position at which a 2-path enters it, up to reflection. */
const ENTRIES = [
  [1, 0],
  [2, 0],
  [3, 0],
  [3, 1],
] as const;

/**
 * Every way in which Q2 can meet an optimal path of so many vertices and the optimal paths next
 * to it, where "next to" means joined by a 2-path of Q.
 *
 * Each vertex in turn is on no 2-path, or shares one with a later vertex, or with a new one. From
 * the centre, the new vertex brings its optimal path along. From any other path it lies beyond the
 * neighbourhood, where nothing matters but that it exists, and gets an optimal 2-path as a stand-in.
 */
export function* neighbourhoods(vertices: number): Generator<Neighbourhood> {
  yield* decide(0, [newPath(0, vertices)], [], 0);
}

function newPath(first: Vertex, length: number): Path {
  return [first, first + 1, first + 2].slice(0, length);
}

/** Decides `vertex` and all after it. The last `beyond` optimal paths are stand-ins. */
function* decide(
  vertex: Vertex,
  optimum: readonly Path[],
  twoPaths: readonly Edge[],
  beyond: number,
): Generator<Neighbourhood> {
  const order = optimum.reduce((sum, path) => sum + path.length, 0);
  const near = order - 2 * beyond;
  const isTaken = (v: Vertex): boolean => twoPaths.some((twoPath) => twoPath.includes(v));
  if (vertex === near) return yield { optimum, twoPaths };

  yield* decide(vertex + 1, optimum, twoPaths, beyond);
  if (isTaken(vertex)) return;
  for (let later = vertex + 1; later < near; later++) {
    if (!isTaken(later)) yield* decide(vertex + 1, optimum, [...twoPaths, [vertex, later]], beyond);
  }
  const atCentre = vertex < optimum[0].length;
  for (const [length, entry] of atCentre ? ENTRIES : [[2, 0]]) {
    const grown = [...optimum, newPath(order, length)];
    yield* decide(
      vertex + 1,
      grown,
      [...twoPaths, [vertex, order + entry]],
      atCentre ? 0 : beyond + 1,
    );
  }
}
