/**
 * Tests the integer programme by which the exact search partitions a graph into the fewest paths of
 * at most three vertices. HiGHS is the library that solves the programme. Each path has a centre,
 * and up to two leaves that are adjacent to the centre. The programme has a variable (a column) for
 * each vertex, which is 1 if the vertex is a centre, and a variable for each way in which a vertex
 * can be a leaf of a neighbouring centre.
 *
 * The rows (constraints) must allow every partition and forbid everything else, and the optimum
 * must equal the one that other methods find.
 */
import { BestKnown } from '../../../src/exact/best-known';
import { Deadline } from '../../../src/exact/deadline';
import { narrowWithHighs, searchOptimum } from '../../../src/exact/optimum';
import { StarProgramme } from '../../../src/exact/programme';
import { SubsetSearch } from '../../../src/exact/subsets';
import type { Edge, Graph } from '../../../src/graph/graph';
import { checkPartition } from '../../../src/certificates/partition';
import { Partition } from '../../../src/graph/partition';
import { plantedOptimum } from '../../../properties/generators/bad-outputs';
import { clique, pathGraph, range } from '../../../properties/generators/families';
import * as large from '../../../properties/generators/large-families';
import type { Random } from '../../../properties/generators/random';
import type { AuditLog } from '../log';
import { buildGraph } from './optimum-methods';
import { everyPartition, simpleForestOptimum } from './simple-versions';

const NO_DEADLINE = new Deadline(Infinity);

/** Returns a test of whether some values satisfy every row and every bound of the programme. */
function feasibilityIn(programme: StarProgramme): (values: Float64Array) => boolean {
  const { matrix, rowLower, rowUpper, colLower, colUpper, numRows } = programme.model();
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
export function auditRows(log: AuditLog, random: Random): void {
  const small = clique(5).graph;
  const programme = new StarProgramme(small);
  const isFeasible = feasibilityIn(programme);
  for (const paths of everyPartition(small)) {
    log.check(isFeasible(programme.valuesOf(paths)), `the programme rules out ${paths.join(' ')}`);
  }
  const star = { order: 301, edges: range(300).map((leaf): Edge => [300, leaf]) };
  for (const listed of [large.edgeListOf(clique(5)), large.randomEdges(40, 70, random), star]) {
    auditWrongPoints(log, buildGraph(listed));
  }
}

/** Checks the last rows of a programme that has more than 2¹⁶ columns. */
export function auditLargeProgramme(log: AuditLog): void {
  const programme = new StarProgramme(pathGraph(24_000).graph);
  const isFeasible = feasibilityIn(programme);
  const { paths } = plantedOptimum(8000);
  log.check(isFeasible(programme.valuesOf(paths)), 'a large programme rules out its optimum');
  log.check(
    !isFeasible(programme.valuesOf(paths.slice(0, -1))),
    'a large programme lets a path be left out',
  );
}

/** For each row, checks that the programme rejects values that violate that row. */
function auditWrongPoints(log: AuditLog, graph: Graph): void {
  const programme = new StarProgramme(graph);
  const isFeasible = feasibilityIn(programme);
  // Whether these values are feasible: the variable of v is `centre`, every other vertex is a
  // centre, and each of the `pairs` is a leaf followed by the centre to which it is assigned.
  const allows = (v: number, centre: number, pairs: number[][]): boolean =>
    isFeasible(
      programme
        .valuesOf(pairs)
        .fill(1, 0, graph.order)
        .fill(centre, v, v + 1),
    );
  for (const v of graph.vertices()) {
    const near = graph.neighbours(v);
    log.check(!allows(v, 0, []), `the programme lets vertex ${v} be on no path`);
    if (near.length >= 3) {
      const three = near.slice(-3).map((leaf) => [leaf, v]);
      log.check(!allows(v, 1, three), `the programme lets vertex ${v} take three leaves`);
    }
    for (const w of near) {
      log.check(allows(w, 0, [[w, v]]), `the programme does not let vertex ${v} take ${w}`);
      log.check(
        !allows(v, 0.5, [
          [w, v],
          [v, w],
        ]),
        `the programme lets half of vertex ${v} take ${w}`,
      );
    }
  }
}

/**
 * Compares HiGHS with other exact methods. It starts with every vertex on a path of its own and a
 * lower bound of 0, so it must both find an optimum and prove it.
 */
export async function auditHighs(log: AuditLog, random: Random): Promise<void> {
  const graphs = [9, 14, 18].map((order) => large.randomEdges(order, order + 3, random));
  for (const listed of [...graphs, large.randomForest(60, 4, random)]) {
    const graph = buildGraph(listed);
    const least =
      graph.order <= 18 ? new SubsetSearch(graph).leastCost() : simpleForestOptimum(graph);
    const known = new BestKnown(
      graph,
      graph.vertices().map((vertex) => [vertex]),
      0,
    );
    await narrowWithHighs(known, NO_DEADLINE);
    const name = `what HiGHS finds and proves on the edges ${graph.edges().join(' ')}`;
    log.same(name, [known.paths.length, known.lowerBound], [least, least]);
  }
}

/**
 * Runs the whole exact search from a partition into singletons, on two components that only HiGHS
 * can finish: one is too dense for the search over subsets, and the other too large.
 */
export async function auditHardComponents(log: AuditLog): Promise<void> {
  const dense = large.withLeaves(large.edgeListOf(clique(15)));
  const graph = buildGraph(large.concatenated([dense, large.sun(150)]));
  const start = new Partition(graph.vertices().map((vertex) => [vertex]));
  const { partition, lowerBound, optimal } = await searchOptimum(graph, start, [], NO_DEADLINE);
  log.accepted('the optimum of two hard components', checkPartition(graph, partition.paths));
  log.same(
    'the size and bound of that optimum',
    [partition.size, lowerBound, optimal],
    [165, 165, true],
  );
}
