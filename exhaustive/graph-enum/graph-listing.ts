/**
 * This file lists all graphs or all connected graphs of one order, up to isomorphism, by a
 * depth-first walk of a search tree. The root is the graph with one vertex, `parent.ts` gives the
 * children of each graph, which have one vertex more, and the leaves of the full order are the
 * result, called the *family*. A graph is stored as `rows`, which hold the neighbours of each
 * vertex as bits. A child is made only by adding a vertex that has the least degree in the child,
 * so a graph's least degree can be read from its last row.
 *
 * The work can be divided into *shards*, which run without any communication. Each node is visited
 * by some number of shards, its `shardCount`, and each of those has a different `slot` from 0 to
 * `shardCount` − 1. The root is visited by all shards, and a graph of the full order by exactly
 * one.
 *
 * A node gives its slots to its possible children in rotation, and a shard descends only to the
 * children that got its slot. For example, if a node has 5 slots and each child needs 2, the
 * children get the slots {0, 1}, {2, 3}, {4, 0}, {1, 2} and so on. A child needs slots in
 * proportion to its estimated number of descendants. So a shard consists of many small subtrees
 * from all over the tree, and visits little else. Shards differ in size by chance: by up to about
 * 20% for 512 shards of the graphs on 9 vertices.
 *
 * One shard can be divided further among threads, into *parts*. A part is a list of consecutive
 * nodes, and stands for the shard's graphs below them.
 */
import { floor, imul, min } from './builtins';
import { candidatesFor, SINGLE_VERTEX } from './candidates';
import type { CheckedFamily, Listing } from './family';
import { Parent } from './parent';
import { type AdjacencyRows, withVertex } from './rows';
import { subtreeSizes } from './subtree-sizes';
import { sizeOf, type VertexSet } from './vertex-set';

/**
 * A graph in the search tree, the number of shards that visit it, and this shard's slot among them.
 */
interface Node {
  rows: AdjacencyRows;
  shardCount: number;
  slot: number;
}

/** Receives a child, as the neighbours of its new vertex, with its `shardCount` and `slot`. */
type Visitor = (neighbours: VertexSet, shardCount: number, slot: number) => void;

/**
 * Dividing the tree would give very unequal shards for a family of up to this many graphs. For such
 * a family, each shard lists the whole family, and keeps every M-th graph, where M is the number of
 * shards.
 */
const SMALL_FAMILY = 2000;
/** The size of one subtree is hard to predict, so a part is made of about this many or more. */
const SUBTREES_PER_PART = 10;

/** The listing of one shard. */
export class GraphListing implements Listing<Node[]> {
  /**
   * How many shards visit a graph, by its order and least degree. It is empty if there is one
   * shard.
   */
  private readonly shardCounts: number[][];

  constructor(private readonly family: CheckedFamily) {
    this.shardCounts = family.shard.count === 1 ? [] : shardCountsFor(family);
  }

  /** Entry [1][0] of `subtreeSizes` is for the root, which has order 1 and least degree 0. */
  estimate(): number {
    return subtreeSizes(this.family)[1][0] / this.family.shard.count;
  }

  /** The whole shard as one part. It is just the root, unless the family is small. */
  whole(): Node[] {
    const { index, count } = this.family.shard;
    if (count === 1 || this.estimate() * count > SMALL_FAMILY) {
      return [{ rows: SINGLE_VERTEX, shardCount: count, slot: index }];
    }
    const root = { rows: SINGLE_VERTEX, shardCount: 1, slot: 0 };
    const graphs = [...this.descend([root], (node) => this.hasFullOrder(node))];
    return graphs.filter((_, position) => position % count === index);
  }

  /** The shard as consecutive parts of about `size` graphs each. */
  *parts(size: number): Generator<Node[]> {
    const isSmall = (node: Node): boolean =>
      this.hasFullOrder(node) || this.expectedBelow(node) * SUBTREES_PER_PART <= size;
    let part: Node[] = [];
    let expected = 0;
    for (const node of this.descend(this.whole(), isSmall)) {
      part.push(node);
      expected += Math.max(1, this.expectedBelow(node));
      if (expected < size) continue;
      yield part;
      part = [];
      expected = 0;
    }
    if (part.length > 0) yield part;
  }

  *list(part: Node[]): Generator<AdjacencyRows> {
    for (const node of this.descend(part, (node) => this.hasFullOrder(node))) yield node.rows;
  }

  /** This stops one level early, so that the graphs of the full order are never built. */
  count(part: Node[]): number {
    let count = 0;
    const countOne = (): number => count++;
    for (const node of this.descend(part, ({ rows }) => rows.length >= this.family.order - 1)) {
      if (this.hasFullOrder(node)) countOne();
      else this.visitChildren(node, countOne);
    }
    return count;
  }

  private hasFullOrder(node: Node): boolean {
    return node.rows.length === this.family.order;
  }

  /**
   * About how many of this shard's graphs descend from a node. The table of estimates is indexed by
   * a graph's order and then by its least degree, which is the degree of its last vertex.
   */
  private expectedBelow({ rows, shardCount }: Node): number {
    return subtreeSizes(this.family)[rows.length][sizeOf(rows[rows.length - 1])] / shardCount;
  }

  /**
   * Walks down from `nodes`, left to right. It yields each node at which `stopsAt` holds, and does
   * not go below such a node.
   */
  private *descend(nodes: Node[], stopsAt: (node: Node) => boolean): Generator<Node> {
    const stack = nodes.toReversed();
    for (let node = stack.pop(); node !== undefined; node = stack.pop()) {
      if (stopsAt(node)) {
        yield node;
        continue;
      }
      const { rows } = node;
      this.visitChildren(node, (neighbours, shardCount, slot) => {
        stack.push({ rows: withVertex(rows, neighbours), shardCount, slot });
      });
    }
  }

  /**
   * Visits the children that belong to this shard. It goes from right to left, so that they come
   * off a stack from left to right.
   *
   * A *candidate* is a possible set of neighbours for the new vertex. Different candidates, of this
   * parent or of others, can give isomorphic graphs. Exactly one of them is accepted as a child.
   */
  private visitChildren({ rows, shardCount, slot }: Node, visit: Visitor): void {
    const parent = new Parent(rows);
    const candidates = candidatesFor(this.family, parent);
    const countByDegree = this.shardCounts[rows.length + 1];
    // `rotated` is this shard's slot minus the first slot that the current candidate gets, modulo
    // `shardCount`. The candidate gets `childCount` consecutive slots, so it gets this shard's slot
    // if `rotated` is less than that. `rotated` is then this shard's slot at the child. For
    // example, if a child gets {4, 0} of 5 slots, `rotated` is 0 for slot 4 and 1 for slot 0.
    let rotated = (slot + firstSlot(rows, shardCount)) % shardCount;
    for (let i = candidates.length - 1; i >= 0; i--) {
      const neighbours = candidates[i];
      const childCount = shardCount === 1 ? 1 : min(shardCount, countByDegree[sizeOf(neighbours)]);
      if (rotated < childCount && parent.accepts(neighbours)) {
        visit(neighbours, childCount, rotated);
      }
      // Subtract `childCount` modulo `shardCount`, so that the next child gets the next shards.
      rotated += rotated < childCount ? shardCount - childCount : -childCount;
    }
  }
}

/**
 * About how many separate subtrees a shard of this many graphs should consist of. More subtrees
 * make the shards more equal in size, but more of the nodes above them have to be visited. With a
 * square root, both the number and the size of the subtrees grow with the shard.
 *
 * The two constants only balance equal sizes against extra visits, and each graph is listed once
 * whatever they are. But they must not change, because they decide which shard lists it, and stored
 * checkpoints record finished work by shard.
 */
function subtreesPerShard(shardSize: number): number {
  return Math.max(250, 12 * Math.sqrt(shardSize));
}

/**
 * Returns a table whose entry [order][least degree] is the number of shards that visit a graph with
 * that order and least degree, unless fewer visit its parent.
 */
function shardCountsFor(family: CheckedFamily): number[][] {
  const sizes = subtreeSizes(family);
  // `sizes[1][0]` estimates the descendants of the root, which are the whole family.
  const shardSize = Math.max(1, sizes[1][0]) / family.shard.count;
  const graphsPerSubtree = shardSize / subtreesPerShard(shardSize);
  const countFor = (size: number): number =>
    min(family.shard.count, floor(size / graphsPerSubtree) + 1);
  return sizes.map((row, order) => row.map((size) => (order < family.order ? countFor(size) : 1)));
}

/**
 * The offset at which a node starts to assign its slots. It is a hash of the graph, so that no
 * shard is favoured.
 */
function firstSlot(rows: AdjacencyRows, shardCount: number): number {
  let hash = 0;
  for (const row of rows) {
    // The multiplier is the usual one for hashing, near 2³² divided by the golden ratio.
    hash = imul(hash + row + 1, 0x9e3779b1);
    hash ^= hash >>> 15;
  }
  return (hash >>> 1) % shardCount;
}
