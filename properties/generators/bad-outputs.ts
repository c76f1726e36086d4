/**
 * This file builds graphs on which APPROX, the paper's algorithm for partitioning a graph into few
 * paths of at most three vertices, may return far more paths than necessary.
 *
 * Random graphs seldom have that property, so two partitions are *planted*: they are chosen before
 * the graph has any edges. A k-path has k vertices. The *optimum* has only 3-paths, so no partition
 * has fewer paths. The *output* covers the same vertices with many 2-paths, and so has more paths.
 * The graph then gets the edges of both. APPROX cannot always reach this output, so the code that
 * uses it checks that first.
 */
import type { Edge, Vertex } from '../../src/graph/graph';
import { Partition, type Path } from '../../src/graph/partition';
import { range } from './families';
import type { Random } from './random';
import { graphOfPaths, type PlantedGraph, type TestGraph } from './test-graph';

/**
 * How the output covers a vertex of a 3-path P of the optimum:
 * - `inside`: by a 2-path whose other vertex is also on P;
 * - `leaving`: by a 2-path whose other vertex is meant to be on another path of the optimum;
 * - `other`: by a 3-path.
 */
type Role = 'inside' | 'leaving' | 'other';

/**
 * A *piece* is a 3-path of the optimum, given by the roles of its three vertices in order. It is
 * *full* if the output covers all three by 2-paths.
 */
type Piece = readonly [Role, Role, Role];

/**
 * The kinds of piece. They are chosen to put many 2-paths of the output on each optimal path.
 *
 * The fraction beside each kind is its share of those 2-paths, as the paper's analysis counts them
 * (Fig. 8). A 2-path inside a piece counts 1. A 2-path from a full piece to one that is not full
 * counts 1/3 for the first and 2/3 for the second. The fractions assume that every leaving 2-path
 * joins two such pieces. No code uses them, but they explain the choice: the first two kinds have
 * 4/3, the most that the paper proves possible. The third has 4/3 too, and the last two have 1.
 */
export const PIECES: readonly Piece[] = [
  ['inside', 'inside', 'leaving'], // 1 + 1/3
  ['leaving', 'other', 'leaving'], // 2/3 + 2/3
  ['leaving', 'leaving', 'other'], // 2/3 + 2/3
  ['leaving', 'leaving', 'leaving'], // 1/3 + 1/3 + 1/3
  ['inside', 'inside', 'other'], // 1
];

/**
 * The partition 0–1–2, 3–4–5, …, which is optimal in any graph on its vertices that has its edges.
 */
export function plantedOptimum(threePaths: number): Partition {
  return new Partition(range(threePaths).map((i) => [3 * i, 3 * i + 1, 3 * i + 2]));
}

/**
 * The graph that has only the edges of these two partitions, returned together with them. The
 * output is returned as `start`, because the checks start a run of APPROX from it. If APPROX finds
 * nothing to improve, it is also the output of that run. The optimum must have only 3-paths.
 */
export function graphOfPartitions(optimum: Partition, output: readonly Path[]): PlantedGraph {
  const graph = graphOfPaths(3 * optimum.size, [...optimum.paths, ...output]);
  return { graph, optimum, start: new Partition(output) };
}

/**
 * A graph of disjoint 3-paths, which are its optimum, and up to twice as many random edges as
 * paths.
 */
export function plantedWithNoise(threePaths: number, random: Random): TestGraph {
  const [optimum, order] = [plantedOptimum(threePaths), 3 * threePaths];
  const noise = range(2 * threePaths).map(() => [random.below(order), random.below(order)]);
  return { graph: graphOfPaths(order, [...optimum.paths, ...noise]), optimum };
}

/**
 * Builds a graph whose optimum has the given pieces, with piece i on the vertices 3i to 3i + 2. The
 * output is chosen at random, and follows the roles as far as their numbers allow.
 *
 * APPROX never stops while three of its 2-paths lie along a path of six vertices, because it turns
 * them into two 3-paths. A 2-path between two full pieces would create such a path, because each of
 * its ends is adjacent, within its piece, to an end of another 2-path. So the leaving vertices of
 * full pieces are paired only with those of pieces that are not full.
 */
export function fromPieces(pieces: readonly Piece[], random: Random): PlantedGraph {
  const twoPaths: Edge[] = [];
  const [leavingFull, leavingOthers, unpaired]: Vertex[][] = [[], [], []];
  // Make the 2-paths that lie inside pieces, and sort the other vertices by role.
  pieces.forEach((roles, i) => {
    if (roles[0] === 'inside') twoPaths.push([3 * i, 3 * i + 1]);
    const leaving = roles.includes('other') ? leavingOthers : leavingFull;
    roles.forEach((role, offset) => {
      if (role === 'other') unpaired.push(3 * i + offset);
      if (role === 'leaving') leaving.push(3 * i + offset);
    });
  });
  // The targets are the leaving vertices of the pieces that are not full. Each vertex of
  // `leavingFull` is paired with one. The *surplus* is the targets that this leaves over. They are
  // paired with each other, so half of them are first removed from `targets`. For example, with 7
  // targets and 3 vertices in `leavingFull`, 2 are removed, and 3 + 2 vertices are paired with the
  // other 5. If there is no surplus, `splice` removes nothing.
  const targets = random.shuffle(leavingOthers);
  const halfOfSurplus = targets.splice(0, (targets.length - leavingFull.length) >> 1);
  for (const end of [...leavingFull, ...halfOfSurplus]) {
    const target = targets.pop();
    if (target === undefined) unpaired.push(end);
    else twoPaths.push([end, target]);
  }
  // Cut the remaining vertices into 3-paths and at most two 2-paths. A single remaining vertex
  // would be a singleton, so it forms a 3-path with the vertices of the last 2-path instead.
  const rest = random.shuffle([...unpaired, ...targets]);
  if (rest.length === 1) rest.push(...(twoPaths.pop() as Edge));
  const output: Path[] = [...twoPaths];
  while (rest.length > 0) output.push(rest.splice(0, rest.length % 3 === 0 ? 3 : 2));
  return graphOfPartitions(plantedOptimum(pieces.length), output);
}
