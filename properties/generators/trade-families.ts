/**
 * This file builds graphs on which a careless search for trades takes quadratic time. A *trade*
 * improves a partition into paths of at most three vertices, by replacing a few paths with one path
 * fewer (see `src/trades`). Each graph has about `order` vertices, and comes with a partition
 * `start` that has no singleton.
 *
 * Trades are made of two moves. A *release* turns 2-paths a–b and c–g, with b adjacent to c, into
 * a–b–c, and leaves g *loose*, on no path. A *shift* puts a loose vertex into an adjacent 3-path,
 * and leaves an end of that path loose instead.
 */
import type { Vertex } from '../../src/graph/graph';
import type { Path } from '../../src/graph/partition';
import { graphWithStart, type TestGraph } from './test-graph';

/** Collects the paths of the start, on new vertices, and the other edges of the graph. */
class Builder {
  order = 0;
  private readonly paths: Path[] = [];
  private readonly edges: Path[] = [];

  /** Adds a path of `length` new vertices to the start. */
  path(length: number): Path {
    const path = Array.from({ length }, () => this.order++);
    this.paths.push(path);
    return path;
  }

  edge(u: Vertex, v: Vertex): void {
    this.edges.push([u, v]);
  }

  /**
   * Adds a 2-path c–g with c adjacent to b, and returns g, which a release can then make loose. By
   * default b is an end of another new 2-path.
   */
  releasable(b = this.path(2)[1]): Vertex {
    const [c, g] = this.path(2);
    this.edge(b, c);
    return g;
  }

  finish(): TestGraph {
    return graphWithStart(this.paths, this.edges);
  }
}

/**
 * Many vertices are adjacent to the end of one 3-path, and each can be released. But all the
 * releases need the same 2-path, so no two can be made together, and no trade exists.
 */
export function competingForTwoPath(order: number): TestGraph {
  const builder = new Builder();
  const [, b] = builder.path(2);
  const [, , q] = builder.path(3);
  while (builder.order < order) builder.edge(builder.releasable(b), q);
  return builder.finish();
}

/**
 * Many vertices that can be released are adjacent to the midpoint of one 3-path. Each trade shifts
 * one of them into that path, which makes the next trade possible. That trade shifts the vertex out
 * again, and pairs it with the end that a shift frees from another 3-path.
 */
export function competingForNeighbour(order: number): TestGraph {
  const builder = new Builder();
  const [firstEnd, hub] = builder.path(3);
  const addThreePathNextTo = (vertex: Vertex): void => {
    const [u, p] = builder.path(3);
    builder.edge(vertex, u);
    builder.edge(builder.releasable(), p);
  };
  addThreePathNextTo(firstEnd);
  while (builder.order < order) {
    const g = builder.releasable();
    builder.edge(g, hub);
    addThreePathNextTo(g);
  }
  return builder.finish();
}

/**
 * A row of 3-paths in which each trade makes the next one possible. The trades are of the kind T3,
 * which releases two neighbours g and h of the end q of u–p–q, and makes g–q–h and u–p. The next
 * trade releases u from that new 2-path.
 */
export function tradesInSequence(order: number): TestGraph {
  const builder = new Builder();
  let loose = builder.releasable();
  while (builder.order < order) {
    const [u, p, q] = builder.path(3);
    builder.edge(loose, q);
    builder.edge(builder.releasable(), q);
    builder.edge(p, builder.path(2)[0]);
    loose = u;
  }
  return builder.finish();
}
