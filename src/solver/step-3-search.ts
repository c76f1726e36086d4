/**
 * The search with which Step 3 of the solver removes *singletons*, the one-vertex paths, from a
 * partition into paths of at most three vertices. A k-path has k vertices. A *saving path* leads
 * from a singleton to a 2-path, along edges that are alternately outside and inside the partition.
 * Swapping the two kinds of edge puts the singleton on a 3-path.
 *
 * Lemma 2.4 of Chen et al. (2019) finds such a path in a digraph with four kinds of arc, which lead
 * 1. from the singleton to each of its neighbours;
 * 2. from the *midpoint* (the middle vertex) of a 3-path to its two ends;
 * 3. from an end of a 3-path to the midpoint of another;
 * 4. from an end of a 3-path to an end of a 2-path.
 */
import type { Graph, Vertex } from '../graph/graph';
import { isMidpoint, type Path } from '../graph/partition';
import type { Draft } from './draft';

/**
 * Lemma 2.4: the breadth-first search for a saving path v0, w1, u1, …, wi, ui, x, which runs from
 * a singleton, through the midpoint and an end of each of i 3-paths, to an end x of a 2-path.
 *
 * The lemma's digraph is never built: its four kinds of arc are read off the graph as needed.
 */
export class SavingSearch {
  /** The midpoints that the last search reached. */
  reached: Vertex[] = [];
  /** For each midpoint reached, the singleton or the end from which the search entered it. */
  private readonly enteredFrom: (Vertex | undefined)[];

  /** `draft` is the partition, which the caller changes while the search is running. */
  constructor(
    private readonly graph: Graph,
    readonly draft: Draft,
  ) {
    this.enteredFrom = new Array<Vertex | undefined>(graph.order);
  }

  /**
   * Searches from all these singletons at once, and yields each saving path as it is found. If the
   * caller swaps along it, that singleton's part of the search stops and the other parts go on.
   */
  *from(singletons: readonly Vertex[]): Generator<Path> {
    for (const midpoint of this.reached) this.enteredFrom[midpoint] = undefined;
    this.reached = [];
    const queue = singletons.map((singleton) => ({ singleton, tail: singleton }));
    for (const { singleton, tail } of queue) {
      // Arcs of kind 1 leave a singleton; those of kinds 3 and 4 leave an end of a 3-path.
      for (const head of this.graph.neighbours(tail)) {
        if (!this.draft.isSingleton(singleton)) break;
        const path = this.draft.pathOf(head);
        if (path.length === 2) {
          yield [...this.pathTo(tail), head];
        } else if (isMidpoint(head, path) && this.enteredFrom[head] === undefined) {
          this.enteredFrom[head] = tail;
          this.reached.push(head);
          for (const end of this.exits(path)) queue.push({ singleton, tail: end });
        }
      }
    }
  }

  /** Arcs of kind 2: from the midpoint of a 3-path to both its ends. */
  protected exits(threePath: Path): Vertex[] {
    return [threePath[0], threePath[2]];
  }

  /** The alternating path by which the search came to a singleton, or to an end of a 3-path. */
  protected pathTo(last: Vertex): Vertex[] {
    const backwards = [last];
    let vertex = last;
    while (!this.draft.isSingleton(vertex)) {
      const midpoint = this.draft.pathOf(vertex)[1];
      vertex = this.enteredFrom[midpoint] as Vertex;
      backwards.push(midpoint, vertex);
    }
    return backwards.reverse();
  }
}
