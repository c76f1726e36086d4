/** Operations on whole graphs: components, induced subgraphs and disjoint unions. */
import { Graph, LARGE_FROM, type Edge, type Vertex } from './graph';

/** A set of vertices as an array: 1 for its members, and 0 for the others. */
export function indicator(graph: Graph, members: readonly Vertex[]): Uint8Array {
  const isMember = new Uint8Array(graph.order);
  for (const vertex of members) isMember[vertex] = 1;
  return isMember;
}

type Components = readonly (readonly Vertex[])[];

/** The components of each large graph for which they have been computed. */
const knownComponents = new WeakMap<Graph, Components>();

/**
 * The vertex sets of the components that remain when the `removed` vertices are deleted. Each set
 * is ascending, and the sets are in the order of their least vertices.
 */
export function components(graph: Graph, removed: readonly Vertex[] = []): Components {
  // The result is cached only for a whole graph whose order is at or above this threshold.
  const isSmall = graph.order < LARGE_FROM.cachedComponents;
  if (removed.length > 0 || isSmall) return findComponents(graph, removed);
  const found = knownComponents.get(graph) ?? findComponents(graph, removed);
  knownComponents.set(graph, found);
  return found;
}

/**
 * Finds the components by union-find. `towardsLeast[v]` is a smaller vertex of v's component, or v
 * if it is the least so far. This reads the graph in order, which on a large one is several times
 * faster than a search.
 */
function findComponents(graph: Graph, removed: readonly Vertex[]): Components {
  const isRemoved = indicator(graph, removed);
  const towardsLeast = new Int32Array(graph.order);
  const least = (start: Vertex): Vertex => {
    let vertex = start;
    // Each link on the way is shortened to skip one vertex (path halving).
    while (towardsLeast[vertex] !== vertex) {
      towardsLeast[vertex] = towardsLeast[towardsLeast[vertex]];
      vertex = towardsLeast[vertex];
    }
    return vertex;
  };
  for (let v = 0; v < graph.order; v++) {
    towardsLeast[v] = v;
    if (isRemoved[v]) continue;
    let leastOfV = v;
    for (const u of graph.neighbours(v)) {
      // The neighbours are ascending, so this visits each edge once, from its larger end.
      if (u > v) break;
      if (isRemoved[u]) continue;
      // Join the two components by linking the larger of their least vertices to the smaller.
      const leastOfU = least(u);
      if (leastOfU < leastOfV) {
        towardsLeast[leastOfV] = leastOfU;
        leastOfV = leastOfU;
      } else {
        towardsLeast[leastOfU] = leastOfV;
      }
    }
  }
  return gather(towardsLeast, isRemoved);
}

/**
 * Turns the links of `findComponents` into a list of components. It counts first, so that each
 * array is made at its final size.
 */
function gather(towardsLeast: Int32Array, isRemoved: Uint8Array): Components {
  const sizes: number[] = [];
  const indexOf = new Int32Array(towardsLeast.length);
  for (let v = 0; v < indexOf.length; v++) {
    if (isRemoved[v]) continue;
    // The least vertex of a component appends an entry to `sizes`, whose index is the new length
    // that `push` returns, minus 1. Any other vertex copies the index of the one that it links to.
    indexOf[v] = towardsLeast[v] === v ? sizes.push(0) - 1 : indexOf[towardsLeast[v]];
    sizes[indexOf[v]]++;
  }
  const found = sizes.map((size) => new Array<Vertex>(size));
  // Each array is filled from its end, so `sizes` counts down to 0.
  for (let v = indexOf.length - 1; v >= 0; v--) {
    if (!isRemoved[v]) found[indexOf[v]][--sizes[indexOf[v]]] = v;
  }
  return found;
}

/**
 * The subgraph induced by `kept`, in which `kept[i]` becomes vertex i.
 * When `kept` is a permutation of V, this relabels the graph.
 */
export function inducedSubgraph(graph: Graph, kept: readonly Vertex[]): Graph {
  const renamed = new Map<Vertex, Vertex>();
  kept.forEach((vertex, i) => renamed.set(vertex, i));
  const lists = kept.map((): Vertex[] => []);
  kept.forEach((vertex, i) => {
    for (const neighbour of graph.neighbours(vertex)) {
      const j = renamed.get(neighbour);
      if (j !== undefined) lists[j].push(i);
    }
  });
  return new Graph(lists);
}

/**
 * One graph that has these as separate parts. The vertices of each are numbered after those of the
 * one before.
 */
export function disjointUnion(graphs: readonly Graph[]): Graph {
  const edges: Edge[] = [];
  let offset = 0;
  for (const graph of graphs) {
    for (const [u, v] of graph.edges()) edges.push([u + offset, v + offset]);
    offset += graph.order;
  }
  return Graph.fromEdges(offset, edges);
}
