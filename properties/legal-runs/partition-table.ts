/**
 * This file keeps one object for each partition of the vertices into paths of at most three
 * vertices. The code that follows all runs of the algorithm can then compare partitions with `===`
 * and keep them in sets. Two partitions are equal if they have the same edges, whatever the order
 * and direction of their paths.
 *
 * The key of a partition gives each vertex an *anchor*: the midpoint if it is on a 3-path, the
 * other end if it is on a 2-path, and itself if it is a singleton. The anchors are packed into a
 * few integers. A check of all small graphs looks up many millions of keys and finds nearly all of
 * them, so this is a hash table on typed arrays, in which a lookup allocates nothing.
 */
import { Partition, type Path } from '../../src/graph/partition';
import { partitionOfMatching } from './attachments';

/** An anchor takes 5 bits, so a word of the key holds those of 6 vertices. */
const ANCHORS_PER_WORD = 6;
const BITS_PER_ANCHOR = 5;

const { imul } = Math;
/** The multiplier of the hash: an odd number near 2³² divided by the golden ratio. */
const MIXER = 0x9e3779b1;

/** The partitions of one number of vertices, at most 32, that have been seen so far. */
export class PartitionTable {
  private readonly partitions: Partition[] = [];
  /** Scratch space for the anchors and the key of the partition that is being looked up. */
  private readonly anchors: Uint8Array;
  private readonly key: Int32Array;
  /**
   * A hash table with linear probing. A slot holds 1 + a partition's index (0 if empty), then its
   * key.
   */
  private slots: Int32Array;
  private capacity = 256;

  constructor(readonly order: number) {
    this.key = new Int32Array(Math.ceil(order / ANCHORS_PER_WORD));
    this.anchors = new Uint8Array(this.key.length * ANCHORS_PER_WORD);
    this.slots = new Int32Array(this.capacity * (this.key.length + 1));
  }

  get size(): number {
    return this.partitions.length;
  }

  /** The partition with these paths, which must cover each vertex once. The list is copied. */
  intern(paths: readonly Path[]): Partition {
    this.anchor(paths);
    return this.find() ?? this.add(new Partition(paths.slice()));
  }

  /**
   * The partition in which `paths` replace the paths of `before` that share a vertex with them. A
   * new object is built only if the table does not hold that partition yet.
   */
  recut(before: Partition, paths: readonly Path[]): Partition {
    this.anchor(before.paths);
    this.anchor(paths);
    return this.find() ?? this.add(before.recut(paths));
  }

  /** The partition that keeps only the 2-paths of another, and has singletons everywhere else. */
  twoPathsOf({ twoPaths }: Partition): Partition {
    for (let vertex = 0; vertex < this.order; vertex++) this.anchors[vertex] = vertex;
    this.anchor(twoPaths);
    return this.find() ?? this.add(partitionOfMatching(this.order, twoPaths));
  }

  /** Sets the anchors of the vertices on these paths, and leaves the others as they are. */
  private anchor(paths: readonly Path[]): void {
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

  /** Packs the anchors into the key, and returns the partition that has it, if any has. */
  private find(): Partition | undefined {
    const { anchors, key } = this;
    for (let word = 0, vertex = 0; word < key.length; word++) {
      let packed = 0;
      for (let i = 0; i < ANCHORS_PER_WORD; i++) {
        packed = (packed << BITS_PER_ANCHOR) | anchors[vertex++];
      }
      key[word] = packed;
    }
    const entry = this.slots[this.slotOf(key)];
    return entry === 0 ? undefined : this.partitions[entry - 1];
  }

  /** Stores a partition under the key that `find` has just failed to find. */
  private add(partition: Partition): Partition {
    this.fill(this.key, this.partitions.push(partition));
    if (2 * this.size > this.capacity) this.grow();
    return partition;
  }

  /** Writes a key into its slot, with `entry`, which is 1 + the index of its partition. */
  private fill(key: Int32Array, entry: number): void {
    const slot = this.slotOf(key);
    this.slots[slot] = entry;
    for (let word = 0; word < key.length; word++) this.slots[slot + 1 + word] = key[word];
  }

  /** The slot that holds a key, or else the empty one in which it belongs. */
  private slotOf(key: Int32Array): number {
    const { slots } = this;
    let hash = 0;
    for (let word = 0; word < key.length; word++) {
      hash = imul(hash ^ (hash >>> 15) ^ key[word], MIXER);
    }
    for (let place = hash ^ (hash >>> 16); ; place++) {
      const slot = (place & (this.capacity - 1)) * (key.length + 1);
      let word = 0;
      while (word < key.length && slots[slot + 1 + word] === key[word]) word++;
      if (word === key.length || slots[slot] === 0) return slot;
    }
  }

  /** Moves every entry to a table four times as large. */
  private grow(): void {
    const { slots: old, key } = this;
    this.capacity *= 4;
    this.slots = new Int32Array(4 * old.length);
    for (let slot = 0; slot < old.length; slot += key.length + 1) {
      for (let word = 0; word < key.length; word++) key[word] = old[slot + 1 + word];
      if (old[slot] !== 0) this.fill(key, old[slot]);
    }
  }
}
