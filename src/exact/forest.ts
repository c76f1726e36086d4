/** Finds a partition of a forest into the fewest paths of at most three vertices. */
import type { Graph, Vertex } from '../graph/graph';
import { components } from '../graph/operations';
import { Partition, type Path } from '../graph/partition';

/** Whether the graph has no cycle. */
export function isForest(graph: Graph): boolean {
  // A graph with as many edges as vertices has a cycle, which is known without any search.
  if (graph.size > 0 && graph.size >= graph.order) return false;
  return graph.size + components(graph).length === graph.order;
}

/**
 * An optimal partition of a forest, in linear time.
 *
 * A partition has n − |edges used| paths, so the aim is to use the most edges. From the leaves up,
 * each vertex takes as many edges to its children as it can; among equal choices it keeps its own
 * path shortest, which gives its parent the most ways to extend that path. Using one edge fewer in
 * a vertex's subtree allows at most one more edge, the edge to its parent, so no other choice uses
 * more edges.
 */
export function forestOptimum(forest: Graph): Partition {
  if (!isForest(forest)) throw new RangeError('the graph has a cycle');
  const finished: Path[] = [];
  /** The path that ends at a visited vertex, if its parent could still extend it. */
  const openAt = new Array<Path | undefined>(forest.order);
  for (const [root] of components(forest)) {
    // Breadth-first order, reversed, puts every child before its parent.
    for (const vertex of breadthFirst(forest, root).reverse()) {
      const neighbours = forest.neighbours(vertex);
      // The parent has not been visited yet, so only children have a path in `openAt`.
      const offers = neighbours.map((child) => openAt[child]).filter((path) => path !== undefined);
      const taken = bestOffers(offers);
      for (const offer of offers) if (!taken.includes(offer)) finished.push(offer);
      const [before = [], after = []] = taken;
      const path = [...before, vertex, ...after];
      if (path.length === 3 || vertex === root) finished.push(path);
      else openAt[vertex] = path;
    }
  }
  return new Partition(finished);
}

/** The vertices of the tree around `root`, nearest first. */
function breadthFirst(forest: Graph, root: Vertex): Vertex[] {
  const vertices = [root];
  const parents = [root];
  for (let i = 0; i < vertices.length; i++) {
    for (const next of forest.neighbours(vertices[i])) {
      if (next === parents[i]) continue;
      vertices.push(next);
      parents.push(vertices[i]);
    }
  }
  return vertices;
}

/**
 * Chooses which of the *offers*, the extendable paths that end at its children, a vertex joins. It
 * prefers two paths of one vertex, then one such path, and then one path of two vertices.
 */
function bestOffers(offers: readonly Path[]): Path[] {
  const singletons = offers.filter((path) => path.length === 1);
  return singletons.length > 0 ? singletons.slice(0, 2) : offers.slice(0, 1);
}
