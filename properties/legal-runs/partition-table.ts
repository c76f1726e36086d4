/**
 * This file keeps one object for each partition of the vertices into paths of at most three
 * vertices. The code that follows all runs of the algorithm can then compare partitions with `===`
 * and keep them in sets. Two partitions are equal if they have the same edges, whatever the order
 * and direction of their paths.
 *
 * A partition is identified by the *anchor* of each vertex: the midpoint if it is on a 3-path, the
 * other end if it is on a 2-path, and itself if it is a singleton. A check of all small graphs
 * looks up many millions of partitions and finds nearly all of them. So this is a hash table on
 * typed arrays, in which a lookup allocates nothing. A `Map` is much slower here.
 */
import { Partition, type Path } from '../../src/graph/partition';
import { partitionOfMatching } from './attachments';

const { imul } = Math;
/** The multiplier of the hash: an odd number near 2³² divided by the golden ratio. */
const HASH_MULTIPLIER = 0x9e3779b1;

/**
 * The partitions of `order` vertices that have been seen so far. The order must be at most 256,
 * because an anchor is stored in one byte.
 */
export class PartitionTable {
  private readonly partitions: Partition[] = [];
  /**
   * Rows of `order` anchors each. Row 0 is for the partition that is being looked up, and row
   * i + 1 is for `partitions[i]`.
   */
  private anchors: Uint8Array;
  /**
   * A hash table with linear probing, whose length is a power of 2. A slot holds the number of a
   * row, or 0 if it is empty.
   */
  private slots = new Int32Array(256);

  constructor(readonly order: number) {
    this.anchors = new Uint8Array(order * this.slots.length);
  }

  get size(): number {
    return this.partitions.length;
  }

  /** The partition with these paths, which must cover each vertex once. The list is copied. */
  intern(paths: readonly Path[]): Partition {
    this.setAnchors(paths);
    return this.find() ?? this.add(new Partition(paths.slice()));
  }

  /**
   * The partition in which `paths` replace the paths of `before` that share a vertex with them.
   * `paths` must cover exactly the vertices of the paths that they replace. A new object is built
   * only if the table does not hold that partition yet.
   */
  recut(before: Partition, paths: readonly Path[]): Partition {
    this.setAnchors(before.paths);
    this.setAnchors(paths);
    return this.find() ?? this.add(before.recut(paths));
  }

  /** The partition that keeps only the 2-paths of another, and has singletons everywhere else. */
  twoPathsOf({ twoPaths }: Partition): Partition {
    for (let vertex = 0; vertex < this.order; vertex++) this.anchors[vertex] = vertex;
    this.setAnchors(twoPaths);
    return this.find() ?? this.add(partitionOfMatching(this.order, twoPaths));
  }

  /** Writes the anchors of the vertices on these paths into row 0, and keeps the others. */
  private setAnchors(paths: readonly Path[]): void {
    const { anchors } = this;
    for (let i = 0; i < paths.length; i++) {
      const path = paths[i];
      if (path.length === 1) anchors[path[0]] = path[0];
      else if (path.length === 3) anchors[path[0]] = anchors[path[1]] = anchors[path[2]] = path[1];
      else {
        anchors[path[0]] = path[1];
        anchors[path[1]] = path[0];
      }
    }
  }

  /** The partition that has the anchors of row 0, if the table holds it. */
  private find(): Partition | undefined {
    const row = this.slots[this.slotOf(0)];
    return row === 0 ? undefined : this.partitions[row - 1];
  }

  /** Stores a new partition, which has the anchors of row 0. */
  private add(partition: Partition): Partition {
    const row = this.partitions.push(partition);
    this.anchors.copyWithin(row * this.order, 0, this.order);
    this.slots[this.slotOf(row)] = row;
    if (2 * this.size > this.slots.length) this.grow();
    return partition;
  }

  /** The slot of the partition with the anchors of this row, or else the empty slot for it. */
  private slotOf(row: number): number {
    const { anchors, slots, order } = this;
    let hash = 0;
    for (let v = 0; v < order; v++) hash = imul(hash + anchors[row * order + v], HASH_MULTIPLIER);
    for (let probe = hash ^ (hash >>> 16); ; probe++) {
      const slot = probe & (slots.length - 1);
      const stored = slots[slot];
      if (stored === 0) return slot;
      let v = 0;
      while (v < order && anchors[stored * order + v] === anchors[row * order + v]) v++;
      if (v === order) return slot;
    }
  }

  /** Makes both arrays four times as large. */
  private grow(): void {
    const oldAnchors = this.anchors;
    this.anchors = new Uint8Array(4 * oldAnchors.length);
    this.anchors.set(oldAnchors);
    this.slots = new Int32Array(4 * this.slots.length);
    for (let row = 1; row <= this.size; row++) this.slots[this.slotOf(row)] = row;
  }
}
