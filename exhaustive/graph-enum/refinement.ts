/**
 * This file implements colour refinement, the standard first step in finding the symmetries of a
 * graph. The vertices are divided into a list of sets, called *cells*. Cells are split until any
 * two vertices of one cell have equally many neighbours in every cell. The cells are then called
 * *refined*.
 *
 * No step looks at a vertex's number, so relabelling the graph relabels the result cell by cell. A
 * cell that splits keeps one part in its place in the list, and the other part goes to the end.
 *
 * A set of vertices is an integer with one bit for each vertex, and `rows[v]` is the set of
 * neighbours of v. `x & (x - 1)` is the set x without its first member, and `only(v)` is the set
 * {v}. The same functions are used for sets of *places*, which are indices in the list of cells.
 */
import type { Vertex } from '../../src/graph/graph';
import type { AdjacencyRows } from './rows';
import { allBelow, first, only, type VertexSet } from './vertex-set';

/** An ordered partition of the vertices into cells, none of them empty. */
export type Cells = VertexSet[];

/** A set of places in a list of cells, as bits. */
type Places = number;

/** Refines the partition whose first cell is `leading`, and whose second is the rest, if any. */
export function refinedFrom(rows: AdjacencyRows, leading: VertexSet): Cells {
  const others = allBelow(rows.length) & ~leading;
  const cells = others === 0 ? [leading] : [leading, others];
  return refine(rows, cells, allBelow(cells.length));
}

/**
 * Copies the refined `cells`, splits the cell at `place` into `vertex` and the rest, and refines
 * the copy. That cell must hold `vertex` and at least one other vertex. `vertex` stays at `place`.
 */
export function singleOut(rows: AdjacencyRows, cells: Cells, place: number, vertex: Vertex): Cells {
  const finer = cells.slice();
  finer.push(cells[place] & ~only(vertex));
  finer[place] = only(vertex);
  // Only the cell of `vertex` has to be used to split the others. The vertices of a cell had
  // equally many neighbours in the old cell, so if they agree on one part of it, they agree on the
  // other.
  return refine(rows, finer, only(place));
}

/**
 * A cell is *pending* if it has yet to be used to split the others. This splits all cells by their
 * neighbours in each pending cell in turn. Both parts of a split cell become pending.
 */
function refine(rows: AdjacencyRows, cells: Cells, pending: Places): Cells {
  while (pending !== 0 && cells.length < rows.length) {
    const splitter = cells[first(pending)];
    pending = (pending & (pending - 1)) | splitByNeighboursIn(rows, cells, splitter);
  }
  return cells;
}

/**
 * Scratch space: `digits[i]` holds the vertices whose count of neighbours has the binary digit i
 * set. Five digits suffice, because there are at most 30 vertices.
 */
const digits = new Int32Array(5);

/**
 * Separates the vertices by their number of neighbours in `splitter`, and returns the places that
 * changed. The counts of all vertices are computed at once, by binary addition on `digits`.
 */
function splitByNeighboursIn(rows: AdjacencyRows, cells: Cells, splitter: VertexSet): Places {
  let length = 0;
  for (let rest = splitter; rest !== 0; rest &= rest - 1) {
    let carry = rows[first(rest)];
    for (let i = 0; i < length; i++) {
      const overflow = digits[i] & carry;
      digits[i] ^= carry;
      carry = overflow;
    }
    if (carry !== 0) digits[length++] = carry;
  }
  let changed = 0;
  for (let i = 0; i < length; i++) changed |= splitBy(cells, digits[i]);
  return changed;
}

/**
 * Splits each cell into its vertices inside and outside `set`, and returns the places that changed.
 */
function splitBy(cells: Cells, set: VertexSet): Places {
  let changed = 0;
  for (let place = cells.length - 1; place >= 0; place--) {
    const inside = cells[place] & set;
    if (inside === 0 || inside === cells[place]) continue;
    changed |= only(place) | only(cells.length);
    cells.push(cells[place] & ~set);
    cells[place] = inside;
  }
  return changed;
}
