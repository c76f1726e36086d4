import { type Edge, Graph } from '../../src/graph/graph';
import { enumerateGraphs } from '.';
import { imageOf, permutationsOf, range, rowsOf } from './plain.fixtures';
import { refinedFrom } from './refinement';
import type { AdjacencyRows } from './rows';
import { leastInOrbitTest } from './set-orbits';
import { symmetryOf } from './symmetry';
import { allBelow, membersOf } from './vertex-set';

const SIX = [...enumerateGraphs({ order: 6 })].map(rowsOf);
const PERMUTATIONS = permutationsOf(range(6));

const cellsOf = (rows: AdjacencyRows) => refinedFrom(rows, allBelow(rows.length));
const firstVerticesOf = (rows: AdjacencyRows) => symmetryOf(rows, cellsOf(rows)).firstVertices;
const automorphismsOf = (rows: AdjacencyRows) =>
  PERMUTATIONS.filter((to) => rows.every((row, v) => imageOf(row, to) === rows[to[v]]));
const relabel = (rows: AdjacencyRows, to: number[]) =>
  rows.map((_, v) => imageOf(rows[to.indexOf(v)], to));

function disjointCycles(lengths: number[]): AdjacencyRows {
  const edges: Edge[] = [];
  for (const length of lengths) {
    const start = edges.length;
    for (const i of range(length)) edges.push([start + i, start + ((i + 1) % length)]);
  }
  return rowsOf(Graph.fromEdges(edges.length, edges));
}

test('the vertices of a refined cell have equally many neighbours in each cell', () => {
  for (const rows of SIX) {
    const cells = cellsOf(rows);
    const profile = (v: number) => cells.map((cell) => membersOf(rows[v] & cell).length).join();
    expect(cells.flatMap(membersOf).sort()).toEqual(range(6));
    for (const cell of cells) expect(new Set(membersOf(cell).map(profile)).size).toBe(1);
  }
});

test('the first vertices are one orbit, and follow a relabelling', () => {
  for (const rows of SIX) {
    const firstVertices = membersOf(firstVerticesOf(rows));
    expect(new Set(automorphismsOf(rows).map((to) => to[firstVertices[0]]))).toEqual(
      new Set(firstVertices),
    );
    for (const to of PERMUTATIONS.filter((_, i) => i % 97 === 5)) {
      expect(firstVerticesOf(relabel(rows, to))).toBe(imageOf(firstVerticesOf(rows), to));
    }
  }
});

test('the first vertices tell apart cycles that refinement cannot', () => {
  const rows = disjointCycles([3, 4, 5, 3, 6, 4, 5]);
  const to = range(30).map((v) => (7 * v + 11) % 30);
  expect(cellsOf(rows)).toHaveLength(1);
  expect(membersOf(firstVerticesOf(rows)).length).toBeLessThanOrEqual(10);
  expect(firstVerticesOf(relabel(rows, to))).toBe(imageOf(firstVerticesOf(rows), to));
});

test('the least set of each orbit is the one that trying every automorphism finds', () => {
  for (const rows of SIX) {
    const isLeast = leastInOrbitTest(rows, cellsOf(rows));
    const group = automorphismsOf(rows);
    const least = range(64).filter((set) => group.every((to) => imageOf(set, to) >= set));
    expect(range(64).filter(isLeast)).toEqual(least);
  }
});

test('four triangles have a set orbit for each multiset of four numbers from 0 to 3', () => {
  const rows = disjointCycles([3, 3, 3, 3]);
  const isLeast = leastInOrbitTest(rows, cellsOf(rows));
  expect(range(2 ** 12).filter(isLeast)).toHaveLength(35);
});
