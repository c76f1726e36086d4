/**
 * Tracks where local search might still reduce the number of paths in a partition of a graph into
 * paths of at most three vertices. Some vertices are *fixed*: their paths never change. The
 * *regions* are the components that remain when the fixed vertices are deleted. A region of n
 * vertices is *open* while it has more than ⌈n/3⌉ paths, which is the fewest that it could have,
 * unless `takeTrees` has passed it to an exact method.
 */
import type { Graph, Vertex } from '../graph/graph';
import { components } from '../graph/operations';
import type { Path } from '../graph/partition';

/** The region number of a fixed vertex. */
const FIXED = -1;

export class Regions {
  private readonly regionByVertex: Int32Array;
  /** For each region, its number of paths minus ⌈n/3⌉, or 0 once `takeTrees` has taken it. */
  private readonly surplus: Int32Array;
  private readonly members: readonly (readonly Vertex[])[];

  /** Each of `paths` must be fixed as a whole, or not at all. */
  constructor(
    private readonly graph: Graph,
    paths: readonly Path[],
    fixed: readonly Vertex[],
  ) {
    this.members = components(graph, fixed);
    this.regionByVertex = new Int32Array(graph.order).fill(FIXED);
    this.surplus = new Int32Array(this.members.length);
    this.members.forEach((vertices, region) => {
      for (const vertex of vertices) this.regionByVertex[vertex] = region;
      this.surplus[region] = -Math.ceil(vertices.length / 3);
    });
    for (const path of paths) {
      if (!this.isFixed(path[0])) this.surplus[this.regionByVertex[path[0]]]++;
    }
  }

  isFixed(vertex: Vertex): boolean {
    return this.regionByVertex[vertex] === FIXED;
  }

  isOpenAt(vertex: Vertex): boolean {
    return !this.isFixed(vertex) && this.surplus[this.regionByVertex[vertex]] > 0;
  }

  /** Records that the region of this vertex has one path fewer. */
  recordOnePathFewerAt(vertex: Vertex): void {
    this.surplus[this.regionByVertex[vertex]]--;
  }

  /** Closes the open regions that are trees, and returns their vertices for an exact method. */
  takeTrees(): Vertex[] {
    const taken: Vertex[] = [];
    this.members.forEach((vertices, region) => {
      if (this.surplus[region] === 0 || !this.isTree(vertices)) return;
      this.surplus[region] = 0;
      for (const vertex of vertices) taken.push(vertex);
    });
    return taken;
  }

  /** A tree of n vertices has n − 1 edges, and any other connected graph has more. */
  private isTree(region: readonly Vertex[]): boolean {
    let ends = 0;
    for (const vertex of region) {
      for (const next of this.graph.neighbours(vertex)) if (!this.isFixed(next)) ends++;
      if (ends >= 2 * region.length) return false;
    }
    return true;
  }
}
