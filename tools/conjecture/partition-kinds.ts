import type { Partition } from '../../src/graph/partition';
import { frozenPartition } from './frozen';
import { DEPTH, type Depth } from './spies';

/** The partitions that look the same to some depth, by one of them. */
export interface Kind {
  /** A small number, which is the same on every graph of this order. */
  readonly id: number;
  /** Frozen. */
  readonly example: Partition;
}

/** Sorts partitions of one set of vertices into kinds. */
export class PartitionKinds {
  /** For each depth, the id of each look. */
  private readonly ids = Object.values(DEPTH).map(() => new Map<string, number>());
  private readonly known = new WeakMap<Partition, { copy: Partition; ids: number[] }>();

  /** How many looks it remembers. */
  get size(): number {
    return this.ids.reduce((sum, { size }) => sum + size, 0);
  }

  /** The kinds among some partitions, as they first appear. */
  among(partitions: readonly Partition[], depth: Depth): Kind[] {
    const kinds = new Map<number, Kind>();
    for (const partition of partitions) {
      const entry = this.known.get(partition) ?? this.enter(partition);
      const id = (entry.ids[depth] ??= this.idOf(entry.copy, depth));
      if (!kinds.has(id)) kinds.set(id, { id, example: entry.copy });
    }
    return [...kinds.values()];
  }

  private enter(partition: Partition): { copy: Partition; ids: number[] } {
    const entry = { copy: frozenPartition(partition), ids: [] };
    this.known.set(partition, entry);
    return entry;
  }

  private idOf(partition: Partition, depth: Depth): number {
    const [ids, look] = [this.ids[depth], lookOf(partition, depth)];
    return ids.get(look) ?? ids.set(look, ids.size).size - 1;
  }
}

/** With n fixed, the singletons and the 2-paths decide how many 3-paths there are. */
function lookOf({ singletons, twoPaths, paths }: Partition, depth: Depth): string {
  if (depth === DEPTH.sizes) return `${singletons.length} ${twoPaths.length}`;
  return depth === DEPTH.shortPaths ? `${singletons} ${twoPaths}` : paths.join(' ');
}
