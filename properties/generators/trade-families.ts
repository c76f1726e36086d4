/**
 * This file builds graphs on which a careless search for trades takes quadratic time. A *trade*
 * improves a partition into paths of at most three vertices, by replacing a few paths with one path
 * fewer. Each graph has about `order` vertices, and comes with the partition `start` that the
 * trades are to improve.
 *
 * A trade is a sequence of two kinds of move, between which a vertex may be *loose*, on no path.
 * - A *release* turns the 2-paths a–b and c–g, with b adjacent to c, into a–b–c, and g is loose.
 * - A *shift* turns a loose g and a 3-path u–p–q, with g adjacent to p, into g–p–q, and u is loose.
 *
 * `src/trades/short-trades.ts` defines four trades, T1 to T4. The two that matter here make two
 * releases, and end with no loose vertex in one of two ways.
 * - In the trade T3, the loose g and h are adjacent to the end q of u–p–q. It makes g–q–h and u–p.
 * - In the trade T4, each loose vertex is shifted, and the two that are then loose form a 2-path.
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
 * Many vertices that can be released are adjacent to the end q of one 3-path, so any two seem to
 * allow T3. But all the releases need the same 2-path, so no two can be made together, and no trade
 * exists. A search that tries every pair takes quadratic time.
 */
export function competingForTwoPath(order: number): TestGraph {
  const builder = new Builder();
  const [, b] = builder.path(2);
  const [, , q] = builder.path(3);
  while (builder.order < order) builder.edge(builder.releasable(b), q);
  return builder.finish();
}

/**
 * A graph in which every trade uses `hub`, the midpoint of the 3-path g0–hub–z. Many vertices g1,
 * g2, … can be released, and are adjacent to `hub`. Each gi, including g0, is also adjacent to the
 * end ui of a 3-path ui–pi–qi of its own, and pi has a neighbour ri that can be released.
 *
 * Each trade is a T4. For example, the first can release g1 and r0. Two shifts then make g1–hub–z
 * and r0–p0–q0, and the loose g0 and u0 form a 2-path. The next trade does the same with g2 and r1,
 * and so on. A search that reads all neighbours of `hub` again for each trade takes quadratic time.
 */
export function competingForNeighbour(order: number): TestGraph {
  const builder = new Builder();
  const [g0, hub] = builder.path(3);
  // Adds ui–pi–qi and ri for the vertex gi.
  const addThreePathNextTo = (vertex: Vertex): void => {
    const [u, p] = builder.path(3);
    builder.edge(vertex, u);
    builder.edge(builder.releasable(), p);
  };
  addThreePathNextTo(g0);
  while (builder.order < order) {
    const g = builder.releasable();
    builder.edge(g, hub);
    addThreePathNextTo(g);
  }
  return builder.finish();
}

/**
 * A row of 3-paths u–p–q in which each trade makes the next one possible. Each is a T3 at q, which
 * leaves the 2-path u–p. The vertex p is adjacent to the end b of a 2-path a–b of its own. So the
 * next trade can make a–b–p, which releases u, and u is adjacent to the next q. A search that scans
 * the whole graph for each trade can take quadratic time.
 */
export function tradesInSequence(order: number): TestGraph {
  const builder = new Builder();
  let toRelease = builder.releasable();
  while (builder.order < order) {
    const [u, p, q] = builder.path(3);
    builder.edge(toRelease, q);
    builder.edge(builder.releasable(), q);
    builder.edge(p, builder.path(2)[0]);
    toRelease = u;
  }
  return builder.finish();
}
