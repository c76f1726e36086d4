/**
 * Builds a partition of a graph into paths, given the centre of each path. A path of at most three
 * vertices is a *star*: a centre with at most two adjacent *leaves*. The integer programme in
 * `programme.ts` only chooses the centres. Assigning every other vertex to an adjacent centre is
 * then a bipartite matching problem, solved here by augmenting paths.
 */
import type { Graph, Vertex } from '../graph/graph';
import type { Path } from '../graph/partition';

/** For each centre, its leaves so far. */
type Leaves = Map<Vertex, Vertex[]>;

/** A leaf that the search may move to another centre, and the centre that it has now, if any. */
interface Mover {
  readonly leaf: Vertex;
  readonly from?: Vertex;
}

/**
 * A partition with one path around each of these centres, if there is one. Otherwise, a vertex that
 * no centre has room for becomes a path of its own, so the result is always a partition.
 */
export function starsAround(graph: Graph, centres: readonly Vertex[]): Path[] {
  const leaves: Leaves = new Map(centres.map((centre) => [centre, []]));
  const paths: Path[] = [];
  for (const vertex of graph.vertices()) {
    if (!leaves.has(vertex) && !placeLeaf(graph, leaves, vertex)) paths.push([vertex]);
  }
  for (const [centre, ends] of leaves) paths.push([...ends.slice(0, 1), centre, ...ends.slice(1)]);
  return paths;
}

/** Searches breadth-first for a chain of moves that ends at a centre with room, and makes them. */
function placeLeaf(graph: Graph, leaves: Leaves, unplaced: Vertex): boolean {
  const reachedBy = new Map<Vertex, Mover>();
  const queue: Mover[] = [{ leaf: unplaced }];
  for (const mover of queue) {
    for (const centre of graph.neighbours(mover.leaf)) {
      const ends = leaves.get(centre);
      if (ends === undefined || reachedBy.has(centre)) continue;
      reachedBy.set(centre, mover);
      if (ends.length < 2) {
        moveAlongChain(leaves, reachedBy, centre);
        return true;
      }
      for (const leaf of ends) queue.push({ leaf, from: centre });
    }
  }
  return false;
}

/** Makes the moves from the end of the chain backwards, so that each frees a place for the next. */
function moveAlongChain(leaves: Leaves, reachedBy: Map<Vertex, Mover>, withRoom: Vertex): void {
  const leavesOf = (centre: Vertex): Vertex[] => leaves.get(centre) as Vertex[];
  for (let centre: Vertex | undefined = withRoom; centre !== undefined;) {
    const { leaf, from } = reachedBy.get(centre) as Mover;
    leavesOf(centre).push(leaf);
    if (from !== undefined) leavesOf(from).splice(leavesOf(from).indexOf(leaf), 1);
    centre = from;
  }
}
