/**
 * This file renumbers the vertices of a test graph. Most solvers break ties by vertex number, so
 * the same graph can be easy under one numbering, or *labelling*, and hard under another. The
 * solvers partition a graph into paths of at most three vertices, and a test graph may come with a
 * bad partition, its `start`, that we want a solver to return.
 */
import type { Vertex } from '../../src/graph/graph';
import type { Path } from '../../src/graph/partition';
import { sixPathsOf } from './merged-output';
import type { Random } from './random';
import { restrictedTo, type PlantedGraph, type TestGraph } from './test-graph';

/** The graph as it was built, then with its numbers reversed, then in `shuffles` random orders. */
export function* labellings(
  testGraph: TestGraph,
  shuffles: number,
  random: Random,
): Generator<TestGraph> {
  yield testGraph;
  yield restrictedTo(testGraph, testGraph.graph.vertices().reverse());
  for (let done = 0; done < shuffles; done++) {
    yield restrictedTo(testGraph, random.shuffle(testGraph.graph.vertices()));
  }
}

/**
 * The graph under a random labelling with which a greedy solver is likely to return its `start`.
 *
 * A solver that takes the first free neighbour pairs vertices with consecutive numbers. One that
 * takes the last free neighbour pairs the first vertex with the last, and so on inwards. We do not
 * know which kind is being tested, or in which direction it scans, so both are chosen at random.
 *
 * A solver that begins with a maximum matching, as the paper's algorithm does, may reach `start`
 * only by *merges*, which turn three 2-paths along a 6-path into two 3-paths. So half of the time,
 * each 6-path that a merge could have cut is numbered as three pairs. The other 3-paths come first,
 * then the middle pairs and then the outer pairs, so that the solver tries to make the intended
 * 3-paths before any others.
 */
export function labelledAlongStart(testGraph: PlantedGraph, random: Random): TestGraph {
  const { graph, start } = testGraph;
  const maybeReversed = (list: Path): Path => (random.below(2) === 0 ? list : list.toReversed());
  const sixPaths = random.below(2) === 0 ? sixPathsOf(graph, random.shuffle(start.threePaths)) : [];
  // The middle pair of a 6-path starts at index 2, and the outer pairs at 0 and 4.
  const pairs = [2, 0, 4].flatMap((i) => sixPaths.map((six) => maybeReversed(six.slice(i, i + 2))));
  const others = start.paths.filter(([vertex]) => !sixPaths.some((six) => six.includes(vertex)));
  const shuffled = random.shuffle(others).map(maybeReversed);
  const firstPaths = shuffled.filter((path) => sixPaths.length > 0 && path.length === 3);
  const paths = [...firstPaths, ...pairs, ...shuffled.filter((path) => !firstPaths.includes(path))];
  // `column(i)` lists vertex i of each path that is long enough.
  const column = (i: number): Vertex[] => paths.flatMap((path) => path[i] ?? []);
  // The first order lists whole paths. The second lists the first two vertices of each path, and
  // then the third ones. The third puts the first two vertices of each path at opposite ends.
  const orders = [
    paths.flat(),
    [...paths.flatMap((path) => path.slice(0, 2)), ...column(2)],
    [...column(0), ...column(2), ...column(1).reverse()],
  ];
  return restrictedTo(testGraph, maybeReversed(orders[random.below(orders.length)]));
}
