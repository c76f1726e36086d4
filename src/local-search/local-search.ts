/**
 * This folder improves a partition of a graph into paths of at most three vertices by local search.
 * It starts from the solution of APPROX, the default algorithm, which has at most 13/9 times the
 * optimal number of paths. A k-path has k vertices, a *singleton* has one, and a *merge* turns
 * three 2-paths into two 3-paths. The search has four stages.
 *
 * 1. The paths that some optimum is known to keep are fixed. The rest of the graph falls into
 *    connected *regions* (`regions.ts`).
 * 2. Each region that is a tree is solved exactly.
 * 3. In the other regions, a random walk moves singletons and 2-paths until they are adjacent and
 *    can be joined (`walk.ts`).
 * 4. The singletons that stages 2 and 3 have made are removed (`remove-singletons.ts`), and all
 *    merges are made, as in the last step of APPROX.
 *
 * No stage adds a path, and stage 4 runs even after the deadline. So the result always has the
 * fewest singletons and no merge left, and the certificate and the ratio 13/9 of APPROX still hold
 * for it.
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

/**
 * Improves `start`, the solution of APPROX. Its partition is kept if it already reaches the lower
 * bound, or if the deadline has passed. `isCutShort` says whether the deadline ended the walk
 * before it had taken its steps.
 */
export function localSearch(
  graph: Graph,
  start: Solution,
  { seed = DEFAULT_SEED, steps = defaultSteps(graph.order) }: Effort,
  deadline: Deadline,
): Solution & { isCutShort: boolean } {
  if (start.partition.size === start.lowerBound) return { ...start, isCutShort: false };
  if (deadline.hasPassed) return { ...start, isCutShort: true };
  const regions = new Regions(graph, start.partition.paths, fixedVertices(graph, start));
  // The table is a partition that is changed in place. `finish` returns it as a `Partition`.
  const table = new PathTable(graph.order, solveTrees(graph, start.partition, regions).paths);
  const isFinished = new Walk(graph, table, regions, new Xorshift(seed)).run(steps, deadline);
  removeSingletons(graph, table, regions);
  return { ...start, partition: mergeTwoPaths(graph, table.finish()), isCutShort: !isFinished };
}

/**
 * The vertices of the singletons, and of the 3-paths whose midpoint is in the *singleton barrier*
 * S, the set of vertices with which APPROX proves that no partition has fewer singletons.
 *
 * Those singletons and the ends of those 3-paths have neighbours only in S. A vertex of S can share
 * its path with at most two vertices whose neighbours are all in S, and every vertex of S already
 * has two such vertices on its path. So some optimum keeps all these paths.
 */
function fixedVertices(graph: Graph, { partition, certificate }: Solution): Vertex[] {
  const inBarrier = indicator(graph, certificate.singletonBarrier ?? []);
  const aroundBarrier = partition.threePaths.filter((path) => inBarrier[path[1]]);
  return partition.singletons.concat(aroundBarrier.flat());
}

/** Solves each region that is a tree exactly. The random walk would be slowest in trees. */
function solveTrees(graph: Graph, partition: Partition, regions: Regions): Partition {
  const vertices = regions.takeTrees();
  if (vertices.length === 0) return partition;
  const { paths } = forestOptimum(inducedSubgraph(graph, vertices));
  // `recut` replaces the paths on these vertices, and keeps all the others.
  return partition.recut(paths.map((path): Path => path.map((i) => vertices[i])));
}
