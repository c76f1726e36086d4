/**
 * This file builds random regular graphs, in which every vertex has the same degree. Many
 * conjectures are about such graphs only, and the other random families contain them only by
 * chance. Each graph comes with an *optimum*: a partition into the fewest paths of at most three
 * vertices.
 */
import { range } from './families';
import { Random } from './random';
import { graphOfPaths, type TestGraph } from './test-graph';
import { Partition } from '../../src/graph/partition';
import { madeRegular } from './made-regular';
import { hubGraphs } from './hub-graphs';

/** The numbers of vertices. They start at 9, since every smaller graph is tried anyway. */
const ORDERS = [...range(16).map((i) => 9 + i), 27, 30, 36, 48, 60];
const DEGREES = [2, 3, 4, 5];

/** The regular graphs for a seed, the smallest first. Each comes with an optimum. */
export function regularGraphs(seed: number): TestGraph[] {
  const random = new Random(seed);
  const cycles = ORDERS.flatMap((order) =>
    DEGREES.flatMap((degree) => cyclesWithChords(order, degree, random)),
  );
  return [...cycles, ...hubGraphs(random)].sort((a, b) => a.graph.order - b.graph.order);
}

/**
 * Cycles through all the vertices, with random chords. Cutting the cycle into 3-paths gives an
 * optimum. If the order is even, every third graph is bipartite.
 */
function cyclesWithChords(order: number, degree: number, random: Random): TestGraph[] {
  const vertices = range(order);
  const cycle = graphOfPaths(order, [[...vertices, 0]]);
  const thirds = range(Math.ceil(order / 3)).map((i) => vertices.slice(3 * i, 3 * i + 3));
  return range(copiesOf(order, degree)).map((copy) => {
    const isBipartite = order % 2 === 0 && copy % 3 === 2;
    const graph = madeRegular(cycle, { degree, isBipartite }, random);
    return { graph, optimum: new Partition(thirds) };
  });
}

/**
 * How many graphs of this order and degree to make. None exists if both are odd, and the cycle is
 * the only one of degree 2. More are made where the algorithm is likeliest to do badly, which is
 * where the degree is low and 3 divides the order.
 */
function copiesOf(order: number, degree: number): number {
  if ((order * degree) % 2 === 1) return 0;
  if (degree === 2) return 1;
  return order % 3 === 0 && degree < 5 ? 9 : 3;
}
