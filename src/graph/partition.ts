/**
 * A *3-path partition*, written Q, covers the vertices of a graph with disjoint paths of 1, 2 or 3
 * vertices. A *k-path* has k vertices, and Qk is the set of k-paths in Q. A path of one vertex is a
 * *singleton*. This file has the types of paths and partitions.
 */
import type { Edge, Vertex } from './graph';

/** The vertices of a path, in order. In a 3-path, the second is the midpoint. */
export type Path = readonly Vertex[];

/** How many paths have 1, 2 and 3 vertices: |Q1|, |Q2| and |Q3|. */
export interface Sizes {
  readonly singletons: number;
  readonly twoPaths: number;
  readonly threePaths: number;
}

/**
 * A list of paths offered as a 3-path partition Q. It never changes. The constructor checks
 * nothing: `checkPartition` decides whether it is a partition of a given graph.
 */
export class Partition {
  /** The vertex of each path of one vertex (Q1). */
  readonly singletons: readonly Vertex[];
  /** The paths of two vertices (Q2). */
  readonly twoPaths: readonly Edge[];
  /** The paths of three vertices (Q3). */
  readonly threePaths: readonly Path[];
  private pathByVertex?: Path[];

  constructor(readonly paths: readonly Path[]) {
    const singletons: Vertex[] = [];
    const twoPaths: Edge[] = [];
    const threePaths: Path[] = [];
    for (const path of paths) {
      if (path.length === 1) singletons.push(path[0]);
      else if (path.length === 2) twoPaths.push(path as Edge);
      else if (path.length === 3) threePaths.push(path);
    }
    this.singletons = singletons;
    this.twoPaths = twoPaths;
    this.threePaths = threePaths;
  }

  /** |Q|, the number of paths. */
  get size(): number {
    return this.paths.length;
  }

  /** |Q1|, |Q2| and |Q3|. */
  get sizes(): Sizes {
    return {
      singletons: this.singletons.length,
      twoPaths: this.twoPaths.length,
      threePaths: this.threePaths.length,
    };
  }

  /** The path on which a vertex lies. */
  pathOf(vertex: Vertex): Path {
    return (this.pathByVertex ??= indexByVertex(this.paths))[vertex];
  }

  /**
   * A new partition, in which `paths` replace every path that shares a vertex with them. `paths`
   * must cover all vertices of the replaced paths, or the result lacks those vertices.
   */
  recut(paths: readonly Path[]): Partition {
    // No path has more than 3 vertices, so this length is at least the number of vertices.
    const touched = new Array<boolean>(3 * this.size);
    for (const path of paths) for (const vertex of path) touched[vertex] = true;
    const kept = this.paths.filter((path) => !path.some((vertex) => touched[vertex]));
    return new Partition(kept.concat(paths));
  }
}

/** The path of each vertex. The array has room for 3 vertices, the most possible, for each path. */
function indexByVertex(paths: readonly Path[]): Path[] {
  const index = new Array<Path>(3 * paths.length);
  for (const path of paths) for (const vertex of path) index[vertex] = path;
  return index;
}

/** Whether `vertex` is the middle vertex of `path`, a 3-path. */
export function isMidpoint(vertex: Vertex, path: Path): boolean {
  return path.length === 3 && path[1] === vertex;
}

/** The edges along some paths. */
export function edgesOf(paths: readonly Path[]): Edge[] {
  const edges: Edge[] = [];
  for (const path of paths) {
    for (let i = 1; i < path.length; i++) edges.push([path[i - 1], path[i]]);
  }
  return edges;
}
