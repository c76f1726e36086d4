/**
 * The checks of the claims (the statements that this project tests) compare a run of the paper's
 * algorithm with true values about the graph. This file computes those values.
 *
 * A *partition* divides the vertices into paths of at most three vertices, and is *optimal* if it
 * has the fewest paths. A *singleton* is a path of one vertex.
 *
 * Each value comes from an exact method where that is affordable, and otherwise from a
 * *certificate*, which is data from our solver that independent code has verified. A value is
 * undefined where neither gives it, and the check is then undecided.
 */
import { checkPartition } from '../../src/certificates/partition';
import { forestOptimum, isForest } from '../../src/exact/forest';
import { COSTS, SubsetSearch } from '../../src/exact/subsets';
import { Graph, type Vertex } from '../../src/graph/graph';
import type { Partition } from '../../src/graph/partition';
import type { Solution } from '../../src/solver/approx';
import { checkAfterStep } from './check-solution';
import { REAL_IMPLEMENTATION, type Implementation } from './implementation';

/** Exhaustive search is quick up to this number of vertices, whatever the edges. */
export const QUICK_ORDER = 15;

/** What the caller already knows about a graph, and how the checks are to run on it. */
export interface FactsOptions {
  /** Whether exhaustive search is affordable; by default, on a small graph. */
  readonly searchable?: boolean;
  /**
   * A partition around which the graph was generated, and which is said to be optimal. It is used
   * only if its size equals the certified lower bound.
   */
  readonly planted?: Partition;
  /** A partition that `src/exact` has proved optimal. */
  readonly knownOptimum?: Partition;
  /** The code that the checks are to run, if not the real one. */
  readonly implementation?: Implementation;
  /** The seed for any random choices that a check makes. */
  readonly seed?: number;
}

/** The facts about one graph. Each is computed when it is first asked for, and then kept. */
export class Facts {
  /** Whether exhaustive search is affordable on this graph. */
  readonly searchable: boolean;
  readonly implementation: Implementation;
  readonly seed: number;
  private readonly leastCosts: Partial<Record<keyof typeof COSTS, number>> = {};
  private readonly graphsWithout: Graph[] = [];
  // These two caches wrap their values, so that a result of undefined is remembered too.
  private solutionCache?: { readonly value?: Solution };
  private optimumCache?: { readonly value?: Partition };

  constructor(
    readonly graph: Graph,
    private readonly given: FactsOptions = {},
  ) {
    this.searchable = given.searchable ?? graph.order <= QUICK_ORDER;
    this.implementation = given.implementation ?? REAL_IMPLEMENTATION;
    this.seed = given.seed ?? 1;
  }

  /**
   * The least cost of any partition, where `objective` selects the cost of each length of path. It
   * is undefined if exhaustive search is not affordable.
   */
  least(objective: keyof typeof COSTS): number | undefined {
    if (!this.searchable) return undefined;
    this.leastCosts[objective] ??= new SubsetSearch(this.graph, COSTS[objective]).leastCost();
    return this.leastCosts[objective];
  }

  /** The size of a maximum matching. */
  get matchingNumber(): number | undefined {
    // This objective forbids paths of three vertices, so the paths of two form a matching. Each of
    // them costs −1.
    const cost = this.least('matching');
    return cost === undefined ? this.verifiedSolution?.certificate.matching.length : Math.abs(cost);
  }

  /** The most paths of two or three vertices that any partition has, by exhaustive search. */
  get mostLongPaths(): number | undefined {
    // This objective costs −1 for each such path.
    const cost = this.least('longPaths');
    return cost === undefined ? undefined : Math.abs(cost);
  }

  /** The fewest singletons of any partition. */
  get fewestSingletons(): number | undefined {
    return this.least('singletons') ?? this.verifiedSolution?.partition.singletons.length;
  }

  /** One optimal partition, if any can be found and proved optimal. */
  get optimum(): Partition | undefined {
    return (this.optimumCache ??= { value: this.findOptimum() }).value;
  }

  /** A lower bound on the number of paths of any partition. */
  get lowerBound(): number {
    return this.verifiedSolution?.lowerBound ?? Math.ceil(this.graph.order / 3);
  }

  /** The graph without v. So that the other vertices keep their numbers, v stays, with no edges. */
  without(v: Vertex): Graph {
    const neighboursLeft = (u: Vertex): Vertex[] =>
      u === v ? [] : this.graph.neighbours(u).filter((w) => w !== v);
    return (this.graphsWithout[v] ??= new Graph(this.graph.vertices().map(neighboursLeft)));
  }

  /** Tries the sources of an optimum, with those that the caller supplied first. */
  private findOptimum(): Partition | undefined {
    const { graph, given } = this;
    const meetsBound = (partition?: Partition): boolean =>
      partition?.size === this.lowerBound && checkPartition(graph, partition.paths) === undefined;
    if (given.planted !== undefined && meetsBound(given.planted)) return given.planted;
    if (given.knownOptimum !== undefined) return given.knownOptimum;
    if (this.searchable) return new SubsetSearch(graph).cheapest();
    if (isForest(graph)) return forestOptimum(graph);
    const output = this.verifiedSolution?.partition;
    return meetsBound(output) ? output : undefined;
  }

  /** The result of the paper's algorithm, if the independent checkers accept its certificates. */
  private get verifiedSolution(): Solution | undefined {
    return (this.solutionCache ??= { value: solveAndVerify(this) }).value;
  }
}

/**
 * Runs the paper's algorithm, and checks what it guarantees from its third step on: the partition
 * is valid and has the fewest singletons, the matching is maximum, and the lower bound is proved.
 */
function solveAndVerify({ graph, implementation }: Facts): Solution | undefined {
  const solution = implementation.approx(graph);
  return checkAfterStep(3, graph, solution) !== undefined ? undefined : solution;
}
