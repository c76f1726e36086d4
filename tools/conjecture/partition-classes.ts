/**
 * Groups partitions of a graph's vertices into classes. The paths of a partition are singletons,
 * 2-paths and 3-paths, by their number of vertices. The members of a class agree at one of three
 * levels of detail: in how many paths of each kind they have, in their singletons and 2-paths, or
 * in everything. The classes save work in testing a user's conjecture about partitions. If its code
 * reads only that level of detail, it cannot tell the members of a class apart, so `pair-search.ts`
 * tests it on one member of each class.
 */
import type { Partition } from '../../src/graph/partition';
import { frozenPartition } from './frozen';
import { DETAIL, type Detail } from './read-tracking';

/** A class of partitions that agree at some level of detail. */
export interface PartitionClass {
  /**
   * A small number, given in order of first appearance. Within one `PartitionClasses` and one level
   * of detail, a class has the same id on every graph.
   */
  readonly id: number;
  /** A frozen member of the class, from the current graph. */
  readonly example: Partition;
}

/** Numbers the classes of partitions. All the partitions must have the same number of vertices. */
export class PartitionClasses {
  /** For each level of `DETAIL`, which is 0, 1 or 2, the id of each class, by its `keyOf`. */
  private readonly ids = Object.values(DETAIL).map(() => new Map<string, number>());
  /** For each partition seen, its frozen copy and the id of its class at each level. */
  private readonly known = new WeakMap<Partition, { copy: Partition; ids: number[] }>();

  /** How many classes have been numbered. */
  get size(): number {
    return this.ids.reduce((sum, { size }) => sum + size, 0);
  }

  /** The classes of these partitions, in the order in which they first appear. */
  among(partitions: readonly Partition[], detail: Detail): PartitionClass[] {
    const classes = new Map<number, PartitionClass>();
    for (const partition of partitions) {
      let entry = this.known.get(partition);
      if (entry === undefined) {
        entry = { copy: frozenPartition(partition), ids: [] };
        this.known.set(partition, entry);
      }
      const id = (entry.ids[detail] ??= this.idOf(entry.copy, detail));
      if (!classes.has(id)) classes.set(id, { id, example: entry.copy });
    }
    return [...classes.values()];
  }

  private idOf(partition: Partition, detail: Detail): number {
    const ids = this.ids[detail];
    const key = keyOf(partition, detail);
    // A new key gets the next unused number.
    if (!ids.has(key)) ids.set(key, ids.size);
    return ids.get(key) as number;
  }
}

/**
 * A string that encodes all that can be read at this level. The number of 3-paths follows from the
 * other two sizes.
 */
function keyOf({ singletons, twoPaths, paths }: Partition, detail: Detail): string {
  if (detail === DETAIL.sizes) return `${singletons.length} ${twoPaths.length}`;
  return detail === DETAIL.shortPaths ? `${singletons} ${twoPaths}` : paths.join(' ');
}
