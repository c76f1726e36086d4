/**
 * Exhaustive search for the best partitions of a graph into paths of at most three vertices, by
 * dynamic programming over sets of vertices. The graph may have up to 30 vertices, and a k-path is
 * a path of k vertices. "Best" means cheapest under a cost for each length of path, so the same
 * search gives the fewest paths, the fewest singletons (1-paths) or a maximum matching.
 */
import type { Graph, Vertex } from '../graph/graph';
import { Partition, type Path } from '../graph/partition';

/**
 * The most vertices that the search takes. A set of vertices is one signed 32-bit integer, and 30
 * is the largest n for which `1 << n` is positive.
 */
export const MAX_SUBSET_ORDER = 30;

/** What a 1-path, a 2-path and a 3-path cost. */
export type Costs = readonly [number, number, number];

/**
 * The cost of a path that is ruled out. It exceeds the cost of any allowed partition. `Infinity`
 * would make every sum a floating-point number.
 */
const FORBIDDEN = 1000;

/** The quantities that the project optimises, as costs to minimise. */
export const COSTS = {
  paths: [1, 1, 1],
  singletons: [1, 0, 0],
  /** The negated number of paths of 2 or 3 vertices. */
  longPaths: [0, -1, -1],
  /** The negated size of a matching. */
  matching: [0, -1, FORBIDDEN],
  pathsOfAtMostTwo: [1, 1, FORBIDDEN],
} as const satisfies Record<string, Costs>;

/** Thrown when a search has used up its budget. */
export class BudgetExceeded extends Error {}

/** Bit v is set when vertex v is in the set. */
type VertexSet = number;

const { clz32, min } = Math;
/** `set & -set` keeps only the lowest bit, and `clz32` counts the zeros above that bit. */
const lowest = (set: VertexSet): Vertex => 31 - clz32(set & -set);
const withoutLowest = (set: VertexSet): VertexSet => set & (set - 1);

/**
 * The cheapest partitions of a small graph, by exhaustive search.
 *
 * The lowest vertex of a set lies on some path within the set. So the least cost of the set is the
 * minimum, over those paths, of the path's cost plus the least cost of the remaining set. Each
 * set's cost is stored once it is known. No set of k vertices is cheaper than k vertices that are
 * all adjacent, and that bound lets the search skip paths and stop early.
 */
export class SubsetSearch {
  private readonly neighbours: VertexSet[] = [];
  private readonly everything: VertexSet;
  /** `ideal[k]` is the least cost of k vertices that are all adjacent. */
  private readonly ideal: number[] = [0];
  private readonly known = new Map<VertexSet, number>();

  /** `budget` limits how many sets the search may solve before it throws `BudgetExceeded`. */
  constructor(
    private readonly graph: Graph,
    private readonly costs: Costs = COSTS.paths,
    private readonly budget = Infinity,
  ) {
    if (graph.order > MAX_SUBSET_ORDER) {
      throw new RangeError(`exhaustive search takes at most ${MAX_SUBSET_ORDER} vertices`);
    }
    this.everything = (1 << graph.order) - 1;
    for (let vertex = 0; vertex < graph.order; vertex++) {
      this.neighbours.push(graph.neighbours(vertex).reduce((set, v) => set | (1 << v), 0));
    }
    for (let k = 1; k <= graph.order; k++) {
      // The last path in a partition of k vertices has 1, 2 or 3 of them.
      let ideal = FORBIDDEN;
      for (let length = 1; length <= min(k, 3); length++) {
        ideal = min(ideal, costs[length - 1] + this.ideal[k - length]);
      }
      this.ideal.push(ideal);
    }
  }

  /** The least cost of any partition. */
  leastCost(): number {
    return this.costOf(this.everything, this.graph.order);
  }

  /** One partition of least cost. */
  cheapest(): Partition {
    const paths: Path[] = [];
    this.extend(paths, this.everything, this.graph.order, () => true);
    return new Partition(paths);
  }

  /** Visits each partition of least cost once. The list is reused: copy it to keep it. */
  forEachCheapest(visit: (paths: readonly Path[]) => void): void {
    this.extend([], this.everything, this.graph.order, (paths) => {
      visit(paths);
      return false;
    });
  }

  /**
   * Completes `paths` on the `count` vertices of `uncovered` in every cheapest way, until `visit`
   * returns true. In that case `paths` is left as the partition that was visited last.
   */
  private extend(
    paths: Path[],
    uncovered: VertexSet,
    count: number,
    visit: (paths: readonly Path[]) => boolean,
  ): boolean {
    if (uncovered === 0) return visit(paths);
    const least = this.costOf(uncovered, count);
    return this.somePath(uncovered, (rest, length, a, b, c) => {
      const allowed = least - this.costs[length - 1];
      if (this.ideal[count - length] > allowed) return false;
      if (this.costOf(rest, count - length) !== allowed) return false;
      paths.push(length === 3 ? [a, b, c] : length === 2 ? [a, b] : [a]);
      const done = this.extend(paths, rest, count - length, visit);
      if (!done) paths.pop();
      return done;
    });
  }

  /** The least cost of covering the set, which has `count` vertices. */
  private costOf(uncovered: VertexSet, count: number): number {
    return uncovered === 0 ? 0 : (this.known.get(uncovered) ?? this.solveSet(uncovered, count));
  }

  private solveSet(uncovered: VertexSet, count: number): number {
    if (this.known.size >= this.budget) throw new BudgetExceeded();
    let least = FORBIDDEN;
    this.somePath(uncovered, (rest, length) => {
      const cost = this.costs[length - 1];
      if (cost + this.ideal[count - length] < least) {
        least = min(least, cost + this.costOf(rest, count - length));
      }
      return least === this.ideal[count];
    });
    this.known.set(uncovered, least);
    return least;
  }

  /**
   * Calls `accept` on each path within `uncovered` through its lowest vertex, until it returns
   * true. The path is the first `length` of a, b, c, and `rest` is `uncovered` without it. No array
   * is allocated.
   */
  private somePath(
    uncovered: VertexSet,
    accept: (rest: VertexSet, length: number, a: Vertex, b: Vertex, c: Vertex) => boolean,
  ): boolean {
    const v = lowest(uncovered);
    const others = withoutLowest(uncovered);
    const threePathsAllowed = this.costs[2] < FORBIDDEN;
    for (let near = this.neighbours[v] & others; near !== 0; near = withoutLowest(near)) {
      const w = lowest(near);
      const rest = others ^ (1 << w);
      if (accept(rest, 2, v, w, w)) return true;
      if (!threePathsAllowed) continue;
      // These are the paths v–w–x.
      for (let far = this.neighbours[w] & rest; far !== 0; far = withoutLowest(far)) {
        if (accept(rest ^ (far & -far), 3, v, w, lowest(far))) return true;
      }
      // These are the paths w–v–x. Taking x after w lists each of them once.
      for (let later = withoutLowest(near); later !== 0; later = withoutLowest(later)) {
        if (accept(rest ^ (later & -later), 3, w, v, lowest(later))) return true;
      }
    }
    return accept(others, 1, v, v, v);
  }
}
