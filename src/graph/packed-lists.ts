/** Compact storage for the neighbour lists of a graph, whose vertices are 0 to `order` − 1. */

/**
 * A list up to this length is sorted by insertion, and is copied each time that it is asked for.
 * Both are cheap only for a short list. The exact value affects only speed and memory.
 */
const SHORT_LIST = 24;

/**
 * The neighbour lists of a graph, end to end in one typed array. This takes a quarter of the memory
 * of an array for each vertex, and gives the garbage collector nothing to trace. `Graph` builds its
 * lists here, and keeps them in this form if it is large.
 */
export class PackedLists {
  /** The neighbours of v lie in `entries`, from `start[v]` up to `start[v + 1]`, ascending. */
  private readonly start: Int32Array;
  private readonly entries: Int32Array;
  /** The long lists as arrays, so that asking for any list takes constant time. */
  private readonly longLists = new Map<number, readonly number[]>();

  /**
   * Builds the lists from the edges u₀, v₀, u₁, v₁, …, by a counting sort. Loops and repeats are
   * dropped.
   */
  constructor(
    readonly order: number,
    ends: ArrayLike<number>,
  ) {
    this.start = new Int32Array(order + 1);
    this.entries = new Int32Array(ends.length);
    const { start, entries } = this;
    // `start[v]` is first the degree of v, and then the end of its list. Filling the list backwards
    // moves `start[v]` to the beginning of the list.
    for (let i = 0; i < ends.length; i++) start[ends[i]]++;
    for (let vertex = 0; vertex < order; vertex++) start[vertex + 1] += start[vertex];
    for (let i = ends.length - 2; i >= 0; i -= 2) {
      entries[--start[ends[i]]] = ends[i + 1];
      entries[--start[ends[i + 1]]] = ends[i];
    }
    this.sortAndCompact();
  }

  /** The number of edges. */
  get size(): number {
    return this.start[this.order] / 2;
  }

  /** The list of a vertex. */
  neighbours(vertex: number): readonly number[] {
    const length = this.start[vertex + 1] - this.start[vertex];
    return length <= SHORT_LIST ? this.unpack(vertex) : (this.longLists.get(vertex) as number[]);
  }

  /** Whether v is in the list of u, by binary search. */
  has(u: number, v: number): boolean {
    const { start, entries } = this;
    for (let low = start[u], high = start[u + 1]; low < high;) {
      const middle = (low + high) >>> 1;
      if (entries[middle] === v) return true;
      if (entries[middle] < v) low = middle + 1;
      else high = middle;
    }
    return false;
  }

  /** An array for each vertex. */
  unpackAll(): (readonly number[])[] {
    const lists = new Array<readonly number[]>(this.order);
    for (let vertex = 0; vertex < this.order; vertex++) lists[vertex] = this.neighbours(vertex);
    return lists;
  }

  private unpack(vertex: number): number[] {
    const from = this.start[vertex];
    const list = new Array<number>(this.start[vertex + 1] - from);
    for (let i = 0; i < list.length; i++) list[i] = this.entries[from + i];
    return list;
  }

  /** Sorts each list, and closes the gaps that its loops and repeats leave. */
  private sortAndCompact(): void {
    const { start, entries } = this;
    let kept = 0;
    // Entries are read at `from` and written at `kept`, which is never after it.
    for (let vertex = 0, from = 0; vertex < this.order; vertex++) {
      const to = start[vertex + 1];
      sortRange(entries, from, to);
      for (let previous = -1; from < to; from++) {
        const entry = entries[from];
        if (entry !== vertex && entry !== previous) entries[kept++] = previous = entry;
      }
      start[vertex + 1] = kept;
      if (kept - start[vertex] > SHORT_LIST) this.longLists.set(vertex, this.unpack(vertex));
    }
  }
}

/**
 * Sorts a short range by insertion, and a long one with the built-in sort. The loop is needless for
 * a long range, but it then moves nothing and costs only one comparison for each entry.
 */
function sortRange(entries: Int32Array, from: number, to: number): void {
  if (to - from > SHORT_LIST) entries.subarray(from, to).sort();
  for (let i = from + 1; i < to; i++) {
    const next = entries[i];
    let place = i;
    for (; place > from && entries[place - 1] > next; place--) entries[place] = entries[place - 1];
    entries[place] = next;
  }
}
