/**
 * The random walk of local search. It changes a partition of a graph into paths of at most three
 * vertices step by step, and never adds a path. A k-path has k vertices.
 *
 * A *short* path is a singleton (one vertex) or a 2-path. A *step* rearranges (*recuts*) the
 * vertices of a short path and an adjacent path, and what is left over is a short path in a new
 * place. So short paths move through the graph until they *meet*, which means that an edge joins
 * them. Two 2-paths that meet become a 3-path and a singleton. A singleton that meets any short
 * path joins it, which saves one path. Steps are taken only in *open* regions, which are the parts
 * of the graph where a path might still be saved, and never change the path of a *fixed* vertex,
 * which is a path that some optimal partition is known to contain.
 */
import type { Deadline } from '../exact/deadline';
import type { Graph, Vertex } from '../graph/graph';
import type { Xorshift } from './xorshift';
import type { Regions } from './regions';
import { NO_VERTEX, type PathRow, type PathTable } from './path-table';

/** A *turn* is this many steps by one short path, whose surroundings then stay in the CPU cache. */
const STEPS_IN_A_TURN = 64;

/** Reading the clock costs more than a step, so the deadline is polled once in this many turns. */
const TURNS_BETWEEN_POLLS = 256;

/**
 * A singleton and a 3-path can be recut into two 2-paths. That undoes progress, since a singleton
 * needs to meet only one short path to save a path. So it is preferred in only one of this many
 * steps, which is still often enough to get a singleton out of a place where it is stuck.
 */
const STEPS_FOR_A_SPLIT = 64;

export class Walk {
  /** The rows that the short paths have in the table of paths, in the order of their turns. */
  private readonly shortRows = new Set<PathRow>();

  constructor(
    private readonly graph: Graph,
    private readonly table: PathTable,
    private readonly regions: Regions,
    private readonly random: Xorshift,
  ) {
    for (let vertex = 0; vertex < graph.order; vertex++) {
      if (this.isMovable(table.rowOf(vertex))) this.shortRows.add(table.rowOf(vertex));
    }
  }

  /**
   * Takes `steps` steps, or fewer if no region stays open. Returns false if the deadline passed.
   */
  run(steps: number, deadline: Deadline): boolean {
    let remaining = steps;
    let turns = 0;
    while (this.shortRows.size > 0) {
      for (const row of this.shortRows) {
        if (remaining === 0) return true;
        if (turns++ % TURNS_BETWEEN_POLLS === 0 && deadline.hasPassed) return false;
        const last = Math.max(remaining - STEPS_IN_A_TURN, 0);
        for (; remaining > last && this.isMovable(row); remaining--) this.step(row);
        if (!this.isMovable(row)) this.shortRows.delete(row);
      }
    }
    return true;
  }

  private isMovable(row: PathRow): boolean {
    const length = this.table.lengthOf(row);
    return (length === 1 || length === 2) && this.regions.isOpenAt(this.table.at(row, 0));
  }

  /**
   * Picks a random edge u–x from the short path v–u to another path, on which y is next to x and z
   * is the third vertex. Any of v, y and z may be NO_VERTEX. Then the two paths become either v–u–x
   * and y–z, or u–x–y and v–z. In both cases the first goes in the row `other`, and the second is
   * the new short path. If the remaining vertices are not adjacent in either case, nothing changes.
   */
  private step(short: PathRow): void {
    const { table, random } = this;
    const side = random.below(table.lengthOf(short));
    const u = table.at(short, side);
    const v = table.at(short, 1 - side);
    const neighbours = this.graph.neighbours(u);
    const x = neighbours[random.below(neighbours.length)];
    if (x === v || this.regions.isFixed(x)) return;

    const other = table.rowOf(x);
    // A row has the places 0, 1 and 2. If x is at place 0 or 2, then y is at place 1. If x is at
    // place 1, then y is the other vertex of a 2-path, or a random end of a 3-path.
    const placeOfX = table.at(other, 0) === x ? 0 : table.at(other, 1) === x ? 1 : 2;
    const placeOfY = placeOfX !== 1 ? 1 : table.lengthOf(other) === 2 ? 0 : 2 * random.below(2);
    const y = table.at(other, placeOfY);
    // The three places add up to 3.
    const z = table.at(other, 3 - placeOfX - placeOfY);

    const prefersV = this.prefersV(v, y, z);
    // The first and third calls form v–u–x and y–z. The second forms u–x–y and v–z.
    if (prefersV && this.recut(other, v, u, x, short, y, z)) return;
    if (this.recut(other, u, x, y, short, v, z)) return;
    if (!prefersV) this.recut(other, v, u, x, short, y, z);
  }

  /** Decides whether `step` tries v–u–x before u–x–y. */
  private prefersV(v: Vertex, y: Vertex, z: Vertex): boolean {
    // If u is a singleton, v–u–x is useful only to split a 3-path, which has a vertex z.
    if (v === NO_VERTEX) return z !== NO_VERTEX && this.random.below(STEPS_FOR_A_SPLIT) === 0;
    // If x is a singleton, v–u–x leaves one path fewer. Otherwise the two are equally good.
    return y === NO_VERTEX || this.random.below(2) === 0;
  }

  /** Puts a–b–c in the row `other` and p–q in `short`. Returns false if p–q is not an edge. */
  private recut(
    other: PathRow,
    a: Vertex,
    b: Vertex,
    c: Vertex,
    short: PathRow,
    p: Vertex,
    q: Vertex,
  ): boolean {
    if (p !== NO_VERTEX && q !== NO_VERTEX && !this.graph.hasEdge(p, q)) return false;
    this.table.put(other, a, b, c);
    this.table.put(short, p, q);
    if (p === NO_VERTEX && q === NO_VERTEX) this.regions.recordOnePathFewerAt(b);
    // A singleton has split a 3-path, so both rows now hold a short path.
    if (a === NO_VERTEX) this.shortRows.add(other);
    return true;
  }
}
