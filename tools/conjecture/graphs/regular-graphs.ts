/** Regular graphs, which are a common premise and which no other generator makes on purpose. */
import { range } from '../../../properties/generators/families';
import { Random } from '../../../properties/generators/random';
import { graphOfPaths, type Specimen } from '../../../properties/generators/specimen';
import { Partition } from '../../../src/graph/partition';
import { madeRegular } from './chords';
import { hubGraphs } from './hubs';

/** From the first order beyond the default sweep. */
const ORDERS = [...range(16).map((i) => 9 + i), 27, 30, 36, 48, 60];
const DEGREES = [2, 3, 4, 5];

/** Each has an optimum planted in it. The smallest come first. */
export function regularGraphs(seed: number): Specimen[] {
  const random = new Random(seed);
  const cycles = ORDERS.flatMap((order) =>
    DEGREES.flatMap((degree) => cyclesWithChords(order, degree, random)),
  );
  return [...cycles, ...hubGraphs(random)].sort((a, b) => a.graph.order - b.graph.order);
}

/** Where the order is even, one in three is bipartite. */
function cyclesWithChords(order: number, degree: number, random: Random): Specimen[] {
  const vertices = range(order);
  const cycle = graphOfPaths(order, [[...vertices, 0]]);
  const thirds = range(Math.ceil(order / 3)).map((i) => vertices.slice(3 * i, 3 * i + 3));
  return range(copiesOf(order, degree)).map((copy) => {
    const isBipartite = order % 2 === 0 && copy % 3 === 2;
    const graph = madeRegular(cycle, { degree, isBipartite }, random);
    return { graph, optimum: new Partition(thirds) };
  });
}

/** Bad outputs are likeliest where the degree is low and the optimum has only 3-paths. */
function copiesOf(order: number, degree: number): number {
  if ((order * degree) % 2 === 1) return 0;
  if (degree === 2) return 1;
  return order % 3 === 0 && degree < 5 ? 9 : 3;
}
