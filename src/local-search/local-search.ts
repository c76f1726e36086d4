/**
 * This folder improves the partition of APPROX by local search, which is not part of the paper. A
 * *singleton* is a path of one vertex, and a *merge* recuts three 2-paths into two 3-paths.
 *
 * 1. The paths that some optimum is known to keep are fixed. The rest of the graph falls into
 *    connected *regions* (`regions.ts`).
 * 2. Each region that is a tree is solved exactly.
 * 3. In the other regions, a random walk moves short paths until they meet and join (`walk.ts`).
 * 4. The singletons that stages 2 and 3 have made are removed (`remove-singletons.ts`), and all merges
 *    are made, by Step 4 of APPROX.
 *
 * No stage adds a path, and stage 4 runs even after the deadline. So the result always has the fewest
 * singletons and no merge left, and the certificate and the ratio 13/9 of APPROX still hold for it.
 */
import type { Deadline } from '../exact/deadline';
import { forestOptimum } from '../exact/forest';
import type { Graph, Vertex } from '../graph/graph';
import { indicator, inducedSubgraph } from '../graph/operations';
import type { Partition, Path } from '../graph/partition';
import type { Solution } from '../solver/approx';
import { mergeTwoPaths } from '../solver/step-4-merge';
import { Xorshift } from './xorshift';
import { defaultSteps, DEFAULT_SEED, type Effort } from './effort';
import { Regions } from './regions';
import { removeSingletons } from './remove-singletons';
import { PathTable } from './path-table';
import { Walk } from './walk';

/** A solution after local search. */
export interface ImprovedSolution extends Solution {
  /** Whether the deadline ended the walk before it had taken its steps. */
  readonly isCutShort: boolean;
}

/** Improves `start`, the solution of APPROX. If there is no gap or no time, its partition is kept. */
export function localSearch(
  graph: Graph,
  start: Solution,
  { seed = DEFAULT_SEED, steps = defaultSteps(graph.order) }: Effort,
  deadline: Deadline,
): ImprovedSolution {
  if (start.partition.size === start.lowerBound) return { ...start, isCutShort: false };
  if (deadline.hasPassed) return { ...start, isCutShort: true };
  const regions = new Regions(graph, start.partition.paths, fixedVertices(graph, start));
  const table = new PathTable(graph.order, solveTrees(graph, start.partition, regions).paths);
  const isFinished = new Walk(graph, table, regions, new Xorshift(seed)).run(steps, deadline);
  removeSingletons(graph, table, regions);
  return { ...start, partition: mergeTwoPaths(graph, table.finish()), isCutShort: !isFinished };
}

/**
 * The vertices of the singletons, and of the 3-paths whose midpoint is in the singleton barrier S.
 * Those singletons and the ends of those 3-paths have neighbours only in S, and each vertex of S
 * already has two of them, which is the most that it can have. So some optimum keeps all these paths.
 */
function fixedVertices(graph: Graph, { partition, certificate }: Solution): Vertex[] {
  const inBarrier = indicator(graph, certificate.singletonBarrier ?? []);
  const aroundBarrier = partition.threePaths.filter((path) => inBarrier[path[1]]);
  return partition.singletons.concat(aroundBarrier.flat());
}

/** Solves each region that is a tree exactly. The random walk would be slowest in those. */
function solveTrees(graph: Graph, partition: Partition, regions: Regions): Partition {
  const vertices = regions.takeTrees();
  if (vertices.length === 0) return partition;
  const { paths } = forestOptimum(inducedSubgraph(graph, vertices));
  return partition.recut(paths.map((path): Path => path.map((i) => vertices[i])));
}
