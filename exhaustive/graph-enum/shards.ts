/**
 * This file divides the work of listing graphs into *shards*, which are shares that run without any
 * communication. The graphs are found in a search tree. Its nodes are graphs, and a child has one
 * more vertex than its parent.
 *
 * Each node is visited by some number of shards, its `shardCount`, and each of those has a
 * different `slot` from 0 to `shardCount` − 1. The root is visited by all shards, and a graph of
 * the full order by exactly one. A node assigns its slots in rotation to its possible children,
 * several consecutive slots to each. A shard descends only to the children that got its slot. So
 * every graph of the full order is reached by exactly one shard.
 *
 * A node gets slots in proportion to its estimated number of descendants. So a shard consists of
 * many small pieces from all over the tree, and visits little else. Shards differ in size by
 * chance: by up to about 20% for 512 shards of the graphs on 9 vertices.
 */
import { floor, imul, min } from './builtins';
import type { CheckedFamily } from './family';
import type { AdjacencyRows } from './rows';
import { subtreeSizes } from './subtree-sizes';

/**
 * The rough number of pieces in a shard. More pieces make the shards more equal, but cost more
 * visits. With a square root, a larger shard is both closer to the mean and cheaper for each graph.
 */
function piecesOf(shardSize: number): number {
  return Math.max(250, 12 * Math.sqrt(shardSize));
}

/**
 * Returns a table whose entry [order][least degree] is the number of shards that visit a graph with
 * that order and least degree, unless fewer visit its parent.
 */
export function shardCountsFor(family: CheckedFamily): number[][] {
  const sizes = subtreeSizes(family);
  // `sizes[1][0]` estimates the descendants of the root, which are the whole family.
  const shardSize = Math.max(1, sizes[1][0]) / family.shard.count;
  const graphsPerPiece = shardSize / piecesOf(shardSize);
  const countFor = (size: number): number =>
    min(family.shard.count, floor(size / graphsPerPiece) + 1);
  return sizes.map((row, order) => row.map((size) => (order < family.order ? countFor(size) : 1)));
}

/**
 * The offset at which a node starts to assign its slots. It is a hash of the graph, so that no
 * shard is favoured.
 */
export function firstSlot(rows: AdjacencyRows, shardCount: number): number {
  let hash = 0;
  for (const row of rows) {
    // The multiplier is the usual one for hashing, near 2³² divided by the golden ratio.
    hash = imul(hash + row + 1, 0x9e3779b1);
    hash ^= hash >>> 15;
  }
  return (hash >>> 1) % shardCount;
}
