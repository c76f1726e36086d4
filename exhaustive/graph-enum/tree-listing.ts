/**
 * This file lists the trees on n vertices, up to isomorphism, by their centroids (Jordan, 1869). A
 * tree has either one vertex whose branches all have fewer than n/2 vertices, or one edge with n/2
 * vertices on each side, and never both. So a tree is, in exactly one way, a forest of small
 * branches below a centre, or an unordered pair of halves.
 *
 * `forests.ts` numbers both kinds and builds each from its number, so no isomorphism test is
 * needed. The work can be divided into M *shards*, of which shard R takes the trees with the
 * numbers R, R + M, R + 2M and so on.
 */
import { floor, min, unfilled } from './builtins';
import type { CheckedFamily } from './family';
import { catalogueOfBranches, Forests } from './forests';
import type { Listing } from './listing';
import type { AdjacencyRows } from './rows';
import { only } from './vertex-set';

/** The shard's trees with numbers from `start` to below `end`. Tree `start` is in the shard. */
interface Range {
  start: number;
  end: number;
}

export class TreeListing implements Listing<Range> {
  private readonly centred: Forests;
  private readonly halved: Forests;
  private readonly total: number;

  constructor(private readonly family: CheckedFamily) {
    const { order, maxDegree } = family;
    // A vertex of a branch has one edge towards the centroid, so at most maxDegree − 1 children.
    const catalogue = catalogueOfBranches(floor(order / 2), maxDegree - 1);
    const small = catalogue.filter(({ size }) => 2 * size < order);
    const halves = catalogue.filter(({ size }) => 2 * size === order);
    this.centred = new Forests(small, order - 1, maxDegree);
    this.halved = new Forests(halves, order, 2);
    this.total = this.centred.count + this.halved.count;
  }

  estimate(): number {
    return this.total / this.family.shard.count;
  }

  whole(): Range {
    return { start: this.family.shard.index, end: this.total };
  }

  *parts(size: number): Generator<Range> {
    const { index, count } = this.family.shard;
    for (let start = index; start < this.total; start += size * count) {
      yield { start, end: min(start + size * count, this.total) };
    }
  }

  *list(range: Range): Generator<AdjacencyRows> {
    for (const parents of this.build(range)) yield rowsOfTree(parents);
  }

  count(range: Range): number {
    const trees = this.build(range);
    let count = 0;
    while (!trees.next().done) count++;
    return count;
  }

  /** Each tree as the parents of its vertices, in one array that the next tree overwrites. */
  private *build({ start, end }: Range): Generator<Uint8Array> {
    const parents = new Uint8Array(this.family.order);
    for (let rank = start; rank < end; rank += this.family.shard.count) {
      // A centred tree has its centre at vertex 0 and its branches from vertex 1 on. Two halves are
      // written from vertex 0 on, so that the second hangs from the root of the first.
      if (rank < this.centred.count) this.centred.write(rank, parents, 1);
      else this.halved.write(rank - this.centred.count, parents, 0);
      yield parents;
    }
  }
}

function rowsOfTree(parents: Uint8Array): AdjacencyRows {
  const rows = unfilled(parents.length).fill(0);
  for (let v = 1; v < parents.length; v++) {
    rows[v] |= only(parents[v]);
    rows[parents[v]] |= only(v);
  }
  return rows;
}
