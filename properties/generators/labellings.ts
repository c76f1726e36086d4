/**
 * This file renumbers the vertices of a test graph. Most solvers break ties by vertex number, so
 * the same graph can be easy under one numbering, or *labelling*, and hard under another.
 * `restrictedTo(testGraph, list)` renumbers it here, by giving the vertex `list[i]` the number i.
 *
 * The solvers partition a graph into few paths of at most three vertices. A `PlantedGraph` comes
 * with a partition that has too many paths, which we want a solver to return. That partition is in
 * the field `start`, because other tests start an algorithm from it.
 */
import type { Vertex } from '../../src/graph/graph';
import type { Path } from '../../src/graph/partition';
import { sixPathsOf } from './merged-output';
import type { Random } from './random';
import { restrictedTo, shuffled, type PlantedGraph, type TestGraph } from './test-graph';

/** The graph as it was built, then with its numbers reversed, then in `shuffles` random orders. */
export function* labellings(
  testGraph: TestGraph,
  shuffles: number,
  random: Random,
): Generator<TestGraph> {
  yield testGraph;
  yield restrictedTo(testGraph, testGraph.graph.vertices().reverse());
  for (let done = 0; done < shuffles; done++) yield shuffled(testGraph, random);
}

/**
 * The graph under a random labelling with which a greedy solver is likely to return its `start`. We
 * do not know how the solver breaks ties, so the labelling is made for one of three ways, chosen at
 * random. Half of the time it is reversed, for a solver that scans from the highest number down.
 *
 * A solver that begins with a maximum matching, as the paper's algorithm does, may reach `start`
 * only by *merges*, which turn three 2-paths along a 6-path into two 3-paths. So half of the time,
 * each 6-path that a merge could have cut is numbered as three pairs. The paths are then put in the
 * order in which the solver should use them. The other 3-paths come first, so that unmatched
 * vertices are attached there. The middle pairs come next, so that the merges are made around them.
 */
export function labelledAlongStart(testGraph: PlantedGraph, random: Random): TestGraph {
  const { graph, start } = testGraph;
  const maybeReversed = (list: Path): Path => (random.below(2) === 0 ? list : list.toReversed());
  const sixPaths = random.below(2) === 0 ? sixPathsOf(graph, random.shuffle(start.threePaths)) : [];
  // The middle pair of a 6-path starts at index 2, and the outer pairs at 0 and 4.
  const pairs = [2, 0, 4].flatMap((i) => sixPaths.map((six) => maybeReversed(six.slice(i, i + 2))));
  const others = start.paths.filter(([vertex]) => !sixPaths.some((six) => six.includes(vertex)));
  const rest = random.shuffle(others).map(maybeReversed);
  const firstPaths = rest.filter((path) => sixPaths.length > 0 && path.length === 3);
  const paths = [...firstPaths, ...pairs, ...rest.filter((path) => !firstPaths.includes(path))];
  // `column(i)` lists vertex i of each path that is long enough.
  const column = (i: number): Vertex[] => paths.flatMap((path) => path[i] ?? []);
  const orders = [
    // Whole paths, for a solver that extends one path at a time by the first free neighbour.
    paths.flat(),
    // Pairs and then third vertices, for one that first matches each vertex to that neighbour.
    [...paths.flatMap((path) => path.slice(0, 2)), ...column(2)],
    // Each pair at opposite ends, for one that matches each vertex to its last free neighbour.
    [...column(0), ...column(2), ...column(1).reverse()],
  ];
  return restrictedTo(testGraph, maybeReversed(orders[random.below(orders.length)]));
}
