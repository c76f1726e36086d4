/**
 * A partition of a graph into paths of at most three vertices, which local search changes in place.
 * It is a table with a row for each path and three places in a row, stored in a typed array so that
 * millions of changes allocate no memory.
 */
import type { Vertex } from '../graph/graph';
import { Partition, type Path } from '../graph/partition';

/** Fills the unused places in the row of a path with fewer than three vertices. */
export const NO_VERTEX = -1;

/** The number of a row. A row holds one path, or is empty. */
export type PathRow = number;

export class PathTable {
  /** The rows, end to end. Each has its path first, and NO_VERTEX in any place left over. */
  private readonly places: Int32Array;
  private readonly rowByVertex: Int32Array;

  /** `paths[i]` starts in row i. */
  constructor(order: number, paths: readonly Path[]) {
    this.places = new Int32Array(3 * paths.length);
    this.rowByVertex = new Int32Array(order);
    paths.forEach((path, row) => this.put(row, path[0], path[1], path[2]));
  }

  rowOf(vertex: Vertex): PathRow {
    return this.rowByVertex[vertex];
  }

  /** The vertex at place 0, 1 or 2 of a path, or NO_VERTEX. */
  at(row: PathRow, place: number): Vertex {
    return this.places[3 * row + place];
  }

  lengthOf(row: PathRow): number {
    if (this.at(row, 2) !== NO_VERTEX) return 3;
    if (this.at(row, 1) !== NO_VERTEX) return 2;
    return this.at(row, 0) !== NO_VERTEX ? 1 : 0;
  }

  pathIn(row: PathRow): Path {
    const [a, b, c] = [this.at(row, 0), this.at(row, 1), this.at(row, 2)];
    if (c !== NO_VERTEX) return [a, b, c];
    if (b !== NO_VERTEX) return [a, b];
    return a !== NO_VERTEX ? [a] : [];
  }

  /** Fills a row with the path a–b–c, leaving out any of the three that is NO_VERTEX. */
  put(row: PathRow, a = NO_VERTEX, b = NO_VERTEX, c = NO_VERTEX): void {
    let next = this.writeVertex(row, 3 * row, a);
    next = this.writeVertex(row, next, b);
    next = this.writeVertex(row, next, c);
    while (next < 3 * row + 3) this.places[next++] = NO_VERTEX;
  }

  /** The current paths, as a `Partition`. */
  finish(): Partition {
    const paths: Path[] = [];
    for (let row = 0; 3 * row < this.places.length; row++) {
      if (this.lengthOf(row) > 0) paths.push(this.pathIn(row));
    }
    return new Partition(paths);
  }

  /** Writes `vertex` unless it is NO_VERTEX, and returns the next free index. */
  private writeVertex(row: PathRow, index: number, vertex: Vertex): number {
    if (vertex === NO_VERTEX) return index;
    this.places[index] = vertex;
    this.rowByVertex[vertex] = row;
    return index + 1;
  }
}
