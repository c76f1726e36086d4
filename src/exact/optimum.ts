/**
 * This folder finds |Q*|, the fewest paths of at most three vertices into which a graph can be
 * partitioned, and lower bounds on it. It imports nothing from the approximation algorithm in
 * `src/solver`, so that its results can be used to test that algorithm. Every partition that it
 * finds is checked, and its lower bound never exceeds the optimum, wherever it is stopped.
 *
 * This file is the exact search. It treats each component separately, and skips those that are
 * already *closed*, which means that their number of paths equals their lower bound. A tree is
 * solved by the rule in `forest.ts`, a small component by the search in `subsets.ts`, and any other
 * by the integer programming solver HiGHS. HiGHS runs last, on the smallest component first, so
 * that a hard component does not delay the easy ones.
 */
import { checkBarrierIsSet } from '../certificates/defect';
import { checkPartition } from '../certificates/partition';
import { barrierBounds } from '../certificates/singletons';
import { checkWeights, weightedBounds, type Weights } from '../certificates/weights';
import type { Graph, Vertex } from '../graph/graph';
import { components, inducedSubgraph } from '../graph/operations';
import { Partition, type Path } from '../graph/partition';
import { BestKnown } from './best-known';
import type { Deadline } from './deadline';
import { forestOptimum, isForest } from './forest';
import { runHighs } from './highs-thread';
import { BudgetExceeded, COSTS, MAX_SUBSET_ORDER, SubsetSearch } from './subsets';

/** The best partition found, and how far from the optimum it can be. */
export interface Optimum {
  readonly partition: Partition;
  /** No partition has fewer paths. */
  readonly lowerBound: number;
  /** Whether the number of paths equals the bound. */
  readonly optimal: boolean;
  /**
   * Present if the search raised the bound, which then has no proof that can be checked separately.
   * It names the method that raised the bound.
   */
  readonly uncertifiedBound?: 'HiGHS' | 'exact search';
}

/** lowerBound ≤ |Q*| ≤ upperBound. */
export interface Bounds {
  readonly lowerBound: number;
  readonly upperBound: number;
}

/** The search over subsets gives up after this many sets, because HiGHS is then quicker. */
const SUBSET_BUDGET = 20_000;

/**
 * The most vertices and edges, counted together, of a component that is given to HiGHS as an
 * integer programme. HiGHS runs as WebAssembly with at most 2 GB of memory, and at this size it
 * needs most of that just to begin. A larger component is skipped unless it is a tree.
 */
export const MAX_PROGRAMME_SIZE = 500_000;

/** A component that is searched. In `known.graph`, vertex i stands for `vertices[i]`. */
interface Component {
  readonly vertices: readonly Vertex[];
  /** Its best paths and bound so far. It checks what it is offered, and keeps what is better. */
  readonly known: BestKnown;
  /** Its bounds before the search. */
  readonly before: Bounds;
}

/**
 * An optimal partition, or the best one found by the deadline.
 *
 * The search starts from the partition `start`, and from the lower bound that `proof` gives. The
 * proof is either a *barrier* or a weight for each vertex, given as fractions with one
 * `denominator`. A barrier is a set of vertices which shows that some number s of paths must have
 * one vertex, so that n vertices need at least s + (n − s)/3 paths. `src/certificates` explains
 * both. The partition and the proof are checked first. A caller that does not need the optimum
 * itself passes `isEnough`, and the search ends when that function accepts the bounds.
 */
export async function searchOptimum(
  graph: Graph,
  start: Partition,
  proof: readonly Vertex[] | Weights,
  deadline: Deadline,
  isEnough?: (bounds: Bounds) => boolean,
): Promise<Optimum> {
  const isWeights = 'denominator' in proof;
  const defect =
    checkPartition(graph, start.paths) ??
    (isWeights ? checkWeights(graph, proof) : checkBarrierIsSet(graph, proof));
  if (defect !== undefined) throw new Error(`the exact search cannot start: ${defect.reason}`);
  // There is one lower bound for each component. Those from weights are of type `bigint`.
  const bounds = isWeights ? weightedBounds(graph, proof).map(Number) : barrierBounds(graph, proof);
  const before = { lowerBound: bounds.reduce((a, b) => a + b, 0), upperBound: start.size };
  if (start.size === before.lowerBound) {
    return { partition: start, lowerBound: start.size, optimal: true };
  }

  const searched = await closeEasyComponents(graph, start, bounds, deadline);
  const boundWithoutHighs = withGains(before, searched).lowerBound;
  const mayStop = (): boolean => isEnough?.(withGains(before, searched)) ?? false;
  const open = searched.map(({ known }) => known).filter(({ isOptimal }) => !isOptimal);
  for (const known of open.sort((a, b) => a.graph.size - b.graph.size)) {
    if (deadline.hasPassed || mayStop()) break;
    await narrowWithHighs(known, deadline, mayStop);
  }

  // `recut` replaces the paths of each searched component with the best ones found there.
  const whole = new BestKnown(graph, start.paths, withGains(before, searched).lowerBound);
  whole.offerPaths(start.recut(searched.flatMap(pathsInWhole)).paths);
  const { paths, lowerBound, isOptimal } = whole;
  const optimum = { partition: new Partition(paths), lowerBound, optimal: isOptimal };
  if (lowerBound === before.lowerBound) return optimum;
  const uncertifiedBound = lowerBound > boundWithoutHighs ? 'HiGHS' : 'exact search';
  return { ...optimum, uncertifiedBound };
}

/**
 * Copies each component that is above its bound into a graph of its own, and tries the methods that
 * need no HiGHS. `lowerBounds` has the bound of each component.
 */
async function closeEasyComponents(
  graph: Graph,
  start: Partition,
  lowerBounds: readonly number[],
  deadline: Deadline,
): Promise<Component[]> {
  const searched: Component[] = [];
  for (const [i, vertices] of components(graph).entries()) {
    if (deadline.hasPassed) break;
    if (isTooLargeToSolve(graph, vertices)) continue;
    const paths = pathsWithin(start, vertices);
    if (paths.length === lowerBounds[i]) continue;
    const before = { lowerBound: lowerBounds[i], upperBound: paths.length };
    const subgraph = inducedSubgraph(graph, vertices);
    const known = new BestKnown(subgraph, renumbered(paths, vertices), before.lowerBound);
    closeDirectly(known);
    searched.push({ vertices, known, before });
    await yieldToEventLoop();
  }
  return searched;
}

/** Lets a signal handler or a timer run. A browser has no `setImmediate`. */
function yieldToEventLoop(): Promise<void> {
  return new Promise((resolve) =>
    typeof setImmediate === 'function' ? setImmediate(resolve) : setTimeout(resolve),
  );
}

/** Whether a component has a cycle and is too large for HiGHS. */
function isTooLargeToSolve(graph: Graph, vertices: readonly Vertex[]): boolean {
  const edges = vertices.reduce((ends, vertex) => ends + graph.neighbours(vertex).length, 0) / 2;
  return edges >= vertices.length && vertices.length + edges > MAX_PROGRAMME_SIZE;
}

/** The paths of a partition that lie in the component with these vertices. */
function pathsWithin(partition: Partition, vertices: readonly Vertex[]): Path[] {
  const firsts = vertices.filter((vertex) => partition.pathOf(vertex)[0] === vertex);
  return firsts.map((vertex) => partition.pathOf(vertex));
}

/** The same paths, with `vertices[i]` replaced by i. */
function renumbered(paths: readonly Path[], vertices: readonly Vertex[]): Path[] {
  const indexOf = new Map(vertices.map((vertex, i) => [vertex, i]));
  return paths.map((path) => path.map((vertex) => indexOf.get(vertex) as Vertex));
}

/** Solves a tree, or a small component if the search over subsets stays within its budget. */
function closeDirectly(known: BestKnown): void {
  const { graph } = known;
  if (isForest(graph)) return known.offerOptimum(forestOptimum(graph).paths);
  if (graph.order > MAX_SUBSET_ORDER) return;
  try {
    known.offerOptimum(new SubsetSearch(graph, COSTS.paths, SUBSET_BUDGET).cheapest().paths);
  } catch (error) {
    if (!(error instanceof BudgetExceeded)) throw error;
  }
}

/** Records each partition and bound that HiGHS finds, until the deadline or until `mayStop()`. */
export async function narrowWithHighs(
  known: BestKnown,
  deadline: Deadline,
  mayStop = (): boolean => false,
): Promise<void> {
  const { graph, paths: start } = known;
  const task = { order: graph.order, edges: graph.edges(), start };
  for await (const found of runHighs(task, deadline)) {
    if (found.kind === 'paths') known.offerPaths(found.paths);
    else known.offerBound(found.bound);
    if (mayStop()) return;
  }
}

/** The bounds on the whole graph, after adding what the search has gained in each component. */
function withGains(whole: Bounds, searched: readonly Component[]): Bounds {
  let { lowerBound, upperBound } = whole;
  for (const { known, before } of searched) {
    lowerBound += known.lowerBound - before.lowerBound;
    upperBound += known.paths.length - before.upperBound;
  }
  return { lowerBound, upperBound };
}

/** The best paths of a component, in the whole graph's vertex numbers. */
function pathsInWhole({ vertices, known }: Component): Path[] {
  return known.paths.map((path) => path.map((i) => vertices[i]));
}
