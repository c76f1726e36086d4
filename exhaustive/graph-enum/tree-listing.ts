/**
 * This file lists the trees on n vertices, up to isomorphism, by their centroids (Jordan, 1869).
 * The *branches* of a vertex are the rooted trees that remain when it is deleted. A tree has either
 * one vertex whose branches all have fewer than n/2 vertices, or one edge with n/2 vertices on each
 * side, and never both. So a tree is, in exactly one way, a forest of small branches below a
 * centre, or an unordered pair of halves.
 *
 * `new Forests(allowed, size, most)` numbers the forests of `size` vertices that consist of at most
 * `most` of the `allowed` rooted trees. It builds each from its number, so no isomorphism test is
 * needed. The work can be divided into M *shards*, of which shard R takes the trees with the
 * numbers R, R + M, R + 2M and so on.
 */
import { floor, min, newArray } from './builtins';
import type { CheckedFamily, Listing } from './family';
import { catalogueOfBranches, Forests } from './forests';
import type { AdjacencyRows } from './rows';
import { only } from './vertex-set';

/** The shard's trees with numbers from `start` to below `end`. Tree `start` is in the shard. */
interface Range {
  start: number;
  end: number;
}

/** Lists the trees of one shard, either whole or in parts. A part is a range of tree numbers. */
export function treeListing({ order, maxDegree, shard }: CheckedFamily): Listing<Range> {
  // The catalogue lists the rooted trees of up to n/2 vertices. A vertex of a branch has one edge
  // towards the centroid, so it has at most maxDegree − 1 children.
  const catalogue = catalogueOfBranches(floor(order / 2), maxDegree - 1);
  const small = catalogue.filter(({ size }) => 2 * size < order);
  const halves = catalogue.filter(({ size }) => 2 * size === order);
  const centred = new Forests(small, order - 1, maxDegree);
  const halved = new Forests(halves, order, 2);
  const total = centred.count + halved.count;

  /** Yields each tree as the parents of its vertices, in one array that is reused for the next. */
  function* build({ start, end }: Range): Generator<Uint8Array> {
    const parents = new Uint8Array(order);
    for (let rank = start; rank < end; rank += shard.count) {
      // `write` numbers the vertices from its last argument on, and gives every root the parent 0.
      // So a centred tree has its centre at vertex 0. Of two halves, the first has its root there,
      // and the root of the second is joined to it.
      if (rank < centred.count) centred.write(rank, parents, 1);
      else halved.write(rank - centred.count, parents, 0);
      yield parents;
    }
  }

  return {
    estimate: () => total / shard.count,
    whole: () => ({ start: shard.index, end: total }),
    *parts(size) {
      for (let start = shard.index; start < total; start += size * shard.count) {
        yield { start, end: min(start + size * shard.count, total) };
      }
    },
    *list(range) {
      for (const parents of build(range)) yield rowsOfTree(parents);
    },
    count(range) {
      const trees = build(range);
      let count = 0;
      while (!trees.next().done) count++;
      return count;
    },
  };
}

/** The set of neighbours of each vertex, as an integer with one bit for each vertex. */
function rowsOfTree(parents: Uint8Array): AdjacencyRows {
  const rows = newArray(parents.length).fill(0);
  for (let v = 1; v < parents.length; v++) {
    rows[v] |= only(parents[v]);
    rows[parents[v]] |= only(v);
  }
  return rows;
}
