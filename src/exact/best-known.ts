/**
 * Records the progress of the search for a partition of a graph into the fewest paths of at most
 * three vertices: the best partition so far, and the best lower bound on the number of paths.
 */
import { checkPartition } from '../certificates/partition';
import type { Graph } from '../graph/graph';
import type { Path } from '../graph/partition';

/**
 * This is subtracted from a bound before it is rounded up. It is 1,000 times the tolerance of
 * HiGHS, the integer programming solver that supplies bounds, so its rounding errors never add a
 * path to a bound.
 */
const TOLERANCE = 1e-3;

/** The optimum lies between `lowerBound` and `paths.length`. That range can only shrink. */
export class BestKnown {
  constructor(
    readonly graph: Graph,
    public paths: readonly Path[],
    public lowerBound: number,
  ) {}

  /** Whether `paths` is known to be optimal. */
  get isOptimal(): boolean {
    return this.paths.length === this.lowerBound;
  }

  /** Keeps these paths if they are fewer. Throws if they do not form a partition. */
  offerPaths(paths: readonly Path[]): void {
    const defect = checkPartition(this.graph, paths);
    if (defect !== undefined) throw new Error(`the exact search went wrong: ${defect.reason}`);
    if (paths.length < this.paths.length) this.paths = paths;
    this.checkBounds();
  }

  /** Keeps this bound, which may be a floating-point number, if it is higher. */
  offerBound(bound: number): void {
    const whole = Math.ceil(bound - TOLERANCE);
    if (whole > this.lowerBound) this.lowerBound = whole;
    this.checkBounds();
  }

  /** Records paths that are known to be optimal, so that their number is the bound too. */
  offerOptimum(paths: readonly Path[]): void {
    this.offerPaths(paths);
    this.offerBound(paths.length);
  }

  /** A partition with fewer paths than the lower bound shows that one of the methods has a bug. */
  private checkBounds(): void {
    if (this.lowerBound <= this.paths.length) return;
    const contradiction = `${this.paths.length} paths beat its bound of ${this.lowerBound}`;
    throw new Error(`the exact search went wrong: ${contradiction}`);
  }
}
