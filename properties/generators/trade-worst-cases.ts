/**
 * This file builds the worst known cases of our two algorithms in `src/trades`, which partition a
 * graph into paths of at most three vertices. They return at most 4/3 and 13/10 times the optimal
 * number of paths, and are named after these ratios. Both are *local searches*: they repeat
 * *trades*, which replace a few paths by one path fewer. A k-path has k vertices.
 *
 * A trade is a sequence of moves, between which a vertex may be *loose*, on no path. A *release*
 * turns 2-paths a–b and c–g, with b next to c, into a–b–c and leaves g loose. A *shift* then adds g
 * to a 3-path and leaves an end of that path loose instead. The 13/10 algorithm has the four
 * *short* trades below and some more, and the 4/3 algorithm has only these:
 * - T1: after a release, the loose vertex extends another 2-path.
 * - T2: after a release and a shift, the loose vertex extends another 2-path.
 * - T3: after two releases, the loose vertices g and h turn a 3-path u–p–q into g–q–h and u–p.
 * - T4: after two releases, each followed by a shift, the two loose vertices form a 2-path.
 *
 * A `PlantedGraph` is a graph with two partitions. Here its `start` has no path of one vertex, and
 * the comment on each function says which trades cannot improve it. Its `optimum` has only 3-paths,
 * and `plantedOptimum(k)` gives the k paths 0–1–2, 3–4–5 and so on. "4 paths against 3" gives the
 * sizes of the two partitions. Except in `sixStableOutput`, the graph has their edges and no
 * others.
 *
 * A partition is *t-stable* if no t or fewer of its paths can be replaced by fewer paths.
 */
import { Partition, type Path } from '../../src/graph/partition';
import { graphOfPartitions, plantedOptimum } from './bad-outputs';
import { range } from './families';
import { graphOfPaths, type PlantedGraph } from './test-graph';
import { stablePartitions } from './stable-partitions';

/**
 * The graphs of this file and the t-stable partitions, on which a local search can stop far from
 * the optimum. They serve to test a user's own algorithm.
 */
export function localSearchWorstCases(): PlantedGraph[] {
  const small = [tightForFourThirds(), ...[1, 2, 3].map(relayRing), nineSevenths(), needsT3()];
  return [...small, ...stablePartitions(), sixStableOutput()];
}

/**
 * A tree of 9 vertices with 4 paths against 3: a 3-path with a 2-path hanging on each vertex. No
 * two 2-paths are adjacent, so no release is possible, and no trade of the 4/3 algorithm applies.
 * The 13/10 algorithm improves it by giving each 2-path one vertex of the 3-path.
 */
export function tightForFourThirds(): PlantedGraph {
  const middle = range(3);
  const twoPaths = middle.map((i) => [3 + 2 * i, 4 + 2 * i]);
  const optimum = new Partition(middle.map((i) => [i, ...twoPaths[i]]));
  return graphOfPartitions(optimum, [middle, ...twoPaths]);
}

/**
 * A ring of `pieces` pieces of 9 vertices, each with 4 paths against 3. Every trade that improves
 * it uses the move called a *relay*, so without that move the 13/10 algorithm would stop at 4/3. A
 * relay turns a loose vertex g, a 3-path u–p–q and a 2-path x–e into g–q and u–p–x, and leaves
 * e loose.
 *
 * In a piece the optimum is a–b–c, g–q–v and u–p–x. The start is a–b, c–g, u–p–q, and a 2-path from
 * x to the v of the next piece.
 */
export function relayRing(pieces: number): PlantedGraph {
  const start: Path[] = [];
  for (const piece of range(pieces)) {
    const [a, b, c, g, q, v, u, p, x] = range(9).map((offset) => 9 * piece + offset);
    const nextV = (v + 9) % (9 * pieces);
    start.push([a, b], [c, g], [u, p, q], [x, nextV]);
  }
  return graphOfPartitions(plantedOptimum(3 * pieces), start);
}

/**
 * A graph of 21 vertices with 9 paths against 7, which no trade of the 13/10 algorithm improves.
 *
 * The start has three 3-paths, whose midpoints 0, 1 and 2 form an optimal path. Each of their six
 * ends, 3 to 8, is the midpoint of another optimal path: 9–3–10, 11–4–12, and so on up to 19–8–20.
 * The 2-paths of the start join these six paths in a ring: 10–11, 12–13, and so on up to 20–9.
 */
export function nineSevenths(): PlantedGraph {
  const threePaths = range(3).map((i) => [3 + 2 * i, i, 4 + 2 * i]);
  const outer = range(6).map((i) => [9 + 2 * i, 3 + i, 10 + 2 * i]);
  const twoPaths = outer.map((path, i) => [path[2], outer[(i + 1) % 6][0]]);
  return graphOfPartitions(new Partition([range(3), ...outer]), [...threePaths, ...twoPaths]);
}

/**
 * A tree of 24 vertices with 11 paths against 8, on which T3 is the only short trade that applies.
 * So an algorithm that lacks T3 does not reach 4/3.
 *
 * In each half of the tree the optimum is a–b–c, d–e–f, g–q–h and u–p–w. The start is a–b, c–g,
 * d–e, f–h and u–p–q, and one more 2-path joins the vertices w of the two halves.
 *
 * T3 makes two releases, which leave g and h loose, and then makes g–q–h and u–p. T1 is impossible
 * because a release can leave only a, d, g or h loose, and none of them is next to another 2-path.
 * T2 and T4 are impossible because a shift can leave only u loose, whose only neighbour is p.
 */
export function needsT3(): PlantedGraph {
  const start: Path[] = [];
  const joiningPath: number[] = [];
  for (const first of [0, 12]) {
    const [a, b, c, d, e, f, g, q, h, u, p, w] = range(12).map((offset) => first + offset);
    start.push([a, b], [c, g], [d, e], [f, h], [u, p, q]);
    joiningPath.push(w);
  }
  return graphOfPartitions(plantedOptimum(8), [...start, joiningPath]);
}

/**
 * The 6-stable partition of `stablePartitions`, with 40 paths against 30, on its graph with two
 * more edges. It is still 6-stable, and now APPROX, the 13/9-approximation of Chen et al., can
 * return it. So a local search that starts from the output of APPROX, and replaces at most six
 * paths at a time, can stop at 4/3.
 *
 * The graph has 90 vertices. Its start has thirty 2-paths, six 3-paths on the vertices 36 to 53,
 * and four 3-paths on 78 to 89.
 *
 * APPROX first builds one path from each edge of a maximum matching, which here has 44 edges. Its
 * last step takes three 2-paths that edges join into a path of six vertices, and replaces them by
 * two 3-paths. To reach 40 paths it must do so four times, so the start needs four disjoint pairs
 * of 3-paths that are joined end to end. The graph already has two: 36–37–38 with 47–46–45, and
 * 39–40–41 with 42–43–44. The new edges join 78–79–80 to 83–82–81, and 84–85–86 to 89–88–87.
 */
function sixStableOutput(): PlantedGraph {
  const [{ graph, start, optimum }] = stablePartitions().filter(({ t }) => t === 6);
  const edges = [...graph.edges(), [80, 83], [86, 89]];
  return { graph: graphOfPaths(graph.order, edges), start, optimum };
}
