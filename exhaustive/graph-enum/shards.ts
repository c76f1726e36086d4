/**
 * Divides the enumerator's search tree among shards, which run without any communication. The nodes
 * of the tree are graphs, and a child has one more vertex than its parent.
 *
 * Each node is visited by some number of shards, its `shardCount`, and each of those has a
 * different `slot` from 0 to `shardCount` − 1. The root is visited by all shards, and a graph of
 * the full order by exactly one. A node deals out its slots in rotation to its possible children,
 * several consecutive slots to each. A shard descends only to the children that got its slot. So
 * every graph of the full order is reached by exactly one shard.
 *
 * A node gets slots in proportion to its estimated number of descendants. So a shard consists of
 * many small pieces from all over the tree, and visits little else. Shards differ in size by
 * chance: by up to about 20% for 512 shards of the graphs on 9 vertices.
 */
import { floor, imul, min } from './builtins';
import type { CheckedFamily } from './family';
import type { Rows } from './rows';
import { subtreeSizes } from './subtree-sizes';

/**
 * The rough number of pieces in a shard. More pieces make the shards more equal, but cost more
 * visits. With a square root, a larger shard is both closer to the mean and cheaper for each graph.
 */
function piecesOf(shardSize: number): number {
  return Math.max(250, 12 * Math.sqrt(shardSize));
}

/**
 * Entry [order][least degree] is the number of shards that visit such a graph, unless fewer visit
 * its parent.
 */
export function shardCountsFor(family: CheckedFamily): number[][] {
  const sizes = subtreeSizes(family);
  const shardSize = Math.max(1, sizes[1][0]) / family.shard.count;
  const graphsPerShard = shardSize / piecesOf(shardSize);
  const countFor = (size: number): number =>
    min(family.shard.count, floor(size / graphsPerShard) + 1);
  return sizes.map((row, order) => row.map((size) => (order < family.order ? countFor(size) : 1)));
}

/**
 * The slot from which a node starts to deal. It is a hash of the graph, so that no shard is
 * favoured.
 */
export function firstSlot(rows: Rows, shardCount: number): number {
  let hash = 0;
  for (const row of rows) {
    hash = imul(hash + row + 1, 0x9e3779b1);
    hash ^= hash >>> 15;
  }
  return (hash >>> 1) % shardCount;
}
