/**
 * The changeable form of a partition Q of the vertices into paths, on which the solver's steps
 * work. A path is a *singleton*, a *2-path* or a *3-path*, by its number of vertices.
 */
import type { Vertex } from '../graph/graph';
import { Partition, type Path } from '../graph/partition';

/** The partition Q while a step is changing it. */
export class Draft {
  private readonly pathByVertex: Path[];
  /** The lengths of those paths again, compactly, since the steps ask for little else. */
  private readonly lengthByVertex: Uint8Array;
  /** 1 for the first vertex of each path. */
  private readonly isFirst: Uint8Array;

  constructor(order: number, paths: readonly Path[]) {
    this.pathByVertex = new Array<Path>(order);
    this.lengthByVertex = new Uint8Array(order);
    this.isFirst = new Uint8Array(order);
    this.recut(paths);
  }

  /** The path on which a vertex lies now. */
  pathOf(vertex: Vertex): Path {
    return this.pathByVertex[vertex];
  }

  isSingleton(vertex: Vertex): boolean {
    return this.lengthByVertex[vertex] === 1;
  }

  isOnTwoPath(vertex: Vertex): boolean {
    return this.lengthByVertex[vertex] === 2;
  }

  /** The far end of the 2-path or 3-path of which `end` is an end. */
  otherEnd(end: Vertex): Vertex {
    const path = this.pathOf(end);
    return path[0] === end ? path[path.length - 1] : path[0];
  }

  /** Puts `paths` in place of the paths that they touch, whose vertices they must cover. */
  recut(paths: readonly Path[]): void {
    for (const path of paths) {
      for (const vertex of path) {
        this.pathByVertex[vertex] = path;
        this.lengthByVertex[vertex] = path.length;
        this.isFirst[vertex] = Number(vertex === path[0]);
      }
    }
  }

  /** Q as it stands, in the order of the paths' first vertices. */
  finish(): Partition {
    return new Partition(this.pathByVertex.filter((_, vertex) => this.isFirst[vertex] === 1));
  }
}
