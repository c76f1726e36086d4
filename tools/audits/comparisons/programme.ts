/**
 * Tests the integer programme by which the exact search partitions a graph into the fewest paths of
 * at most three vertices. HiGHS is the library that solves the programme.
 *
 * Each path has a centre, and up to two leaves that are adjacent to the centre. The variables
 * (columns) range from 0 to 1. The first n are centre(v), which says whether v is a centre. The
 * others are takes(v, w), which says whether w is a leaf of v. There are three kinds of constraint
 * (row):
 * 1. centre(v) + Σ takes(w, v) ≥ 1, so every vertex is a centre or a leaf. It may be both.
 * 2. Σ takes(v, w) ≤ 2 centre(v), so a centre has at most two leaves.
 * 3. takes(v, w) ≤ centre(v), which matters only if the values are fractions.
 *
 * The rows must allow every partition and reject values that violate them, and the optimum must
 * equal the one that other methods find.
 */
import { BestKnown } from '../../../src/exact/best-known';
import { Deadline } from '../../../src/exact/deadline';
import { narrowWithHighs, searchOptimum } from '../../../src/exact/optimum';
import { StarProgramme } from '../../../src/exact/programme';
import { SubsetSearch } from '../../../src/exact/subsets';
import type { Edge, Graph } from '../../../src/graph/graph';
import { checkPartition } from '../../../src/certificates/partition';
import { Partition } from '../../../src/graph/partition';
import { clique, pathGraph, range } from '../../../properties/generators/families';
import * as large from '../../../properties/generators/large-families';
import type { Random } from '../../../properties/generators/random';
import type { AuditLog } from '../log';
import { everyPartition, simpleForestOptimum } from './simple-versions';
import { buildGraph } from '../inputs';

/** The parts of the audit `solve-exactly` that are in this file. */
export const PARTS = [auditRows, auditLargeProgramme, auditHighs, auditHardComponents];

const NO_DEADLINE = new Deadline(Infinity);

/** Returns a test of whether some values satisfy every row and every bound of the programme. */
function feasibilityIn(programme: StarProgramme): (values: Float64Array) => boolean {
  const { matrix, rowLower, rowUpper, colLower, colUpper, numRows } = programme.model();
  // The entries of a row are at the positions from starts[row] up to starts[row + 1].
  const { starts, indices, values: coefficients } = matrix;
  return (values) =>
    values.every((value, column) => colLower[column] <= value && value <= colUpper[column]) &&
    range(numRows).every((row) => {
      let sum = 0;
      for (let i = starts[row]; i < starts[row + 1]; i++) {
        sum += coefficients[i] * values[indices[i]];
      }
      return rowLower[row] <= sum && sum <= rowUpper[row];
    });
}

/** Checks that the rows allow every partition of a small graph, and reject wrong values. */
function auditRows(log: AuditLog, random: Random): void {
  const small = clique(5).graph;
  const programme = new StarProgramme(small);
  const isFeasible = feasibilityIn(programme);
  for (const paths of everyPartition(small)) {
    log.check(isFeasible(programme.valuesOf(paths)), `the programme rules out ${paths.join(' ')}`);
  }
  // This star has 300 leaves, to detect code that handles only the first 256 neighbours.
  const star = { order: 301, edges: range(300).map((leaf): Edge => [300, leaf]) };
  for (const listed of [large.edgeListOf(clique(5)), large.randomEdges(40, 70, random), star]) {
    checkEachRow(log, buildGraph(listed));
  }
}

/**
 * Checks the last rows of a programme that has more than 2¹⁶ columns. A path of 24,000 vertices has
 * about three columns for each vertex, and its optimum is 8000 consecutive paths of three vertices.
 */
function auditLargeProgramme(log: AuditLog): void {
  const programme = new StarProgramme(pathGraph(24_000).graph);
  const isFeasible = feasibilityIn(programme);
  const paths = range(8000).map((i) => [3 * i, 3 * i + 1, 3 * i + 2]);
  log.check(isFeasible(programme.valuesOf(paths)), 'a large programme rules out its optimum');
  const withoutLastPath = programme.valuesOf(paths.slice(0, -1));
  log.check(!isFeasible(withoutLastPath), 'a large programme lets a path be left out');
}

/** For each row, checks that the programme rejects values that violate that row. */
function checkEachRow(log: AuditLog, graph: Graph): void {
  const programme = new StarProgramme(graph);
  const isFeasible = feasibilityIn(programme);
  // Whether these values are feasible: centre(v) is `centreValue`, every other vertex is a centre,
  // and each of the `pairs` is a leaf followed by the centre that takes it.
  const allows = (v: number, centreValue: number, ...pairs: Edge[]): boolean => {
    // `valuesOf` reads a pair [a, b] as a path with centre b, and so sets takes(b, a) to 1. It does
    // not mind if pairs overlap. `fill` then sets all n centre variables to 1.
    const values = programme.valuesOf(pairs).fill(1, 0, graph.order);
    return isFeasible(values.with(v, centreValue));
  };
  for (const v of graph.vertices()) {
    const near = graph.neighbours(v);
    // This violates row 1, and the three leaves below violate row 2.
    log.check(!allows(v, 0), `the programme lets vertex ${v} be on no path`);
    if (near.length >= 3) {
      const three = near.slice(-3).map((leaf): Edge => [leaf, v]);
      log.check(!allows(v, 1, ...three), `the programme lets vertex ${v} take three leaves`);
    }
    for (const w of near) {
      log.check(allows(w, 0, [w, v]), `the programme does not let vertex ${v} take ${w}`);
      // Here centre(v) = 1/2, and v and w take each other. Row 1 holds because w takes v, and row 2
      // holds because v takes only w. So only row 3 is violated.
      const allowsHalf = allows(v, 0.5, [w, v], [v, w]);
      log.check(!allowsHalf, `the programme lets half of vertex ${v} take ${w}`);
    }
  }
}

function singletonsOf(graph: Graph): Partition {
  return new Partition(graph.vertices().map((vertex) => [vertex]));
}

/**
 * Compares HiGHS with other exact methods: the search over subsets on three small graphs, and
 * dynamic programming on a forest that is too large for that search. HiGHS starts with every vertex
 * on a path of its own and a lower bound of 0, so it must both find an optimum and prove it.
 */
async function auditHighs(log: AuditLog, random: Random): Promise<void> {
  const small = [9, 14, 18].map((order) => large.randomEdges(order, order + 3, random));
  const forest = large.randomForest(60, 4, random);
  for (const listed of [...small, forest]) {
    const graph = buildGraph(listed);
    const least =
      listed === forest ? simpleForestOptimum(graph) : new SubsetSearch(graph).leastCost();
    const known = new BestKnown(graph, singletonsOf(graph).paths, 0);
    await narrowWithHighs(known, NO_DEADLINE);
    const name = `what HiGHS finds and proves on the edges ${graph.edges().join(' ')}`;
    log.same(name, [known.paths.length, known.lowerBound], [least, least]);
  }
}

/**
 * Runs the whole exact search from a partition into singletons, on two components that only HiGHS
 * can finish: a clique, which is too dense for the search over subsets, and a cycle, which is too
 * large. Each of their vertices is given a pendant vertex, a new neighbour of degree one. No two of
 * these can share a path, so the optimum is their number.
 */
async function auditHardComponents(log: AuditLog): Promise<void> {
  const dense = large.withLeaves(large.edgeListOf(clique(15)));
  // `withLeaves` adds the pendant vertices, and a sun is a cycle that already has them.
  const graph = buildGraph(large.concatenated([dense, large.sun(150)]));
  const pendants = graph.order / 2;
  const start = singletonsOf(graph);
  // The third argument is a set of vertices that proves a first lower bound. Here it is empty.
  const { partition, lowerBound, optimal } = await searchOptimum(graph, start, [], NO_DEADLINE);
  log.accepted('the optimum of two hard components', checkPartition(graph, partition.paths));
  const found = [partition.size, lowerBound, optimal];
  log.same('the size and bound of that optimum', found, [pendants, pendants, true]);
}
