/**
 * States the problem of partitioning a graph into the fewest paths of at most three vertices as an
 * integer programme, in the form that the solver HiGHS takes. Each variable is a *column* of its
 * matrix, and each constraint is a *row*.
 */
import type { ModelData } from 'highs';
import type { Graph, Vertex } from '../graph/graph';
import type { Path } from '../graph/partition';

/** A variable, by its column, and its coefficient. */
type Term = readonly [column: number, coefficient: number];

/** HiGHS's code for an integer variable. */
const INTEGER = 1;

/**
 * The programme for a graph with n vertices and m edges. Its size is O(n + m).
 *
 * A path of at most three vertices is a star with at most two leaves. For each vertex, centre(v)
 * says whether v is the centre of a star. For each edge in each direction, takes(v, w) says whether
 * w is a leaf of v. All these variables range from 0 to 1.
 *
 *     minimise    Σ centre(v)
 *     subject to  centre(v) + Σ takes(w, v) ≥ 1    v is a centre, or a leaf of a neighbour
 *                 Σ takes(v, w) ≤ 2 centre(v)      a centre has at most two leaves
 *                 takes(v, w) ≤ centre(v)          only a centre has leaves
 *
 * For integers, the third constraint follows from the second. It is there to exclude some
 * fractional solutions, which gives HiGHS higher lower bounds and so a shorter search.
 *
 * Only centre(v) must be an integer, which makes the search many times faster. Once the centres are
 * fixed, assigning the leaves is a flow problem. Where a fractional flow exists, so does an integer
 * one, and `stars.ts` finds it.
 */
export class StarProgramme {
  /**
   * centre(v) is column v. The columns of takes(v, ·) start here, in the order of v's neighbours.
   */
  private readonly firstColumn: number[] = [];
  private readonly columns: number;

  constructor(private readonly graph: Graph) {
    this.columns = graph.order;
    for (const vertex of graph.vertices()) {
      this.firstColumn.push(this.columns);
      this.columns += graph.neighbours(vertex).length;
    }
  }

  /** The programme as HiGHS takes it. */
  model(): ModelData {
    const rows = new Constraints();
    const takenBy = this.graph.vertices().map((): Term[] => []);
    for (const centre of this.graph.vertices()) {
      const takes = this.graph.neighbours(centre).map((leaf, i): Term => {
        const term: Term = [this.firstColumn[centre] + i, 1];
        takenBy[leaf].push(term);
        return term;
      });
      rows.add(-Infinity, [...takes, [centre, -2]], 0);
      for (const term of takes) rows.add(-Infinity, [term, [centre, -1]], 0);
    }
    takenBy.forEach((terms, vertex) => rows.add(1, [[vertex, 1], ...terms], Infinity));
    return {
      ...rows.overColumns(this.columns),
      colCost: new Float64Array(this.columns).fill(1, 0, this.graph.order),
      colLower: new Float64Array(this.columns),
      colUpper: new Float64Array(this.columns).fill(1),
      integrality: new Int32Array(this.columns).fill(INTEGER, 0, this.graph.order),
    };
  }

  /** The values of the variables for a partition. */
  valuesOf(paths: readonly Path[]): Float64Array {
    const values = new Float64Array(this.columns);
    for (const path of paths) {
      const centre = path[Math.floor(path.length / 2)];
      values[centre] = 1;
      this.graph.neighbours(centre).forEach((leaf, i) => {
        if (path.includes(leaf)) values[this.firstColumn[centre] + i] = 1;
      });
    }
    return values;
  }

  /** The vertices whose centre(v) is 1. HiGHS gives integers only to within a tolerance. */
  centresOf(values: ArrayLike<number>): Vertex[] {
    return this.graph.vertices().filter((vertex) => values[vertex] > 0.5);
  }
}

/**
 * Constraints of the form lower ≤ Σ terms ≤ upper, as compressed sparse rows (CSR): the terms of
 * row r are at the positions from `starts[r]` up to `starts[r + 1]` of `indices` and `values`.
 */
class Constraints {
  private readonly lower: number[] = [];
  private readonly upper: number[] = [];
  private readonly starts: number[] = [0];
  private readonly indices: number[] = [];
  private readonly values: number[] = [];

  add(lower: number, terms: readonly Term[], upper: number): void {
    for (const [column, coefficient] of terms) {
      this.indices.push(column);
      this.values.push(coefficient);
    }
    this.starts.push(this.indices.length);
    this.lower.push(lower);
    this.upper.push(upper);
  }

  overColumns(numCols: number): Omit<ModelData, 'colCost' | 'colLower' | 'colUpper'> {
    const { lower: rowLower, upper: rowUpper, starts, indices, values } = this;
    const shape = { numCols, numRows: rowLower.length };
    const matrix = { ...shape, format: 'csr', starts, indices, values } as const;
    return { ...shape, rowLower, rowUpper, matrix };
  }
}
