/**
 * Step 2 of the solver turns a maximum matching M* into a partition of the graph into paths of at
 * most three vertices. V0 is the set of *exposed* vertices, which M* does not cover. The step adds
 * a set M2 of edges, each of which joins an exposed vertex to an edge of M* and so makes a path of
 * three vertices, a *3-path*. These edges are chosen by a second matching M1, between the edges of
 * M* and V0, and each edge of M1 gives one edge of M2. The names and the lemma number are those of
 * Chen et al. (2019).
 */
import { Graph, type Edge, type Vertex } from '../graph/graph';
import { exposedVertices, type Matching } from '../graph/matching';
import type { Partition } from '../graph/partition';
import { Draft } from './draft';
import { maximumMatching } from './step-1-matching';
import type { OnMove } from './moves';

/**
 * Step 2: the starting partition M* ∪ M2.
 *
 * Each edge of M* can be extended to a 3-path by one vertex of V0. A maximum matching M1 between
 * the edges and V0 extends as many as this M* allows.
 */
export function attach(graph: Graph, matching: Matching, onMove?: OnMove): Partition {
  return attachWith((bipartite) => maximumMatching(bipartite).matching, graph, matching, onMove);
}

/**
 * Step 2, with the function `match` that finds M1 in the bipartite graph G′. The vertices of G′ are
 * the edges of M*, numbered first, and then the vertices of V0. G′ joins a vertex of V0 to each
 * edge that has an end adjacent to it. `match` must put the lower vertex number of each edge first,
 * so that the first stands for an edge of M*.
 */
export function attachWith(
  match: (bipartite: Graph) => Matching,
  graph: Graph,
  matching: Matching,
  onMove?: OnMove,
): Partition {
  const exposed = exposedVertices(graph.order, matching);
  // A `Draft` is a changeable partition. `recut` puts new paths in place of those they touch.
  const draft = new Draft(graph.order, [...matching, ...exposed.map((vertex) => [vertex])]);
  for (const [left, right] of match(shrinkMatchingEdges(graph, matching, exposed))) {
    const [u, v] = matching[left];
    const singleton = exposed[right - matching.length];
    const end = graph.hasEdge(singleton, u) ? u : v;
    const paths = [[singleton, end, draft.otherEnd(end)]];
    draft.recut(paths);
    onMove?.({ kind: 'attach', edge: [singleton, end], paths });
  }
  return draft.finish();
}

/** G′: a vertex for each edge of M*, followed by a vertex for each vertex of V0. */
function shrinkMatchingEdges(graph: Graph, matching: Matching, exposed: readonly Vertex[]): Graph {
  const shrunkInto = new Array<Vertex>(graph.order);
  matching.forEach(([u, v], i) => (shrunkInto[u] = shrunkInto[v] = i));
  const edges: Edge[] = [];
  exposed.forEach((vertex, i) => {
    // By Lemma 2.1, every neighbour of an exposed vertex is matched.
    for (const end of graph.neighbours(vertex)) edges.push([shrunkInto[end], matching.length + i]);
  });
  return Graph.fromEdges(matching.length + exposed.length, edges);
}
