/**
 * This file finds the automorphisms of a graph. It also picks one *orbit*, a class of vertices that
 * automorphisms map to each other, in a way that does not depend on how the vertices are numbered.
 * The method is individualisation and refinement, as in the program nauty. A set of vertices is an
 * integer with one bit for each vertex, and `rows[v]` is the set of neighbours of v.
 *
 * The vertices are divided into a list of sets, called *cells*. To *refine* the cells is to split
 * them until any two vertices of one cell have equally many neighbours in every cell. The search
 * starts from refined cells. It takes the first cell with several vertices, puts each of them in
 * turn into a cell of its own, refines again, and repeats until every cell is one vertex.
 *
 * Each such *leaf* of the search is an order of the vertices, and its *form* is the adjacency
 * matrix in that order. Two leaves with the same form differ by an automorphism. Isomorphic graphs
 * have the same forms, so the orders with the greatest form are called *canonical*. Their first
 * vertices are the orbit that is picked.
 *
 * A branch is skipped only when the automorphisms found so far map an earlier branch onto it. So
 * every form is seen, and those automorphisms generate the whole group.
 */
import type { Vertex } from '../../src/graph/graph';
import { newArray } from './builtins';
import { type Cells, singleOut } from './refinement';
import { areTwinsOf, type AdjacencyRows } from './rows';
import { first, hasSeveral, only, reachableFrom, unionOver, type VertexSet } from './vertex-set';

/**
 * Entry v is the set that holds just the image of v. So the image of a set of vertices is the union
 * of their entries.
 */
export type Permutation = readonly VertexSet[];

export interface Symmetry {
  /** Generators of the automorphism group. There are none if the group is trivial. */
  generators: Permutation[];
  /** The first vertices of the canonical orders. They form one orbit, inside the first cell. */
  firstVertices: VertexSet;
}

interface Leaf {
  /** The vertices that were put into cells of their own on the way here. */
  singledOut: Vertex[];
  cells: Cells;
  form: AdjacencyRows;
}

/**
 * Whether the vertices in each cell are twins: they have the same neighbours apart from each other.
 * This is the usual case. It needs no search, since the automorphisms then permute each cell
 * freely.
 */
export function holdOnlyTwins(rows: AdjacencyRows, cells: Cells): boolean {
  // `cell & (cell - 1)` is the cell without its first vertex.
  return cells.every((cell) => areTwinsOf(rows, first(cell), cell & (cell - 1)));
}

/** Searches below refined `cells`, each of which every automorphism must map to itself. */
export function symmetryOf(rows: AdjacencyRows, cells: Cells): Symmetry {
  const search = new Search(rows);
  search.explore(cells);
  const { generators, leaves } = search;
  const canonical = leaves.reduce((a, b) => (compareForms(a.form, b.form) > 0 ? a : b));
  // The vertices that repeated use of the generators can reach from a vertex are its orbit.
  return { generators, firstVertices: reachableFrom(canonical.cells[0], generators) };
}

/** The state of the depth-first search that is described at the top of this file. */
class Search {
  readonly generators: Permutation[] = [];
  /** The first leaf of each form. */
  readonly leaves: Leaf[] = [];
  /** The vertices that are singled out at present. Their number is the depth of the search. */
  private readonly singledOut: Vertex[] = [];

  constructor(private readonly rows: AdjacencyRows) {}

  /** Visits the leaves below `cells`, and returns the depth at which the search goes on. */
  explore(cells: Cells): number {
    if (cells.length === this.rows.length) return this.visitLeaf(cells);
    const depth = this.singledOut.length;
    const place = cells.findIndex(hasSeveral);
    // These are the vertices of the cell whose branches have been searched, or can be skipped.
    let covered = 0;
    while (covered !== cells[place]) {
      const vertex = first(cells[place] & ~covered);
      this.singledOut.push(vertex);
      // `singleOut` puts the vertex into a cell of its own, and also refines the cells again.
      const resumeAt = this.explore(singleOut(this.rows, cells, place, vertex));
      this.singledOut.pop();
      if (resumeAt < depth) return resumeAt;
      covered = reachableFrom(covered | only(vertex), this.generatorsFixingSingledOut());
    }
    return depth;
  }

  /**
   * Records a leaf, and returns the depth at which the search goes on. If an earlier leaf has the
   * same form, the two give an automorphism. The rest of the current branch then repeats an earlier
   * branch, so the search returns to the depth at which different vertices were singled out for the
   * two leaves.
   */
  private visitLeaf(cells: Cells): number {
    const form = formOf(this.rows, cells);
    const earlier = this.leaves.find((leaf) => compareForms(leaf.form, form) === 0);
    if (earlier === undefined) {
      this.leaves.push({ singledOut: this.singledOut.slice(), cells, form });
      return this.singledOut.length;
    }
    this.generators.push(mapping(earlier.cells, cells));
    return this.singledOut.findIndex((vertex, depth) => vertex !== earlier.singledOut[depth]);
  }

  private generatorsFixingSingledOut(): Permutation[] {
    return this.generators.filter((images) => this.singledOut.every((v) => images[v] === only(v)));
  }
}

/** The permutation that takes one order of the vertices to another. */
function mapping(from: Cells, to: Cells): Permutation {
  const images = newArray(from.length);
  for (let place = 0; place < from.length; place++) images[first(from[place])] = to[place];
  return images;
}

/** The adjacency matrix, when the vertices are numbered in the order of these one-vertex cells. */
function formOf(rows: AdjacencyRows, cells: Cells): AdjacencyRows {
  // `places` is the `Permutation` that takes each vertex to its new number, so `unionOver`
  // renumbers a set of neighbours.
  const places = newArray(cells.length);
  for (let place = 0; place < cells.length; place++) places[first(cells[place])] = only(place);
  return cells.map((cell) => unionOver(rows[first(cell)], places));
}

/** Compares two forms in lexicographic order. */
function compareForms(a: AdjacencyRows, b: AdjacencyRows): number {
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return a[i] - b[i];
  return 0;
}
