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
 * do not know how the solver breaks ties, so the labelling is made for one of the three rules in
 * `orders` below, chosen at random. Half of the time it is reversed, for a solver that scans from
 * the highest number down.
 *
 * The paper's algorithm finds a maximum matching, and attaches unmatched vertices to its edges to
 * make 3-paths. Then it makes *merges*: if the 2-paths a–b, c–d and e–f lie along the 6-path
 * a–b–c–d–e–f, it replaces them by a–b–c and d–e–f. It tries each 2-path in turn as the middle pair
 * c–d.
 *
 * Such a solver may reach `start` only by merges. So half of the time, `sixPathsOf` finds 3-paths
 * a–b–c and d–e–f of `start` with c adjacent to d, and they are numbered as the pairs a–b, c–d and
 * e–f, for the solver to match. A solver prefers low numbers, so the paths are numbered in this
 * order:
 * 1. the other 3-paths, so that unmatched vertices are attached to them and not to the pairs;
 * 2. the middle pairs, so that they are the first to be tried as the middle of a merge;
 * 3. the outer pairs, and then the remaining paths.
 */
export function labelledAlongStart(testGraph: PlantedGraph, random: Random): TestGraph {
  const { graph, start } = testGraph;
  const maybeReversed = (list: Path): Path => (random.below(2) === 0 ? list : list.toReversed());
  const sixPaths = random.below(2) === 0 ? sixPathsOf(graph, random.shuffle(start.threePaths)) : [];
  // The middle pair of a 6-path starts at index 2, and the outer pairs at 0 and 4.
  const pairs = [2, 0, 4].flatMap((i) => sixPaths.map((six) => maybeReversed(six.slice(i, i + 2))));
  const others = start.paths.filter(([vertex]) => !sixPaths.some((six) => six.includes(vertex)));
  const rest = random.shuffle(others).map(maybeReversed);
  // If there are no 6-paths, no path has to come first, and all keep their random order.
  const otherThreePaths = rest.filter((path) => sixPaths.length > 0 && path.length === 3);
  const paths = [
    ...otherThreePaths,
    ...pairs,
    ...rest.filter((path) => !otherThreePaths.includes(path)),
  ];
  // `column(i)` lists vertex i of each path that is long enough.
  const column = (i: number): Vertex[] => paths.flatMap((path) => path[i] ?? []);
  const orders = [
    // Whole paths, for a solver that extends one path at a time by the first free neighbour.
    paths.flat(),
    // Pairs and then third vertices, for one that first matches each vertex to that neighbour.
    [...paths.flatMap((path) => path.slice(0, 2)), ...column(2)],
    // A path's first vertex near the start of the numbering and its second near the end, for one
    // that matches each vertex to its last free neighbour.
    [...column(0), ...column(2), ...column(1).reverse()],
  ];
  return restrictedTo(testGraph, maybeReversed(orders[random.below(orders.length)]));
}
