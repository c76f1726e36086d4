/**
 * This file has the interface that the two methods of listing graphs share: `GraphListing` for
 * general and connected graphs, and `TreeListing` for trees. `openListing` chooses between them.
 *
 * A *family* is the set of graphs to list, such as all trees on 12 vertices. A *shard* is the share
 * of a family that one process lists, which may be all of it.
 */
import type { AdjacencyRows } from './rows';

/**
 * The graphs of one shard of a family. They can be listed whole, or in consecutive parts. A part is
 * plain data, so that it can be sent to another thread.
 */
export interface Listing<Part = unknown> {
  /** Roughly how many graphs the shard holds. */
  estimate(): number;
  /** The whole shard as one part. */
  whole(): Part;
  /** The shard as parts of about `size` graphs each. */
  parts(size: number): Iterable<Part>;
  /** The graphs of a part, in order. */
  list(part: Part): Iterable<AdjacencyRows>;
  /** The number of graphs in a part. This is faster than listing them. */
  count(part: Part): number;
}
