/** A list of vertices with a fixed capacity, stored in a typed array. */
import type { Vertex } from './graph';

/**
 * A list of vertices for a search that fills and empties it many times. Unlike an array, it keeps
 * its memory when it is emptied.
 */
export class VertexList {
  private readonly items: Int32Array;
  length = 0;

  /** The caller must keep the length at or below `capacity`, because `push` does not check it. */
  constructor(capacity: number) {
    this.items = new Int32Array(capacity);
  }

  at(index: number): Vertex {
    return this.items[index];
  }

  push(vertex: Vertex): void {
    this.items[this.length++] = vertex;
  }

  clear(): void {
    this.length = 0;
  }

  filter(keep: (vertex: Vertex) => boolean): Vertex[] {
    const kept: Vertex[] = [];
    for (let i = 0; i < this.length; i++) if (keep(this.items[i])) kept.push(this.items[i]);
    return kept;
  }
}
