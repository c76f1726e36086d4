/**
 * This file makes one step of canonical augmentation (McKay, 1998), which lists each graph once up
 * to isomorphism without comparing it with the graphs listed before.
 *
 * A graph on n vertices, the *child*, is made from a graph on n − 1 vertices, its *parent*, by
 * adding a vertex with some set of neighbours. Most graphs can be made in many ways, and the method
 * accepts exactly one of them. Two vertices, or two sets of vertices, are in one *orbit* if an
 * automorphism of the graph maps one to the other.
 *
 * A rule that ignores the vertices' numbers marks one orbit of each graph as *removable*. It takes
 * the vertices of least degree. Among those it takes the greatest *score*, which is the sum of the
 * neighbours' degrees. If several orbits remain, `tie-break.ts` chooses one. A parent accepts a set
 * of neighbours for the new vertex when
 *
 *   1. the set is the least, as a number, in its orbit under the parent's automorphisms, and
 *   2. the new vertex is removable in the child.
 *
 * Suppose that each graph on n − 1 vertices is a parent exactly once, and let G have n vertices.
 *
 * - G is listed. Delete a removable vertex from G. The rest is isomorphic to a parent, in which
 *   some set of neighbours rebuilds G. The least set in its orbit rebuilds G too, and meets both
 *   conditions.
 * - G is listed only once. In two accepted copies of G both new vertices are removable, so some
 *   isomorphism maps one new vertex to the other. The two parents are then isomorphic, and hence
 *   the same. The isomorphism is an automorphism of that parent which maps one set of neighbours to
 *   the other, so by condition 1 the sets are equal.
 *
 * For speed, degrees and scores in a child are computed from the parent's, and a child is built
 * only if they leave a tie.
 *
 * A set of vertices is an integer with one bit for each vertex, and `rows[v]` is the set of
 * neighbours of v. `rest &= rest - 1` drops the first vertex of `rest`, and `rest & -rest` keeps
 * only that vertex.
 */
import type { Vertex } from '../../src/graph/graph';
import { min } from './builtins';
import { MAX_ORDER } from './family';
import { refinedFrom } from './refinement';
import { areTwinsOf, type AdjacencyRows, withVertex } from './rows';
import { leastInOrbitTest } from './set-orbits';
import { isNewVertexChosen } from './tie-break';
import { allBelow, first, only, sizeOf, type VertexSet } from './vertex-set';

/** Scratch space for the scores of the child under test. */
const childScores = new Int32Array(MAX_ORDER);

/** A graph, with the degrees and scores that are needed to test each of its children. */
export class Parent {
  private readonly degrees: number[];
  private readonly leastDegree: number;
  /**
   * The vertices of the least degree, and those of one degree more. No others can tie with a new
   * vertex.
   */
  private readonly lowest: VertexSet;
  private readonly nextLowest: VertexSet;
  private readonly scores: number[];
  /** The test of condition 1. It is made on first use, because many parents never need it. */
  private isLeastInOrbit?: (set: VertexSet) => boolean;

  constructor(readonly rows: AdjacencyRows) {
    this.degrees = rows.map(sizeOf);
    this.scores = rows.map((row) => this.degreeSum(row));
    this.leastDegree = min(...this.degrees);
    this.lowest = this.verticesOfDegree(this.leastDegree);
    this.nextLowest = this.verticesOfDegree(this.leastDegree + 1);
  }

  /**
   * The sets of neighbours with which the new vertex has the least degree in the child, and no
   * vertex has more than `maxDegree`.
   */
  candidates(maxDegree: number): VertexSet[] {
    // These vertices can take one more neighbour.
    const open = allBelow(this.rows.length) & ~this.verticesOfDegree(maxDegree);
    const candidates: VertexSet[] = [];
    for (let degree = 0; degree <= this.leastDegree; degree++) {
      addSupersets(candidates, 0, open, degree);
    }
    // The new vertex can have degree `leastDegree + 1` if it is adjacent to every vertex of least
    // degree.
    const spare = this.leastDegree + 1 - sizeOf(this.lowest);
    if (spare >= 0 && this.leastDegree < maxDegree) {
      addSupersets(candidates, this.lowest, open & ~this.lowest, spare);
    }
    return candidates;
  }

  /**
   * Whether a candidate meets both conditions at the top of this file. The cheapest tests come
   * first.
   */
  accepts(neighbours: VertexSet): boolean {
    const tied = this.tiedVertices(neighbours);
    if (tied === undefined) return false;
    // `refinedFrom` divides the vertices into sets that every automorphism maps to themselves. The
    // search for automorphisms starts from those sets.
    this.isLeastInOrbit ??= leastInOrbitTest(this.rows, refinedFrom(this.rows, this.lowest));
    if (!this.isLeastInOrbit(neighbours)) return false;
    return tied === 0 || this.isChosenAmong(neighbours, tied);
  }

  /**
   * The old vertices that tie with the new one in degree and score. Returns undefined if one of the
   * same degree has a greater score, since the new vertex is then not removable.
   */
  private tiedVertices(neighbours: VertexSet): VertexSet | undefined {
    const degree = sizeOf(neighbours);
    const sameDegree = this.verticesOfChildDegree(degree, neighbours);
    if (sameDegree === 0) return 0;
    const score = this.degreeSum(neighbours) + degree;
    let tied = 0;
    for (let rest = sameDegree; rest !== 0; rest &= rest - 1) {
      const oldScore = this.scoreInChild(first(rest), neighbours, degree);
      if (oldScore > score) return undefined;
      if (oldScore === score) tied |= rest & -rest;
    }
    return tied;
  }

  /** The old vertices that have the new vertex's degree in the child. */
  private verticesOfChildDegree(degree: number, neighbours: VertexSet): VertexSet {
    if (degree < this.leastDegree) return 0;
    if (degree === this.leastDegree) return this.lowest & ~neighbours;
    return this.lowest | (this.nextLowest & ~neighbours);
  }

  /** An old vertex's score in the child, where each of `neighbours` has its degree raised by 1. */
  private scoreInChild(vertex: Vertex, neighbours: VertexSet, newDegree: number): number {
    const fromNewVertex = ((neighbours >> vertex) & 1) * newDegree;
    return this.scores[vertex] + sizeOf(this.rows[vertex] & neighbours) + fromNewVertex;
  }

  /**
   * Whether the tie-break chooses the new vertex. A *twin* of the new vertex, which has the same
   * neighbours apart from the two themselves, is in the same orbit and so needs no tie-break.
   */
  private isChosenAmong(neighbours: VertexSet, tied: VertexSet): boolean {
    const order = this.rows.length;
    const child = withVertex(this.rows, neighbours);
    if (areTwinsOf(child, order, tied)) return true;
    const degree = sizeOf(neighbours);
    for (let v = 0; v < order; v++) childScores[v] = this.scoreInChild(v, neighbours, degree);
    childScores[order] = this.degreeSum(neighbours) + degree;
    return isNewVertexChosen(child, childScores, tied | only(order));
  }

  private verticesOfDegree(degree: number): VertexSet {
    let vertices = 0;
    for (let v = 0; v < this.degrees.length; v++) {
      if (this.degrees[v] === degree) vertices |= only(v);
    }
    return vertices;
  }

  private degreeSum(vertices: VertexSet): number {
    let sum = 0;
    for (let rest = vertices; rest !== 0; rest &= rest - 1) sum += this.degrees[first(rest)];
    return sum;
  }
}

/** Adds to `sets` each union of `base` with `extra` vertices of `pool`. */
function addSupersets(sets: VertexSet[], base: VertexSet, pool: VertexSet, extra: number): void {
  if (extra === 0) {
    sets.push(base);
    return;
  }
  for (let rest = pool; rest !== 0; rest &= rest - 1) {
    const larger = base | only(first(rest));
    if (extra === 1) sets.push(larger);
    else addSupersets(sets, larger, rest & (rest - 1), extra - 1);
  }
}
