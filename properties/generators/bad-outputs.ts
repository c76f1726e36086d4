/**
 * Graphs that are built around two partitions: an optimum Q* that has only 3-paths, and a partition
 * Q with many 2-paths. Q is meant to be a bad output of APPROX, but it need not be a legal one, so
 * the code that uses it checks that first.
 */
import type { Edge, Vertex } from '../../src/graph/graph';
import { Partition, type Path } from '../../src/graph/partition';
import { range } from './families';
import type { Random } from './random';
import { graphOfPaths, type TestGraph } from './test-graph';

/**
 * How Q covers a vertex of an optimal 3-path: by a 2-path that lies `inside` that 3-path, by a
 * 2-path that is `leaving` it, or by a 3-path. The last is called `idle`, since only the 2-paths of
 * Q carry tokens in the paper's analysis.
 */
type Role = 'inside' | 'leaving' | 'idle';

/**
 * A piece is an optimal 3-path, given by the roles of its three vertices. It is *full* if none is
 * idle. The comments show the most tokens that the rules of Fig. 8 can give each piece.
 */
export const PIECES: readonly (readonly [Role, Role, Role])[] = [
  ['inside', 'inside', 'leaving'], // 1 + 1/3
  ['leaving', 'idle', 'leaving'], // 2/3 + 2/3
  ['leaving', 'leaving', 'idle'], // 2/3 + 2/3
  ['leaving', 'leaving', 'leaving'], // 1/3 + 1/3 + 1/3
  ['inside', 'inside', 'idle'], // 1
];

/** The optimum 0–1–2, 3–4–5, … */
export function plantedOptimum(threePaths: number): Partition {
  return new Partition(range(threePaths).map((i) => [3 * i, 3 * i + 1, 3 * i + 2]));
}

/**
 * The graph that has only the edges of these two partitions. The optimum must have only 3-paths.
 */
export function graphOfPartitions(
  optimum: Partition,
  output: readonly Path[],
): Required<TestGraph> {
  const graph = graphOfPaths(3 * optimum.size, [...optimum.paths, ...output]);
  return { graph, optimum, start: new Partition(output) };
}

/** Disjoint 3-paths, with as many random edges added as they have edges themselves. */
export function plantedWithNoise(threePaths: number, random: Random): TestGraph {
  const [optimum, order] = [plantedOptimum(threePaths), 3 * threePaths];
  const noise = range(2 * threePaths).map(() => [random.below(order), random.below(order)]);
  return { graph: graphOfPaths(order, [...optimum.paths, ...noise]), optimum };
}

/**
 * Joins pieces at random into a graph. If a 2-path joined two full pieces, Step 4 would have a
 * merge left, so the leaving vertices of full pieces are paired first, with those of other pieces.
 * The vertices that remain form Q's 3-paths, and at most two more 2-paths.
 */
export function fromPieces(
  pieces: readonly (readonly Role[])[],
  random: Random,
): Required<TestGraph> {
  const twoPaths: Edge[] = [];
  const [fromFull, fromOthers, idle]: Vertex[][] = [[], [], []];
  pieces.forEach((roles, i) => {
    if (roles[0] === 'inside') twoPaths.push([3 * i, 3 * i + 1]);
    roles.forEach((role, offset) => {
      if (role === 'idle') idle.push(3 * i + offset);
      if (role === 'leaving') (roles.includes('idle') ? fromOthers : fromFull).push(3 * i + offset);
    });
  });
  const targets = random.shuffle(fromOthers);
  for (const end of [...fromFull, ...targets.splice(0, (targets.length - fromFull.length) >> 1)]) {
    const target = targets.pop();
    if (target === undefined) idle.push(end);
    else twoPaths.push([end, target]);
  }
  const left = random.shuffle([...idle, ...targets]);
  if (left.length === 1) left.push(...(twoPaths.pop() as Edge));
  const others: Path[] = [];
  while (left.length > 0) others.push(left.splice(0, left.length % 3 === 0 ? 3 : 2));
  return graphOfPartitions(plantedOptimum(pieces.length), [...twoPaths, ...others]);
}
