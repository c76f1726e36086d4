/**
 * This file builds the worst known cases of our two algorithms in `src/trades`, which partition a
 * graph into paths of at most three vertices. They return at most 4/3 and 13/10 times the optimal
 * number of paths, and are named after these ratios. Both repeat *trades*, which replace a few
 * paths by one path fewer. A trade is a sequence of moves, between which a vertex may be *loose*,
 * on no path. Repeating such replacements is called *local search*. The 4/3 algorithm has four
 * *short* trades, T1 to T4, and the 13/10 algorithm has more. Every short trade begins with a
 * *release*, which turns two adjacent 2-paths a–b and c–g into a–b–c and leaves g loose. The four
 * differ in how they put the loose vertices back on paths.
 *
 * A `PlantedGraph` is a graph with two partitions. Here its `start` has no path of one vertex, and
 * some set of trades cannot improve it. Its `optimum` has only 3-paths, and `plantedOptimum(k)`
 * gives the k paths 0–1–2, 3–4–5 and so on. "4 paths against 3" gives the sizes of the two
 * partitions. Except in `sixStableOutput`, the graph has their edges and no others.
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
 * So an algorithm that lacks T3 does not reach 4/3. T3 releases two neighbours g and h of the end q
 * of u–p–q, and makes g–q–h and u–p. T1 and T2 would have to join a loose vertex to a further
 * 2-path, and T4 would have to pair two adjacent loose vertices. Neither is possible here.
 *
 * Each half has a 3-path u–p–q, with two pendant paths of four vertices on q. The optimum covers u
 * and p together with a vertex w. A 2-path of the start joins the two vertices w.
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
 * APPROX first builds one path from each edge of a maximum matching, which here gives 44 paths. Its
 * last step takes three 2-paths that edges join into a path of six vertices, and replaces them by
 * two 3-paths. To reach 40 paths it must do so four times, so the start needs four pairs of 3-paths
 * that are joined end to end. The graph already has two such pairs. The new edges make two more, by
 * joining the ends of the 3-paths 78–79–80 and 81–82–83, and of 84–85–86 and 87–88–89.
 */
export function sixStableOutput(): PlantedGraph {
  const [{ graph, start, optimum }] = stablePartitions().filter(({ t }) => t === 6);
  const edges = [...graph.edges(), [80, 83], [86, 89]];
  return { graph: graphOfPaths(graph.order, edges), start, optimum };
}
