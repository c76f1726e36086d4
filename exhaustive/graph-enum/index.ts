/**
 * Lists graphs up to isomorphism: each one exactly once, without remembering those already listed.
 * A *family* says which graphs to list: their number of vertices and, optionally, their class (all,
 * connected or trees), a bound on their degrees, and a shard.
 *
 * General and connected graphs are grown one vertex at a time by McKay's canonical augmentation,
 * which `parent.ts` explains. Trees are numbered and built directly, as `tree-listing.ts` explains.
 * The order of the graphs, their labellings and the contents of each shard must never change,
 * because stored checkpoints record finished work by shard. A *shard* is one of several shares into
 * which a family of graphs can be divided, so that separate processes can list them.
 *
 * The tests compare the counts with OEIS A000088, A001349 and A000055, and the lists with those of
 * nauty's geng and gentreeg. Our order and labellings differ from nauty's, so pass both lists
 * through `nauty-labelg` and sort them before you compare them.
 *
 * @module graph-enum
 */
import type { Graph } from '../../src/graph/graph';
import type { Family, Listing } from './family';
import { openListing } from './open-listing';
import { toGraph } from './rows';

export type { Family, GraphClass, Shard } from './family';

/**
 * One graph for each isomorphism class in the family, made on demand and always in the same order.
 * A graph has the same labelling whichever shard lists it.
 *
 * @throws RangeError at the call, if the family is malformed or its order is beyond the limit.
 */
export function enumerateGraphs(family: Family): IterableIterator<Graph> {
  return graphsOf(openListing(family));
}

/**
 * How many graphs {@link enumerateGraphs} lists. It runs the same search, but builds no `Graph`.
 *
 * @throws RangeError if the family is malformed or its order is beyond the limit.
 */
export function countGraphs(family: Family): number {
  // A listing can also count just a part of the family. `whole()` is the part that has it all.
  const listing = openListing(family);
  return listing.count(listing.whole());
}

/**
 * All graphs of the family, or of its shard if it names one. The listing gives each as the `rows`
 * of its adjacency matrix.
 */
function* graphsOf(listing: Listing): Generator<Graph> {
  for (const rows of listing.list(listing.whole())) yield toGraph(rows);
}
