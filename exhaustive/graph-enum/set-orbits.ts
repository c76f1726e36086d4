/**
 * This file decides whether a set of vertices is the least in its *orbit*, which is all the sets
 * onto which the automorphisms of a graph map it. Sets are compared as numbers, with one bit for
 * each vertex. The graph enumerator adds one vertex at a time. It tries only the least set of each
 * orbit as the neighbours of the new vertex, because the others give isomorphic graphs.
 *
 * *Twins* are vertices with the same neighbours apart from each other. Most small graphs have no
 * automorphisms except those that permute twins, and for them no search is needed.
 */
import type { Cells } from './refinement';
import type { AdjacencyRows } from './rows';
import { holdOnlyTwins, type Permutation, symmetryOf } from './symmetry';
import { hasSeveral, unionOver, type VertexSet } from './vertex-set';

/** An orbit with more sets than this is also kept in a hash set, to find repeats quickly. */
const LONGEST_SCAN = 32;

export class SetOrbits {
  /** The cells with several vertices, if they hold only twins and so are permuted freely. */
  private readonly twinCells: Cells;
  /** Generators of the automorphism group, if some cell holds vertices that are not twins. */
  private readonly generators: Permutation[];

  /**
   * `cells` divides the vertices into sets that colour refinement (see `refinement.ts`) could not
   * split further. Every automorphism must map each cell to itself.
   */
  constructor(rows: AdjacencyRows, cells: Cells) {
    const onlyTwins = holdOnlyTwins(rows, cells);
    this.twinCells = onlyTwins ? cells.filter(hasSeveral) : [];
    this.generators = onlyTwins ? [] : symmetryOf(rows, cells).generators;
  }

  isLeast(set: VertexSet): boolean {
    if (this.generators.length > 0) return hasNoSmallerImage(set, this.generators);
    for (const cell of this.twinCells) if (!takesFirstOf(cell, set)) return false;
    return true;
  }
}

/** Whether the vertices of `cell` that are in `set` all come before those that are not. */
function takesFirstOf(cell: VertexSet, set: VertexSet): boolean {
  const outside = cell & ~set;
  // `outside & -outside` is the bit of the first vertex of the cell that is not in `set`.
  return outside === 0 || (cell & set) < (outside & -outside);
}

/** Lists the orbit of `set` by a breadth-first search, and stops at the first smaller set. */
function hasNoSmallerImage(set: VertexSet, generators: Permutation[]): boolean {
  const orbit = [set];
  // Nearly all orbits are small, and for those a scan of the array is faster than a hash set.
  let seen: Set<VertexSet> | undefined;
  for (const member of orbit) {
    for (const generator of generators) {
      const image = unionOver(member, generator);
      if (image < set) return false;
      if (image === member || (seen?.has(image) ?? orbit.includes(image))) continue;
      if (orbit.push(image) > LONGEST_SCAN) (seen ??= new Set(orbit)).add(image);
    }
  }
  return true;
}
