/**
 * The graph enumerator adds one vertex at a time, and the new vertex is the last one. It keeps a
 * graph only if that vertex lies in one chosen *orbit*, a class of vertices that automorphisms map
 * to each other. The rule that chooses the orbit must ignore the vertices' numbers. This file
 * finishes the choice when several vertices are tied, because they have the same degree and the
 * same *score*, which is the sum of their neighbours' degrees.
 *
 * It tries three tests, from the cheapest to the most costly. Only the last one always decides.
 * 1. Keep the tied vertices that have the greatest value of a finer score.
 * 2. Apply *colour refinement*. It works on a list of sets, called *cells*, which at first are the
 *    tied vertices and the rest. While two vertices of one cell have different numbers of
 *    neighbours in some cell, it splits their cell. Keep the first cell, which is a subset of the
 *    tied vertices.
 * 3. Take the first cell that has several vertices, put one of them in a cell of its own, and
 *    refine again. Repeat until every cell is one vertex, so that the list is an order of the
 *    vertices. Different choices give different orders. Take those whose adjacency matrix is
 *    greatest, when the rows are compared in turn as integers. These orders are called *canonical*,
 *    and their first vertices form one orbit.
 *
 * *Twins*, which have the same neighbours apart from each other, are always in one orbit. A set of
 * vertices is an integer with one bit for each vertex, and `rows[v]` holds the neighbours of v.
 * `rest &= rest - 1` drops the first vertex of `rest`.
 */
import type { Vertex } from '../../src/graph/graph';
import { refinedFrom } from './refinement';
import { areTwinsOf, type AdjacencyRows } from './rows';
import { holdOnlyTwins, symmetryOf } from './symmetry';
import { first, only, sizeOf, type VertexSet } from './vertex-set';

/**
 * Whether the last vertex is in the orbit that is chosen among the `tied` vertices, of which it is
 * one. Neither that set nor the scores may depend on the vertices' numbers.
 */
export function isNewVertexChosen(
  rows: AdjacencyRows,
  scores: Int32Array,
  tied: VertexSet,
): boolean {
  const last = rows.length - 1;
  const lastScore = finerScore(rows, scores, last);
  let stillTied = 0;
  for (let rest = tied & ~only(last); rest !== 0; rest &= rest - 1) {
    const score = finerScore(rows, scores, first(rest));
    if (score > lastScore) return false;
    if (score === lastScore) stillTied |= only(first(rest));
  }
  return areTwinsOf(rows, last, stillTied) || canLastComeFirst(rows, stillTied | only(last));
}

/**
 * Combines each neighbour's score with the number of triangles on its edge to `vertex`. Any formula
 * that ignores the vertices' numbers would be correct. This one separates most ties.
 */
function finerScore(rows: AdjacencyRows, scores: Int32Array, vertex: Vertex): number {
  let sum = 0;
  for (let rest = rows[vertex]; rest !== 0; rest &= rest - 1) {
    const neighbour = first(rest);
    const term = 5 * scores[neighbour] + sizeOf(rows[neighbour] & rows[vertex]);
    sum += term * term;
  }
  return sum;
}

/** Whether tests 2 and 3 choose the orbit of the last vertex among the `tied` vertices. */
function canLastComeFirst(rows: AdjacencyRows, tied: VertexSet): boolean {
  const last = only(rows.length - 1);
  const cells = refinedFrom(rows, tied);
  if ((cells[0] & last) === 0) return false;
  // If the first cell is one vertex, or every cell consists of twins, the first cell is one orbit.
  if (cells[0] === last || holdOnlyTwins(rows, cells)) return true;
  // `firstVertices` are the vertices with which a canonical order starts.
  return (symmetryOf(rows, cells).firstVertices & last) !== 0;
}
