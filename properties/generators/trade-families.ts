/**
 * Graphs on which a careless search for the short trades of `src/trades` takes quadratic time. Each
 * comes with a `start` that has no singleton, and has about `order` vertices.
 *
 * A *release* turns two adjacent 2-paths a–b and c–g into a–b–c, and sets g loose.
 */
import type { Vertex } from '../../src/graph/graph';
import { Partition, type Path } from '../../src/graph/partition';
import { graphOfPaths, type TestGraph } from './test-graph';

/** Collects the paths of the start, on new vertices, and the other edges of the graph. */
class Builder {
  order = 0;
  private readonly paths: Path[] = [];
  private readonly edges: Path[] = [];

  path(length: number): Path {
    const path = Array.from({ length }, () => this.order++);
    this.paths.push(path);
    return path;
  }

  edge(u: Vertex, v: Vertex): void {
    this.edges.push([u, v]);
  }

  /** Adds a 2-path c–g with c next to b, which is on a new 2-path by default. Returns g. */
  releasable(b = this.path(2)[1]): Vertex {
    const [c, g] = this.path(2);
    this.edge(b, c);
    return g;
  }

  finish(): TestGraph {
    const graph = graphOfPaths(this.order, [...this.paths, ...this.edges]);
    return { graph, start: new Partition(this.paths) };
  }
}

/**
 * Many vertices next to the end of one 3-path, whose releases all need one 2-path. No trade exists.
 */
export function competingForTwoPath(order: number): TestGraph {
  const builder = new Builder();
  const [[, b], [, , q]] = [builder.path(2), builder.path(3)];
  while (builder.order < order) builder.edge(builder.releasable(b), q);
  return builder.finish();
}

/**
 * Many vertices that can be released next to the midpoint of one 3-path. Each trade shifts one of
 * them into that path, which makes the next trade possible: another one shifts it out again, and it
 * meets the end of a 3-path of its own.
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

/** A row of 3-paths in which each trade T3 leaves the 2-path that the next one releases. */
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
