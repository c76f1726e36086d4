/**
 * The search with which Step 1 of the solver finds a maximum matching. The *mate* of a vertex is
 * the other end of its matching edge, and a vertex with no mate is *exposed*. An *alternating* path
 * has edges outside and inside the matching in turn. It is *augmenting* if both its ends are
 * exposed, since exchanging the two kinds of edge along it then enlarges the matching.
 */
import type { Edge, Graph, Vertex } from '../graph/graph';
import { VertexList } from '../graph/vertex-list';
import type { OnMove } from './moves';

/** The mate of an exposed vertex. */
const NOBODY = -1;

/** What a vertex is in the forest. */
const OUTSIDE = 0;
const INNER = 1;
const OUTER = 2;
/** Inner at first, and outer since it became part of a blossom. */
const TURNED_OUTER = 3;

/**
 * The search of Edmonds' blossom algorithm, together with the matching that it improves.
 *
 * A tree grows from each exposed vertex. A vertex is *outer* when an alternating path of even
 * length leads from it to its root, and *inner* otherwise. An edge between outer vertices either
 * joins two trees, and so completes an augmenting path, or closes an odd cycle, a *blossom*. Every
 * vertex of a blossom is outer, and the blossom acts as one vertex: its *base*, the one nearest the
 * root. The edge that closes the cycle is called its *bridge* (which does not mean a cut edge).
 *
 * The caller calls `matchGreedily`, and then `grow` until a call matches no further vertex. The
 * matching is then maximum, and `innerVertices` is the set that proves this by the Tutte–Berge
 * formula. `onMove` only reports each augmentation and blossom, and does not affect the search.
 */
export class AlternatingForest {
  /** The other end of a vertex's matching edge. */
  private readonly mate: Int32Array;
  private readonly role: Uint8Array;
  /** The root of a vertex's tree. */
  private readonly root: Int32Array;
  /** For a vertex that joined as inner: the outer vertex that reached it. */
  private readonly parent: Int32Array;
  /**
   * For a vertex that turned outer, the two ends of its blossom's bridge. The *near* end is the one
   * that lies below the vertex in the tree, that is, further from the root. The other is *far*.
   */
  private readonly bridgeNear: Int32Array;
  private readonly bridgeFar: Int32Array;
  /** Union-find links, which lead from a vertex to the base of its outermost blossom. */
  private readonly towardsBase: Int32Array;
  /** 1 if a blossom has shrunk into this vertex. It serves only to tell `onMove` of nesting. */
  private readonly holdsBlossom: Uint8Array;
  /** For each vertex, the value of `climbs` when `lowestCommonBase` last visited it. */
  private readonly lastClimb: Int32Array;
  /** The number of calls of `lowestCommonBase`, each of which climbs towards the root. */
  private climbs = 0;
  /** The vertices of the forest. */
  private readonly members: VertexList;
  /** The outer vertices, in the order in which their edges are examined. */
  private readonly queue: VertexList;

  constructor(
    readonly graph: Graph,
    private readonly onMove?: OnMove,
  ) {
    this.mate = new Int32Array(graph.order).fill(NOBODY);
    this.role = new Uint8Array(graph.order);
    this.root = new Int32Array(graph.order);
    this.parent = new Int32Array(graph.order);
    this.bridgeNear = new Int32Array(graph.order);
    this.bridgeFar = new Int32Array(graph.order);
    this.towardsBase = new Int32Array(graph.order);
    this.holdsBlossom = new Uint8Array(graph.order);
    this.lastClimb = new Int32Array(graph.order);
    this.members = new VertexList(graph.order);
    this.queue = new VertexList(graph.order);
  }

  /** Augments along single edges while it can. That needs no forest, and does most of the work. */
  matchGreedily(): void {
    for (let u = 0; u < this.graph.order; u++) {
      if (!this.isExposed(u)) continue;
      const v = this.graph.neighbours(u).find((vertex) => this.isExposed(vertex));
      if (v !== undefined) this.match([[u, v]]);
    }
  }

  /**
   * Grows a new forest from all the exposed vertices, breadth first. When an edge joins two trees,
   * the matching is augmented along the path between their roots, and both trees stop growing. The
   * others go on, so one search can augment many times.
   */
  grow(exposed: readonly Vertex[]): void {
    this.role.fill(OUTSIDE);
    this.members.clear();
    this.queue.clear();
    for (const vertex of exposed) this.join(vertex, vertex, OUTER);

    for (let next = 0; next < this.queue.length; next++) {
      const u = this.queue.at(next);
      const root = this.root[u];
      if (!this.isExposed(root)) continue;
      for (const v of this.graph.neighbours(u)) {
        this.examine(root, u, v);
        if (!this.isExposed(root)) break;
      }
    }
  }

  isExposed(vertex: Vertex): boolean {
    return this.mate[vertex] === NOBODY;
  }

  /** The matching so far, each edge with its smaller end first. */
  matching(): Edge[] {
    const edges: Edge[] = [];
    for (let vertex = 0; vertex < this.graph.order; vertex++) {
      if (vertex < this.mate[vertex]) edges.push([vertex, this.mate[vertex]]);
    }
    return edges;
  }

  /** The inner vertices of the last forest. */
  innerVertices(): Vertex[] {
    return this.members.filter((vertex) => this.role[vertex] === INNER);
  }

  /** Follows the edge from u, an outer vertex in the tree of `root`, to v. */
  private examine(root: Vertex, u: Vertex, v: Vertex): void {
    if (this.role[v] === INNER) return;
    if (this.role[v] === OUTSIDE) {
      // Every exposed vertex is a root, so v has a mate.
      this.parent[v] = u;
      this.join(v, root, INNER);
      this.join(this.mate[v], root, OUTER);
    } else if (this.root[v] === root) {
      if (this.base(u) !== this.base(v)) this.shrinkBlossom(u, v);
    } else if (this.isExposed(this.root[v])) {
      this.match(this.nonMatchingEdgesThrough(u, v));
    }
  }

  private join(vertex: Vertex, root: Vertex, role: typeof INNER | typeof OUTER): void {
    this.root[vertex] = root;
    this.role[vertex] = role;
    this.towardsBase[vertex] = vertex;
    this.holdsBlossom[vertex] = 0;
    this.members.push(vertex);
    if (role === OUTER) this.queue.push(vertex);
  }

  /**
   * The base of a vertex's outermost blossom, or the vertex itself. Each link that is followed is
   * changed to skip one vertex (path halving), which makes later calls faster.
   */
  private base(start: Vertex): Vertex {
    let vertex = start;
    while (this.towardsBase[vertex] !== vertex) {
      vertex = this.towardsBase[vertex] = this.towardsBase[this.towardsBase[vertex]];
    }
    return vertex;
  }

  /** The next outer base on the way to the root; undefined at the root. */
  private baseAbove(base: Vertex): Vertex | undefined {
    return this.isExposed(base) ? undefined : this.base(this.parent[this.mate[base]]);
  }

  /** Climbs from both vertices in turn, so the cost is that of the cycle and not of the tree. */
  private lowestCommonBase(u: Vertex, v: Vertex): Vertex {
    const climb = ++this.climbs;
    let climber: Vertex | undefined = this.base(u);
    let waiting: Vertex | undefined = this.base(v);
    while (climber === undefined || this.lastClimb[climber] !== climb) {
      if (climber !== undefined) {
        this.lastClimb[climber] = climb;
        climber = this.baseAbove(climber);
      }
      [climber, waiting] = [waiting, climber];
    }
    return climber;
  }

  /** Shrinks the odd cycle that the edge u–v closes. */
  protected shrinkBlossom(u: Vertex, v: Vertex): void {
    const top = this.lowestCommonBase(u, v);
    const cycle = [top, ...this.turnOuter(u, v, top).reverse(), ...this.turnOuter(v, u, top)];
    const nested = cycle.some((vertex) => this.holdsBlossom[vertex] === 1);
    this.onMove?.({ kind: 'blossom', cycle, nested });
    for (const vertex of cycle) this.towardsBase[vertex] = top;
    this.holdsBlossom[top] = 1;
  }

  /**
   * Makes the inner vertices on one side of a cycle outer. It lists that side from the bridge's end
   * `near` towards the base `top`.
   */
  private turnOuter(near: Vertex, far: Vertex, top: Vertex): Vertex[] {
    const side: Vertex[] = [];
    for (let base = this.base(near); base !== top; base = this.baseAbove(base) as Vertex) {
      const inner = this.mate[base];
      this.role[inner] = TURNED_OUTER;
      this.bridgeNear[inner] = near;
      this.bridgeFar[inner] = far;
      this.queue.push(inner);
      side.push(base, inner);
    }
    return side;
  }

  /** Augments along a path, given those of its edges that are outside the matching. */
  private match(edges: readonly Edge[]): void {
    for (const edge of edges) {
      this.mate[edge[0]] = edge[1];
      this.mate[edge[1]] = edge[0];
    }
    this.onMove?.({ kind: 'augment', edges });
  }

  /**
   * The edges outside the matching on the path from u's root to u, across to v, and on to v's root.
   * Their order does not matter, so a list of *stretches* that are still to be walked replaces
   * recursion. A stretch [from, to] is not an edge: it stands for the alternating path that leaves
   * the outer vertex `from` by its matching edge and ends at `to`.
   *
   * For example, take the blossom r–a=b–c=d–r, where = is a matching edge, r is the root and b–c is
   * the bridge. The vertex a has turned outer, with b near and c far. Its path to r is a=b–c=d–r,
   * which consists of a's matching edge, the stretch [b, b], the bridge, and the stretch [c, r].
   */
  private nonMatchingEdgesThrough(u: Vertex, v: Vertex): Edge[] {
    const edges: Edge[] = [[u, v]];
    const stretches: Edge[] = [
      [u, this.root[u]],
      [v, this.root[v]],
    ];
    // This loop also visits the stretches that it appends.
    for (const [from, to] of stretches) {
      if (from === to) continue;
      const mate = this.mate[from];
      if (this.role[from] === OUTER) {
        edges.push([mate, this.parent[mate]]);
        stretches.push([this.parent[mate], to]);
      } else {
        // `from` has turned outer. Its path goes through its mate to `near`, crosses the bridge,
        // and continues from `far`. The part from the mate to `near` is listed in reverse.
        const [near, far] = [this.bridgeNear[from], this.bridgeFar[from]];
        edges.push([near, far]);
        stretches.push([near, mate], [far, to]);
      }
    }
    return edges;
  }
}
