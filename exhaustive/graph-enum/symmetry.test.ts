import { type Edge, Graph } from '../../src/graph/graph';
import { enumerateGraphs } from '.';
import { imageOf, permutationsOf, range, rowsOf } from './plain.fixtures';
import { refinedFrom } from './refinement';
import type { AdjacencyRows } from './rows';
import { SetOrbits } from './set-orbits';
import { symmetryOf } from './symmetry';
import { allBelow, membersOf } from './vertex-set';

const SIX = [...enumerateGraphs({ order: 6 })].map(rowsOf);
const PERMUTATIONS = permutationsOf(range(6));

const cellsOf = (rows: AdjacencyRows) => refinedFrom(rows, allBelow(rows.length));
const leadersOf = (rows: AdjacencyRows) => symmetryOf(rows, cellsOf(rows)).leaders;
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

test('the leaders are one orbit, and follow a relabelling', () => {
  for (const rows of SIX) {
    const leaders = membersOf(leadersOf(rows));
    expect(new Set(automorphismsOf(rows).map((to) => to[leaders[0]]))).toEqual(new Set(leaders));
    for (const to of PERMUTATIONS.filter((_, i) => i % 97 === 5)) {
      expect(leadersOf(relabel(rows, to))).toBe(imageOf(leadersOf(rows), to));
    }
  }
});

test('the leaders tell apart cycles that refinement cannot', () => {
  const rows = disjointCycles([3, 4, 5, 3, 6, 4, 5]);
  const to = range(30).map((v) => (7 * v + 11) % 30);
  expect(cellsOf(rows)).toHaveLength(1);
  expect(membersOf(leadersOf(rows)).length).toBeLessThanOrEqual(10);
  expect(leadersOf(relabel(rows, to))).toBe(imageOf(leadersOf(rows), to));
});

test('the least set of each orbit is the one that trying every automorphism finds', () => {
  for (const rows of SIX) {
    const orbits = new SetOrbits(rows, cellsOf(rows));
    const group = automorphismsOf(rows);
    const least = range(64).filter((set) => group.every((to) => imageOf(set, to) >= set));
    expect(range(64).filter((set) => orbits.isLeast(set))).toEqual(least);
  }
});

test('four triangles have a set orbit for each multiset of four numbers from 0 to 3', () => {
  const rows = disjointCycles([3, 3, 3, 3]);
  const orbits = new SetOrbits(rows, cellsOf(rows));
  expect(range(2 ** 12).filter((set) => orbits.isLeast(set))).toHaveLength(35);
});
