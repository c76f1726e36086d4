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

/**
 * Returns a function that tells whether a set of vertices of this graph is the least in its orbit.
 * `rows[v]` is the set of neighbours of v. `cells` divides the vertices into sets that every
 * automorphism maps to themselves. Any two vertices of a cell must have equally many neighbours in
 * each cell.
 */
export function leastInOrbitTest(rows: AdjacencyRows, cells: Cells): (set: VertexSet) => boolean {
  if (holdOnlyTwins(rows, cells)) {
    // The automorphisms permute each cell freely, so the least set has the first vertices of each.
    const twinCells = cells.filter(hasSeveral);
    return (set) => takesFirstOfEach(twinCells, set);
  }
  const { generators } = symmetryOf(rows, cells);
  return (set) => hasNoSmallerImage(set, generators);
}

/** Whether, in each cell, the vertices that are in `set` all come before those that are not. */
function takesFirstOfEach(cells: Cells, set: VertexSet): boolean {
  for (const cell of cells) {
    const outside = cell & ~set;
    // `outside & -outside` is the bit of the first vertex of the cell that is not in `set`.
    if (outside !== 0 && (cell & set) > (outside & -outside)) return false;
  }
  return true;
}

/**
 * Lists the orbit of `set` by a breadth-first search, and stops at the first smaller set.
 * `generators` generate the group of automorphisms.
 */
function hasNoSmallerImage(set: VertexSet, generators: Permutation[]): boolean {
  const orbit = [set];
  // Nearly all orbits are small, and for those a scan of the array is faster than a hash set.
  let seen: Set<VertexSet> | undefined;
  for (const member of orbit) {
    for (const generator of generators) {
      // `generator[v]` is the set that holds just the image of v, so this is the image of `member`.
      const image = unionOver(member, generator);
      if (image < set) return false;
      if (image === member || (seen?.has(image) ?? orbit.includes(image))) continue;
      orbit.push(image);
      seen?.add(image);
      if (orbit.length > LONGEST_SCAN) seen ??= new Set(orbit);
    }
  }
  return true;
}
